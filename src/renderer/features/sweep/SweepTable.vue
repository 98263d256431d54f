<script setup lang="ts">
import { Circle, X } from '@lucide/vue'
import { COLUMNS, columnTexts, standingOf } from '@shared/features/sweep/overview'
import {
  briefNamer,
  openCells,
  placeNamer,
  type SweepQuestion,
  type VariantResult,
} from '@shared/features/sweep/variants'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, useTemplateRef } from 'vue'

const { puzzle, rows } = defineProps<{
  puzzle: Puzzle
  rows: readonly VariantResult[]
  question: SweepQuestion
  opened: number | null
}>()
defineEmits<{ open: [variant: number] }>()

/** In pixels. A row with a long name is taller. */
const ROW_HEIGHT = 32
const SIGNS = { impossible: X, unique: Circle }

const scroller = useTemplateRef('scroller')
const virtualizer = useVirtualizer(
  computed(() => ({
    count: rows.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  })),
)
const nameOf = computed(() => briefNamer(puzzle))
const fullNameOf = computed(() => placeNamer(puzzle))
const visible = computed(() =>
  virtualizer.value
    .getVirtualItems()
    .filter(({ index }) => index < rows.length)
    .map(({ index, start }) => ({
      variant: rows[index].variant,
      texts: columnTexts(rows[index]),
      index,
      style: { top: `${start}px`, minHeight: `${ROW_HEIGHT}px` },
      name: nameOf.value(openCells(puzzle, rows[index].variant)),
      fullName: fullNameOf.value(openCells(puzzle, rows[index].variant)),
      standing: standingOf(rows[index]),
    })),
)
</script>

<template>
  <div
    class="table"
    :class="question"
    role="table"
    aria-label="Variants"
    :aria-rowcount="rows.length + 1"
  >
    <div class="row heading muted" role="row" aria-rowindex="1">
      <span role="columnheader">Open</span>
      <span v-for="heading in COLUMNS[question]" :key="heading" role="columnheader">{{
        heading
      }}</span>
    </div>
    <div ref="scroller" class="scroller" role="rowgroup">
      <div :style="{ height: `${virtualizer.getTotalSize()}px` }">
        <div
          v-for="row in visible"
          :key="row.variant"
          :ref="(element) => virtualizer.measureElement(element as Element | null)"
          :data-index="row.index"
          class="row variant"
          :class="[row.standing, { opened: row.variant === opened }]"
          :style="row.style"
          role="row"
          :aria-rowindex="row.index + 2"
          @click="$emit('open', row.variant)"
        >
          <span role="cell" class="name">
            <button type="button" :title="row.fullName" :aria-current="row.variant === opened">
              {{ row.name }}
            </button>
            <span v-if="row.standing" class="standing">
              <component :is="SIGNS[row.standing]" :size="11" aria-hidden="true" />
              {{ row.standing }}
            </span>
          </span>
          <span v-for="(text, column) in row.texts" :key="column" role="cell" :title="text">{{
            text
          }}</span>
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.table {
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
.scroller {
  position: relative;
  max-height: clamp(168px, 100vh - 490px, 420px);
  overflow: hidden scroll;
}
.row {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 20% 22%;
  align-items: center;
  gap: 4px;
  width: 100%;
  padding: 0 6px 0 10px;
}
.solvable .row {
  grid-template-columns: minmax(0, 1fr) 22%;
}
.row > :not(:first-child) {
  overflow: hidden;
  text-align: right;
  text-overflow: ellipsis;
}
.heading {
  height: 28px;
  padding-right: 16px;
  border-bottom: 1px solid var(--line);
}
.variant {
  position: absolute;
  cursor: pointer;
}
.variant:hover {
  background: var(--sunken);
}
.variant.opened {
  background: var(--accent-soft);
}
.name {
  flex-wrap: wrap;
}
.name,
.standing {
  display: flex;
  align-items: center;
  gap: 0 6px;
}
button {
  padding: 3px 0;
  overflow-wrap: anywhere;
  border: 0;
  background: none;
  line-height: 13px;
  text-align: left;
  text-wrap: balance;
  cursor: pointer;
}
.standing {
  flex: none;
  gap: 4px;
  font-size: 11px;
}
.unique {
  color: var(--accent-text);
  font-weight: 650;
}
.impossible:not(.opened) .standing {
  color: var(--danger);
}
</style>
