<script setup lang="ts">
import { BookPlus } from '@lucide/vue'
import { choiceFigure, choiceOfKinds } from '@shared/features/books/choices'
import { subsetLabel } from '@shared/features/gallery/labels'
import type { Subset, SubsetCounts } from '@shared/features/gallery/subsets'
import { counted, formatCount } from '@shared/wording'
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, ref, useTemplateRef } from 'vue'
import FoldSection from '../../base/controls/FoldSection.vue'
import IconButton from '../../base/controls/IconButton.vue'
import { sameData } from '../../base/same-data'
import { useDocument } from '../../state/document-store'
import { useFigures } from '../../state/figures-store'
import { useGallery } from '../../state/gallery-store'
import QuietSelect from './QuietSelect.vue'
import SubsetPieces from './SubsetPieces.vue'
import { useKindPictures } from './use-kind-pictures'

// The solutions grouped by the pieces that they use. Choosing a group shows its solutions alone.
const { subsets } = defineProps<{ subsets: SubsetCounts }>()

const ROW_HEIGHT = 38
const PICTURE_HEIGHT = 30
const ORDERS = [
  { value: 'most', label: 'Most solutions' },
  { value: 'fewest', label: 'Fewest solutions' },
] as const

const [store, figures] = [useDocument(), useFigures()]
const gallery = useGallery()
const order = ref<(typeof ORDERS)[number]['value']>('most')
const groups = computed(() =>
  order.value === 'most' ? subsets.groups : [...subsets.groups].reverse(),
)
const tally = computed(
  () => counted(groups.value.length, 'set') + (subsets.unlisted > 0 ? '+' : ''),
)
const kinds = useKindPictures(PICTURE_HEIGHT)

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
      const name = subsetLabel(gallery.puzzle, subset)
      return { subset, count, name, style: { top: `${start}px`, height: `${ROW_HEIGHT}px` } }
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
  <FoldSection name="Pieces used" is-needed :summary="tally" class="section">
    <template #beside="{ isOpen }">
      <template v-if="isOpen">
        <span class="tally muted">{{ tally }}</span>
        <QuietSelect
          label="Order of the sets"
          :options="ORDERS"
          :chosen="order"
          @choose="order = $event"
        />
      </template>
    </template>
    <div ref="scroller" class="scroller">
      <div :style="{ height: `${virtualizer.getTotalSize()}px` }">
        <div v-for="{ subset, count, name, style } in visible" :key="style.top" class="row" :style>
          <button
            type="button"
            class="subset"
            :title="`${name}: ${counted(count, 'solution')}`"
            :aria-pressed="isChosen(subset)"
            @click="toggle(subset)"
          >
            <SubsetPieces
              class="parts"
              role="img"
              :aria-label="name"
              :subset
              :kinds
              :style="{ height: `${PICTURE_HEIGHT}px` }"
            />
            {{ formatCount(count) }}
          </button>
          <IconButton
            class="add muted"
            :icon="BookPlus"
            label="Add to the book"
            tooltip="Add to the book: a figure with just these pieces"
            @click="addToBook(subset)"
          />
        </div>
      </div>
    </div>
    <p v-if="subsets.unlisted > 0" class="muted">
      The list is full. Other sets have {{ counted(subsets.unlisted, 'more solution') }}.
    </p>
  </FoldSection>
</template>

<style scoped>
/* The list gives way to the gallery, down to two rows. */
.section {
  flex: none;
  grid-template-rows: auto minmax(0, 1fr);
}

.section:has([aria-expanded='true']) {
  flex: 0 1 auto;
  min-height: 110px;
  padding-bottom: 4px;
}

.section > :deep(.content) {
  grid-template-rows: minmax(0, max-content);
}

.tally {
  margin-right: auto;
  white-space: nowrap;
}

.section :deep(.summary:empty) {
  display: none;
}

.quiet-select {
  margin-right: -4px;
}

.scroller {
  max-height: var(--subsets-height);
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
}

p {
  font-size: 12px;
}
</style>
