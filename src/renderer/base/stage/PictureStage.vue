<script setup lang="ts">
import { Scan, ZoomIn, ZoomOut } from '@lucide/vue'
import {
  fitted,
  panned,
  revealing,
  toPicture,
  type Viewport,
  zoomed,
} from '@shared/features/editor/viewport'
import { boxCorners } from '@shared/picture/path'
import type { Box, Picture } from '@shared/picture/picture'
import { boxAround } from '@shared/picture/view'
import type { Point } from '@shared/puzzle/grids/grid'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import type { Command } from '../commands/command'
import { isStrayClick } from '../controls/double-clicks'
import { sameData } from '../same-data'
import { ARROWS } from './arrows'
import CommandIcons from './CommandIcons.vue'
import { useKonvaLayers } from './use-konva-layers'
import { useSize } from './use-size'
import { useStageCommands } from './use-stage-commands'

// Layers of pictures that can be panned and zoomed. Events carry points of the picture.
//
// Bars go in the slots `top`, `foot` (beside the zoom buttons) and `bottom` (under those). The picture
// is fitted to the room that they leave, and the default slot lies in that room.
const props = withDefaults(
  defineProps<{
    label: string
    /** Painted first to last. Konva advises at most five. */
    layers: readonly (Picture | null)[]
    /** The box that "Zoom to fit" shows. The view follows it only on a new `fitKey`, or a resize. */
    bounds: Box
    fitKey?: unknown
    /** Whether a plain drag pans, rather than sending `press`, `move` and `release`. */
    dragPans?: boolean
    /** Whether a piece is in the hand. The stage then takes the keys, and the right button turns. */
    carrying?: boolean
    /** Whether the picture and its zoom buttons give their room to what is in the slots. */
    hidesPicture?: boolean
    inDialog?: boolean
    cursor?: string
  }>(),
  { fitKey: undefined, cursor: 'default' },
)
const emit = defineEmits<{
  press: [point: Point, event: PointerEvent]
  /** With or without a button down. */
  move: [point: Point, event: PointerEvent]
  release: [point: Point, event: PointerEvent]
  /** The system took the pointer away in mid-drag, or the press was not meant for the stage. */
  cancel: []
  /** The right button was pressed while `carrying`, perhaps in mid-drag. */
  turn: []
  leave: []
  key: [event: KeyboardEvent]
  /** The part of the picture that is in sight, and the pixels to its unit. */
  look: [visible: Box, scale: number]
}>()

const LARGEST_FIT = 88
const ZOOM_STEP = 1.25
const PAN_STEP = 60
const MIDDLE_BUTTON = 1
const RIGHT_BUTTON = 2

const surface = useTemplateRef('surface')
const size = useSize(surface)
const room = useTemplateRef('room')
const roomSize = useSize(room)
const viewport = shallowRef<Viewport>({ x: 0, y: 0, scale: 1 })
useKonvaLayers(surface, () => props.layers, viewport, size)

const frame = computed<Box>(() => ({
  x: room.value?.offsetLeft ?? 0,
  y: room.value?.offsetTop ?? 0,
  width: Math.max(1, roomSize.value.width),
  height: Math.max(1, roomSize.value.height),
}))
const isPressed = ref(false)
/** The frame as it was before a drag or a carry, during which the picture must not move. */
const steadyFrame = computed<Box>((last) =>
  last && (isPressed.value || props.carrying) ? last : frame.value,
)
/** Whether the user has left the view as it was fitted. */
let following = true
/** The pixel at which a pan was last seen. */
let panning: Point | null = null

function fit(): void {
  viewport.value = fitted(props.bounds, frame.value, LARGEST_FIT)
  following = true
}

function refit(): void {
  if (following) fit()
}

function steer(next: Viewport): void {
  viewport.value = next
  following = false
}

function zoom(factor: number): void {
  steer(zoomed(viewport.value, factor, { x: size.value.width / 2, y: size.value.height / 2 }))
}

watch(steadyFrame, (now, before) => sameData(now, before) || refit())
watch(() => props.fitKey, fit)
watch(
  () => props.carrying,
  (now) => now && surface.value?.focus(),
)
watch([viewport, size], ([now, { width, height }]) => {
  const corner = toPicture(now, { x: 0, y: 0 })
  emit('look', { ...corner, width: width / now.scale, height: height / now.scale }, now.scale)
})

function pixelOf({ clientX, clientY }: MouseEvent): Point {
  const { left = 0, top = 0 } = surface.value?.getBoundingClientRect() ?? {}
  return { x: clientX - left, y: clientY - top }
}

function pointOf(event: MouseEvent): Point {
  return toPicture(viewport.value, pixelOf(event))
}

function turns({ button }: MouseEvent): boolean {
  return props.carrying && button === RIGHT_BUTTON
}

/** Unlike `pointerdown`, this event comes for a second button too, and counts the clicks. */
function onMouseDown(event: MouseEvent): void {
  if (turns(event)) emit('turn')
  else if (isStrayClick(event)) onCancel()
}

function onDown(event: PointerEvent): void {
  if (turns(event)) return
  surface.value?.setPointerCapture(event.pointerId)
  isPressed.value = true
  if (props.dragPans || event.button === MIDDLE_BUTTON) panning = pixelOf(event)
  else emit('press', pointOf(event), event)
}

function onMove(event: PointerEvent): void {
  if (panning) {
    const pixel = pixelOf(event)
    steer(panned(viewport.value, pixel.x - panning.x, pixel.y - panning.y))
    panning = pixel
    return
  }
  // A busy page is sent one event a frame, but a curve needs the samples in between.
  const samples = event.getCoalescedEvents?.() ?? []
  for (const sample of samples.length > 0 ? samples : [event]) emit('move', pointOf(sample), event)
}

function onUp(event: PointerEvent): void {
  if (!panning) emit('release', pointOf(event), event)
  panning = null
}

function onCancel(): void {
  panning = null
  emit('cancel')
}

/** A trackpad's pinch arrives as a wheel with Ctrl held. */
function onWheel(event: WheelEvent): void {
  const { deltaX, deltaY } = event
  if (event.ctrlKey || event.metaKey) {
    const factor = Math.exp(-Math.max(-25, Math.min(25, deltaY)) / 100)
    steer(zoomed(viewport.value, factor, pixelOf(event)))
  } else {
    steer(panned(viewport.value, -deltaX, -deltaY))
  }
}

function onKey(event: KeyboardEvent): void {
  const arrow = event.altKey && ARROWS[event.key]
  if (!arrow) return emit('key', event)
  event.preventDefault()
  steer(panned(viewport.value, -arrow.x * PAN_STEP, -arrow.y * PAN_STEP))
}

const commands = [
  { id: 'zoom-out', label: 'Zoom out', key: '-', icon: ZoomOut, run: () => zoom(1 / ZOOM_STEP) },
  { id: 'zoom-fit', label: 'Zoom to fit', key: '0', icon: Scan, run: fit },
  {
    id: 'zoom-in',
    label: 'Zoom in',
    key: 'Plus',
    otherKeys: ['='],
    icon: ZoomIn,
    run: () => zoom(ZOOM_STEP),
  },
].map((command): Command => ({
  ...command,
  menu: 'View',
  section: 70,
  enabled: () => !props.hidesPicture,
}))
useStageCommands(commands, props.inDialog)

defineExpose({
  fit,
  /**
   * Fits again if the box has outgrown the room, unless the user has panned or zoomed. `gently` keeps
   * in sight all that is in sight now.
   */
  keepInSight(box: Box, gently: boolean) {
    const [now, within] = [viewport.value, frame.value]
    if (!following || boxCorners(box).every((at) => sameData(revealing(now, at, within), now)))
      return
    const seen = gently ? boxCorners(within).map((pixel) => toPicture(now, pixel)) : []
    viewport.value = fitted(
      boxAround([...boxCorners(props.bounds), ...seen], 0),
      within,
      LARGEST_FIT,
    )
  },
  focus: () => surface.value?.focus(),
  reveal: (point: Point) => (viewport.value = revealing(viewport.value, point, frame.value)),
})
</script>

<template>
  <div class="stage">
    <div
      v-show="!hidesPicture"
      ref="surface"
      class="surface"
      role="application"
      tabindex="0"
      :aria-label="label"
      :style="{ cursor: dragPans ? 'grab' : cursor }"
      :data-carrying="carrying"
      :data-x="viewport.x"
      :data-y="viewport.y"
      :data-scale="viewport.scale"
      @pointerdown="onDown"
      @mousedown="onMouseDown"
      @pointermove="onMove"
      @pointerup="onUp"
      @pointercancel="onCancel"
      @lostpointercapture="isPressed = false"
      @pointerleave="emit('leave')"
      @wheel.prevent="onWheel"
      @keydown="onKey"
      @contextmenu.prevent
    />
    <slot name="top" />
    <div v-show="!hidesPicture" ref="room" class="room"><slot /></div>
    <div class="foot">
      <slot name="foot" />
      <div v-if="!hidesPicture" class="zoom floating" role="group" aria-label="Zoom">
        <CommandIcons :commands />
      </div>
    </div>
    <slot name="bottom" />
  </div>
</template>

<style scoped>
.stage {
  position: relative;
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: 8px;
  padding: 10px 8px 8px;
  overflow: hidden;
  background: var(--stage);
  container-type: inline-size;
}
.surface {
  position: absolute;
  inset: 0;
  outline: none;
  touch-action: none;
}
/* The canvases would cover an outline. */
.surface:focus-visible::after {
  content: '';
  position: absolute;
  inset: 0;
  border: 2px solid var(--accent);
  pointer-events: none;
}
/* The bars lie over the surface, which takes the pointer in the gaps between them. */
.stage > :deep(:where(:not(.surface))) {
  position: relative;
  max-width: 100%;
}
.room {
  flex: 1;
  align-self: stretch;
  min-height: 0;
  margin: 0 6px;
  pointer-events: none;
}
.foot {
  display: flex;
  flex-wrap: wrap-reverse;
  align-items: center;
  justify-content: flex-end;
  align-self: stretch;
  gap: 8px;
  pointer-events: none;
}
.foot > :deep(.floating) {
  margin: 0 auto;
  pointer-events: auto;
}
.foot > .zoom.floating {
  gap: 0;
  margin: 0;
}
/* As wide as the zoom buttons, so that a bar stands in the middle. */
@container (width > 640px) {
  .foot:has(> .floating:first-child + .zoom)::before {
    content: '';
    width: 98px;
  }
}
</style>
