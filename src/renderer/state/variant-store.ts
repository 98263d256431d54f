import { posedPuzzle } from '@shared/features/books/posed'
import { nearestVariant, placeNamer } from '@shared/features/sweep/variants'
import { withOpen } from '@shared/puzzle/books/edits'
import type { Cell } from '@shared/puzzle/grids/grid'
import { subjectKey } from '@shared/solver/search/job'
import type { Subject } from '@shared/solver/search/subject'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { useDocument } from './document-store'

/**
 * The puzzle that is counted, solved, played and exported. That is the chosen figure's, less the
 * cells that the figure leaves open.
 */
export const useVariant = defineStore('variant', () => {
  const store = useDocument()
  /** What was open before the whole board was asked for. */
  const lastOpen = shallowRef<readonly Cell[]>([])

  /** The variant that is chosen, or would be but for `whole`. Undefined when there is none. */
  const offered = computed(() => nearestVariant(store.puzzle, store.figure.open ?? lastOpen.value))
  const open = computed(() => (store.figure.open?.length ? offered.value : undefined))
  const puzzle = computed(() => posedPuzzle(store.book, store.figure))
  const subject = computed<Subject>(() =>
    open.value ? { type: 'puzzle', puzzle: puzzle.value } : store.subject,
  )

  /** One undo step. Without cells it is the whole board. */
  function choose(cells?: readonly Cell[]): void {
    lastOpen.value = store.figure.open ?? lastOpen.value
    store.editFigure((figure) => withOpen(figure, cells))
  }

  return {
    offered,
    open,
    /** As "Oct 6", or empty for the whole board. */
    name: computed(() => placeNamer(store.puzzle)(open.value ?? [])),
    puzzle,
    subject,
    /** Changes exactly when the solutions may. */
    key: computed(() => subjectKey(subject.value)),
    choose,
  }
})
