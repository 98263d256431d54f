import { defineStore } from 'pinia'
import { computed, onScopeDispose, shallowRef } from 'vue'
import { useNotices } from '../controls/notices-store'
import { type Command, isEnabled } from './command'

/** The commands of every component that is mounted. */
export const useCommandList = defineStore('commands', () => {
  const notices = useNotices()
  const groups = shallowRef<readonly (readonly Command[])[]>([])
  const commands = computed(() => groups.value.flat())

  function register(group: readonly Command[]): () => void {
    groups.value = [...groups.value, group]
    return () => (groups.value = groups.value.filter((each) => each !== group))
  }

  function find(id: string): Command | undefined {
    return commands.value.find((command) => command.id === id)
  }

  function run(command: Command): void {
    if (isEnabled(command)) void notices.attempt(command.run)
  }

  return { commands, register, find, run }
})

/** Offers these commands for as long as the calling component is mounted. */
export function useCommands(commands: readonly Command[]): void {
  onScopeDispose(useCommandList().register(commands))
}
