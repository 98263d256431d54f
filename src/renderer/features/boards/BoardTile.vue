<script setup lang="ts">
import { BookCheck, BookPlus } from '@lucide/vue'
import { foundPicture } from '@shared/features/boards/found-picture'
import { changeInWords, type FoundBoard } from '@shared/features/boards/search'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { computed } from 'vue'
import IconButton from '../../base/controls/IconButton.vue'
import PictureCanvas from '../../base/stage/PictureCanvas.vue'
import { emboldened } from '../../base/stage/thumbnail'
import { usePictureStyle } from '../../base/stage/use-picture-style'

const { puzzle, board } = defineProps<{
  puzzle: Puzzle
  board: FoundBoard
  number: number
  isAdded: boolean
}>()
defineEmits<{ take: []; add: [] }>()

const style = usePictureStyle()
const picture = computed(() => emboldened(foundPicture(puzzle, board, style.value)))
const change = computed(() => (board.change ? changeInWords(board.change) : ''))
</script>

<template>
  <div class="tile">
    <button
      type="button"
      class="take"
      :aria-label="`Take board ${number}${change && `: ${change}`}`"
      @click="$emit('take')"
    >
      <PictureCanvas class="board" :picture />
      <span v-if="change" class="muted">{{ change }}</span>
    </button>
    <IconButton
      class="add"
      :class="{ added: isAdded }"
      :icon="isAdded ? BookCheck : BookPlus"
      :label="isAdded ? `Board ${number} is in the book` : `Add board ${number} to the book`"
      @click="isAdded || $emit('add')"
    />
  </div>
</template>

<style scoped>
.tile {
  position: relative;
  display: grid;
}
.add {
  position: absolute;
  top: 2px;
  right: 2px;
  color: var(--muted);
}
.added {
  color: var(--good);
}
.take {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  padding: 8px;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: none;
  font-size: 12px;
  cursor: pointer;
}
.take:hover {
  border-color: var(--accent);
  box-shadow: inset 0 0 0 1px var(--accent);
}
.board {
  height: 116px;
}
</style>
