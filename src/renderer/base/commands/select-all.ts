import type { Command } from './command'

const selectText = (): boolean => document.execCommand('selectAll')

/** Selects the text of a field or a dialog. A drawing stage replaces it with one that selects cells. */
export const SELECT_ALL: Command = {
  id: 'select-all',
  label: 'Select All',
  key: 'CmdOrCtrl+A',
  menu: 'Edit',
  section: 6,
  enabled: () => false,
  run: selectText,
  runInTextField: selectText,
  runInDialog: selectText,
}
