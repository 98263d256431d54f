import { computed, type Ref } from 'vue'
import { useGallery } from '../../state/gallery-store'
import { GOALS } from '../../state/goals'
import { useSearch } from '../../state/search-store'
import { useVariant } from '../../state/variant-store'

/** Why there is no solution to show, and what to do about it. */
export interface Absence {
  readonly title: string
  readonly advice: string
  readonly remedy?: 'solve' | 'clear-filters' | 'design'
}

const SORTING: Absence = { title: 'Sorting…', advice: 'The solutions are on their way.' }
const NONE_KEPT: Absence = {
  title: 'None kept',
  advice: 'Keep stars a solution, and saves it with the puzzle.',
  remedy: 'clear-filters',
}

/** Null while the gallery lists a solution. */
export function useAbsence(): Readonly<Ref<Absence | null>> {
  const gallery = useGallery()
  const search = useSearch()
  const variant = useVariant()

  function beforeSearch(): Absence {
    if (search.opening) return { title: 'Opening…', advice: 'The stored run is being checked.' }
    const advice = search.stale
      ? 'The puzzle has changed since the last search. Change it back, and those results return.'
      : `${GOALS[search.goal].promise}.`
    return { title: 'Not solved yet', advice, remedy: 'solve' }
  }

  return computed<Absence | null>(() => {
    const { summary, state } = search
    if (gallery.count > 0) return null
    const levels = gallery.overview?.levels
    if (levels && levels.done < levels.total) {
      return { title: 'No match so far', advice: 'Some solutions have not been taken apart yet.' }
    }
    if (gallery.overview?.total) {
      const advice = 'No solution passes all the filters together.'
      return { title: 'No match', advice, remedy: 'clear-filters' }
    }
    if (gallery.showsKept) return gallery.keptCount > 0 ? SORTING : NONE_KEPT
    if (!summary) return beforeSearch()
    if (summary.stored > 0) return SORTING
    if (state === 'running') {
      return { title: 'Searching…', advice: 'Solutions appear here as they are found.' }
    }
    if (summary.total > 0n) {
      const advice = 'This search counted the solutions and stored none. Solve to see them.'
      return { title: 'Counts only', advice, remedy: 'solve' }
    }
    if (!summary.complete) {
      const advice = search.status?.error ?? 'The search has found no solution so far.'
      return { title: 'Nothing found yet', advice, remedy: 'solve' }
    }
    const advice = summary.reason ?? 'Every way to place the pieces was tried, and none fits.'
    const title = variant.open
      ? `No solution leaves ${variant.name} open`
      : 'This puzzle cannot be solved'
    return { title, advice, remedy: 'design' }
  })
}
