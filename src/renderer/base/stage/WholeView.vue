<script setup lang="ts">
import { bodiesPicture } from '@shared/picture/solid/bodies-picture'
import type { Body } from '@shared/picture/solid/body'
import { type Angle, dragged, FROM_A_CORNER } from '@shared/picture/solid/camera'
import { type Frame, frameAround, frameBounds } from '@shared/picture/solid/frame'
import { viewOf } from '@shared/picture/view'
import type { Point } from '@shared/puzzle/grids/grid'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { computed } from 'vue'
import { ARROWS, DEGREES_PER_KEY } from './arrows'
import PictureCanvas from './PictureCanvas.vue'
import { usePictureStyle } from './use-picture-style'

// A solid that a drag or the arrow keys turn, and a double click turns back. It fills its parent unless
// it is given a size. `wholeBodies` makes the bodies of a board and the pieces on it.
const {
  puzzle,
  bodies,
  frame = undefined,
  letters,
  needsShift,
} = defineProps<{
  label: string
  puzzle: Puzzle
  bodies: readonly Body[]
  /** What is in sight, if not just the bodies. */
  frame?: Frame
  letters?: boolean
  /** Whether the arrows turn it only with Shift, since they have another use. */
  needsShift?: boolean
}>()
const angle = defineModel<Angle>('angle', { default: () => FROM_A_CORNER })

const DEGREES_PER_PIXEL = 0.55
/** In pixels to the cell. */
const LARGEST_SCALE = 110

const style = usePictureStyle()
const inSight = computed(() => frame ?? frameAround(viewOf(puzzle).grid, bodies))
const picture = computed(() => ({
  marks: bodiesPicture(viewOf(puzzle), bodies, { ...style.value, letters }, angle.value).marks,
  bounds: frameBounds(inSight.value, angle.value, puzzle.turned),
}))

/** Where the drag began. */
let grip: { at: Point; angle: Angle } | null = null

function onDown({ button, clientX: x, clientY: y, currentTarget, pointerId }: PointerEvent): void {
  if (button !== 0 || !(currentTarget instanceof Element)) return
  currentTarget.setPointerCapture(pointerId)
  grip = { at: { x, y }, angle: angle.value }
}

function onMove({ clientX, clientY }: PointerEvent): void {
  if (!grip) return
  const moved = { x: clientX - grip.at.x, y: clientY - grip.at.y }
  angle.value = dragged(grip.angle, moved, DEGREES_PER_PIXEL)
}

function letGo(): void {
  grip = null
}

function onKey(event: KeyboardEvent): void {
  const arrow = ARROWS[event.key]
  if (!arrow || event.ctrlKey || event.metaKey || (needsShift && !event.shiftKey)) return
  event.preventDefault()
  angle.value = dragged(angle.value, arrow, DEGREES_PER_KEY)
}
</script>

<template>
  <div
    class="whole-view"
    role="application"
    tabindex="0"
    :aria-label="label"
    :title="`Drag to turn, or press ${needsShift ? 'Shift and ' : ''}the arrows. A double click turns it back.`"
    :data-turn="angle.turn"
    :data-tilt="angle.tilt"
    @pointerdown="onDown"
    @pointermove="onMove"
    @lostpointercapture="letGo"
    @dblclick="angle = FROM_A_CORNER"
    @keydown="onKey"
  >
    <PictureCanvas :picture :largest-scale="LARGEST_SCALE" />
  </div>
</template>

<style>
/* Without specificity, so that any rule of the parent's wins. */
:where(.whole-view) {
  width: 100%;
  height: 100%;
  outline-offset: -2px;
  cursor: grab;
  touch-action: none;
}
:where(.whole-view):active {
  cursor: grabbing;
}
</style>
