<script setup lang="ts">
import { addDrawnPieces } from '@shared/puzzle/edits/pieces'
import { regions } from '@shared/puzzle/grids/cells'
import type { Cell } from '@shared/puzzle/grids/grid'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { counted } from '@shared/wording'
import { computed } from 'vue'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useCommands } from '../../base/commands/commands-store'
import { useDocument } from '../../state/document-store'
import { useEditor } from '../editor/editor-store'

const store = useDocument()
const editor = useEditor()
const shapes = computed(() => regions(gridNamed(store.puzzle.grid), editor.selection))

function add(added: readonly (readonly Cell[])[]): void {
  store.edit((puzzle) => addDrawnPieces(puzzle, added, puzzle.board.cellColors))
  editor.selection = []
}

useCommands([
  {
    id: 'selection-to-piece',
    label: 'Make the selection a piece',
    key: 'Shift+N',
    menu: 'Puzzle',
    section: 20,
    enabled: () => editor.selection.length > 0,
    run: () => add([editor.selection]),
  },
  {
    id: 'selection-to-pieces',
    label: 'Make each selected shape a piece',
    menu: 'Puzzle',
    section: 20,
    enabled: () => shapes.value.length > 1,
    run: () => add(shapes.value),
  },
])
</script>

<template>
  <div v-if="shapes.length > 0" class="floating" role="group" aria-label="Selection">
    <span class="muted">{{ counted(editor.selection.length, 'cell') }}</span>
    <CommandButton id="selection-to-piece" variant="quiet">
      Make it {{ shapes.length > 1 ? 'one' : 'a' }} piece
    </CommandButton>
    <CommandButton v-if="shapes.length > 1" id="selection-to-pieces" variant="quiet">
      Make it {{ counted(shapes.length, 'piece') }}
    </CommandButton>
  </div>
</template>

<style scoped>
span {
  padding: 0 6px 0 10px;
}
</style>
