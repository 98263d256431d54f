<script setup lang="ts" generic="Value extends string">
import { ChevronDown } from '@lucide/vue'
import { computed } from 'vue'
import SelectOptions from '../../base/controls/SelectOptions.vue'

// A select that reads as text, and is only as wide as its choice.
const {
  options,
  chosen,
  placeholder = '',
  showsChoice = true,
} = defineProps<{
  label: string
  chosen: Value | null
  options: readonly { value: Value; label: string; group?: string }[]
  /** Shown while none of the options is chosen. */
  placeholder?: string
  /** False where a choice has too long a name, and the placeholder stays. */
  showsChoice?: boolean
}>()
const emit = defineEmits<{ choose: [value: Value] }>()
const shown = computed(() => options.find(({ value }) => value === chosen))
</script>

<template>
  <span class="quiet-select">
    <span aria-hidden="true">{{ (showsChoice && shown?.label) || placeholder }}</span>
    <ChevronDown :size="13" aria-hidden="true" />
    <select
      :aria-label="label"
      :title="label"
      :value="shown?.value ?? ''"
      @change="emit('choose', ($event.target as HTMLSelectElement).value as Value)"
    >
      <option v-if="!shown" value="" hidden>{{ placeholder }}</option>
      <SelectOptions :options />
    </select>
  </span>
</template>

<style scoped>
.quiet-select {
  position: relative;
  display: inline-flex;
  align-items: center;
  gap: 3px;
  min-width: 0;
  height: 26px;
  padding: 0 4px 0 6px;
  border-radius: 6px;
  color: var(--muted);
  white-space: nowrap;
}
.quiet-select:hover {
  background: var(--sunken);
}
.quiet-select:has(:focus-visible) {
  outline: 2px solid var(--accent);
}
span span {
  overflow: hidden;
  text-overflow: ellipsis;
}
svg {
  flex: none;
}
select {
  position: absolute;
  inset: 0;
  width: 100%;
  background: var(--panel);
  color: var(--text);
  opacity: 0;
  cursor: pointer;
}
</style>
