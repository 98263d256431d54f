<script setup lang="ts">
import { ownSetWith } from '@shared/features/editor/own-sets'
import { recogniseSet } from '@shared/features/editor/recognise-set'
import { tightPieces } from '@shared/puzzle/edits/fullest'
import { replacePieces } from '@shared/puzzle/edits/pieces'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { unitNoun } from '@shared/puzzle/grids/units'
import { puzzleSets, setsOfOrder } from '@shared/puzzle/sets/sets'
import { computed, ref } from 'vue'
import { useCommands } from '../../base/commands/commands-store'
import ActionMenu from '../../base/controls/ActionMenu.vue'
import RefusalText from '../../base/controls/RefusalText.vue'
import { useDocument } from '../../state/document-store'
import { useEdit } from '../../state/use-edit'
import { useOwnSets } from './own-sets-store'
import OwnSetsDialog from './OwnSetsDialog.vue'

const COMMON_ORDERS = [3, 4, 5, 6]
/** Begins the option of a saved set, whose name could be that of any other option. */
const OWN = 'own:'

const emit = defineEmits<{ more: [] }>()

const store = useDocument()
const own = useOwnSets()
const { refusal, tryEdit } = useEdit()
const managing = ref(false)
const grid = computed(() => gridNamed(store.puzzle.grid))
const pieces = computed(() => store.puzzle.pieces)
const ownCounts = computed(() => tightPieces(store.puzzle))
const standard = computed(() => recogniseSet(grid.value, pieces.value))
const current = computed(() => {
  if (pieces.value.length === 0) return 'Choose a set…'
  const name = ownSetWith(own.sets, ownCounts.value)?.name
  return name ?? standard.value?.label ?? 'Custom pieces'
})

const groups = computed(() =>
  [
    { label: 'Puzzles', sets: puzzleSets(grid.value) },
    ...COMMON_ORDERS.map((order) => ({
      label: `${order} ${unitNoun(grid.value)}s each`,
      sets: setsOfOrder(grid.value, order),
    })),
  ].filter(({ sets }) => sets.length > 0),
)

function choose(option: string): void {
  if (option === 'more') return emit('more')
  if (option === 'manage') return void (managing.value = true)
  const saved = own.sets.find(({ name }) => OWN + name === option)
  const listed = groups.value.flatMap(({ sets }) => sets).find(({ name }) => name === option)
  tryEdit((puzzle) => replacePieces(puzzle, saved?.pieces ?? listed?.pieces() ?? puzzle.pieces))
}

useCommands([
  {
    id: 'own-sets',
    label: 'Save or manage your sets…',
    menu: 'Puzzle',
    section: 20,
    run: () => (managing.value = true),
  },
])
</script>

<template>
  <ActionMenu label="Piece set" :state="current" @choose="choose">
    <optgroup v-if="own.sets.length > 0" label="Your sets">
      <option v-for="{ name } in own.sets" :key="name" :value="OWN + name">{{ name }}</option>
    </optgroup>
    <optgroup v-for="{ label, sets } in groups" :key="label" :label>
      <option v-for="set in sets" :key="set.name" :value="set.name">
        {{ set.label }}
      </option>
    </optgroup>
    <option value="more">Other sizes, or combine sets…</option>
    <option value="manage">Save or manage your sets…</option>
  </ActionMenu>
  <RefusalText :text="refusal" />
  <OwnSetsDialog v-if="managing" @close="managing = false" />
</template>
