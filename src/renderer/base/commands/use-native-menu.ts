import type { MenuEntry } from '@shared/api/menu'
import { useEventListener } from '@vueuse/core'
import { onScopeDispose, ref, watchEffect } from 'vue'
import { bridge } from '../bridge'
import { isDialogOpen } from '../controls/open-dialogs'
import { type Command, isEnabled, sectionOf } from './command'
import { useCommandList } from './commands-store'
import { isTextField } from './keys'

/** Shows in the native menu every command that names one, and runs those that are chosen there. */
export function useNativeMenu(): void {
  const list = useCommandList()
  const typing = ref(false)
  useEventListener('focusin', ({ target }) => (typing.value = isTextField(target)))
  useEventListener('focusout', () => (typing.value = isTextField(document.activeElement)))

  function entriesOf(command: Command): MenuEntry[] {
    const { id, label, menu, key } = command
    const section = sectionOf(command)
    const enabled =
      isEnabled(command) ||
      (typing.value && command.runInTextField !== undefined) ||
      (isDialogOpen() && command.runInDialog !== undefined)
    return menu ? [{ id, label, menu, key, section, enabled, checked: command.checked?.() }] : []
  }

  watchEffect(() => void bridge.menu.show(list.commands.flatMap(entriesOf)), { flush: 'post' })

  onScopeDispose(
    bridge.menu.onChosen((id) => {
      const command = list.find(id)
      if (command?.runInTextField && isTextField(document.activeElement)) command.runInTextField()
      else if (isDialogOpen()) command?.runInDialog?.()
      else if (command) list.run(command)
    }),
  )
}
