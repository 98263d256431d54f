import { Redo2, Undo2 } from '@lucide/vue'
import { useCommandList, useCommands } from '../../base/commands/commands-store'
import { hasTypingTo } from '../../base/commands/typing'
import { isDialogOpen } from '../../base/controls/open-dialogs'
import { useDocument } from '../../state/document-store'

export function useHistoryCommands(): void {
  const store = useDocument()
  const list = useCommandList()

  function stepInField(step: 'undo' | 'redo'): void {
    const command = list.find(step)
    if (hasTypingTo(step) || isDialogOpen()) document.execCommand(step)
    else if (command) list.run(command)
  }

  useCommands([
    {
      id: 'undo',
      label: 'Undo',
      key: 'CmdOrCtrl+Z',
      icon: Undo2,
      menu: 'Edit',
      section: 0,
      enabled: () => store.canUndo,
      run: store.undo,
      runInTextField: () => stepInField('undo'),
    },
    {
      id: 'redo',
      label: 'Redo',
      key: 'CmdOrCtrl+Shift+Z',
      otherKeys: ['CmdOrCtrl+Y'],
      icon: Redo2,
      menu: 'Edit',
      section: 0,
      enabled: () => store.canRedo,
      run: store.redo,
      runInTextField: () => stepInField('redo'),
    },
  ])
}
