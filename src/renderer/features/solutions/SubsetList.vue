<script setup lang="ts">
import { BookPlus } from '@lucide/vue'
import { choiceFigure, choiceOfKinds } from '@shared/features/books/choices'
import { subsetParts } from '@shared/features/gallery/labels'
import type { Subset, SubsetCounts } from '@shared/features/gallery/subsets'
import { pieceColours } from '@shared/picture/colours'
import { kindsOf } from '@shared/puzzle/kinds'
import { counted, formatCount } from '@shared/wording'
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, ref, useTemplateRef } from 'vue'
import IconButton from '../../base/controls/IconButton.vue'
import { sameData } from '../../base/same-data'
import { useDocument } from '../../state/document-store'
import { useFigures } from '../../state/figures-store'
import { useGallery } from '../../state/gallery-store'
import { useView } from '../../state/view-store'
import QuietSelect from './QuietSelect.vue'

// The solutions grouped by the pieces that they use. Choosing a group shows its solutions alone.
const { subsets } = defineProps<{ subsets: SubsetCounts }>()

const ROW_HEIGHT = 26
/** Half a row shows that there are more. */
const ROWS_IN_SIGHT = { narrow: 4.5, wide: 14.5 }
const ORDERS = [
  { value: 'most', label: 'Most solutions first' },
  { value: 'fewest', label: 'Fewest solutions first' },
] as const

const [store, figures] = [useDocument(), useFigures()]
const gallery = useGallery()
const views = useView()
const order = ref<(typeof ORDERS)[number]['value']>('most')
const groups = computed(() =>
  order.value === 'most' ? subsets.groups : [...subsets.groups].reverse(),
)
const height = computed(
  () => ROW_HEIGHT * Math.min(groups.value.length, ROWS_IN_SIGHT[views.wide ? 'wide' : 'narrow']),
)

const kindColours = computed(() => {
  const colours = pieceColours(gallery.puzzle)
  return kindsOf(gallery.puzzle).map(({ entries }) => colours[entries[0]])
})

const scroller = useTemplateRef('scroller')
const virtualizer = useVirtualizer(
  computed(() => ({
    count: groups.value.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  })),
)
const visible = computed(() =>
  virtualizer.value
    .getVirtualItems()
    .filter(({ index }) => index < groups.value.length)
    .map(({ index, start }) => {
      const { subset, count } = groups.value[index]
      const parts = subsetParts(gallery.puzzle, subset)
      const name = `${parts.join(', ') || 'No piece'}: ${counted(count, 'solution')}`
      return { subset, count, parts, name, style: { top: `${start}px`, height: `${ROW_HEIGHT}px` } }
    }),
)

function isChosen(subset: Subset): boolean {
  return gallery.query.filters.some((filter) => sameData(filter, { type: 'subset', subset }))
}

function addToBook(subset: Subset): void {
  const { book, figure, puzzle } = store
  const chosen = choiceFigure(book.pieces, puzzle, choiceOfKinds(puzzle, subset))
  figures.add([{ ...chosen, ...(figure.open && { open: figure.open }) }])
}

function toggle(subset: Subset): void {
  const change = isChosen(subset) ? gallery.removeFilter : gallery.addFilter
  change({ type: 'subset', subset })
}
</script>

<template>
  <section aria-label="Pieces used">
    <header>
      <h2>
        Pieces used
        <span class="muted"
          >{{ counted(groups.length, 'set') }}{{ subsets.unlisted > 0 ? '+' : '' }}</span
        >
      </h2>
      <QuietSelect
        label="Order of the sets"
        :options="ORDERS"
        :chosen="order"
        @choose="order = $event"
      />
    </header>
    <div ref="scroller" class="scroller" :style="{ height: `${height}px` }">
      <div :style="{ height: `${virtualizer.getTotalSize()}px` }">
        <div
          v-for="{ subset, count, parts, name, style } in visible"
          :key="style.top"
          class="row"
          :style
        >
          <button
            type="button"
            class="subset"
            :title="name"
            :aria-pressed="isChosen(subset)"
            @click="toggle(subset)"
          >
            <span class="parts">
              <span v-for="(part, i) in parts" :key="i">
                <i :style="{ background: kindColours[subset[i].kind] }" />{{ `${part} ` }}
              </span>
            </span>
            {{ formatCount(count) }}
          </button>
          <IconButton
            class="add muted"
            :icon="BookPlus"
            label="Add to the book"
            :tooltip="`Add to the book: a figure with just ${parts.join(', ')}`"
            @click="addToBook(subset)"
          />
        </div>
      </div>
    </div>
    <p v-if="subsets.unlisted > 0" class="muted">
      The list is full. Other sets have {{ counted(subsets.unlisted, 'more solution') }}.
    </p>
  </section>
</template>

<style scoped>
header {
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin-right: -4px;
}

h2 span {
  margin-left: 4px;
  font-weight: 400;
}

.scroller {
  position: relative;
  overflow: hidden auto;
  border-radius: var(--radius);
  outline: 1px solid var(--line);
}

.row {
  position: absolute;
  display: flex;
  width: 100%;
}

.row > .add {
  height: 100%;
  outline-offset: -2px;
}

.subset {
  flex: 1;
  display: flex;
  align-items: center;
  gap: 8px;
  min-width: 0;
  padding: 0 8px;
  border: 0;
  outline-offset: -2px;
  background: none;
  font-variant-numeric: tabular-nums;
  cursor: pointer;
}

.subset:hover {
  background: var(--sunken);
}

.subset[aria-pressed='true'] {
  background: var(--accent-soft);
  color: var(--accent-text);
}

.parts {
  flex: 1;
  overflow: hidden;
  text-align: left;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.parts span {
  margin-right: 8px;
}

i {
  display: inline-block;
  width: 9px;
  height: 9px;
  margin-right: 3px;
  border-radius: 2px;
}

p {
  margin-top: 4px;
  font-size: 12px;
}
</style>
