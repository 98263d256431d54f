import type { GallerySelection } from '@shared/api/gallery'
import { quantitiesOffered, scoresOffered, usualAxes } from '@shared/features/gallery/labels'
import {
  DEFAULT_QUERY,
  type Filter,
  listsKept,
  type Query,
  withFilter,
  withoutFilter,
} from '@shared/features/gallery/query'
import { isKept, toggleKept } from '@shared/puzzle/edits/kept'
import { fittingKept } from '@shared/puzzle/edits/kept-fit'
import { counted } from '@shared/wording'
import { defineStore } from 'pinia'
import { computed, shallowRef, type WritableComputedRef } from 'vue'
import { useDocument } from './document-store'
import { useSearch } from './search-store'
import { useListing } from './use-listing'
import { useTakingApart } from './use-taking-apart'
import { useVariant } from './variant-store'

const KEPT_QUERY: Query = { ...DEFAULT_QUERY, filters: [{ type: 'kept' }] }

/** What the Solutions view shows of the search. None of it is part of the document, or undone. */
export const useGallery = defineStore('gallery', () => {
  const store = useDocument()
  const variant = useVariant()
  const search = useSearch()

  /** The run, or without one the puzzle, whose kept solutions can still be listed. */
  const scope = computed(() => search.runId ?? `${store.opened} ${variant.key}`)

  /** A setting names pieces, cells or symmetries of one run, and so lapses with that run. */
  function perRun<Value>(initial: Value): WritableComputedRef<Value> {
    const set = shallowRef({ scope: scope.value, value: initial })
    return computed({
      get: () => (set.value.scope === scope.value ? set.value.value : initial),
      set: (value) => (set.value = { scope: scope.value, value }),
    })
  }

  const query = perRun(DEFAULT_QUERY)
  /** Null until the user chooses. */
  const chosenAxes = perRun<readonly string[] | null>(null)
  /** The id of the symmetry marked on the large view. A solution is first shown plain. */
  const overlay = perRun<string | null>(null)
  /** Set while a click on the large view picks a cell. A null kind means the piece that lies there. */
  const picking = perRun<{ kind: number | null } | null>(null)

  const puzzle = computed(() => variant.puzzle)

  const showsKept = computed(() => listsKept(query.value))
  const keptCount = computed(() => fittingKept(puzzle.value).length)

  function select(asked: Query): GallerySelection {
    return { runId: search.runId, query: asked, puzzle: puzzle.value }
  }

  const selection = computed(() =>
    (search.runId !== null || showsKept.value) && !store.cover ? select(query.value) : null,
  )
  const scores = computed(() => (selection.value ? scoresOffered(puzzle.value) : []))
  const quantities = computed(() => (selection.value ? quantitiesOffered(puzzle.value) : []))
  const axes = computed({
    get: () => chosenAxes.value ?? (selection.value ? usualAxes(puzzle.value) : []),
    set: (ids) => (chosenAxes.value = ids),
  })

  /** Rises when more solutions have been taken apart. */
  const levelsIn = shallowRef(0)
  /** Changes with the run's answers. A fuller packing replaces the last, and leaves `stored` at 1. */
  const revision = (): string =>
    JSON.stringify([search.summary?.stored, search.summary?.fullest, levelsIn.value])
  const listing = useListing(selection, axes, revision)
  const stopsTakingApart = useTakingApart(selection, listing.overview, () => levelsIn.value++)
  const current = computed(() => listing.chosen.value?.row.solution ?? null)
  const count = computed(() => listing.overview.value?.listed ?? 0)

  function toggleCurrentKept(): void {
    const solution = current.value
    if (!solution) return
    // Under the Kept filter the next solution would move up, and a second press would unstar that.
    listing.hold()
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
    stopsTakingApart,
    selection,
    showsKept,
    keptSelection: computed(() => select(KEPT_QUERY)),
    keptCount,
    /** A sentence on the kept solutions that cannot be listed for this puzzle, if there are any. */
    keptElsewhere: computed(() => {
      const others = store.puzzle.keptSolutions.length - keptCount.value
      const what = variant.open ? variant.name : 'the puzzle as it is now'
      return others > 0
        ? `Left out: ${counted(others, 'that does not fit', 'that do not fit')} ${what}.`
        : ''
    }),
    current,
    /** The place of `current` from 0, or the place that it would have if it were still listed. */
    index: computed(() => listing.chosen.value?.place ?? 0),
    /** The number of `current` from 1. Null once it has left the list. */
    number: computed(() => {
      const chosen = listing.chosen.value
      return chosen?.isListed ? chosen.place + 1 : null
    }),
    count,
    isCurrentKept: computed(() => !!current.value && isKept(puzzle.value, current.value.pieces)),
    toggleCurrentKept,
    addFilter: (filter: Filter) => void (query.value = withFilter(query.value, filter)),
    removeFilter: (filter: Filter) => void (query.value = withoutFilter(query.value, filter)),
    change: (changes: Partial<Query>) => void (query.value = { ...query.value, ...changes }),
  }
})
