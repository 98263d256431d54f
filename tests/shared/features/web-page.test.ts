import { readFileSync } from 'node:fs'
import { orderedSolutions } from '@main/runtime/runs/ordered'
import { Kernel } from '@shared/cover/kernel/kernel'
import { seededRandom, shuffled } from '@shared/cover/random'
import { withVariants } from '@shared/features/books/first-variant'
import { printedBook } from '@shared/features/books/printed'
import { DEFAULT_EXPORT_OPTIONS } from '@shared/features/export/options'
import { isSolved } from '@shared/features/play/position'
import { placeNamer } from '@shared/features/sweep/variants'
import { readWebBook, writeWebBook } from '@shared/features/web-page/book-json'
import { Hinter } from '@shared/features/web-page/hinter'
import { legalPart, readSavedGame, writeSavedGame } from '@shared/features/web-page/saved-game'
import { cellsOfDate } from '@shared/features/web-page/today'
import { webBook } from '@shared/features/web-page/web-book'
import { bookOf } from '@shared/puzzle/books/book'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { areaCovered } from '@shared/puzzle/puzzle'
import { layoutOf } from '@shared/solver/placements/layout'
import { placedPieces } from '@shared/solver/solutions/unpack'
import { describe, expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { randomPuzzle } from '../../support/random-puzzles'
import { withGaps, withRandomColours } from '../../support/random-rules'
import { dominoes, example, rectangle, solved } from '../../support/solving'

const kernel = new Kernel()
const firstSolution = async (puzzle) =>
  orderedSolutions(await solved(puzzle, { type: 'first', count: 1 }))[0]?.pieces

function toEnd(steps) {
  for (;;) {
    const { done, value } = steps.next()
    if (done) return value
  }
}

/** Up to `most` pieces, each where it fits, with no thought for the rest. */
function randomPosition(puzzle, seed, most) {
  const layout = layoutOf(puzzle)
  const placements = shuffled([...layout.shapeOf.keys()], seededRandom(seed)).slice(0, 300)
  return legalPart(
    puzzle,
    placements.flatMap((each) => placedPieces(puzzle, layout, [each])),
  ).slice(0, most)
}

/** Every position on the way is legal. Gives the last one, and the pieces that were taken back. */
function hintToEnd(puzzle, hinter, start, mostHints) {
  let [position, takenBack] = [start, 0]
  const isDone = () =>
    isSolved(puzzle, position) &&
    areaCovered([...puzzle.placed, ...position]) >= (hinter.goal ?? Infinity)
  toEnd(hinter.prepare())
  for (let hints = 0; !isDone(); hints++) {
    expect(hints).toBeLessThanOrEqual(mostHints)
    const hint = toEnd(hinter.hint(position))
    expect(legalPart(puzzle, hint.position)).toEqual(hint.position)
    position = hint.position
    takenBack += hint.takenBack.length
  }
  return { position, takenBack }
}

describe('hints', () => {
  const RULES = [
    (puzzle) => puzzle,
    withRandomColours,
    withGaps,
    (puzzle, seed) => ({ ...withGaps(puzzle, seed), fullest: true }),
  ]

  test.each(GRIDS.map(({ name }) => name))(
    'on %s end in a solution, and keep a position that can be finished',
    async (grid) => {
      let played = 0
      for (let seed = 0; seed < 16; seed++) {
        const puzzle = RULES[seed % RULES.length](randomPuzzle(grid, seed, 8), seed)
        const truth = bruteForce(puzzle)
        const answer = seed % 3 ? await firstSolution(puzzle) : undefined
        const hinter = new Hinter(puzzle, answer, () => kernel)
        if (truth.total === 0) {
          expect([toEnd(hinter.hint([])), hinter.solvable], `seed ${seed}`).toEqual([
            undefined,
            false,
          ])
          continue
        }
        played++
        const keys = new Set(truth.solutions.map(({ key }) => key))
        const start = randomPosition(puzzle, seed, 1 + (seed % 3))
        const { position, takenBack } = hintToEnd(puzzle, hinter, start, 20)
        expect(keys, `seed ${seed}`).toContain(truth.keyOfPlaced([...puzzle.placed, ...position]))

        const finishes = bruteForce({ ...puzzle, placed: [...puzzle.placed, ...start] }).solutions
        const canBeFinished = finishes.some(({ key }) => keys.has(key))
        expect(takenBack === 0, `seed ${seed}`).toBe(canBeFinished)

        if (!answer) continue
        const blind = hintToEnd(puzzle, new Hinter(puzzle, answer, () => undefined), start, 20)
        expect(keys).toContain(truth.keyOfPlaced([...puzzle.placed, ...blind.position]))
      }
      expect(played).toBeGreaterThan(3)
    },
  )

  test('take back just the one piece that is wrong, however early it was laid', () => {
    const puzzle = dominoes(4, 2)
    const domino = (...cells) => ({ piece: puzzle.pieces[0].name, cells })
    const position = [domino([1, 0], [2, 0]), domino([0, 1], [1, 1])]
    const { takenBack, position: next } = toEnd(
      new Hinter(puzzle, undefined, () => kernel).hint(position),
    )
    expect([takenBack.length, next.length]).toEqual([1, 2])
  })

  test('on a large set finish the player’s own solution, and otherwise give way piece by piece', async () => {
    const puzzle = example('hexominoes-11x19-plus-1')
    const answer = await firstSolution(puzzle)
    const xs = puzzle.board.cells.map(([x]) => x)
    const across = Math.min(...xs) + Math.max(...xs)
    const mirrored = answer.map((each) => ({
      ...each,
      cells: each.cells.map(([x, y]) => [across - x, y]),
    }))
    const play = (start) => hintToEnd(puzzle, new Hinter(puzzle, answer, () => kernel), start, 35)
    expect(play(mirrored.slice(0, 27)).takenBack).toBe(0)

    const stray = mirrored.slice(0, 1)
    expect(toEnd(new Hinter(puzzle, answer, () => kernel).hint(stray)).position).toContain(stray[0])
    expect(isSolved(puzzle, play(stray).position)).toBe(true)
  })
})

describe('today', () => {
  const DAYS = Array.from({ length: 31 }, (_, day) => `${day + 1}`).join(' ')
  function labelsOn(date, ...groups) {
    const cellLabels = groups.flatMap((labels, y) =>
      labels.split(' ').map((text, x) => ({ cell: [x, y], text })),
    )
    const sweep = groups.map((labels, y) => labels.split(' ').map((_, x) => [x, y]))
    const puzzle = { sweep, cellLabels }
    const cells = cellsOfDate(
      puzzle,
      date,
      sweep.map(([first]) => first),
    )
    return cells && placeNamer(puzzle)(cells)
  }
  const sunday = new Date(2030, 2, 17)

  test.each([
    [
      'Mar 17 Sun',
      'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec',
      DAYS,
      'Sun Mon Tues Wed Thur Fri Sat',
    ],
    ['So 17 Mär', 'So Mo Di Mi Do Fr Sa', DAYS, 'Dez Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov'],
    ['3 17 red', '12 11 10 9 8 7 6 5 4 3 2 1', DAYS, 'red green'],
    ['III 17', 'I II III IV V VI VII VIII IX X XI XII', DAYS],
    [undefined, 'a b c', '1 2 3'],
  ])('is %s', (wanted, ...groups) => expect(labelsOn(sunday, ...groups)).toBe(wanted))
})

describe('a web book', () => {
  const webBookOf = (book) => webBook(printedBook(withVariants(book), []), DEFAULT_EXPORT_OPTIONS)

  test('offers every date of a calendar, but not of the days that were made of it', () => {
    const book = bookOf(example('calendar'))
    const [{ puzzle }] = book.figures
    const day = {
      puzzle: { ...puzzle, title: '' },
      open: [
        [3, 1],
        [5, 2],
      ],
    }
    const [whole, fixed] = webBookOf({ ...book, figures: [...book.figures, day] }).figures
    expect([whole.open.length, whole.puzzle.board.cells.length]).toEqual([2, 43])
    expect([fixed.open, fixed.puzzle.board.cells.length, fixed.puzzle.title]).toEqual([
      undefined,
      41,
      'Oct 6',
    ])
  })

  test('survives its JSON, and publishes no field that we do not know', () => {
    const { board, pieces, ...rest } = withRandomColours(randomPuzzle('triangle', 3), 3)
    const secret = { mine: 'secret' }
    const puzzle = {
      ...rest,
      ...secret,
      board: { ...board, ...secret },
      pieces: pieces.map((each) => ({ ...each, ...secret })),
    }
    const book = webBookOf(bookOf(puzzle))
    expect(writeWebBook(book)).not.toContain('secret')
    expect(readWebBook(writeWebBook(book))).toEqual(book)
  })
})

describe('a saved game', () => {
  const text = readFileSync('tests/fixtures/exports/saved-game-1.json', 'utf8')

  test('of version 1 opens whole', () => {
    const game = readSavedGame(text)
    expect([game.solved, game.position.length]).toEqual([true, 2])
    expect(JSON.parse(writeSavedGame(game))).toEqual(JSON.parse(text))
  })

  test('that is damaged, or does not fit, gives no illegal position', () => {
    for (const bad of [
      undefined,
      'null',
      '{',
      '{"version":1}',
      '{"version":1,"position":[null,{"piece":"D","cells":[7]}]}',
    ])
      expect(readSavedGame(bad).position).toEqual([])
    const { position } = readSavedGame(text)
    const odd = [
      { piece: 'D', cells: [] },
      { piece: 'D', cells: rectangle(1, 1) },
    ]
    expect(legalPart(dominoes(2, 1), [...odd, ...position, ...position])).toEqual([position[0]])
  })
})
