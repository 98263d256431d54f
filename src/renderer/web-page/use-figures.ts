import { hashOf } from '@shared/cover/random'
import { posedPuzzle } from '@shared/features/books/posed'
import { nearestVariant } from '@shared/features/sweep/variants'
import { readSavedGame } from '@shared/features/web-page/saved-game'
import { cellsOfDate } from '@shared/features/web-page/today'
import type { WebBook, WebFigure } from '@shared/features/web-page/web-book'
import { puzzleOf } from '@shared/puzzle/books/book'
import type { Cell } from '@shared/puzzle/grids/grid'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { computed, shallowReactive, shallowRef } from 'vue'
import { recall, remember } from './memory'

/** A figure with the variant that the player has chosen. */
export interface Posed {
  readonly figure: WebFigure
  readonly puzzle: Puzzle
  /** What its game is remembered by. */
  readonly key: string
}

export interface Figures {
  readonly book: WebBook
  readonly place: number
  readonly posed: Posed
  /** On a calendar: the cells of today's date. */
  today(): Cell[] | undefined
  wasSolved(place: number): boolean
  choose(place: number): void
  leaveOpen(open: readonly Cell[]): void
}

/** Which figure is played. At first it is the one that was last shown, and of a calendar today. */
export function useFigures(book: WebBook): Figures {
  const placeKey = `${hashOf(book.figures.map(({ id }) => id).join()).toString(36)}:place`
  const last = Number(recall(placeKey))
  const place = shallowRef(book.figures[last] ? last : 0)

  function todayIn(figure: WebFigure): Cell[] | undefined {
    if (!figure.open) return undefined
    const whole = puzzleOf(book, figure)
    const cells = cellsOfDate(whole, new Date(), figure.open)
    return cells && nearestVariant(whole, cells)
  }

  /** What the export found out holds only for the variant that it looked at. */
  function leaving(figure: WebFigure, open = figure.open): WebFigure {
    if (String(open) === String(figure.open)) return figure
    return { ...figure, open, solvable: null, answer: undefined, level: undefined }
  }

  const figures = shallowReactive(book.figures.map((figure) => leaving(figure, todayIn(figure))))
  const keyOf = ({ id, open = [] }: WebFigure): string => [id, ...open].join(':')
  const posed = computed((): Posed => {
    const figure = figures[place.value]
    return { figure, puzzle: posedPuzzle(book, figure), key: keyOf(figure) }
  })

  return {
    book,
    get place() {
      return place.value
    },
    get posed() {
      return posed.value
    },
    today: () => todayIn(book.figures[place.value]),
    wasSolved: (at) => readSavedGame(recall(keyOf(figures[at]))).solved,
    choose(next) {
      place.value = next
      remember(placeKey, `${next}`)
    },
    leaveOpen(open) {
      figures[place.value] = leaving(book.figures[place.value], open)
    },
  }
}
