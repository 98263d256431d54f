import { useWindowEvent } from '../controls/use-window-event'
import { type Command, isEnabled } from './command'
import { useCommandList } from './commands-store'
import { belongsToControl, matchesKey } from './keys'

export function isDialogOpen(): boolean {
  return document.querySelector('dialog:modal') !== null
}

/** Runs these commands by their keys. Of two that share a key, the later has it. */
export function useKeys(commands: () => readonly Command[]): void {
  const list = useCommandList()
  useWindowEvent('keydown', (event) => {
    if (event.defaultPrevented || belongsToControl(event)) return
    const command = commands()
      .filter(({ key, otherKeys = [] }) =>
        [key, ...otherKeys].some((each) => each && matchesKey(each, event)),
      )
      .filter(isEnabled)
      .pop()
    if (!command) return
    event.preventDefault()
    list.run(command)
  })
}

/** The keys of all registered commands, which a dialog silences. */
export function useShortcuts(): void {
  const list = useCommandList()
  useKeys(() => (isDialogOpen() ? [] : list.commands))
}
