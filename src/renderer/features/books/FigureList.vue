<script setup lang="ts">
import { moveFigure, removeFigure } from '@shared/puzzle/books/edits'
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, onScopeDispose, ref, useId, useTemplateRef, watch } from 'vue'
import { useSize } from '../../base/stage/use-size'
import { useDocument } from '../../state/document-store'
import FigureTile from './FigureTile.vue'
import { useVerdicts } from './verdicts-store'

/** In pixels. `width` includes the gap. */
const TILE = { width: 94, gap: 6 }

const emit = defineEmits<{ rename: [] }>()

const [store, verdicts] = [useDocument(), useVerdicts()]
const count = computed(() => store.book.figures.length)
const id = useId()

const scroller = useTemplateRef('scroller')
const size = useSize(scroller)
const list = useVirtualizer(
  computed(() => ({
    count: count.value,
    horizontal: true,
    getScrollElement: () => scroller.value,
    estimateSize: () => TILE.width,
    overscan: 2,
  })),
)
const items = computed(() =>
  list.value.getVirtualItems().filter(({ index }) => index < count.value),
)
watch(items, (all) => (verdicts.inSight = all.map(({ index }) => index)), { immediate: true })
onScopeDispose(() => (verdicts.inSight = []))

watch(
  [() => store.place, () => store.shown, () => size.value.width],
  () => list.value.scrollToIndex(store.place),
  { flush: 'post' },
)

function onKey(event: KeyboardEvent): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return
  const { place } = store
  const places: Record<string, number | undefined> = {
    ArrowLeft: place - 1,
    ArrowRight: place + 1,
    Home: 0,
    End: count.value - 1,
  }
  const wanted = places[event.key]
  if (wanted !== undefined) store.choose(wanted)
  else if (!['Delete', 'Backspace'].includes(event.key)) return
  else if (!event.repeat) store.editBook((book) => removeFigure(book, place))
  event.preventDefault()
}

/** Most mice have no wheel for sideways. */
function onWheel({ deltaY }: WheelEvent): void {
  scroller.value?.scrollBy(deltaY, 0)
}

/** The figure that is being dragged, and the place that it would get. */
const drag = ref<{ from: number; to: number } | null>(null)

function onDragOver(event: DragEvent, to: number): void {
  if (!drag.value || event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  drag.value.to = to
}

function drop(): void {
  if (!drag.value) return
  const { from, to } = drag.value
  drag.value = null
  store.choose(from)
  store.editBook((book) => moveFigure(book, from, to))
}

function landing(place: number): string | undefined {
  if (drag.value?.to !== place || drag.value.from === place) return undefined
  return place < drag.value.from ? 'lands-before' : 'lands-after'
}
</script>

<template>
  <div
    ref="scroller"
    class="scroller"
    role="listbox"
    aria-label="Figures"
    aria-orientation="horizontal"
    :aria-activedescendant="
      verdicts.inSight.includes(store.place) ? `${id}-${store.place}` : undefined
    "
    tabindex="0"
    @keydown="onKey"
    @wheel.passive="onWheel"
  >
    <div class="tiles" :style="{ width: `${list.getTotalSize()}px` }">
      <FigureTile
        v-for="{ index, start } in items"
        :id="`${id}-${index}`"
        :key="index"
        class="figure"
        :class="landing(index)"
        :style="{ left: `${start + TILE.gap / 2}px`, width: `${TILE.width - TILE.gap}px` }"
        :figure="store.book.figures[index]"
        :place="index"
        :aria-selected="index === store.place"
        :aria-posinset="index + 1"
        :aria-setsize="count"
        draggable="true"
        @click="store.choose(index)"
        @dblclick="emit('rename')"
        @dragstart="drag = { from: index, to: index }"
        @dragover="onDragOver($event, index)"
        @drop="drop"
        @dragend="drag = null"
      />
    </div>
  </div>
</template>

<style scoped>
.scroller {
  height: 100px;
  margin: 0 5px;
  overflow: scroll hidden;
  outline: none;
}
.tiles {
  position: relative;
  height: 100%;
}
.figure {
  position: absolute;
  top: 4px;
  bottom: 4px;
}
.scroller:focus-visible [aria-selected='true'] {
  outline: 2px solid var(--accent);
  outline-offset: 1px;
}
.figure.lands-before {
  box-shadow: -5px 0 0 -1px var(--accent);
}
.figure.lands-after {
  box-shadow: 5px 0 0 -1px var(--accent);
}
</style>
