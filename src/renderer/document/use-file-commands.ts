import { emptyPuzzle } from '@shared/puzzle/puzzle'
import { useCommands } from '../commands/commands-store'
import { isTextField } from '../commands/keys'
import { useDocument } from './document-store'
import { useFiles } from './files-store'
import { bridge } from '../shell/bridge'

/** A field commits its text when it loses the focus, and that text belongs to the document. */
function afterTyping(action: () => unknown): () => unknown {
  return () => {
    const focused = document.activeElement as HTMLElement | null
    if (isTextField(focused)) focused?.blur()
    return action()
  }
}

export function useFileCommands(): void {
  const store = useDocument()
  const files = useFiles()

  async function open(): Promise<void> {
    const offer = await bridge.document.choose()
    if (offer) await files.open(offer)
  }

  const create = (): unknown => files.openPuzzle(emptyPuzzle(store.puzzle.grid))
  const commands = [
    { id: 'new', label: 'New', key: 'CmdOrCtrl+N', section: 0, run: create },
    { id: 'open', label: 'Open…', key: 'CmdOrCtrl+O', section: 0, run: open },
    { id: 'save', label: 'Save', key: 'CmdOrCtrl+S', section: 20, run: files.save },
    { id: 'save-as', label: 'Save As…', key: 'CmdOrCtrl+Shift+S', section: 20, run: files.saveAs },
  ]
  useCommands(commands.map((each) => ({ ...each, menu: 'File', run: afterTyping(each.run) })))
}
