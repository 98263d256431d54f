<script setup lang="ts">
import { withFoundBoard } from '@shared/features/boards/found-board'
import {
  boxPresets,
  boxPuzzle,
  sizesInWords,
  sizesUpTo,
  sizeText,
  type SizeWishes,
  smallestBoxes,
  withTablePieces,
} from '@shared/features/boards/sizes'
import { axesInWords, sheetsOf } from '@shared/features/boards/sizes-report'
import { derivedFigure, isBlank } from '@shared/puzzle/books/book'
import { withFigure, withOwnCounts, withPuzzle } from '@shared/puzzle/books/edits'
import { loosenBoard } from '@shared/puzzle/edits/fullest'
import { gridNamed } from '@shared/puzzle/grids/grids'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { computed, ref, shallowRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import AppButton from '../../base/controls/AppButton.vue'
import ModalDialog from '../../base/controls/ModalDialog.vue'
import { useNotices } from '../../base/controls/notices-store'
import RefusalText from '../../base/controls/RefusalText.vue'
import SelectField from '../../base/controls/SelectField.vue'
import { useDocument } from '../../state/document-store'
import { useFigures } from '../../state/figures-store'
import { useView } from '../../state/view-store'
import { useEditor } from '../editor/editor-store'
import SizeFields from '../editor/SizeFields.vue'
import SizeSheet from './SizeSheet.vue'
import { lastWishes, useSizeTable } from './use-size-table'

/** The user can stop it sooner. */
const SECONDS = 600
/** By the number of sizes. These fit the dialog, and hold the pentominoes' boxes. */
const USUAL_MAX: Readonly<Record<number, number[]>> = { 2: [20, 20], 3: [10, 6, 4] }
const CLICKS = [
  { value: 'take', label: 'A click takes the board' },
  { value: 'add', label: 'A click adds it to the book' },
] as const

const emit = defineEmits<{ close: [] }>()

const [store, figures, views] = [useDocument(), useFigures(), useView()]
const [editor, notices] = [useEditor(), useNotices()]
const { figure, puzzle } = store
const presets = boxPresets(gridNamed(puzzle.grid))
const shapes = presets.map(({ label }, value) => ({ value, label }))

const last = lastWishes(puzzle)
const shape = ref(
  Math.max(
    0,
    presets.findIndex(({ label }) => label === last?.shape),
  ),
)
const preset = computed(() => presets[shape.value])
// The boxes of one grid all have the same number of sizes.
const max = shallowRef<readonly number[]>(last?.max ?? USUAL_MAX[preset.value.measures.length])
const anyNumber = ref(last?.anyNumber ?? puzzle.pieces.length === 1)
const click = ref<'take' | 'add'>('take')
const wishes = computed<SizeWishes>(() => ({
  shape: preset.value.label,
  max: [...max.value],
  anyNumber: anyNumber.value,
  seconds: SECONDS,
}))
const { table, refusal, stop } = useSizeTable(puzzle, wishes)

const sizes = computed(() => sizesUpTo(max.value))
const sheets = computed(() => sheetsOf(preset.value, max.value))
const smallest = computed(() =>
  table.value ? smallestBoxes(preset.value, max.value, table.value) : [],
)
const isSearching = computed(() => !!table.value && !table.value.end)

/** The places of the boxes that have been added to the book. */
const added = ref<number[]>([])
/** What was last done. A notice would lie behind the dialog. */
const done = ref('')
watch(wishes, () => {
  added.value = []
  done.value = ''
})

// The table is for the pieces as they were, or as `add` has left them.
let set = store.book.pieces
watch(
  () => store.book.pieces,
  (pieces) => pieces === set || emit('close'),
)

function puzzleOn(place: number): Puzzle {
  const box = boxPuzzle(puzzle, wishes.value, sizes.value[place])
  return anyNumber.value ? box : loosenBoard(withFoundBoard(puzzle, box.board))
}

function add(place: number): void {
  if (added.value.includes(place)) return
  const own = { ...puzzleOn(place), title: sizeText(sizes.value[place]), keptSolutions: [] }
  // With no other board to mind, the set takes the table's counts, and the figure needs none of its own.
  const isFirst = store.book.figures.length === 1 && isBlank(store.figure)
  set = isFirst ? withTablePieces(puzzle, wishes.value).pieces : store.book.pieces
  figures.add([derivedFigure(set, figure, own)], { base: { ...store.book, pieces: set } })
  added.value.push(place)
  done.value = `Added ${own.title} to the book.`
}

function take(place: number): void {
  // A blank figure may have been filled by now, with a box that was added.
  if (store.figure !== figure) add(place)
  else {
    store.editBook((book) => {
      // Other figures keep the counts that they have.
      const needsOwn = anyNumber.value && book.figures.length > 1
      const base = needsOwn ? withFigure(book, store.place, withOwnCounts(book, figure)) : book
      return withPuzzle(base, store.place, puzzleOn(place))
    })
  }
  editor.fits++
  emit('close')
  views.show('design')
}

async function save(): Promise<void> {
  const solvable = [...(table.value?.solvable ?? [])]
  // The table is about the book's pieces, whichever figure is chosen.
  const titled = { ...puzzle, title: store.book.title }
  const fileName = await bridge.sizes.saveTable({ puzzle: titled, wishes: wishes.value, solvable })
  if (fileName !== null) done.value = `Exported ${fileName}`
}
</script>

<template>
  <ModalDialog title="Table of sizes" :width="860" @close="emit('close')">
    <div class="choices">
      <SelectField v-if="shapes.length > 1" v-model="shape" label="Shape" :options="shapes" />
      <span class="muted">{{ shapes.length > 1 ? 'up to' : 'Up to' }}</span>
      <SizeFields v-model="max" :measures="preset.measures" qualifier="Greatest" />
      <label><input v-model="anyNumber" type="checkbox" /> Any number of each piece</label>
      <SelectField v-model="click" class="click" label="What a click does" :options="CLICKS" />
    </div>
    <p class="key muted">
      {{ axesInWords(preset) }}. A cross is a proof. A box with a question mark is not settled.
    </p>
    <div class="sheets" role="group" aria-label="Sizes" tabindex="0" :aria-busy="isSearching">
      <template v-if="table">
        <SizeSheet
          v-for="sheet in sheets"
          :key="sheet.caption"
          :sheet
          :sizes
          :solvable="table.solvable"
          :smallest
          :added
          :verb="click === 'take' ? 'Take' : 'Add'"
          @choose="notices.attempt(() => (click === 'take' ? take : add)($event))"
        />
      </template>
    </div>
    <template #actions>
      <div class="standing">
        <RefusalText :text="refusal" />
        <p v-if="table" :aria-live="isSearching ? 'off' : 'polite'">
          {{ isSearching ? 'Searching…' : '' }} {{ sizesInWords(preset, max, table) }}
        </p>
        <p class="muted" aria-live="polite">{{ done }}</p>
      </div>
      <AppButton v-if="isSearching" @click="stop">Stop</AppButton>
      <AppButton v-else :disabled="!table" @click="notices.attempt(save)"
        >Export picture or CSV…</AppButton
      >
    </template>
  </ModalDialog>
</template>

<style scoped>
.choices,
label {
  display: flex;
  align-items: center;
  gap: 6px;
}
label {
  margin-left: 12px;
}
label input {
  margin: 0;
}
.click {
  margin-left: auto;
}
.key {
  margin: 10px 0 6px;
  font-size: 12px;
}
.sheets {
  display: flex;
  flex-wrap: wrap;
  place-content: start safe center;
  gap: 12px 32px;
  height: min(466px, 100vh - 270px);
  overflow: auto;
}
.standing {
  display: grid;
  flex: auto;
  align-content: center;
  min-height: 38px;
}
</style>
