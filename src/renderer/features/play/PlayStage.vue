<script setup lang="ts">
import { type HeldPiece, wayNumber } from '@shared/features/editor/held-piece'
import { handMarks, type Landing } from '@shared/features/play/hand'
import { copiesLeft, nextLoose } from '@shared/features/play/position'
import { type Slot, slotAt, trayOf, trayPicture } from '@shared/features/play/tray'
import { landingInWords } from '@shared/features/play/wording'
import { highlightMarks } from '@shared/picture/guides'
import type { Mark } from '@shared/picture/picture'
import { solutionPicture } from '@shared/picture/solution-picture'
import { inksOf } from '@shared/picture/style'
import { fromDrawn, toDrawn, viewOf } from '@shared/picture/view'
import type { Point } from '@shared/puzzle/grids/grid'
import { distance } from '@shared/puzzle/grids/points'
import { computed, onScopeDispose, ref, useTemplateRef } from 'vue'
import { shortcutKey } from '../../base/commands/keys'
import { ARROWS } from '../../base/stage/arrows'
import PictureStage from '../../base/stage/PictureStage.vue'
import StageTip from '../../base/stage/StageTip.vue'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { LAYER_KEYS, turningKeys } from '../editor/held-commands'
import { usePlay } from './play-store'
import PlayToolbar from './PlayToolbar.vue'
import { useDragFromList } from './use-drag-from-list'
import { useHand } from './use-hand'
import { usePlayCommands } from './use-play-commands'
import { usePlayHistory } from './use-play-history'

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
  const from = hand.held ? taken : taken - step
  const next = nextLoose(copiesLeft(play.puzzle, play.position), from, step)
  // The last solid was laid over the cursor, so the next one starts on an empty cell.
  const isFirst = !hand.held
  take(tray.value.slots.find(({ entry }) => entry === next))
  if (isFirst && hand.grid.isSolid && hand.ways.length === 0) hand.pointer = hand.home
  stage.value?.focus()
}

function onMove(point: Point): void {
  byKeys.value = false
  overTray.value = slotAt(tray.value, point) !== undefined
  hand.pointer = fromDrawn(point, play.puzzle.turned)
}

function onPress(point: Point, { button }: PointerEvent): void {
  onMove(point)
  if (button === RIGHT_BUTTON) hand.takeBack()
  else if (hand.held) hand.drop()
  else {
    pressed = point
    if (hand.pointedAt) hand.lift(hand.pointedAt)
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
  const rise = hand.grid.isSolid && LAYER_KEYS[shortcutKey(event).toLowerCase()]
  if (arrow || rise) {
    if (arrow) hand.step(fromDrawn(arrow, play.puzzle.turned))
    else if (rise) hand.climb(rise)
    stage.value?.reveal(toDrawn(hand.pointer, play.puzzle.turned))
  } else if (event.key !== 'Enter' && event.key !== ' ') return
  else if (hand.held) hand.drop()
  else if (hand.pointedAt) hand.lift(hand.pointedAt)
  else takeNext(1)
  byKeys.value = true
  event.preventDefault()
}

const turn = usePlayCommands(hand, takeNext)
usePlayHistory()
onScopeDispose(play.stopAsking)
onScopeDispose(() => hand.letGo())
hand.pointer = hand.home

const board = computed(() =>
  solutionPicture(play.puzzle, [...play.puzzle.placed, ...hand.lying], style.value),
)
const loose = computed(() => {
  const out = [...hand.lying, ...(hand.held ? [hand.held] : [])]
  return trayPicture(tray.value, copiesLeft(play.puzzle, out), style.value)
})

function liveMarks(): Mark[] {
  const [{ landing }, { axis }] = [hand, inksOf(style.value)]
  if (landing) return handMarks(play.puzzle, landing, hand.middle, style.value)
  const hinted = play.verdict === 'hinted' ? play.position.slice(-1) : []
  const cursor = byKeys.value ? [view.value.grid.cellAt(hand.pointer)] : []
  return [
    ...hinted.flatMap(({ cells }) => highlightMarks(view.value, cells, axis, 0.2)),
    ...highlightMarks(view.value, cursor, axis, 0.25),
  ]
}
const live = computed(() => ({ bounds: tray.value.bounds, marks: liveMarks() }))

const cursor = computed(() => {
  if (hand.held) return 'grabbing'
  return overTray.value || hand.pointedAt ? 'grab' : 'default'
})

/** What to try next. For a solid it may begin "Way 2 of 9." */
function adviceOn(held: HeldPiece, { placed, isAway }: Landing): string {
  const keys = turningKeys(hand.grid, held)
  if (isAway || !hand.grid.isSolid) return keys
  const { ways } = hand
  if (ways.length === 0) return 'No way fits on this cell, so try another.'
  const number = wayNumber(ways, placed) + 1
  return number > 0 ? `Way ${number} of ${ways.length}. ${keys}` : keys
}

const tip = computed(() => {
  const [held, landing] = [hand.held, hand.landing]
  if (!play.playable) return 'There is nothing to play yet.'
  if (held && landing) {
    return `${landingInWords(held.piece, landing)} ${adviceOn(held, landing)}`
  }
  if (byKeys.value && hand.pointedAt) {
    return `Enter lifts ${hand.pointedAt.piece}, and Delete takes it back.`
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
    :carrying="hand.held !== undefined"
    @turn="turn"
    @press="onPress"
    @move="onMove"
    @release="onRelease"
    @cancel="hand.letGo()"
    @key="onKey"
  >
    <template #top>
      <PlayToolbar />
    </template>
    <template #foot>
      <StageTip>{{ tip }}</StageTip>
    </template>
  </PictureStage>
</template>
