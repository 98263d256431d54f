import { readFileSync } from 'node:fs'
import { seededRandom } from '@shared/cover/random'
import { posedPuzzle } from '@shared/features/books/posed'
import { readBookFile, writeBookFile } from '@shared/formats/book-file'
import { readPuzzleFile, writePuzzleFile } from '@shared/formats/puzzle-file'
import { bookOf, figureOf, puzzleOf } from '@shared/puzzle/books/book'
import {
  addFigures,
  moveFigure,
  removeFigure,
  sortByLevel,
  withPuzzle,
} from '@shared/puzzle/books/edits'
import { joinBooks } from '@shared/puzzle/books/join'
import { SCALES, scaledPieceFigure } from '@shared/puzzle/books/scaled-piece'
import { markCells } from '@shared/puzzle/edits/board'
import { deckFor } from '@shared/puzzle/edits/deck'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { isSolution } from '@shared/puzzle/rules'
import { searchKey } from '@shared/puzzle/search-key'
import { orderedSolutions } from '@main/runtime/runs/ordered'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { emptyPuzzle } from '@shared/puzzle/puzzle'
import { expect, test } from 'vitest'
import { randomPuzzle } from '../../support/random-puzzles'
import { withSomeRules } from '../../support/random-rules'
import { countsOf, example, rectangle, solved } from '../../support/solving'

const scott = example('scott')
const puzzlesOf = (book) => book.figures.map((figure) => puzzleOf(book, figure))
const reopened = (book) => readBookFile(writeBookFile(book))
const using = (puzzle, names) => ({
  ...puzzle,
  pieces: puzzle.pieces.map((piece) => {
    const copies = Number(names.includes(piece.name))
    return { ...piece, count: { min: copies, max: copies } }
  }),
})
const three = {
  ...using(scott, 'LNV'),
  title: 'Three',
  board: { cells: rectangle(5, 3), optional: [] },
}
const pair = addFigures(bookOf(scott), [
  { ...figureOf(scott.pieces, three), level: 2, note: 'Easy' },
])

test.each(GRIDS.map(({ name }) => name))(
  'on the %s grid a book comes back from its file as it was',
  (grid) => {
    for (let seed = 0; seed < 12; seed++) {
      const puzzle = withSomeRules(randomPuzzle(grid, seed), seed)
      expect(writeBookFile(bookOf(puzzle))).toBe(writePuzzleFile(puzzle))
      const random = seededRandom(seed)
      const pieces = puzzle.pieces.map((piece) => ({
        ...piece,
        count: { min: 0, max: random(3) || null },
      }))
      const book = addFigures(bookOf(puzzle), [
        figureOf(puzzle.pieces, { ...puzzle, pieces, title: '<b>' }),
      ])
      expect(JSON.parse(writeBookFile(book)).version).toBe(3)
      expect(reopened(book).book, `seed ${seed}`).toEqual(book)
    }
  },
)

test('unknown fields survive in a book, in a figure, and in a puzzle that becomes a figure', () => {
  const book = addFigures({ ...bookOf({ ...scott, level: 'hard' }), shop: 1 }, [
    { ...pair.figures[1], seen: true },
  ])
  expect(reopened(book).book).toEqual(book)
  expect(JSON.parse(writeBookFile(removeFigure(book, 1)))).toMatchObject({
    version: 1,
    level: 'hard',
    shop: 1,
  })
})

test('the words for printing need no new version, and any other "printing" is left alone', () => {
  const book = { ...bookOf(scott), printing: { instructions: 'Fill it.' } }
  expect([JSON.parse(writeBookFile(book)).version, reopened(book).book]).toEqual([1, book])
  const odd = writePuzzleFile({ ...scott, printing: 7 })
  expect(writeBookFile(readBookFile(odd).book)).toBe(odd)
})

test('a bad figure is named, costs none of the others, and is written back', () => {
  const file = JSON.parse(writeBookFile(pair))
  const bad = {
    puzzle: {
      title: 'Broken',
      board: {
        cells: [
          [0, 0],
          [0, 0],
        ],
      },
    },
  }
  file.figures.splice(1, 0, bad)
  const { book, warnings } = readBookFile(JSON.stringify(file))
  expect(warnings).toEqual([
    expect.stringMatching(/^figure 2 \("Broken"\) cannot be read: board.cells\[1\]/),
  ])
  expect(book.figures).toEqual(pair.figures)
  expect(reopened(book)).toMatchObject({ book: { unreadFigures: [bad] }, warnings: [] })
  expect(() => readBookFile(JSON.stringify({ ...file, figures: [bad] }))).toThrow(
    /figure 1 .* cannot be read/,
  )
})

test('a deck of the second release opens whole: the puzzle, then each card with its level and answer', () => {
  const text = readFileSync('tests/fixtures/formats/deck-v1.polydance', 'utf8')
  const { deck, ...whole } = readPuzzleFile(text)
  const { book, warnings } = readBookFile(text)
  expect([puzzlesOf(book)[0], warnings]).toEqual([whole, []])
  expect(
    book.figures.slice(1).map(({ level, puzzle }) => [level, puzzle.placed, puzzle.keptSolutions]),
  ).toEqual(deck.cards.map(({ level, placed, solution }) => [level, placed, [solution]]))

  const smaller = markCells(readPuzzleFile(text), [[3, 0]], 'empty')
  const stale = readBookFile(writePuzzleFile(smaller)).book
  expect(stale.figures.length + stale.unreadFigures.length).toBe(1 + deck.cards.length)
  expect(stale.figures.filter(({ level }) => level)).toEqual([])
})

test('the cards of a calendar’s deck open as that day', async () => {
  const calendar = example('calendar')
  const open = [calendar.sweep[0][9], calendar.sweep[1][5]]
  const day = posedPuzzle(bookOf(calendar), { ...bookOf(calendar).figures[0], open })
  const [{ pieces }] = orderedSolutions(await solved(day, { type: 'first', count: 1 }))
  const deck = {
    ...deckFor(day, [{ level: 1, placed: pieces.slice(1), solution: pieces }]),
    variant: 'Oct 6',
  }
  const { book } = readBookFile(writePuzzleFile({ ...calendar, deck }))
  expect(book.figures.map((figure) => [figure.open, figure.level])).toEqual([
    [open, undefined],
    [open, 1],
  ])
  expect(isSolution(posedPuzzle(book, book.figures[1]), pieces)).toBe(true)
})

test('an edit of the pieces reaches every figure, and a figure’s own counts stay its own', () => {
  const [first] = puzzlesOf(pair)
  const renamed = withPuzzle(pair, 0, {
    ...first,
    pieces: first.pieces.slice(1).map((piece) => ({ ...piece, name: piece.name.toLowerCase() })),
  })
  const used = (puzzle) =>
    puzzle.pieces
      .filter(({ count }) => count.max)
      .map(({ name }) => name)
      .join('')
  expect(used(puzzlesOf(renamed)[1])).toBe('lnv')

  const other = withPuzzle(pair, 1, using(puzzlesOf(pair)[1], 'PUV'))
  expect(puzzlesOf(other).map(used)).toEqual([used(scott), 'PUV'])
  expect([other.figures[1].level, other.figures[1].note]).toEqual([undefined, 'Easy'])
  const retitled = withPuzzle(pair, 1, { ...puzzlesOf(pair)[1], title: 'Small' })
  expect([retitled.figures[1].level, retitled.title, retitled.figures[0]]).toEqual([
    2,
    scott.title,
    pair.figures[0],
  ])
  expect(withPuzzle(bookOf(scott), 0, { ...scott, title: 'Mine' }).title).toBe('Mine')
})

test('figures are moved and sorted, and the last cannot be removed', () => {
  const titles = ({ figures }) => figures.map(({ puzzle }) => puzzle.title)
  expect(titles(moveFigure(pair, 0, 1))).toEqual(['Three', scott.title])
  expect(titles(sortByLevel(pair, [undefined, 5]))).toEqual(['Three', scott.title])
  expect(titles(removeFigure(removeFigure(pair, 0), 0))).toEqual(['Three'])
})

test('books join when their pieces differ only in names, order and counts', () => {
  const pieces = three.pieces.toReversed().map((piece, i) => ({ ...piece, name: `${i}` }))
  const joined = joinBooks(bookOf(scott), bookOf({ ...three, pieces }))
  expect(searchKey(puzzlesOf(joined)[1])).toBe(searchKey(three))
  expect(() => joinBooks(pair, bookOf(example('dudeney')))).toThrow(
    /pieces differ: .* is not among/,
  )
  expect(() => joinBooks(bookOf(example('dudeney')), pair)).toThrow(
    /pieces differ: it has none like/,
  )
  expect(() => joinBooks(pair, bookOf(example('honeycomb')))).toThrow(/pieces differ: .* hex grid/)
})

test('a piece at three times its size is filled by nine of the others, the X in 15 ways', async () => {
  const book = bookOf(scott)
  const entry = scott.pieces.findIndex(({ name }) => name === 'X')
  expect(countsOf(await solved(puzzleOf(book, scaledPieceFigure(book, entry, 3)))).distinct).toBe(
    15,
  )
  const triangles = bookOf(example('hexiamond-rhombus'))
  const areas = SCALES.map(
    (scale) => scaledPieceFigure(triangles, 3, scale).puzzle.board.cells.length,
  )
  expect(areas).toEqual([24, 54, 96, 150])
})

test.each([
  ['tetratans', 2],
  ['soma', 3],
])('a piece of the %s grows in each of its %i dimensions', (name, dimensions) => {
  const set = pieceSetNamed(name)
  const book = bookOf({ ...emptyPuzzle(set.grid), pieces: set.pieces() })
  const { cells } = scaledPieceFigure(book, 1, 3).puzzle.board
  expect(new Set(cells.map(String)).size).toBe(book.pieces[1].cells.length * 3 ** dimensions)
})
