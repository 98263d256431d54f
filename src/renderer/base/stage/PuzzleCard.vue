<script setup lang="ts">
import { pieceColours } from '@shared/picture/colours'
import { thumbnailPicture } from '@shared/picture/page-picture'
import { piecePicture } from '@shared/picture/piece-picture'
import type { PictureStyle } from '@shared/picture/style'
import { viewOf } from '@shared/picture/view'
import type { PlacedPiece, Puzzle } from '@shared/puzzle/puzzle'
import { computed } from 'vue'
import PictureCanvas from './PictureCanvas.vue'
import { usePictureStyle } from './use-picture-style'

// A button that shows a puzzle in small. The slot `preview` stands in where there is no puzzle.
const {
  puzzle = undefined,
  laid = [],
  finish = undefined,
  piecesShown = 5,
} = defineProps<{
  puzzle?: Puzzle
  /** On the board, beside the pins. */
  laid?: readonly PlacedPiece[]
  finish?: PictureStyle['finish']
  piecesShown?: number
}>()

const style = usePictureStyle()
const board = computed(
  () =>
    puzzle &&
    thumbnailPicture(puzzle, [...puzzle.placed, ...laid], {
      ...style.value,
      ...(finish && { finish }),
    }),
)
const pieces = computed(() => {
  if (!puzzle) return []
  const colours = pieceColours(puzzle)
  const view = viewOf({ grid: puzzle.grid, turned: puzzle.turned })
  return puzzle.pieces
    .slice(0, piecesShown)
    .map(({ cells, cellColors }, i) =>
      piecePicture(view, cells, colours[i], style.value, { cellColors }),
    )
})
</script>

<template>
  <button type="button">
    <span class="pictures" aria-hidden="true">
      <PictureCanvas v-if="board" class="board" :picture="board" />
      <slot v-else name="preview" />
      <PictureCanvas v-for="(piece, i) in pieces" :key="i" class="piece" :picture="piece" />
    </span>
    <span class="title">
      <slot>{{ puzzle?.title }}</slot>
    </span>
  </button>
</template>

<style scoped>
button {
  display: flex;
  flex-direction: column;
  padding: 0;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: none;
  cursor: pointer;
}
button:hover {
  border-color: var(--accent);
}
.pictures {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  gap: 4px;
  width: 100%;
  padding: 8px;
  background: var(--stage);
}
.pictures > .board {
  width: 100%;
  height: var(--board-height, 80px);
}
.pictures > .piece {
  width: 20px;
  height: 20px;
}
.title {
  width: 100%;
  margin: auto 0;
  padding: 6px 8px;
  font-size: 12px;
  line-height: 1.3;
}
</style>
