<script setup lang="ts">
import { turnHeld } from '@shared/features/editor/held-piece'
import { handMarks } from '@shared/features/play/hand'
import { copiesLeft, nextLoose } from '@shared/features/play/position'
import { type Slot, slotAt, trayOf, trayPicture } from '@shared/features/play/tray'
import { highlightMarks } from '@shared/picture/guides'
import type { Mark } from '@shared/picture/picture'
import { solutionPicture } from '@shared/picture/solution-picture'
import { inksOf } from '@shared/picture/style'
import { fromDrawn, toDrawn, viewOf } from '@shared/picture/view'
import type { Point } from '@shared/puzzle/grids/grid'
import { distance } from '@shared/puzzle/grids/points'
import { computed, onScopeDispose, ref, useTemplateRef } from 'vue'
import CommandButton from '../../base/commands/CommandButton.vue'
import { ARROWS } from '../../base/stage/arrows'
import PictureStage from '../../base/stage/PictureStage.vue'
import StageTip from '../../base/stage/StageTip.vue'
import StageToolbar from '../../base/stage/StageToolbar.vue'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { usePlay } from './play-store'
import { useDragFromList } from './use-drag-from-list'
import { useHand } from './use-hand'
import { usePlayCommands } from './use-play-commands'
import { usePlayHistory } from './use-play-history'

const TOOLBAR = ['play-next', 'play-turn-back', 'play-turn', 'play-flip', 'play-take-back']
const RIGHT_BUTTON = 2
/** A press that moves less than this is a click, which keeps the piece in the hand. */
const LEAST_DRAG = 0.25

const [play, hand] = [usePlay(), useHand()]
const style = usePictureStyle()
const stage = useTemplateRef('stage')
const view = computed(() => viewOf(play.puzzle))
const tray = computed(() => trayOf(play.puzzle, style.value))
const dropFromList = useDragFromList(hand, () => tray.value)

const byKeys = ref(false)
const overTray = ref(false)
/** Where the press that picked up the piece began. */
let pressed: Point | undefined
/** The entry that was last taken from the tray. */
let taken = -1

function take(slot: Slot | undefined): void {
  if (!slot || copiesLeft(play.puzzle, play.position)[slot.entry].max === 0) return
  taken = slot.entry
  hand.take(slot.entry, slot.cells)
}

function takeNext(step: 1 | -1): void {
  // With an empty hand, another copy of the last piece comes first.
  const from = hand.held.value ? taken : taken - step
  const next = nextLoose(copiesLeft(play.puzzle, play.position), from, step)
  take(tray.value.slots.find(({ entry }) => entry === next))
  stage.value?.focus()
}

function onMove(point: Point): void {
  byKeys.value = false
  overTray.value = slotAt(tray.value, point) !== undefined
  hand.pointer.value = fromDrawn(point, play.puzzle.turned)
}

function onPress(point: Point, { button }: PointerEvent): void {
  onMove(point)
  if (button === RIGHT_BUTTON) hand.takeBack()
  else if (hand.held.value) hand.drop()
  else {
    pressed = point
    if (hand.pointedAt.value) hand.lift(hand.pointedAt.value)
    else take(slotAt(tray.value, point))
  }
}

function onRelease(point: Point): void {
  if (pressed && distance(pressed, point) >= LEAST_DRAG) hand.drop()
  pressed = undefined
  dropFromList()
}

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey) return
  const arrow = ARROWS[event.key]
  if (arrow) {
    hand.step(fromDrawn(arrow, play.puzzle.turned))
    stage.value?.reveal(toDrawn(hand.pointer.value, play.puzzle.turned))
  } else if (event.key !== 'Enter' && event.key !== ' ') return
  else if (hand.held.value) hand.drop()
  else if (hand.pointedAt.value) hand.lift(hand.pointedAt.value)
  else takeNext(1)
  byKeys.value = true
  event.preventDefault()
}

usePlayCommands(hand, takeNext)
usePlayHistory()
onScopeDispose(play.stopAsking)

const board = computed(() =>
  solutionPicture(play.puzzle, [...play.puzzle.placed, ...hand.lying.value], style.value),
)
const loose = computed(() => {
  const out = [...hand.lying.value, ...(hand.held.value ? [hand.held.value] : [])]
  return trayPicture(tray.value, copiesLeft(play.puzzle, out), style.value)
})

function liveMarks(): Mark[] {
  const [landing, { axis }] = [hand.landing.value, inksOf(style.value)]
  if (landing) return handMarks(play.puzzle, landing, hand.middle.value, style.value)
  const hinted = play.verdict === 'hinted' ? play.position.slice(-1) : []
  const cursor = byKeys.value ? [view.value.grid.cellAt(hand.pointer.value)] : []
  return [
    ...hinted.flatMap(({ cells }) => highlightMarks(view.value, cells, axis, 0.2)),
    ...highlightMarks(view.value, cursor, axis, 0.25),
  ]
}
const live = computed(() => ({ bounds: tray.value.bounds, marks: liveMarks() }))

const cursor = computed(() => {
  if (hand.held.value) return 'grabbing'
  return overTray.value || hand.pointedAt.value ? 'grab' : 'default'
})

const tip = computed(() => {
  const [held, landing] = [hand.held.value, hand.landing.value]
  if (!play.playable) return 'There is nothing to play yet.'
  if (held && landing) {
    const keys = { free: ' R turns, F flips.', rotate: ' R turns.', fixed: '' }[held.moves]
    if (landing.isAway) return `Holding ${held.piece}.${keys}`
    return `${held.piece} ${landing.fault ? `does not fit: ${landing.fault}` : 'fits here'}.${keys}`
  }
  if (byKeys.value && hand.pointedAt.value) {
    return `Enter lifts ${hand.pointedAt.value.piece}, and Delete takes it back.`
  }
  return play.solved ? 'Solved.' : 'Drag a piece onto the board, or press P to take one.'
})
</script>

<template>
  <PictureStage
    ref="stage"
    label="Board"
    :layers="[board, loose, live]"
    :bounds="tray.bounds"
    :fit-key="tray"
    :cursor
    :carrying="hand.held.value !== undefined"
    @turn="hand.change((held) => turnHeld(view.grid, held))"
    @press="onPress"
    @move="onMove"
    @release="onRelease"
    @cancel="hand.letGo"
    @key="onKey"
  >
    <StageToolbar label="The piece in the hand">
      <!-- The buttons leave the focus on the stage, so that the arrows go on steering. -->
      <CommandButton v-for="id in TOOLBAR" :id :key="id" @mousedown.prevent />
    </StageToolbar>
    <StageTip>{{ tip }}</StageTip>
  </PictureStage>
</template>
