<script setup lang="ts">
import { withFoundBoard } from '@shared/features/boards/found-board'
import { type BoardWishes, type FoundBoard, shortfallOf } from '@shared/features/boards/search'
import { derivedFigure } from '@shared/puzzle/books/book'
import { loosenBoard } from '@shared/puzzle/edits/fullest'
import { placeKey } from '@shared/puzzle/grids/cells'
import { gridNamed } from '@shared/puzzle/grids/grids'
import type { Puzzle } from '@shared/puzzle/puzzle'
import {
  isScored,
  isUpright,
  plainLabel,
  symmetryName,
  UPRIGHT_MIRRORS,
} from '@shared/puzzle/symmetries'
import { counted, formatCount } from '@shared/wording'
import { computed, ref, shallowRef, watch } from 'vue'
import AppButton from '../../base/controls/AppButton.vue'
import ModalDialog from '../../base/controls/ModalDialog.vue'
import RefusalText from '../../base/controls/RefusalText.vue'
import SegmentedControl from '../../base/controls/SegmentedControl.vue'
import SelectField from '../../base/controls/SelectField.vue'
import { useDocument } from '../../state/document-store'
import { useFigures } from '../../state/figures-store'
import { useVariant } from '../../state/variant-store'
import { useView } from '../../state/view-store'
import { useEditor } from '../editor/editor-store'
import BoardTile from './BoardTile.vue'
import { useBoardSearch } from './use-board-search'

const LIMIT = 30
const SECONDS = 60
const COPIES = [
  { value: 1, label: 'One board' },
  { value: 2, label: 'Two congruent boards' },
  { value: 3, label: 'Three congruent boards' },
]

const { start } = defineProps<{ start: BoardWishes['from'] }>()
const emit = defineEmits<{ close: []; sizes: [] }>()

const [store, views, editor] = [useDocument(), useView(), useEditor()]
const figures = useFigures()
const { figure, puzzle: whole } = store
// Changes are for the board less its open cells.
const { puzzle } = useVariant()
const sources = [
  { value: 'new', label: 'New boards' },
  { value: 'near', label: 'Change this board', disabled: puzzle.board.cells.length === 0 },
] as const
const grid = gridNamed(puzzle.grid)
// A solid has over 30, of which the upright ones suit a figure that stands on a table.
const offered = grid.isometries
  .map((each) => symmetryName(each, puzzle.turned))
  .filter((name) => isScored(name) && isUpright(name))
  .sort((a, b) => Number(UPRIGHT_MIRRORS.includes(b.id)) - Number(UPRIGHT_MIRRORS.includes(a.id)))

const from = ref(start)
const goal = ref<'any' | 'unique'>('any')
const symmetries = ref<string[]>([])
const seed = ref(1)
const copies = ref(1)
/** Congruent boards can swap their pieces, so they never have just one solution. */
const isSeveral = computed(() => from.value === 'new' && copies.value > 1)
const goals = computed(() => [
  { value: 'any' as const, label: 'A solution' },
  { value: 'unique' as const, label: 'Exactly one', disabled: isSeveral.value },
])
watch(isSeveral, (several) => several && (goal.value = 'any'), { flush: 'sync' })
const wishes = computed<BoardWishes>(() => ({
  from: from.value,
  symmetries: [...symmetries.value],
  copies: copies.value,
  unique: goal.value === 'unique',
  limit: LIMIT,
  seed: seed.value,
  seconds: SECONDS,
}))
const { search, refusal, stop } = useBoardSearch(puzzle, wishes)

const standing = computed(() => {
  const { boards, tried, end } = search.value
  const found = `${counted(boards.length, 'board')} found of ${formatCount(tried)} tried`
  if (!end) return `Searching… ${found}.`
  const advice = boards.length > 0 ? ' Click one to take it, or add some to the book.' : ''
  return `${shortfallOf(search.value, wishes.value) ?? `${found}.`}${advice}`
})

/** The tiles' order when the pointer entered the list. New boards go last, so no tile moves under it. */
const heldOrder = shallowRef<string[]>([])
const keyOf = ({ cells }: FoundBoard): string => placeKey(cells)
const shown = computed(() => {
  const placeOf = (board: FoundBoard): number => {
    const place = heldOrder.value.indexOf(keyOf(board))
    return place < 0 ? LIMIT : place
  }
  return [...search.value.boards].sort((a, b) => placeOf(a) - placeOf(b))
})
watch(wishes, () => (heldOrder.value = []))

function puzzleOn(board: FoundBoard): Puzzle {
  const changed = withFoundBoard(whole, board)
  return board.change ? changed : loosenBoard(changed)
}

/** The keys of the boards that have been added to the book. */
const added = ref<string[]>([])

function add(board: FoundBoard): void {
  const own = { ...puzzleOn(board), title: '', keptSolutions: [] }
  figures.add([derivedFigure(store.book.pieces, figure, own)])
  added.value.push(keyOf(board))
}

function take(board: FoundBoard): void {
  // A blank figure may have been filled by now, with a board that was added.
  if (store.figure === figure) store.edit(() => puzzleOn(board))
  else if (!added.value.includes(keyOf(board))) add(board)
  editor.fits++
  emit('close')
  views.show('design')
}
</script>

<template>
  <ModalDialog title="Find a board" :width="860" @close="emit('close')">
    <div class="choices">
      <SegmentedControl v-model="from" label="Where to look" :options="sources" />
      <span class="muted">with</span>
      <SegmentedControl v-model="goal" label="Solutions" :options="goals" />
      <SelectField
        v-if="from === 'new'"
        v-model="copies"
        label="How many boards"
        :options="COPIES"
      />
    </div>
    <div v-if="from === 'new'" class="symmetries" role="group" aria-label="Symmetries">
      <label v-for="each in offered" :key="each.id">
        <input v-model="symmetries" type="checkbox" :value="each.id" />
        {{ plainLabel(puzzle, each) }}
      </label>
    </div>
    <p v-else class="symmetries muted">
      The smallest changes come first. Bold cells are added, and dotted ones removed.
    </p>
    <div
      class="boards"
      role="group"
      aria-label="Boards"
      :aria-busy="!search.end"
      @pointerover="heldOrder = shown.map(keyOf)"
      @pointerleave="heldOrder = []"
    >
      <BoardTile
        v-for="(board, i) in shown"
        :key="keyOf(board)"
        :puzzle
        :board
        :number="i + 1"
        :is-added="added.includes(keyOf(board))"
        @take="take(board)"
        @add="add(board)"
      />
    </div>
    <template #actions>
      <div class="standing">
        <RefusalText :text="refusal" />
        <p v-if="!refusal" :aria-live="search.end ? 'polite' : 'off'">{{ standing }}</p>
      </div>
      <AppButton variant="quiet" @click="emit('sizes')">Table of sizes…</AppButton>
      <AppButton v-if="!search.end" @click="stop">Stop</AppButton>
      <AppButton v-else @click="seed++">Look for others</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: 300px auto 240px auto;
  align-items: center;
  justify-content: start;
  gap: 10px;
}
.symmetries {
  display: flex;
  flex-wrap: wrap;
  gap: 6px 16px;
  margin: 12px 0;
}
label {
  display: flex;
  align-items: center;
  gap: 6px;
}
input {
  margin: 0;
}
.boards {
  display: grid;
  grid-template-columns: repeat(5, minmax(0, 1fr));
  align-content: start;
  gap: 8px;
  height: min(440px, 100vh - 300px);
  margin: -3px;
  padding: 3px;
  overflow-y: auto;
}
.standing {
  flex: auto;
  align-self: center;
}
</style>
