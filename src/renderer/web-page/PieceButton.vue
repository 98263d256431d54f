<script setup lang="ts">
import type { Size } from '@shared/picture/arrange'
import { pieceColours } from '@shared/picture/colours'
import { pieceThumbnail } from '@shared/picture/piece-thumbnail'
import type { PictureStyle } from '@shared/picture/style'
import type { View } from '@shared/picture/view'
import { coloursOn } from '@shared/puzzle/cell-colours'
import type { Cell } from '@shared/puzzle/grids/grid'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { computed } from 'vue'
import SvgPicture from './SvgPicture.vue'

const { puzzle, entry, cells, view, look, frame } = defineProps<{
  puzzle: Puzzle
  entry: number
  /** The piece as it lies in the tray. */
  cells: readonly Cell[]
  view: View
  look: PictureStyle
  frame: Size
  /** The copies that are left, unless that is just one. */
  copies: string
  /** How it may move, if the pieces differ in that. */
  note: string
}>()

const piece = puzzle.pieces[entry]
const picture = computed(() => {
  const lying = { ...piece, cells, cellColors: coloursOn(view.grid, piece, cells) }
  return pieceThumbnail(view, lying, pieceColours(puzzle)[entry], look, frame)
})
</script>

<template>
  <button :aria-label="`Piece ${piece.name} ${copies}`.trim()">
    <SvgPicture :picture />
    <small v-if="look.letters" class="name">{{ piece.name }}</small>
    <small v-if="copies || note" class="copies">{{ copies }} {{ note }}</small>
  </button>
</template>

<style scoped>
button {
  position: relative;
  aspect-ratio: 1;
  min-width: 0;
  padding: 0;
  border: 3px solid transparent;
  background: none;
  cursor: grab;
  touch-action: inherit;
  transition: opacity 0.15s;
}

button[aria-pressed='true'] {
  background: var(--accent-soft);
  box-shadow: 0 0 0 1.5px var(--accent);
}

button:disabled {
  opacity: 0.16;
}

small {
  position: absolute;
  max-width: 100%;
  overflow: hidden;
  padding: 0 3px;
  border-radius: 5px;
  background: var(--panel);
  color: var(--muted);
  font-size: 11px;
  font-weight: 600;
  line-height: 1.1;
  white-space: normal;
}

.name {
  top: -2px;
  left: -2px;
}

.copies {
  right: -2px;
  bottom: -2px;
}
</style>
