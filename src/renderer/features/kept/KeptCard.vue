<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { placeNamer, variantPuzzle } from '@shared/features/sweep/variants'
import { solutionPicture } from '@shared/picture/solution-picture'
import { boundsOf, viewOf } from '@shared/picture/view'
import { wholePicture } from '@shared/picture/whole-picture'
import { captionKept, captionOf } from '@shared/puzzle/edits/kept-captions'
import type { Fit } from '@shared/puzzle/edits/kept-fit'
import { boardCells } from '@shared/puzzle/puzzle'
import { computed } from 'vue'
import IconButton from '../../base/controls/IconButton.vue'
import TextField from '../../base/controls/TextField.vue'
import PictureCanvas from '../../base/stage/PictureCanvas.vue'
import { emboldened } from '../../base/stage/thumbnail'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useDocument } from '../../state/document-store'

const MARGIN = 0.4

const { fit, index } = defineProps<{ fit: Fit; index: number }>()
const emit = defineEmits<{ remove: [] }>()

const store = useDocument()
const style = usePictureStyle()

/** One that does not fit is drawn over today's board, which shows how the two differ. */
const picture = computed(() => {
  if (fit.type === 'malformed') return null
  const { puzzle } = store
  const pieces = fit.type === 'fits' ? fit.pieces : puzzle.keptSolutions[index]
  const open = fit.type === 'fits' ? fit.open : []
  const board = open.length > 0 ? variantPuzzle(puzzle, open) : puzzle
  if (viewOf(puzzle).grid.isSolid) {
    return emboldened(wholePicture({ ...board, placed: [] }, pieces, style.value))
  }
  const cells = [...boardCells(puzzle.board), ...pieces.flatMap((piece) => piece.cells)]
  const { marks } = solutionPicture({ ...board, placed: [] }, pieces, style.value)
  return emboldened({ marks, bounds: boundsOf(viewOf(puzzle), cells, MARGIN) })
})

const verdict = computed(() => {
  if (fit.type !== 'fits') return fit.type === 'unfit' ? 'Does not fit' : 'Damaged'
  return fit.open.length > 0 ? `Fits ${placeNamer(store.puzzle)(fit.open)}` : 'Fits'
})

function setCaption({ target }: Event): void {
  store.edit((puzzle) => captionKept(puzzle, index, (target as HTMLInputElement).value.trim()))
}

/** The second click of a double click lands on the card that has moved up into this place. */
function onBin({ detail: clicks }: MouseEvent): void {
  if (clicks < 2) emit('remove')
}
</script>

<template>
  <li :class="fit.type">
    <div class="picture"><PictureCanvas v-if="picture" :picture /></div>
    <div class="verdict">
      <strong>{{ verdict }}</strong>
      <IconButton :icon="Trash2" :label="`Remove kept solution ${index + 1}`" @click="onBin" />
    </div>
    <TextField
      v-if="fit.type !== 'malformed'"
      class="caption"
      placeholder="Caption"
      :aria-label="`Caption of kept solution ${index + 1}`"
      :text="captionOf(store.puzzle.keptSolutions[index])"
      @change="setCaption"
    />
    <p v-if="fit.type !== 'fits'" class="muted">{{ fit.cause }}</p>
  </li>
</template>

<style scoped>
li {
  padding: 8px 4px 6px 10px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  list-style: none;
  overflow-wrap: anywhere;
}

.picture {
  height: 120px;
  margin-right: 6px;
}

li .caption {
  width: calc(100% - 6px);
  margin-bottom: 4px;
}

.verdict {
  display: flex;
  align-items: center;
  justify-content: space-between;
}

li:not(.fits) strong {
  color: var(--warning);
}

p {
  font-size: 12px;
}
</style>
