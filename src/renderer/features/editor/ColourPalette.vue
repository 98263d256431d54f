<script setup lang="ts">
import { hasColours } from '@shared/puzzle/cell-colours'
import { chequer, removeColours, USUAL_COLOURS } from '@shared/puzzle/edits/colours'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { computed } from 'vue'
import AppButton from '../../base/controls/AppButton.vue'
import { useDocument } from '../../state/document-store'
import { useBrush } from './brush-store'

// `puzzle` is what is being drawn: the document, or a piece as the board of a scratch puzzle.
const { puzzle } = defineProps<{ puzzle: Puzzle }>()
const emit = defineEmits<{ edit: [puzzle: Puzzle] }>()

const MOST_SWATCHES = 10

const store = useDocument()
const brush = useBrush()

/** Colours match only when they are exactly alike, so those in use come first. */
const swatches = computed(() => {
  const used = [store.puzzle.board, puzzle.board, ...store.puzzle.pieces].flatMap(
    ({ cellColors = {} }) => Object.keys(cellColors).map((colour) => colour.toLowerCase()),
  )
  return [...new Set([...used, ...USUAL_COLOURS])].slice(0, MOST_SWATCHES)
})

function apply(change: (puzzle: Puzzle) => Puzzle): void {
  const changed = change(puzzle)
  if (changed !== puzzle) emit('edit', changed)
}
</script>

<template>
  <div class="palette floating" role="group" aria-label="Cell colour">
    <button
      v-for="colour in swatches"
      :key="colour"
      type="button"
      class="swatch"
      :style="{ background: colour }"
      :aria-label="colour"
      :aria-pressed="colour === brush.colour"
      @click="brush.colour = colour"
    />
    <input v-model="brush.colour" type="color" aria-label="Another colour" title="Another colour" />
    <AppButton variant="quiet" @click="apply(chequer)">Chequer</AppButton>
    <AppButton variant="quiet" :disabled="!hasColours(puzzle.board)" @click="apply(removeColours)">
      Remove all
    </AppButton>
  </div>
</template>

<style scoped>
.palette {
  flex-wrap: wrap;
  justify-content: center;
  gap: 6px;
  padding-left: 10px;
}
.swatch {
  width: 22px;
  height: 22px;
  padding: 0;
  border: 1px solid var(--line);
  border-radius: 50%;
  cursor: pointer;
}
.swatch[aria-pressed='true'] {
  box-shadow:
    0 0 0 2px var(--panel),
    0 0 0 4px var(--accent);
}
input {
  width: 32px;
  height: 26px;
  margin: 0 4px;
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
}
</style>
