import type { Contents } from '@shared/api/export'
import type { GallerySelection } from '@shared/api/gallery'
import { withVariants } from '@shared/features/books/first-variant'
import { placesToPrint, printedBook } from '@shared/features/books/printed'
import { inTrayOf } from '@shared/features/export/cutting-file/tray-figure'
import { type Assembly, listedSolutions, type SolutionSource } from '@shared/features/export/job'
import { EXPORT_KINDS, type ExportKind, takesBook } from '@shared/features/export/options'
import type { PrintedBook } from '@shared/features/export/printed-book'
import { puzzleOf } from '@shared/puzzle/books/book'
import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Solution } from '@shared/puzzle/solution'
import { computed, type Ref } from 'vue'
import { bridge } from '../../base/bridge'
import { useOperation } from '../../base/use-operation'
import { useDocument } from '../../state/document-store'
import { useGallery } from '../../state/gallery-store'
import { useSearch } from '../../state/search-store'
import { useVariant } from '../../state/variant-store'
import { type Answers, useAnswers } from './use-answers'

/** Which solutions a contact sheet or a table takes. */
export type Scope = 'filter' | 'kept'

/** The same solutions in two forms: for the main process to save, and for the page to preview. */
export interface Chosen {
  readonly contents: Contents
  readonly solutions: SolutionSource
  readonly book?: PrintedBook
  readonly assembly?: Assembly
}

const NONE: Chosen = { contents: { type: 'none' }, solutions: listedSolutions([]) }

/** Stands for solutions that are still being looked for. The end of the search replaces it. */
const AWAITED = new Promise<Chosen>(() => undefined)

export function takesMany(what: ExportKind): boolean {
  return what === 'contact-sheet' || what === 'table'
}

/** What is made for playing with needs no solution. */
export function isForPlaying(what: ExportKind): boolean {
  return !takesMany(what) && !EXPORT_KINDS[what].needsSolution
}

async function snapshotOf(selection: GallerySelection): Promise<Chosen> {
  const { id, ...facts } = await bridge.export.snapshot(selection)
  return {
    contents: { type: 'snapshot', id },
    solutions: { ...facts, at: (from, to) => bridge.export.solutions({ id, from, to }) },
  }
}

function only(solution: Solution | null | undefined, number: number | null): Chosen {
  if (!solution) return NONE
  // A solution that is kept or has left the list need not be the search's best packing.
  const fullest = number && !useGallery().showsKept ? useSearch().summary?.fullest : undefined
  const description = fullest?.proven === false ? 'best so far, not proven' : undefined
  return {
    contents: { type: 'one', solution, number, description },
    solutions: listedSolutions([solution], number, description),
  }
}

/** The solution on the stage. */
export function chosenInGallery(): Chosen {
  const { current, number } = useGallery()
  return only(current, number)
}

/**
 * The puzzle and the solutions that go into a kind of export, or else the book's `figures`. A
 * cutting file has the pieces of every figure, and the tray of the one at `trayPlace`.
 */
export function useContents(
  what: Readonly<Ref<ExportKind>>,
  scope: Readonly<Ref<Scope>>,
  figures: Readonly<Ref<string>>,
  trayPlace: Readonly<Ref<number>>,
): {
  puzzle: Readonly<Ref<Puzzle>>
  chosen: Readonly<Ref<Promise<Chosen>>>
  solving: Answers['progress']
} {
  const [store, variant, search, gallery] = [useDocument(), useVariant(), useSearch(), useGallery()]
  // A running search may put another solution first, but the one that the user saw is meant.
  const seen = { key: variant.key, chosen: chosenInGallery() }
  const solvesVariants = search.status !== null || search.stale
  /** Whether the user has chosen another variant here, and its search has yet to end. */
  const isAwaited = computed(
    () => variant.key !== seen.key && solvesVariants && ['idle', 'running'].includes(search.state),
  )

  const moves = useOperation()
  async function takenApart(one: Chosen): Promise<Chosen> {
    if (one.contents.type !== 'one') return one
    const { pieces } = one.contents.solution
    return { ...one, assembly: { pieces, ...(await moves.start(bridge.gallery.moves, pieces)) } }
  }

  const puzzle = computed(() => {
    if (what.value !== 'cutting-file') return variant.puzzle
    // One tray serves every variant, so it has all the cells.
    const { book } = store
    const all = book.figures.map((figure) => puzzleOf(book, figure))
    const tray = all[trayPlace.value] ?? store.puzzle
    return inTrayOf(all, tray, book.title || tray.title)
  })

  const answers = useAnswers()
  async function chosenFigures(): Promise<Chosen> {
    const book = what.value === 'web-page' ? withVariants(store.book) : store.book
    const named = figures.value
    const verdicts = await answers.of(book, placesToPrint(book, named))
    const printed = printedBook(book, verdicts, named)
    return { ...NONE, contents: { type: 'book', book, verdicts }, book: printed }
  }

  const chosen = computed<Promise<Chosen>>(async () => {
    if (takesBook(what.value)) return chosenFigures()
    if (what.value === 'cutting-file') return NONE
    if (takesMany(what.value) && scope.value === 'kept') return snapshotOf(gallery.keptSelection)
    if (isAwaited.value) return AWAITED
    if (takesMany(what.value)) return gallery.selection ? snapshotOf(gallery.selection) : NONE
    const withMoves = what.value === 'assembly' ? takenApart : (one: Chosen) => one
    if (variant.key === seen.key) return withMoves(seen.chosen)
    const { solutions } = gallery.selection ? await snapshotOf(gallery.selection) : NONE
    return withMoves(only(solutions.count > 0 ? (await solutions.at(0, 1))[0] : null, 1))
  })

  return { puzzle, chosen, solving: answers.progress }
}
