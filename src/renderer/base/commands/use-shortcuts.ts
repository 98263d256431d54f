import { useEventListener } from '@vueuse/core'
import { isDialogOpen } from '../controls/open-dialogs'
import { type Command, isEnabled } from './command'
import { useCommandList } from './commands-store'
import { belongsToControl, matchesKey } from './keys'

/** Runs these commands by their keys. Of two that share a key, the later has it. */
export function useKeys(commands: () => readonly Command[]): void {
  const list = useCommandList()
  useEventListener('keydown', (event) => {
    if (event.defaultPrevented || belongsToControl(event)) return
    const matching = commands().filter(({ key, otherKeys = [] }) =>
      [key, ...otherKeys].some((each) => each && matchesKey(each, event)),
    )
    const command = matching.filter(isEnabled).pop()
    // Left to the browser, a Ctrl+Z with nothing to undo would undo old typing in a text field.
    if (command || (matching.length > 0 && (event.ctrlKey || event.metaKey))) event.preventDefault()
    if (command) list.run(command)
  })
}

/** The keys of all registered commands, which a dialog silences. */
export function useShortcuts(): void {
  const list = useCommandList()
  useKeys(() => (isDialogOpen() ? [] : list.commands))
}
