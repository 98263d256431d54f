import { type Command, isEnabled } from '../commands/command'
import { useCommands } from '../commands/commands-store'
import { belongsToControl, matchesKey } from '../commands/keys'
import { useWindowEvent } from '../controls/use-window-event'

/** A dialog silences the window's shortcuts, so a stage in one listens for its own keys. */
export function useStageCommands(commands: readonly Command[], inDialog: boolean): void {
  if (!inDialog) return useCommands(commands)
  useWindowEvent('keydown', (event) => {
    if (event.defaultPrevented || belongsToControl(event)) return
    const command = commands.find(({ key, otherKeys = [] }) =>
      [key, ...otherKeys].some((each) => each && matchesKey(each, event)),
    )
    if (!command || !isEnabled(command)) return
    event.preventDefault()
    command.run()
  })
}
