<script setup lang="ts">
import {
  CornerRightDown,
  FlipHorizontal2,
  FlipVertical2,
  LayersMinus,
  LayersPlus,
  Redo,
  RotateCcw,
  RotateCw,
} from '@lucide/vue'
import { replaceBoard, transformBoard } from '@shared/puzzle/edits/board'
import { chequer } from '@shared/puzzle/edits/colours'
import { addLayer, removeTopLayer } from '@shared/puzzle/edits/layers'
import { unpin } from '@shared/puzzle/edits/pins'
import type { Grid, Isometry } from '@shared/puzzle/grids/grid'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { tipOf } from '@shared/puzzle/grids/places'
import { flipOf, smallestTurn } from '@shared/puzzle/grids/plane'
import { fromDrawn } from '@shared/puzzle/grids/points'
import { boardCells } from '@shared/puzzle/puzzle'
import type { Command } from '../../base/commands/command'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useCommands } from '../../base/commands/commands-store'
import FoldSection from '../../base/controls/FoldSection.vue'
import { useDocument } from '../../state/document-store'
import { useEditor } from './editor-store'

const store = useDocument()
const editor = useEditor()
const isSolid = (): boolean => gridNamed(store.puzzle.grid).isSolid
const hasBoard = (): boolean => boardCells(store.puzzle.board).length > 0

function transform(choose: (grid: Grid, turned: boolean) => Isometry): () => void {
  return () => {
    store.edit((puzzle) => transformBoard(puzzle, choose(gridNamed(puzzle.grid), puzzle.turned)))
    if (isSolid()) editor.fits++
  }
}

function toggleTurned(): void {
  store.edit((puzzle) => ({ ...puzzle, turned: !puzzle.turned }))
}

const boardCommands = [
  {
    id: 'turn-board-left',
    label: 'Turn board left',
    key: '[',
    icon: RotateCcw,
    run: transform((grid) => smallestTurn(grid, false)),
  },
  {
    id: 'turn-board-right',
    label: 'Turn board right',
    key: ']',
    icon: RotateCw,
    run: transform((grid) => smallestTurn(grid)),
  },
  {
    id: 'flip-board-across',
    label: 'Flip board left to right',
    key: 'Shift+H',
    icon: FlipVertical2,
    run: transform((grid, turned) => flipOf(grid, 'left-right', turned)),
  },
  {
    id: 'flip-board-down',
    label: isSolid() ? 'Flip board front to back' : 'Flip board top to bottom',
    key: 'Shift+V',
    icon: FlipHorizontal2,
    run: transform((grid, turned) => flipOf(grid, 'top-bottom', turned)),
  },
  {
    id: 'chequer-board',
    label: 'Chequer the board',
    section: 60,
    run: () => store.edit(chequer),
  },
  {
    id: 'unpin-all',
    label: 'Unpin all pieces',
    section: 60,
    enabled: () => store.puzzle.placed.length > 0,
    run: () => store.edit((puzzle) => unpin(puzzle, puzzle.placed)),
  },
  {
    id: 'clear-board',
    label: 'Clear board',
    section: 60,
    run: () => store.edit((puzzle) => replaceBoard(puzzle, [])),
  },
].map((command): Command => ({ menu: 'Board', enabled: hasBoard, ...command }))

const layerCommands = [
  { id: 'add-layer', label: 'Add a layer', icon: LayersPlus, run: () => store.edit(addLayer) },
  {
    id: 'remove-layer',
    label: 'Remove the top layer',
    icon: LayersMinus,
    run: () => store.edit(removeTopLayer),
  },
  {
    id: 'tip-board-forward',
    label: 'Tip board forward',
    icon: CornerRightDown,
    run: transform((grid, turned) => tipOf(grid, fromDrawn({ x: 0, y: 1 }, turned))),
  },
  {
    id: 'tip-board-right',
    label: 'Tip board to the right',
    icon: Redo,
    run: transform((grid, turned) => tipOf(grid, fromDrawn({ x: 1, y: 0 }, turned))),
  },
].map((command): Command => ({
  ...command,
  menu: 'Board',
  section: 55,
  enabled: () => hasBoard() && isSolid(),
}))

useCommands([
  ...boardCommands,
  ...layerCommands,
  {
    id: 'draw-turned',
    label: 'Draw the grid sideways',
    menu: 'Board',
    checked: () => store.puzzle.turned,
    run: toggleTurned,
  },
])
</script>

<template>
  <FoldSection name="Turn and flip" :summary="store.puzzle.turned ? 'Drawn sideways' : ''">
    <div class="buttons">
      <CommandButton id="turn-board-left" variant="quiet">Turn left</CommandButton>
      <CommandButton id="turn-board-right" variant="quiet">Turn right</CommandButton>
      <CommandButton id="flip-board-across" variant="quiet">Flip across</CommandButton>
      <CommandButton id="flip-board-down" variant="quiet">Flip down</CommandButton>
      <template v-if="isSolid()">
        <CommandButton id="tip-board-forward" variant="quiet">Tip forward</CommandButton>
        <CommandButton id="tip-board-right" variant="quiet">Tip right</CommandButton>
      </template>
    </div>
    <label>
      <input type="checkbox" :checked="store.puzzle.turned" @change="toggleTurned" />
      Draw the grid sideways
    </label>
  </FoldSection>
</template>

<style scoped>
.buttons {
  display: grid;
  grid-template-columns: 1fr 1fr;
  margin: 0 -8px;
}
.buttons > button {
  justify-content: start;
}
label {
  display: flex;
  align-items: center;
  gap: 4px;
}
</style>
