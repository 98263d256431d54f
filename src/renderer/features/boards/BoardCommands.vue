<script setup lang="ts">
import type { BoardWishes } from '@shared/features/boards/search'
import { boxPresets } from '@shared/features/boards/sizes'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { shallowRef, watch } from 'vue'
import { useCommands } from '../../base/commands/commands-store'
import { useDocument } from '../../state/document-store'
import BoardsDialog from './BoardsDialog.vue'
import SizesDialog from './SizesDialog.vue'

const store = useDocument()
const start = shallowRef<BoardWishes['from'] | 'sizes' | null>(null)
const hasPieces = (): boolean => store.puzzle.pieces.length > 0

useCommands([
  {
    id: 'find-board',
    label: 'Find a board…',
    key: 'CmdOrCtrl+B',
    menu: 'Puzzle',
    enabled: hasPieces,
    run: () => (start.value = 'new'),
  },
  {
    id: 'change-board',
    label: 'Suggest changes…',
    menu: 'Puzzle',
    enabled: () => hasPieces() && store.puzzle.board.cells.length > 0,
    run: () => (start.value = 'near'),
  },
  {
    id: 'table-of-sizes',
    label: 'Table of sizes…',
    menu: 'Puzzle',
    enabled: () => hasPieces() && boxPresets(gridNamed(store.puzzle.grid)).length > 0,
    run: () => (start.value = 'sizes'),
  },
])
// The boards on show are for the pieces as they were. The table of sizes sees to that itself.
watch(
  () => store.book.pieces,
  () => start.value === 'sizes' || (start.value = null),
)
</script>

<template>
  <SizesDialog v-if="start === 'sizes'" @close="start = null" />
  <BoardsDialog v-else-if="start" :start @close="start = null" @sizes="start = 'sizes'" />
</template>
