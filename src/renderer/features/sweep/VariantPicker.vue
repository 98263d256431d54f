<script setup lang="ts">
import { briefNamer, openableCells } from '@shared/features/sweep/variants'
import { cellKey } from '@shared/puzzle/grids/cells'
import type { Cell } from '@shared/puzzle/grids/grid'
import { computed } from 'vue'
import { useNotices } from '../../base/controls/notices-store'
import SelectField from '../../base/controls/SelectField.vue'
import { useDocument } from '../../state/document-store'
import { useSearch } from '../../state/search-store'
import { useVariant } from '../../state/variant-store'
import RandomVariant from './RandomVariant.vue'
import TodayButton from './TodayButton.vue'

// Shows nothing for a puzzle without sweep groups. Where solutions are on show, it `solves` the next
// variant as it is chosen.
const { solves } = defineProps<{ solves: boolean }>()

const [store, variant, search, notices] = [useDocument(), useVariant(), useSearch(), useNotices()]
const groups = computed(() => openableCells(store.puzzle))
const options = computed(() => {
  const nameOf = briefNamer(store.puzzle)
  return groups.value.map((cells) =>
    cells.map((cell) => ({ value: cellKey(cell), label: nameOf([cell]) })),
  )
})

function follow(): void {
  if (solves) void notices.attempt(search.solveLikewise)
}

function choose(before: readonly Cell[], group: number, key: string): void {
  const chosen = groups.value[group].find((cell) => cellKey(cell) === key)
  variant.choose(before.map((cell, i) => (i === group && chosen) || cell))
  follow()
}

function toggleWhole(): void {
  variant.choose(variant.open ? undefined : variant.offered)
  follow()
}
</script>

<template>
  <div v-if="variant.offered" class="picker" role="group" aria-label="Variant">
    <label title="Untick it to cover the whole board">
      <input type="checkbox" :checked="!!variant.open" @change="toggleWhole" />
      Leave open
    </label>
    <SelectField
      v-for="(cell, group) in variant.offered"
      :key="group"
      :label="`Open cell of group ${group + 1}`"
      :options="options[group]"
      :disabled="!variant.open"
      :model-value="cellKey(cell)"
      @update:model-value="choose(variant.offered, group, $event)"
    />
    <div class="actions muted">
      <RandomVariant @chosen="follow" />
      <slot />
      <TodayButton @chosen="follow" />
    </div>
  </div>
</template>

<style scoped>
.picker {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 6px;
}

label {
  display: flex;
  align-items: center;
  gap: 6px;
  margin-right: 4px;
  font-weight: 650;
}

input {
  margin: 0;
}

select {
  flex: 1 1 auto;
  max-width: 100%;
}

/* Many groups line up in four columns. */
.picker:has(select:nth-of-type(3)) > label {
  min-width: calc(50% - 3px);
  margin: 0;
}

.picker:has(select:nth-of-type(3)) > select {
  flex-grow: 0;
  min-width: calc(25% - 4.5px);
  padding: 0 0 0 2px;
}

.actions {
  display: flex;
  width: 100%;
  margin: -2px 0 -6px -7px;
  font-size: 12px;
}

.actions > :deep(button) {
  gap: 4px;
  height: 24px;
  padding: 0 6px;
}
</style>
