<script setup lang="ts">
import { hasTellingCounts } from '@shared/features/editor/piece-count'
import { copiesText } from '@shared/features/play/tray'
import { textWidth } from '@shared/picture/lettering'
import { snugFrame } from '@shared/picture/piece-thumbnail'
import { viewOf } from '@shared/picture/view'
import { withPiecesUsed } from '@shared/puzzle/books/edits'
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import { ARROWS } from '../../base/stage/arrows'
import { useSize } from '../../base/stage/use-size'
import { useDocument } from '../../state/document-store'
import PieceTile from './PieceTile.vue'

const COLUMNS = { least: 2, most: 4 }
/** In pixels. `size` is below the font's 10, as `textWidth` errs wide; `margins` are a tile's edges and gap. */
const CAPTION = { size: 9, margins: 14, checkbox: 14 }
const ROW_HEIGHT = 70

const { chosen } = defineProps<{ chosen: number | null }>()
const emit = defineEmits<{ choose: [entry: number] }>()
const store = useDocument()
const pieces = computed(() => store.puzzle.pieces)
const count = computed(() => pieces.value.length)
const grid = computed(() => store.puzzle.grid)
const turned = computed(() => store.puzzle.turned)
const frame = computed(() =>
  snugFrame(viewOf({ grid: grid.value, turned: turned.value }), pieces.value),
)

const showsCounts = computed(() => hasTellingCounts(pieces.value))

const scroller = useTemplateRef('scroller')
const size = useSize(scroller)
/** As many as leave room for the longest name. */
const columns = computed(() => {
  const captions = pieces.value.map((piece) =>
    textWidth(piece.name + (showsCounts.value ? copiesText(piece.count) : '')),
  )
  const margins = CAPTION.margins + (store.figure.counts ? CAPTION.checkbox : 0)
  const tileWidth = CAPTION.size * Math.max(0, ...captions) + margins
  return Math.max(COLUMNS.least, Math.min(COLUMNS.most, Math.floor(size.value.width / tileWidth)))
})

const rows = useVirtualizer(
  computed(() => ({
    count: Math.ceil(count.value / columns.value),
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    overscan: 3,
  })),
)

function entriesIn(row: number): number[] {
  const length = columns.value
  return Array.from({ length }, (_, i) => row * length + i).filter((i) => i < count.value)
}

// The list is one stop for Tab, and the arrows move within it.
const focused = ref(0)
const tabStop = computed(() => {
  const present = rows.value.getVirtualItems().flatMap(({ index }) => entriesIn(index))
  return present.includes(focused.value) ? focused.value : present[0]
})

function tile(entry: number): HTMLElement | null | undefined {
  return scroller.value?.querySelector(`[data-entry="${entry}"]`)
}

function onKey(event: KeyboardEvent): void {
  const arrow = ARROWS[event.key]
  if (!arrow) return
  event.preventDefault()
  tile(focused.value + arrow.x + arrow.y * columns.value)?.focus()
}

function toggleUse(entry: number): void {
  const isUsed = pieces.value[entry].count.max === 0
  store.editFigure((figure) => withPiecesUsed(store.book, figure, entry, isUsed))
}

// The settings that open below take room from the list.
watch(
  () => chosen,
  async (entry) => {
    await nextTick()
    if (entry !== null) tile(entry)?.scrollIntoView({ block: 'nearest' })
  },
)
</script>

<template>
  <div
    ref="scroller"
    class="scroller"
    role="group"
    aria-label="Pieces"
    data-arrow-list
    @keydown="onKey"
  >
    <div class="rows" :style="{ height: `${rows.getTotalSize()}px` }">
      <div
        v-for="{ index, start } in rows.getVirtualItems()"
        :key="index"
        class="row"
        :style="{ top: `${start}px`, height: `${ROW_HEIGHT}px` }"
      >
        <div v-for="entry in entriesIn(index)" :key="entry" class="entry">
          <PieceTile
            :entry
            :frame
            :shows-count="showsCounts"
            :data-entry="entry"
            :aria-pressed="entry === chosen"
            :tabindex="entry === tabStop ? 0 : -1"
            @focus="focused = entry"
            @click="emit('choose', entry)"
          />
          <input
            v-if="store.figure.counts"
            type="checkbox"
            :aria-label="`Use ${pieces[entry].name}`"
            :title="`Use ${pieces[entry].name} in this figure`"
            :checked="pieces[entry].count.max !== 0"
            :tabindex="entry === tabStop ? 0 : -1"
            @focus="focused = entry"
            @change="toggleUse(entry)"
          />
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.scroller {
  flex: 0 1 auto;
  min-height: 70px;
  margin: 0 -13px 0 -3px;
  overflow: hidden scroll;
}
.rows {
  position: relative;
}
.row {
  position: absolute;
  display: grid;
  grid-template: minmax(0, 1fr) / repeat(v-bind(columns), minmax(0, 1fr));
  gap: 6px;
  width: 100%;
  padding: 3px;
}
.entry {
  position: relative;
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
}
.entry:has(input) :deep(.caption) {
  padding-left: 14px;
}
input {
  position: absolute;
  bottom: 2px;
  left: 2px;
  width: 13px;
  height: 13px;
  margin: 0;
}
</style>
