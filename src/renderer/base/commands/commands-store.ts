import { defineStore } from 'pinia'
import { computed, onScopeDispose, shallowRef } from 'vue'
import { useNotices } from '../controls/notices-store'
import { type Command, isEnabled } from './command'

/**
 * The commands of every component that is mounted. Of two with one id, the later stands in for the
 * earlier, in its button and its menu item too: so a view can have an Undo of its own.
 */
export const useCommandList = defineStore('commands', () => {
  const notices = useNotices()
  const groups = shallowRef<readonly (readonly Command[])[]>([])
  const commands = computed(() => [
    ...new Map(groups.value.flat().map((command) => [command.id, command])).values(),
  ])

  function register(group: readonly Command[]): () => void {
    groups.value = [...groups.value, group]
    return () => (groups.value = groups.value.filter((each) => each !== group))
  }

  function find(id: string): Command | undefined {
    return commands.value.find((command) => command.id === id)
  }

  function run(command: Command): void {
    if (!isEnabled(command)) return
    notices.expire('error')
    void notices.attempt(command.run)
  }

  return { commands, register, find, run }
})

/** Offers these commands for as long as the calling component is mounted. */
export function useCommands(commands: readonly Command[]): void {
  onScopeDispose(useCommandList().register(commands))
}
