import { posedPuzzle } from '@shared/features/books/posed'
import type { FigureVerdict } from '@shared/features/books/verdict'
import { oncePer } from '@shared/once-per'
import type { Book } from '@shared/puzzle/books/book'
import { searchKey } from '@shared/puzzle/search-key'
import { type Ref, shallowRef } from 'vue'
import { bridge } from '../../base/bridge'
import { useOperation } from '../../base/use-operation'

const rulesOf = oncePer(searchKey)

export interface Answers {
  /** Null unless figures are being solved. */
  readonly progress: Readonly<Ref<{ done: number; total: number } | null>>
  /** The verdicts of the figures at these places, by place. A call may cancel the one before. */
  of(book: Book, places: readonly number[]): Promise<(FigureVerdict | undefined)[]>
}

/** Solves a book's figures for printing. A change of words or of the layout needs no new search. */
export function useAnswers(): Answers {
  const solving = useOperation()
  const progress = shallowRef<{ done: number; total: number } | null>(null)
  const known = new Map<string, FigureVerdict>()
  let underWay: { keys: string; ended: Promise<void> } | undefined

  async function solve(
    book: Book,
    places: readonly number[],
    keys: readonly string[],
  ): Promise<void> {
    const { title, grid, pieces } = book
    const part = { title, grid, pieces, figures: places.map((place) => book.figures[place]) }
    const report = (done: number): void => void (progress.value = { done, total: places.length })
    report(0)
    try {
      const verdicts = await solving.start(bridge.export.answers, part, report)
      verdicts.forEach((verdict, i) => known.set(keys[places[i]], verdict))
    } finally {
      progress.value = null
      underWay = undefined
    }
  }

  async function of(book: Book, places: readonly number[]): Promise<(FigureVerdict | undefined)[]> {
    const keys = book.figures.map(
      (figure, place) => `${place} ${rulesOf(posedPuzzle(book, figure))}`,
    )
    const missing = places.filter((place) => !known.has(keys[place]))
    if (missing.length > 0) {
      const wanted = missing.map((place) => keys[place]).join()
      if (underWay?.keys !== wanted) underWay = { keys: wanted, ended: solve(book, missing, keys) }
      await underWay.ended
    }
    return keys.map((key) => known.get(key))
  }

  return { progress, of }
}
