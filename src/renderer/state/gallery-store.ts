import { type GallerySelection, MOST_ROWS_AT_ONCE } from '@shared/api/gallery'
import { quantitiesOffered, scoresOffered } from '@shared/features/gallery/labels'
import {
  DEFAULT_QUERY,
  type Filter,
  type Query,
  withFilter,
  withoutFilter,
} from '@shared/features/gallery/query'
import { isKept, toggleKept } from '@shared/puzzle/edits/kept'
import type { Solution } from '@shared/puzzle/solution'
import { defineStore } from 'pinia'
import { computed, shallowRef, type WritableComputedRef } from 'vue'
import { bridge } from '../base/bridge'
import { useDocument } from './document-store'
import { useSearch } from './search-store'
import { useListing } from './use-listing'
import { useVariant } from './variant-store'

const KEPT_QUERY: Query = { ...DEFAULT_QUERY, filters: [{ type: 'kept' }] }

/** What the Solutions view shows of the search. None of it is part of the document, or undone. */
export const useGallery = defineStore('gallery', () => {
  const store = useDocument()
  const variant = useVariant()
  const search = useSearch()

  /** A setting names pieces, cells or symmetries of one run, and so lapses with that run. */
  function perRun<Value>(initial: Value): WritableComputedRef<Value> {
    const set = shallowRef<{ runId: number | null; value: Value }>({ runId: null, value: initial })
    return computed({
      get: () => (set.value.runId === search.runId ? set.value.value : initial),
      set: (value) => (set.value = { runId: search.runId, value }),
    })
  }

  const query = perRun(DEFAULT_QUERY)
  const chosenAxes = perRun<readonly string[] | null>(null)
  /** Undefined until the user chooses. */
  /** The id of the symmetry marked on the large view. A solution is first shown plain. */
  const overlay = perRun<string | null>(null)
  /** Set while a click on the large view picks a cell. A null kind means the piece that lies there. */
  const picking = perRun<{ kind: number | null } | null>(null)

  const puzzle = computed(() => variant.puzzle)

  const selection = computed<GallerySelection | null>(() =>
    search.runId !== null && !store.cover
      ? { runId: search.runId, query: query.value, puzzle: puzzle.value }
      : null,
  )
  const scores = computed(() => (selection.value ? scoresOffered(puzzle.value) : []))
  const quantities = computed(() => (selection.value ? quantitiesOffered(puzzle.value) : []))
  const axes = computed({
    get: () =>
      chosenAxes.value ??
      (scores.value.length > 0 ? scores : quantities).value.slice(0, 2).map(({ id }) => id),
    set: (ids) => (chosenAxes.value = ids),
  })

  /** The best packing so far is replaced, and then gives way to the proven ones. */
  const revision = (): string => JSON.stringify([search.summary?.stored, search.summary?.fullest])
  const listing = useListing(selection, axes, revision)
  const current = computed(() => listing.chosen.value?.row.solution ?? null)
  const count = computed(() => listing.overview.value?.listed ?? 0)

  async function solutionsAt(from: number, to: number): Promise<Solution[]> {
    const solutions: Solution[] = []
    const end = Math.min(to, count.value)
    for (let start = from; start < end; start += MOST_ROWS_AT_ONCE) {
      const span = { from: start, to: Math.min(end, start + MOST_ROWS_AT_ONCE) }
      for (const { solution } of await bridge.gallery.rows(span)) solutions.push(solution)
    }
    return solutions
  }

  function toggleCurrentKept(): void {
    const solution = current.value
    if (!solution) return
    // A variant's own symmetries say which images are the same solution.
    const { keptSolutions } = toggleKept(puzzle.value, solution.pieces)
    store.edit((whole) => ({ ...whole, keptSolutions }))
  }

  return {
    ...listing,
    puzzle,
    query,
    scores,
    axes,
    quantities,
    overlay,
    picking,
    selection,
    keptSelection: computed<GallerySelection | null>(
      () => selection.value && { ...selection.value, query: KEPT_QUERY },
    ),
    current,
    /** The place of `current`, from 0. */
    index: computed(() => listing.chosen.value?.place ?? 0),
    count,
    isCurrentKept: computed(() => !!current.value && isKept(puzzle.value, current.value.pieces)),
    solutionsAt,
    toggleCurrentKept,
    addFilter: (filter: Filter) => void (query.value = withFilter(query.value, filter)),
    removeFilter: (filter: Filter) => void (query.value = withoutFilter(query.value, filter)),
    change: (changes: Partial<Query>) => void (query.value = { ...query.value, ...changes }),
  }
})
