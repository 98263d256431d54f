<script setup lang="ts">
import { ArrowRight, CircleCheck, ZoomIn, ZoomOut } from '@lucide/vue'
import { handMarks } from '@shared/features/play/hand'
import { Hand } from '@shared/features/play/holding'
import { landingInWords } from '@shared/features/play/wording'
import { chosenMarks, stagePicture } from '@shared/features/web-page/marks'
import { Player } from '@shared/features/web-page/player'
import { highlightMarks } from '@shared/picture/guides'
import type { Mark } from '@shared/picture/picture'
import { inksOf, type PictureStyle } from '@shared/picture/style'
import { viewOf } from '@shared/picture/view'
import { computed, shallowReactive, useTemplateRef, watch } from 'vue'
import PieceTray from './PieceTray.vue'
import SvgPicture from './SvgPicture.vue'
import { toolsOf } from './tools'
import { useCamera } from './use-camera'
import type { Posed } from './use-figures'
import { useGame } from './use-game'
import { useGestures } from './use-gestures'
import { useKeys } from './use-keys'

const ZOOM_STEP = 1.6
const WHEEL_PIXELS_TO_DOUBLE = 100

// One figure's board, pieces and buttons. Another figure gets another instance.
const { posed, look } = defineProps<{ posed: Posed; look: PictureStyle; hasNext: boolean }>()
const emit = defineEmits<{ next: [] }>()

const { puzzle } = posed
const view = viewOf(puzzle)
const stage = useTemplateRef('stage')
const game = useGame(posed)
const hand = shallowReactive(new Hand(game))
const player = shallowReactive(new Player(game, hand))
const board = computed(() => stagePicture(puzzle, hand.lying, look))
const { bounds } = board.value
const camera = useCamera(() => stage.value, bounds)
const tools = toolsOf(game, player)
const buttons = tools.filter(({ icon }) => icon)
const focusBoard = (): void => stage.value?.focus({ preventScroll: true })
const gestures = useGestures(puzzle, player, camera)
const byKeys = useKeys(puzzle, player, camera, tools, focusBoard)

watch(
  () => game.lastHint,
  (hint) => {
    if (!hint) return
    player.chooseLaid(hint.laid)
    if (hint.laid) camera.reveal(view.centre(hint.laid.cells[0]))
  },
  { flush: 'sync' },
)

/** For a button of the tray that is pressed by a key or a screen reader. */
function take(entry: number): void {
  player.chooseEntry(entry)
  player.takeChosen(hand.home)
  focusBoard()
}

/** A plain wheel is left to scroll the site that the page may be part of. */
function onWheel(event: WheelEvent): void {
  if (!event.ctrlKey && !camera.isZoomed) return
  event.preventDefault()
  if (event.ctrlKey) camera.zoom(2 ** (-event.deltaY / WHEEL_PIXELS_TO_DOUBLE), event)
  else camera.pan(-event.deltaX, -event.deltaY)
}

function liveMarks(): Mark[] {
  const [{ landing }, { axis }] = [hand, inksOf(look)]
  if (landing) return handMarks(puzzle, landing, hand.middle, look)
  if (game.solved) return []
  const cursor = byKeys.value ? [view.grid.cellAt(hand.pointer)] : []
  const chosen = player.laid ? chosenMarks(puzzle, game.position, player.laid, look) : []
  return [...chosen, ...highlightMarks(view, cursor, axis, 0.25)]
}
const live = computed(() => ({ bounds, marks: liveMarks() }))

const showsSolved = computed(() => game.solved && !hand.held)
const status = computed(() => {
  const { landing } = hand
  return landing
    ? landingInWords(look.letters ? landing.placed.piece : 'The piece', landing)
    : game.status
})
</script>

<template>
  <main class="board">
    <div
      ref="stage"
      class="stage"
      :class="{ solved: showsSolved, carrying: hand.held }"
      role="application"
      aria-label="Board"
      tabindex="0"
      @pointerdown="gestures.onBoard"
      @wheel="onWheel"
      @contextmenu.prevent
    >
      <SvgPicture class="laid" :picture="board" :shown="camera.shown" />
      <SvgPicture class="live" :picture="live" :shown="camera.shown" />
    </div>
  </main>
  <div class="outcome" :class="{ solved: showsSolved }">
    <CircleCheck v-if="showsSolved" :size="24" />
    <p role="status">{{ status }}</p>
    <button v-if="showsSolved && hasNext" class="primary" @click="emit('next')">
      Next figure<ArrowRight :size="18" />
    </button>
    <div v-if="camera.isZoomed || (camera.isCramped && !showsSolved)" class="zoom">
      <button
        aria-label="Zoom out"
        :disabled="!camera.isZoomed"
        @click="camera.zoom(1 / ZOOM_STEP)"
      >
        <ZoomOut :size="20" />
      </button>
      <button aria-label="Zoom in" @click="camera.zoom(ZOOM_STEP)"><ZoomIn :size="20" /></button>
    </div>
  </div>
  <PieceTray :puzzle :player :look @press="gestures.onTray" @take="take" />
  <div class="tools" role="group" aria-label="Moves">
    <button
      v-for="{ label, keys, icon, enabled, run } in buttons"
      :key="label"
      :title="`${label} (${keys[0]})`"
      :disabled="enabled?.() === false"
      @mousedown.prevent
      @click="run"
    >
      <component :is="icon" :size="21" />{{ label }}
    </button>
  </div>
</template>

<style scoped>
.board {
  position: relative;
  grid-area: board;
  background: var(--stage);
}

.stage {
  position: absolute;
  inset: 0;
  outline-offset: -2px;
  touch-action: none;
}

.carrying {
  z-index: 1;
  cursor: grabbing;
}

/* A piece in the hand shows over the tray too. */
.carrying .live :deep(svg) {
  overflow: visible;
  filter: drop-shadow(0 3px 4px rgb(0 0 0 / 30%));
}

.solved .laid {
  animation: cheer 0.6s ease-out;
}

@keyframes cheer {
  35% {
    filter: brightness(1.12);
    transform: scale(1.035);
  }
}

.zoom {
  display: flex;
  margin: 0 -8px 0 auto;
  color: var(--text);
}

.outcome {
  display: flex;
  grid-area: outcome;
  align-items: center;
  justify-content: center;
  gap: 8px;
  height: 46px;
  padding: 0 12px;
  overflow: hidden;
  background: var(--stage);
  color: var(--muted);
  font-size: 13px;
  line-height: 1.3;
  text-align: center;
}

.outcome.solved {
  color: var(--good);
  font-size: 19px;
  font-weight: 700;
}

.outcome .primary {
  min-height: 36px;
  margin-left: 10px;
  font-size: 14px;
}

.tray {
  grid-area: tray;
}

.tools {
  display: flex;
  grid-area: tools;
  justify-content: center;
  padding: 3px 6px;
  border-top: 1px solid var(--line);
}

.tools button {
  flex: 0 1 88px;
  flex-direction: column;
  gap: 1px;
  min-width: 0;
  min-height: 50px;
  padding: 0;
  font-size: 12px;
}

.tools button:last-child {
  color: var(--accent-text);
}
</style>
