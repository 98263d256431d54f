<script setup lang="ts">
import { ChevronUp } from '@lucide/vue'
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'
import { computed } from 'vue'
import { isEnabled } from '../../base/commands/command'
import { useCommandList } from '../../base/commands/commands-store'
import { shownKey } from '../../base/commands/keys'
import AppButton from '../../base/controls/AppButton.vue'

// A menu of registered commands that a bar has no room to name.
const { ids } = defineProps<{ ids: readonly string[] }>()

const list = useCommandList()
const commands = computed(() => ids.flatMap((id) => list.find(id) ?? []))
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child>
      <AppButton variant="quiet" class="more-actions" aria-label="More actions">
        More <ChevronUp :size="13" aria-hidden="true" />
      </AppButton>
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="actions-menu" side="top" align="end" :side-offset="8">
        <DropdownMenuItem
          v-for="command in commands"
          :key="command.id"
          :disabled="!isEnabled(command)"
          @select="list.run(command)"
        >
          <component :is="command.icon" :size="16" aria-hidden="true" />
          {{ command.label }}
          <kbd v-if="command.key" aria-hidden="true">{{ shownKey(command.key) }}</kbd>
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<!-- Not scoped, since the menu lies outside the component. -->
<style>
button.button.more-actions {
  gap: 2px;
  padding-right: 4px;
  color: var(--muted);
}
.actions-menu {
  z-index: 10;
  padding: 4px;
  border: 1px solid var(--line);
  border-radius: 10px;
  outline: none;
  background: var(--panel);
  box-shadow: var(--shadow-high);
}
.actions-menu [role='menuitem'] {
  display: flex;
  align-items: center;
  gap: 8px;
  height: 30px;
  padding: 0 8px;
  border-radius: 6px;
  outline-offset: -2px;
  cursor: pointer;
}
.actions-menu [data-highlighted] {
  background: var(--sunken);
}
.actions-menu kbd {
  margin-left: auto;
}
</style>
