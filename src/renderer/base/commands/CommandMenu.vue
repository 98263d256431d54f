<script setup lang="ts">
import { Check, ChevronDown } from '@lucide/vue'
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuLabel,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'
import { computed, ref, shallowRef } from 'vue'
import AppButton from '../controls/AppButton.vue'
import { type Command, isEnabled } from './command'
import { useCommandList } from './commands-store'
import { matchesKey, shownKey } from './keys'

/** A `word` stands in for the label, and the `purpose` follows it. */
type Item = Command & { readonly word?: string; readonly purpose?: string }

// A button that drops a menu of commands, or of registered commands' ids. The slot is its text.
defineOptions({ inheritAttrs: false })
const { items, heading = undefined } = defineProps<{
  items: readonly (Item | string)[]
  heading?: string
}>()

const list = useCommandList()
const commands = computed<Item[]>(() =>
  items.flatMap((item) => (typeof item === 'string' ? (list.find(item) ?? []) : item)),
)
const isOpen = ref(false)
/** Nothing outside a modal dialog can show above it. */
const layer = shallowRef<HTMLElement>()

function findLayer({ target }: Event): void {
  layer.value = (target as Element).closest('dialog') ?? undefined
}

/** A command's key works here too, and Esc closes nothing but the menu. */
function onKey(event: KeyboardEvent): void {
  const item = commands.value.find(({ key }) => key && matchesKey(key, event))
  if (!item && event.key !== 'Escape') return
  event.preventDefault()
  isOpen.value = false
  if (item) list.run(item)
}
</script>

<template>
  <DropdownMenuRoot v-model:open="isOpen" :modal="false">
    <DropdownMenuTrigger as-child>
      <AppButton
        variant="quiet"
        class="command-menu-button"
        v-bind="$attrs"
        @pointerdown="findLayer"
        @focus="findLayer"
      >
        <slot>More</slot><ChevronDown :size="13" aria-hidden="true" />
      </AppButton>
    </DropdownMenuTrigger>
    <DropdownMenuPortal :to="layer">
      <DropdownMenuContent
        class="popup command-menu"
        align="end"
        :side-offset="6"
        :collision-padding="8"
        :collision-boundary="layer"
        @keydown="onKey"
      >
        <DropdownMenuLabel v-if="heading" class="heading muted">{{ heading }}</DropdownMenuLabel>
        <DropdownMenuItem
          v-for="item in commands"
          :key="item.id"
          class="item"
          :role="item.checked ? 'menuitemradio' : 'menuitem'"
          :aria-checked="item.checked?.()"
          :aria-label="item.label"
          :disabled="!isEnabled(item)"
          @select="list.run(item)"
        >
          <component
            :is="item.icon ?? Check"
            :class="{ blank: !item.icon && !item.checked?.() }"
            :size="16"
            aria-hidden="true"
          />
          <span :class="{ word: item.purpose }">{{ item.word ?? item.label }}</span>
          <span class="purpose muted">{{ item.purpose }}</span>
          <kbd v-if="item.key">{{ shownKey(item.key) }}</kbd>
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<!-- Not scoped, since the menu lies outside the component. -->
<style>
button.button.command-menu-button {
  gap: 2px;
  padding: 0 4px 0 7px;
}
.command-menu {
  max-height: var(--reka-dropdown-menu-content-available-height);
  overflow-y: auto;
}
.command-menu .heading {
  padding: 4px 8px;
  font-size: 12px;
}
.command-menu .item {
  display: flex;
  align-items: center;
  gap: 8px;
  height: 30px;
  padding: 0 6px 0 8px;
  border-radius: 6px;
  outline-offset: -2px;
  white-space: nowrap;
  cursor: pointer;
}
.command-menu [data-disabled] {
  opacity: 0.4;
  cursor: default;
}
.command-menu .blank {
  visibility: hidden;
}
.command-menu .word {
  min-width: 68px;
}
.command-menu .purpose {
  flex: 1;
  font-size: 12px;
}
.command-menu kbd {
  min-width: 22px;
  text-align: center;
}
</style>
