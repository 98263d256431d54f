import { useWindowEvent } from '../controls/use-window-event'
import { isEnabled } from './command'
import { useCommandList } from './commands-store'
import { belongsToControl, matchesKey } from './keys'

export function isDialogOpen(): boolean {
  return document.querySelector('dialog:modal') !== null
}

/** Runs commands by their keys. Of two that share a key, the one registered later has it. */
export function useShortcuts(): void {
  const list = useCommandList()
  useWindowEvent('keydown', (event) => {
    if (event.defaultPrevented || isDialogOpen() || belongsToControl(event)) return
    const command = list.commands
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
