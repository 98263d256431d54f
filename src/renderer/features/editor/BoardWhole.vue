<script setup lang="ts">
import { isAway } from '@shared/features/editor/held-piece'
import { bodiesPicture } from '@shared/picture/solid/bodies-picture'
import type { Body } from '@shared/picture/solid/body'
import { FROM_A_CORNER } from '@shared/picture/solid/camera'
import { frameAround, frameBounds } from '@shared/picture/solid/frame'
import { viewOf } from '@shared/picture/view'
import { pieceBodies, wholeBodies } from '@shared/picture/whole-picture'
import { boardCells, type PlacedPiece, type Puzzle } from '@shared/puzzle/puzzle'
import { computed, shallowRef } from 'vue'
import PictureCanvas from '../../base/stage/PictureCanvas.vue'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import WholeView from '../../base/stage/WholeView.vue'

// A solid board as a whole, with the pieces on it. A held piece shows where it would land, through
// the others, and by itself in a corner.
const {
  puzzle,
  pieces,
  landing = undefined,
} = defineProps<{ puzzle: Puzzle; pieces: readonly PlacedPiece[]; landing?: PlacedPiece }>()

const style = usePictureStyle()
const angle = shallowRef(FROM_A_CORNER)
const view = computed(() => viewOf(puzzle))
const cells = computed(() => boardCells(puzzle.board))
const frame = computed(() => frameAround(view.value.grid, [{ cells: cells.value, fill: '' }]))
/** The pointer moves many times within one cell, and the pictures need not follow that. */
const held = computed<PlacedPiece | undefined>((last) =>
  String(landing?.cells) === String(last?.cells) && landing?.piece === last?.piece ? last : landing,
)

const bodies = computed<Body[]>(() => {
  if (!held.value || isAway(puzzle, view.value.grid, held.value)) {
    return wholeBodies(puzzle, pieces, style.value)
  }
  return wholeBodies(puzzle, [...pieces, held.value], style.value).map((body, i) =>
    i < pieces.length ? { ...body, empty: 'glass' } : { ...body, divided: true },
  )
})

const alone = computed(() => {
  if (!held.value) return undefined
  const own = pieceBodies(puzzle, [held.value], style.value).map((body) => ({
    ...body,
    divided: true,
  }))
  const { marks } = bodiesPicture(view.value, own, style.value, angle.value)
  return {
    marks,
    bounds: frameBounds(frameAround(view.value.grid, own), angle.value, puzzle.turned),
  }
})
</script>

<template>
  <div v-if="view.grid.isSolid && cells.length > 0" class="board-whole">
    <WholeView v-model:angle="angle" label="The whole" :puzzle :bodies :frame />
    <figure v-if="alone">
      <PictureCanvas :picture="alone" :largest-scale="34" />
      <figcaption class="muted">In the hand</figcaption>
    </figure>
  </div>
</template>

<style scoped>
.board-whole {
  position: sticky;
  z-index: 1;
  top: 0;
  display: flex;
  height: clamp(170px, 29vh, 300px);
  border-bottom: 1px solid var(--line);
  background: var(--stage);
}
.whole-view {
  flex: 3;
  min-width: 0;
}
figure {
  display: grid;
  flex: 2;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  margin: 0;
  padding: 8px;
  font-size: 12px;
  text-align: center;
}
</style>
