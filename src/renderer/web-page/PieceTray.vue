<script setup lang="ts">
import { moveNotes } from '@shared/features/export/instructions'
import { copiesLeft } from '@shared/features/play/position'
import { copiesText } from '@shared/features/play/tray'
import type { Player } from '@shared/features/web-page/player'
import { pieceBounds } from '@shared/picture/piece-picture'
import type { PictureStyle } from '@shared/picture/style'
import { viewOf } from '@shared/picture/view'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { computed } from 'vue'
import PieceButton from './PieceButton.vue'

/** On a phone, up to this many pieces show at once, in one or two rows. More are scrolled. */
const MOST_IN_SIGHT = 14
const MOST_IN_ONE_ROW = 5

const { puzzle, player } = defineProps<{ puzzle: Puzzle; player: Player; look: PictureStyle }>()
const emit = defineEmits<{ press: [event: PointerEvent, entry: number]; take: [entry: number] }>()

const view = viewOf({ grid: puzzle.grid, turned: puzzle.turned })
const entries = copiesLeft(puzzle, []).flatMap(({ max }, entry) => (max === 0 ? [] : [entry]))
const notes = moveNotes(puzzle)
const scrolls = entries.length > MOST_IN_SIGHT
const columns = entries.length > MOST_IN_ONE_ROW ? Math.ceil(entries.length / 2) : entries.length

/** All have the scale at which the middle one fills its button, but a longer one is drawn smaller. */
const lengths = entries
  .map((entry) => pieceBounds(view, player.shapes[entry]))
  .map(({ width, height }) => Math.max(width, height))
  .sort((a, b) => a - b)
const side = 1.1 * lengths[lengths.length >> 1]
const frame = { width: side, height: side }

const loose = computed(() => {
  const { left } = player
  const all = entries.map((entry) => {
    const { min, max } = left[entry]
    const isPlain = max === 0 || (min === 1 && max === 1)
    return { entry, isUsed: max === 0, copies: isPlain ? '' : copiesText(left[entry]) }
  })
  // The button of a piece that is being dragged has to stay, since the finger's events go there.
  return scrolls ? all.filter(({ entry, isUsed }) => !isUsed || entry === player.entry) : all
})
</script>

<template>
  <section class="tray" :class="{ scrolls }" :style="{ '--columns': columns }" aria-label="Pieces">
    <PieceButton
      v-for="{ entry, isUsed, copies } in loose"
      :key="entry"
      :puzzle
      :entry
      :cells="player.shapes[entry]"
      :view
      :look
      :frame
      :copies
      :note="notes[entry]"
      :disabled="isUsed && entry !== player.entry"
      :class="{ out: isUsed }"
      :aria-pressed="entry === player.entry"
      @pointerdown="(isUsed && entry !== player.entry) || emit('press', $event, entry)"
      @click="$event.detail === 0 && emit('take', entry)"
      @contextmenu.prevent
    />
  </section>
</template>

<style scoped>
.tray {
  display: grid;
  grid-template-columns: repeat(var(--columns), minmax(0, clamp(48px, 11vh, 110px)));
  justify-content: center;
  gap: 3px;
  padding: 6px 8px;
  touch-action: none;
}

.scrolls {
  --side: clamp(52px, 9vh, 90px);
  grid-template: repeat(2, var(--side)) / none;
  grid-auto-columns: var(--side);
  grid-auto-flow: column;
  justify-content: safe center;
  overflow-x: auto;
  touch-action: pan-x;
}

.out[aria-pressed='true'] {
  opacity: 0.55;
}

@media (min-aspect-ratio: 1) and (min-width: 540px) {
  .tray {
    grid-template: none / repeat(auto-fill, minmax(clamp(50px, 11vh, 96px), 1fr));
    grid-auto-flow: row;
    grid-auto-rows: max-content;
    align-content: start;
    overflow: hidden auto;
    touch-action: pan-y;
  }
}
</style>
