<script setup lang="ts">
import { bookOf } from '@shared/puzzle/books/book'
import { changeGrid } from '@shared/puzzle/edits/board'
import type { Grid } from '@shared/puzzle/grids/grid'
import { gridNamed, GRIDS } from '@shared/puzzle/grids/grids'
import { boardCells } from '@shared/puzzle/puzzle'
import { computed } from 'vue'
import { useNotices } from '../../base/controls/notices-store'
import SegmentedControl from '../../base/controls/SegmentedControl.vue'
import { useDocument } from '../../state/document-store'
import { useQuestion } from '../../state/question-store'

// The grids are two small choices: the pattern, and whether pieces are its tiles or its lines.
const PATTERNS = [...new Set(GRIDS.map(({ pattern }) => pattern))].map((value) => ({
  value,
  label: value,
}))
const CELL_SORTS = [
  { value: 'tiles', label: 'Tiles', tooltip: 'Pieces cover the tiles of the grid' },
  { value: 'strokes', label: 'Sticks', tooltip: 'Pieces lie along the lines of the grid' },
] as const

const store = useDocument()
const notices = useNotices()
const { ask } = useQuestion()
const grid = computed(() => gridNamed(store.puzzle.grid))

const hasWork = computed(
  () =>
    store.puzzle.pieces.length + boardCells(store.puzzle.board).length > 0 ||
    store.book.figures.length > 1,
)

async function choose(change: Partial<Pick<Grid, 'pattern' | 'drawnAs'>>): Promise<void> {
  const { pattern, drawnAs } = { ...grid.value, ...change }
  const chosen = GRIDS.find((each) => each.pattern === pattern && each.drawnAs === drawnAs)
  if (!chosen || chosen === grid.value) return
  const hadWork = hasWork.value
  if (store.book.figures.length > 1 && (await ask({ type: 'grid' })) !== 'discard') return
  const emptied = changeGrid(store.puzzle, chosen.name)
  store.editBook((book) => ({ ...book, ...bookOf({ ...emptied, title: book.title }) }))
  if (hadWork) notices.tell('A new grid starts empty. Undo brings your puzzle back.')
}
</script>

<template>
  <header>
    <h2>Grid</h2>
    <SegmentedControl
      label="Pieces are made of"
      :manual="hasWork"
      :model-value="grid.drawnAs"
      :options="CELL_SORTS"
      @update:model-value="choose({ drawnAs: $event })"
    />
  </header>
  <SegmentedControl
    class="patterns"
    label="Grid"
    :manual="hasWork"
    :model-value="grid.pattern"
    :options="PATTERNS"
    @update:model-value="choose({ pattern: $event })"
  />
</template>

<style scoped>
header {
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin: -8px 0 -2px;
  font-size: 12px;
}
.segments.patterns {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
}
</style>
