import { Redo2, Undo2 } from '@lucide/vue'
import { ref } from 'vue'
import { useCommands } from '../commands/commands-store'
import { isTextField } from '../commands/keys'
import { useWindowEvent } from '../controls/use-window-event'
import { useDocument } from './document-store'

/** Undo and Redo, which act on a text field while one has the focus. */
export function useHistoryCommands(): void {
  const store = useDocument()
  const typing = ref(false)
  useWindowEvent('focusin', ({ target }) => (typing.value = isTextField(target)))
  useWindowEvent('focusout', () => (typing.value = false))

  const run = (action: 'undo' | 'redo') => () =>
    isTextField(document.activeElement) ? document.execCommand(action) : store[action]()

  useCommands([
    {
      id: 'undo',
      label: 'Undo',
      key: 'CmdOrCtrl+Z',
      icon: Undo2,
      menu: 'Edit',
      section: 0,
      enabled: () => typing.value || store.canUndo,
      run: run('undo'),
    },
    {
      id: 'redo',
      label: 'Redo',
      key: 'CmdOrCtrl+Shift+Z',
      otherKeys: ['CmdOrCtrl+Y'],
      icon: Redo2,
      menu: 'Edit',
      section: 0,
      enabled: () => typing.value || store.canRedo,
      run: run('redo'),
    },
  ])
}
