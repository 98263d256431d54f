<script setup lang="ts">
import { Plus, SlidersHorizontal } from '@lucide/vue'
import { pieceCountInWords } from '@shared/features/editor/piece-count'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { computed, ref, watch } from 'vue'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useCommands } from '../../base/commands/commands-store'
import { useDocument } from '../../state/document-store'
import AreaBalance from './AreaBalance.vue'
import GridChoice from './GridChoice.vue'
import OwnCounts from './OwnCounts.vue'
import PieceDetails from './PieceDetails.vue'
import PieceDialog from './PieceDialog.vue'
import PieceList from './PieceList.vue'
import SetDialog from './SetDialog.vue'
import SetMenu from './SetMenu.vue'

const store = useDocument()
const count = computed(() => store.puzzle.pieces.length)

/** The entry whose settings are shown, or all of them together. */
const chosen = ref<number | 'all' | null>(null)
/** The entry that is being drawn in a dialog. */
const drawing = ref<number | 'new' | null>(null)
const choosingSet = ref(false)

// An entry's number may name another piece once the list has grown, shrunk or been replaced.
watch(
  [count, () => store.opened, () => store.puzzle.grid],
  () => (chosen.value = drawing.value = null),
)

useCommands([
  {
    id: 'choose-set',
    label: 'Choose or combine sets…',
    menu: 'Puzzle',
    section: 20,
    run: () => (choosingSet.value = true),
  },
  {
    id: 'draw-piece',
    label: 'Draw a piece…',
    key: 'N',
    icon: Plus,
    menu: 'Puzzle',
    section: 20,
    run: () => (drawing.value = 'new'),
  },
  {
    id: 'all-pieces',
    label: 'Settings for all pieces',
    icon: SlidersHorizontal,
    menu: 'Puzzle',
    section: 20,
    enabled: () => count.value > 0,
    checked: () => chosen.value === 'all',
    run: () => (chosen.value = chosen.value === 'all' ? null : 'all'),
  },
])
</script>

<template>
  <div class="pieces-panel">
    <GridChoice />
    <header>
      <h2>
        Pieces
        <span class="muted">{{ pieceCountInWords(store.puzzle.pieces, store.book.pieces) }}</span>
      </h2>
      <CommandButton id="all-pieces" />
      <CommandButton id="draw-piece" />
    </header>
    <SetMenu @more="choosingSet = true" />
    <OwnCounts v-if="count > 0" />
    <PieceList
      v-if="count > 0"
      :chosen="typeof chosen === 'number' ? chosen : null"
      @choose="chosen = chosen === $event ? null : $event"
    />
    <p v-else class="muted">
      No pieces yet. Choose a set above, press + to draw your own, or divide the board with
      {{ gridNamed(store.puzzle.grid).isSolid ? 'the Pieces tool' : 'Cut' }}.
    </p>
    <PieceDetails
      v-if="chosen === 'all' || (chosen !== null && chosen < count)"
      :key="chosen"
      :which="chosen"
      @redraw="drawing = $event"
      @close="chosen = null"
    />
    <AreaBalance />
    <SetDialog v-if="choosingSet" @close="choosingSet = false" />
    <PieceDialog v-if="drawing !== null" :which="drawing" @close="drawing = null" />
  </div>
</template>

<style scoped>
.pieces-panel {
  display: flex;
  flex-direction: column;
  gap: 8px;
  padding: 18px 16px 14px;
}
header {
  display: flex;
  align-items: center;
  margin: 8px -4px -4px 0;
}
header h2 {
  flex: 1;
}
h2 span {
  margin-left: 4px;
  font-weight: 400;
}
</style>
