<script setup lang="ts">
import { cornerOf, offsetRevealing, spanInSight, tilingOf } from '@shared/features/gallery/tiling'
import { pageBounds } from '@shared/picture/page-picture'
import { DEFAULT_STYLE } from '@shared/picture/style'
import { computed, useId, useTemplateRef, watch } from 'vue'
import { useSize } from '../../base/stage/use-size'
import { useGallery } from '../../state/gallery-store'
import { useView } from '../../state/view-store'
import SolutionTile from './SolutionTile.vue'
import { useLongScroll } from './use-long-scroll'

const gallery = useGallery()
const views = useView()
const id = useId()

const list = useTemplateRef('list')
const size = useSize(list)
const bounds = computed(() => pageBounds(gallery.puzzle, { ...DEFAULT_STYLE, solid: 'whole' }))
const tiling = computed(() =>
  tilingOf(gallery.count, size.value, bounds.value.height / bounds.value.width),
)
const { offset, shift, moveTo, onScroll, onWheel } = useLongScroll(list, tiling)
const span = computed(() => spanInSight(tiling.value, offset.value))

const tiles = computed(() => {
  const { from, to } = span.value
  const { width, height } = tiling.value
  return Array.from({ length: Math.min(to, gallery.count) - from }, (_, i) => {
    const { x, y } = cornerOf(tiling.value, from + i)
    const [left, top] = [`${x}px`, `${y + shift.value}px`]
    return { place: from + i, style: { left, top, width: `${width}px`, height: `${height}px` } }
  })
})
const isChosenInSight = computed(() =>
  tiles.value.some(({ place }) => place + 1 === gallery.number),
)

function revealChosen(): void {
  moveTo(offsetRevealing(tiling.value, offset.value, gallery.index))
}

watch(span, (now) => size.value.width > 0 && gallery.show(now))
watch(
  () => gallery.query,
  () => moveTo(0),
)
// Arriving solutions change the chosen one's place too, but must not drag the list along.
watch([() => gallery.choices, () => tiling.value.columns], revealChosen, { flush: 'post' })

function onKey(event: KeyboardEvent): void {
  const { columns, viewHeight, pitch } = tiling.value
  const page = columns * Math.max(1, Math.floor(viewHeight / pitch))
  const step = { ArrowUp: -columns, ArrowDown: columns, PageUp: -page, PageDown: page }[event.key]
  if (step) void gallery.step(step)
  else if (event.key === 'Enter') views.wide = false
  else return
  event.preventDefault()
}
</script>

<template>
  <div
    ref="list"
    class="list"
    role="listbox"
    tabindex="0"
    aria-label="Solutions"
    :aria-busy="gallery.busy"
    :aria-activedescendant="isChosenInSight ? `${id}-${gallery.index}` : undefined"
    @scroll="onScroll"
    @wheel="onWheel"
    @keydown="onKey"
  >
    <div class="sheet" :style="{ height: `${tiling.mostScroll + size.height}px` }">
      <SolutionTile
        v-for="{ place, style } in tiles"
        :id="`${id}-${place}`"
        :key="place"
        :place
        :style
        :solution="gallery.rowAt(place)?.solution"
        :aria-selected="place + 1 === gallery.number"
        :aria-posinset="place + 1"
        :aria-setsize="gallery.count"
        @click="gallery.choose(place)"
        @dblclick="views.wide = false"
      />
    </div>
  </div>
</template>

<style scoped>
.list {
  padding: 0 6px 0 16px;
  overflow: hidden scroll;
  overflow-anchor: none;
  outline: none;
  transition: opacity 0.1s;
}
/* A quick answer comes before the list has begun to fade. */
.list[aria-busy='true'] {
  opacity: 0.5;
  transition-delay: 0.25s;
}
.list::-webkit-scrollbar-thumb {
  min-height: 36px;
}
.list:focus-visible [aria-selected='true'] {
  box-shadow:
    0 0 0 1.25px var(--accent),
    0 0 0 4px var(--accent-soft);
}
.list:focus-visible:not([aria-activedescendant]) {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
.sheet {
  position: relative;
  overflow-y: clip;
}
</style>
