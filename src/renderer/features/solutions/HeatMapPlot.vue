<script setup lang="ts">
import {
  type Axis,
  binOf,
  type HeatMap,
  rangeOver,
  ticksOf,
} from '@shared/features/gallery/heat-map'
import { type Bins, binsAt, binsOf, boxOver, heatPaths } from '@shared/features/gallery/heat-plot'
import { filterLabel, quantityOf, scoreLabel } from '@shared/features/gallery/labels'
import { rangeOf, withFilter } from '@shared/features/gallery/query'
import type { Box } from '@shared/picture/picture'
import { counted } from '@shared/wording'
import { computed, shallowRef, useTemplateRef } from 'vue'
import { sameData } from '../../base/same-data'
import { useSize } from '../../base/stage/use-size'
import { useGallery } from '../../state/gallery-store'

const { map } = defineProps<{ map: HeatMap }>()
const gallery = useGallery()

/** Room for the names of the axes, and for their numbers. */
const MARGIN = { top: 22, left: 26, bottom: 21, right: 2 }

const plot = useTemplateRef('plot')
const size = useSize(plot)
const frame = computed<Box>(() => {
  const left = map.y ? MARGIN.left : MARGIN.right
  return {
    x: left,
    y: MARGIN.top,
    width: Math.max(1, size.value.width - left - MARGIN.right),
    height: Math.max(1, size.value.height - MARGIN.top - MARGIN.bottom),
  }
})
const paths = computed(() => heatPaths(map, frame.value))
const axes = computed(() => (map.y ? [map.x, map.y] : [map.x]))
const names = computed(() => axes.value.map(({ id }) => scoreLabel(gallery.puzzle, id)))

/** How far along its axis a score's middle lies. */
const shareOf = ({ first, step, bins }: Axis, score: number): number =>
  (score - first + 0.5) / (step * bins)

const ticks = computed(() => {
  const { x, y, width, height } = frame.value
  const nameWidth = 6.5 * names.value[0].length + 32
  const across = ticksOf(map.x, 7)
    .map((score) => ({ score, x: x + width * shareOf(map.x, score), y: y + height + 15 }))
    .filter((tick) => tick.x < x + width - nameWidth)
  const up = axes.value.slice(1).flatMap((axis) =>
    ticksOf(axis, 6).map((score) => {
      return { score, x: x - 13, y: y + height * (1 - shareOf(axis, score)) + 3.5 }
    }),
  )
  return [...across, ...up]
})

const brush = computed(() => {
  const ranges = axes.value.map(({ id }) => rangeOf(gallery.query, id))
  if (ranges.every(({ min, max }) => min === null && max === null)) return null
  const [across, up] = [binsOf(map.x, ranges[0]), binsOf(map.y, ranges[1])]
  return across && up && boxOver(map, frame.value, across, up)
})

const marker = computed(() => {
  const { current, puzzle } = gallery
  if (!current) return null
  const values = axes.value.map(({ id }) => quantityOf(puzzle, current, id))
  if (values.includes(null)) return null
  const [across, up = [0, 0] as const] = axes.value.map((axis, i): Bins => {
    const bin = binOf(axis, values[i] ?? 0)
    return [bin, bin]
  })
  const { x, y, width, height } = boxOver(map, frame.value, across, up)
  return { cx: x + width / 2, cy: y + (map.y ? height / 2 : height) }
})

const pointed = shallowRef<readonly number[] | null>(null)
let pressed: readonly number[] | null = null

const hint = computed(() => {
  const bins = pointed.value
  if (!bins) return 'drag to filter'
  const ranges = axes.value
    .map((axis, i) => rangeOver(axis, bins[i]))
    .map((range) => filterLabel(gallery.puzzle, range))
  const count = map.counts[bins[1] * map.x.bins + bins[0]] ?? 0
  return [...ranges, counted(count, 'solution')].join(' · ')
})

function onMove({ offsetX, offsetY }: PointerEvent): void {
  const now = (pointed.value = binsAt(map, frame.value, offsetX, offsetY))
  const start = pressed
  if (!start) return
  const query = axes.value
    .map((axis, i) => rangeOver(axis, start[i], now[i]))
    .reduce(withFilter, gallery.query)
  if (!sameData(query, gallery.query)) gallery.query = query
}

function onDown(event: PointerEvent): void {
  plot.value?.setPointerCapture(event.pointerId)
  pressed = binsAt(map, frame.value, event.offsetX, event.offsetY)
  onMove(event)
}

function onRelease(): void {
  pressed = null
}
</script>

<template>
  <div
    ref="plot"
    class="plot"
    role="img"
    :aria-label="map.y ? `Heat map of ${names.join(' against ')}` : `Histogram of ${names[0]}`"
    @pointerdown.left="onDown"
    @pointermove="onMove"
    @lostpointercapture="onRelease"
    @pointerleave="pointed = null"
  >
    <svg v-if="size.width > 0" aria-hidden="true">
      <rect class="ground" v-bind="frame" rx="3" />
      <path v-for="({ path, opacity }, shade) in paths" :key="shade" :d="path" :opacity />
      <rect v-if="brush" class="brush" v-bind="brush" rx="2" />
      <circle v-if="marker" v-bind="marker" r="3.5" />
      <text v-for="{ score, x, y } in ticks" :key="`${x} ${y}`" :x :y text-anchor="middle">
        {{ score }}
      </text>
      <text :x="size.width" y="14" text-anchor="end">{{ hint }}</text>
    </svg>
  </div>
</template>

<style scoped>
.plot {
  height: 100%;
  cursor: crosshair;
  touch-action: none;
}
svg {
  display: block;
  width: 100%;
  height: 100%;
  overflow: visible;
  pointer-events: none;
}
path {
  fill: var(--accent-text);
}
.ground {
  fill: var(--stage);
  opacity: 0.6;
}
.brush {
  fill: var(--accent);
  fill-opacity: 0.07;
  stroke: var(--accent);
  stroke-width: 1.25;
}
circle {
  fill: var(--panel);
  stroke: var(--text);
  stroke-width: 1.5;
}
text {
  fill: var(--muted);
  font-size: 10.5px;
  font-variant-numeric: tabular-nums;
}
</style>
