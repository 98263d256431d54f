import { InputError } from '../../input-error'
import { isLargeSet } from '../../puzzle/balance'
import { type Book, type Figure, puzzleOf, sameCount } from '../../puzzle/books/book'
import { placeKey } from '../../puzzle/grids/cells'
import { boardCells, type Puzzle } from '../../puzzle/puzzle'
import { counted, formatCount } from '../../wording'
import type { Entry, PrintedBook, Problem } from '../export/printed-book'
import { nearestVariant } from '../sweep/variants'
import { posedPuzzle } from './posed'
import type { FigureVerdict } from './verdict'

/** The title that a generator gives a card. The number on the printed card says as much. */
const NUMBERED = /^Card \d+$/
const SET_LETTERS = 'ABCDEFGHIJKL'
const MOST_NAMED = 5

function sameBoard(
  { board: a }: Pick<Puzzle, 'board'>,
  { board: b }: Pick<Puzzle, 'board'>,
): boolean {
  return (
    a === b ||
    (placeKey(a.cells) === placeKey(b.cells) && placeKey(a.optional) === placeKey(b.optional))
  )
}

/** Whether the book is a puzzle and then only challenge cards that were made of it. */
function isDeck({ figures: [{ puzzle: whole }, ...cards] }: Book): boolean {
  const isCard = ({ puzzle, level }: Figure): boolean =>
    (level !== undefined || NUMBERED.test(puzzle.title)) && sameBoard(puzzle, whole)
  const isMadeCard = NUMBERED.test(whole.title)
  return (
    !isMadeCard &&
    cards.every(isCard) &&
    cards.some(({ puzzle }) => puzzle.placed.length > whole.placed.length)
  )
}

/** The places, from 0, of figures named as in "1-6, 9". With none named: all, or of a deck the cards. */
export function placesToPrint(book: Book, named: string): number[] {
  const places = [...book.figures.keys()]
  if (!named.trim()) return places.slice(isDeck(book) ? 1 : 0)
  const chosen = named.split(',').flatMap((part) => {
    const [, first, last = first] = /^\s*(\d+)\s*(?:[-–]\s*(\d+)\s*)?$/.exec(part) ?? []
    const [from, to] = [Number(first), Number(last)]
    if (!(from >= 1 && from <= to)) {
      throw new InputError(`figures are chosen as in "1-6, 9", not ${JSON.stringify(named)}`)
    }
    if (to <= places.length) return places.slice(from - 1, to)
    throw new InputError(
      `there is no figure ${last}; the book has ${counted(places.length, 'figure')}`,
    )
  })
  return [...new Set(chosen)]
}

/** Whether two figures are one shape with two sets of pieces. */
function shareCard(a: Puzzle, b: Puzzle): boolean {
  const hasOtherPieces = a.pieces.some(({ count }, i) => !sameCount(count, b.pieces[i].count))
  const hasPins = a.placed.length + b.placed.length > 0
  return a.title === b.title && hasOtherPieces && !hasPins && sameBoard(a, b)
}

/** These places in runs, each of which prints as one board. Only a shape card has more than one. */
export function printedRuns(book: Book, places: readonly number[]): number[][] {
  const puzzleAt = (place: number): Puzzle => posedPuzzle(book, book.figures[place])
  const runs: number[][] = []
  for (const place of places) {
    const run = runs.at(-1)
    const hasRoom = run && run.length < SET_LETTERS.length
    if (hasRoom && shareCard(puzzleAt(run[0]), puzzleAt(place))) run.push(place)
    else runs.push([place])
  }
  return runs
}

/** "Oct 6", for a day of a calendar. */
function openLabels({ cellLabels }: Puzzle): string {
  return cellLabels.flatMap(({ open, text }) => (open && text ? text : [])).join(' ')
}

/**
 * The days and cards that were made of a calendar stay as they are, and so does a large set, for
 * whose other variants a web page could find no hints.
 */
function choiceIn(book: Book, figure: Figure): Problem['choice'] {
  const whole = puzzleOf(book, figure)
  const open = figure.open?.length ? nearestVariant(whole, figure.open) : undefined
  const title = whole.title.trim()
  if (!open || NUMBERED.test(title) || isLargeSet(whole)) return undefined
  const isAlike = ({ puzzle }: Figure): boolean =>
    puzzle.sweep.length > 0 && sameBoard(puzzle, whole)
  const isOriginal =
    book.figures.find(isAlike) === figure &&
    (title !== '' || book.figures.filter(isAlike).length === 1)
  return isOriginal ? { whole, open, title: title === book.title.trim() ? '' : title } : undefined
}

function warningOn(book: Book, places: readonly number[], one: string, many: string): string[] {
  const names = places.slice(0, MOST_NAMED).map((place) => {
    const { title } = book.figures[place].puzzle
    return title ? `${place + 1} (${JSON.stringify(title)})` : `${place + 1}`
  })
  if (places.length <= 1) return names.map((name) => `figure ${name} ${one}`)
  const more = places.length - names.length
  return [`figures ${names.join(', ')}${more > 0 ? ` and ${formatCount(more)} more` : ''} ${many}`]
}

/** `verdicts` go by place. `named` chooses figures as for `placesToPrint`; they are numbered from 1. */
export function printedBook(
  book: Book,
  verdicts: readonly (FigureVerdict | undefined)[],
  named = '',
): PrintedBook {
  const chosen = placesToPrint(book, named)
  const isBlank = (place: number): boolean =>
    boardCells(book.figures[place].puzzle.board).length === 0
  const places = chosen.filter((place) => !isBlank(place))
  if (places.length === 0) throw new InputError('the board has no cells to draw')
  const title = book.title.trim()
  const entries = printedRuns(book, places).map((run, i): Entry => {
    const figures = run.map((place) => book.figures[place])
    const own = figures[0].puzzle.title.trim() || openLabels(posedPuzzle(book, figures[0]))
    const levels = run.flatMap((place) => verdicts[place]?.level ?? [])
    return {
      number: i + 1,
      title: NUMBERED.test(own) || (own === title && places.length === 1) ? '' : own,
      note: figures.find(({ note }) => note)?.note ?? '',
      level: levels.length > 0 ? Math.max(...levels) : undefined,
      problems: run.map((place, set) => ({
        puzzle: posedPuzzle(book, figures[set]),
        place,
        label: `${i + 1}${run.length > 1 ? SET_LETTERS[set] : ''}`,
        solvable: verdicts[place]?.solvable ?? null,
        answer: verdicts[place]?.answer,
        choice: choiceIn(book, figures[set]),
      })),
    }
  })
  const judged = (solvable: boolean | null): number[] =>
    places.filter((place) => (verdicts[place]?.solvable ?? null) === solvable)
  const unknown = 'no known solution, since the search did not end'
  const warnings = [
    ...warningOn(
      book,
      chosen.filter(isBlank),
      'is blank, and is left out',
      'are blank, and are left out',
    ),
    ...warningOn(book, judged(false), 'has no solution', 'have no solution'),
    ...warningOn(book, judged(null), `has ${unknown}`, `have ${unknown}`),
  ]
  const { instructions, cover } = book.printing ?? {}
  return {
    title: title || 'Puzzles',
    instructions: instructions?.trim() || undefined,
    cover,
    entries,
    warnings,
  }
}
