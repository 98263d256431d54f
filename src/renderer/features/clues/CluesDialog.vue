<script setup lang="ts">
import { progressOf, verdictOn, withClues } from '@shared/features/clues/clues'
import { messageOf } from '@shared/input-error'
import { derivedFigure } from '@shared/puzzle/books/book'
import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Solution } from '@shared/puzzle/solution'
import { RadioGroupRoot } from 'reka-ui'
import { computed, ref } from 'vue'
import AppButton from '../../base/controls/AppButton.vue'
import ModalDialog from '../../base/controls/ModalDialog.vue'
import RefusalText from '../../base/controls/RefusalText.vue'
import { useDocument } from '../../state/document-store'
import { useFigures } from '../../state/figures-store'
import { useView } from '../../state/view-store'
import { useExport } from '../export/export-store'
import PaperChoice from '../export/PaperChoice.vue'
import ClueCard from './ClueCard.vue'
import { useClues } from './use-clues'

const { puzzle, solution } = defineProps<{ puzzle: Puzzle; solution: Solution }>()
const emit = defineEmits<{ close: [] }>()

const store = useDocument()
const figures = useFigures()
const views = useView()
const exporting = useExport()
const { search, stop } = useClues(puzzle, solution.pieces)

const chosen = ref(0)
const alternatives = computed(() => search.value.clues?.alternatives ?? [])
const pins = computed(() => alternatives.value.at(chosen.value)?.pins)

const ranking = computed(() => {
  const { length } = alternatives.value
  const nodes = 'the nodes that Dancing Links needs to finish the puzzle'
  if (length === 1) return `A set's rank is ${nodes}.`
  const sets = search.value.clues?.exhaustive
    ? `All ${length} sets`
    : `The first ${length} sets found`
  return `${sets} of that size, ranked by ${nodes}, most first.`
})

/** The window's notices lie behind the dialog, so it tells the outcome itself. */
const sheet = ref<{ savedFor?: number; refusal?: string }>({})

async function saveSheet(): Promise<void> {
  const savedFor = chosen.value
  sheet.value = await exporting.savePuzzleSheet(withClues(puzzle, pins.value ?? []), solution).then(
    (saved) => (saved ? { savedFor } : {}),
    (error: unknown) => ({ refusal: messageOf(error) }),
  )
}

/** The puzzle as a figure of its own, with this solution as its answer. */
function addToBook(): void {
  const pinned = withClues(store.puzzle, pins.value ?? [])
  const own = { ...pinned, title: '', keptSolutions: [solution.pieces] }
  figures.add([derivedFigure(store.book.pieces, store.figure, own)])
  emit('close')
}

function pin(): void {
  store.edit((current) => withClues(current, pins.value ?? []))
  emit('close')
  views.show('design')
}
</script>

<template>
  <ModalDialog title="Make it a puzzle" :width="720" @close="$emit('close')">
    <div aria-live="polite">
      <p v-if="search.running">{{ progressOf(search.clues) }}</p>
      <p v-else-if="search.clues" class="verdict">{{ verdictOn(search.clues) }}</p>
    </div>
    <RefusalText :text="search.refusal ?? sheet.refusal ?? ''" />
    <progress v-if="search.running" aria-label="Looking for clues" />
    <template v-else-if="pins">
      <p class="note muted">{{ ranking }} That is a search's effort, and a person's may differ.</p>
      <RadioGroupRoot v-model="chosen" class="cards" aria-label="Sets of clues">
        <ClueCard v-for="(clues, index) in alternatives" :key="index" :puzzle :clues :index />
      </RadioGroupRoot>
    </template>
    <template #actions>
      <AppButton v-if="search.running" @click="stop"> Stop and take the best so far </AppButton>
      <template v-else-if="pins">
        <p class="saved muted" aria-live="polite">
          {{ sheet.savedFor === chosen ? 'The sheet is saved.' : '' }}
        </p>
        <AppButton :disabled="pins.length === 0" @click="pin"> Pin on the board </AppButton>
        <AppButton @click="addToBook">Add to the book</AppButton>
        <PaperChoice
          :model-value="exporting.choices.paper"
          @update:model-value="exporting.choose({ paper: $event })"
        />
        <AppButton variant="primary" @click="saveSheet">Save puzzle sheet…</AppButton>
      </template>
    </template>
  </ModalDialog>
</template>

<style scoped>
.verdict {
  font-weight: 600;
}
.note {
  margin-top: 4px;
  font-size: 12px;
}
.saved {
  margin: auto auto auto 0;
}
progress {
  width: 100%;
  margin-top: 12px;
  accent-color: var(--accent);
}
.cards {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 8px;
  max-height: min(430px, 100vh - 260px);
  margin: 9px -3px -3px;
  padding: 3px;
  overflow-y: auto;
}
</style>
