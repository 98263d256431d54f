import { readingsOf } from '@shared/formats/read'
import { writeTypedBoard } from '@shared/formats/typed/write'
import { writeSubject } from '@shared/formats/write'
import { InputError } from '@shared/input-error'
import { formKey, shapeKey, usualMoves } from '@shared/puzzle/grids/cells'
import { gridNamed, GRIDS } from '@shared/puzzle/grids/grids'
import { boardCells, emptyPuzzle, type Puzzle } from '@shared/puzzle/puzzle'
import { validatePuzzle } from '@shared/puzzle/validate'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { randomPuzzle } from '../../support/random-puzzles'
import { fixture, read, readCover, readPuzzle } from '../../support/reading'
import { countsOf, solved } from '../../support/solving'

const seeded = { seed: 1958, numRuns: 150 }
const coordinate = fc.integer({ min: -4, max: 4 })

function puzzles(grids: string[]): fc.Arbitrary<Puzzle> {
  return fc.constantFrom(...GRIDS.filter(({ name }) => grids.includes(name))).chain((grid) => {
    const cell = fc
      .tuple(coordinate, coordinate, coordinate)
      .chain(([x, y, z]) => fc.constantFrom(...grid.cellsAt(x, y, z)))
    const cells = fc.uniqueArray(cell, { minLength: 1, selector: String })
    const name = fc.stringMatching(/^[a-zé<>&"']{1,9}$/)
    const count = fc.tuple(fc.nat(2), fc.nat(2)).map(([min, more]) => ({ min, max: min + more }))
    const piece = fc
      .tuple(name, cells, count)
      .map(([name, cells, count]) => ({ name, cells, count, moves: usualMoves(grid) }))
    const pieces = fc.uniqueArray(piece, {
      maxLength: 3,
      selector: ({ cells }) => formKey(grid, cells, 'free'),
    })
    return fc.tuple(name, cells, fc.nat(3), pieces).map(([title, all, optional, pieces]) => ({
      ...emptyPuzzle(grid.name),
      title,
      board: { cells: all.slice(optional), optional: all.slice(0, optional) },
      pieces,
    }))
  })
}

/** All that a puzzle says, apart from where it lies. */
const upToSliding = ({ title, grid, board, pieces }: Puzzle) => ({
  title,
  grid,
  board: [boardCells(board), board.cells, board.optional].map((cells) =>
    shapeKey(cells, gridNamed(grid)),
  ),
  pieces: pieces.map((piece) => ({ ...piece, cells: shapeKey(piece.cells, gridNamed(grid)) })),
})

it('gets any puzzle back from a puzzle file', () =>
  fc.assert(
    fc.asyncProperty(puzzles(GRIDS.map(({ name }) => name)), async (puzzle) => {
      expect(await readPuzzle(await writeSubject({ type: 'puzzle', puzzle }, 'polydance'))).toEqual(
        puzzle,
      )
    }),
    seeded,
  ))

it('gets any puzzle on squares, triangles, cubes or balls back from a BurrTools file', () =>
  fc.assert(
    fc.asyncProperty(puzzles(['square', 'triangle', 'cube', 'ball']), async (puzzle) => {
      // Cubes that all lie flat come back as squares.
      const isFlat = (cells) =>
        [0, 1, 2].some((axis) => cells.every((cell) => cell[axis] === cells[0][axis]))
      fc.pre(puzzle.grid !== 'cube' || !isFlat(boardCells(puzzle.board)))
      const again = await readPuzzle(await writeSubject({ type: 'puzzle', puzzle }, 'xmpuzzle'))
      expect(upToSliding(again)).toEqual(upToSliding(puzzle))
    }),
    seeded,
  ))

it.each(GRIDS.map(({ name }) => name))(
  "keeps the total of a puzzle on the %s grid in Knuth's text, also when it has no solution",
  async (grid) => {
    for (let seed = 1; seed <= 15; seed++) {
      const fitting = randomPuzzle(grid, seed, 8)
      const withCounts = (change) => ({
        ...fitting,
        pieces: fitting.pieces.map((piece) => ({ ...piece, count: change(piece.count) })),
      })
      const tooMany = withCounts(({ min }) => ({ min: min + 5, max: null }))
      const tooFew = withCounts(({ min }) => ({ min: 0, max: Math.min(min, 1) }))
      for (const puzzle of [fitting, tooMany, tooFew]) {
        const cover = await readCover(await writeSubject({ type: 'puzzle', puzzle }, 'dlx'))
        expect(countsOf(await solved(cover)).total).toBe(bruteForce(puzzle).total)
      }
    }
  },
)

it('gets any board back from typing it', () =>
  fc.assert(
    fc.asyncProperty(
      puzzles(['square']),
      fc.constantFrom('', ' ', '\t', ',', '; '),
      async (puzzle, separator) => {
        const rows = Array.from({ length: 9 }, () => Array(9).fill('.'))
        for (const [x, y] of puzzle.board.cells) rows[y + 4][x + 4] = '#'
        for (const [x, y] of puzzle.board.optional) rows[y + 4][x + 4] = '?'
        const text = rows.map((row) => row.join(separator)).join('\n')
        const again = await readPuzzle(text, { pieces: 'pentominoes' })
        expect(upToSliding(again).board).toEqual(upToSliding(puzzle).board)
      },
    ),
    seeded,
  ))

it('gets any board of squares or hexagons back from its copy as text', () =>
  fc.assert(
    fc.asyncProperty(puzzles(['square', 'hex']), async (puzzle) => {
      const { grid, board } = puzzle
      const text = writeTypedBoard(grid, boardCells(board), board.optional)
      const readings = await readingsOf(Buffer.from(text), { grid })
      const boards = readings.map(({ subject }) => upToSliding(subject.puzzle).board)
      expect(boards).toContainEqual(upToSliding(puzzle).board)
    }),
    seeded,
  ))

it.each(['0,0 0,1', '0,0 -1,2'])(
  'gets the column of hexagons %s back from its copy',
  async (text) => {
    const cells = text.split(' ').map((cell) => cell.split(',').map(Number))
    const [{ subject }] = await readingsOf(Buffer.from(writeTypedBoard('hex', cells, [])), {
      grid: 'hex',
    })
    const [[x, y], second] = subject.puzzle.board.cells
    expect([second[0] - x, second[1] - y]).toEqual(cells[1])
  },
)

it("gets any cover problem back from Knuth's text", () => {
  const option = fc.tuple(
    fc.shuffledSubarray(['a', 'i0', 'a-long-name', 'ü']),
    fc.constantFrom('s', 's:a', 's:red', 's:é'),
    fc.constantFrom('', 'another-long-name:b'),
  )
  return fc.assert(
    fc.asyncProperty(fc.array(option), async (options) => {
      const lines = options.map((words) => words.flat().join(' '))
      const cover = await readCover(
        ['a 2|i0 0:3|a-long-name ü | s another-long-name', ...lines].join('\n'),
      )
      const again = await readCover(await writeSubject({ type: 'cover', cover }, 'dlx'))
      expect(again).toEqual(cover)
    }),
    seeded,
  )
})

it.each([
  ['puzzle file', fixture('corners-v1.polydance')],
  ['cover problem', fixture('shifts.dlx')],
  ['BurrTools file', fixture('two-problems.xmpuzzle')],
  ['typed board', 'Tray\n# # #\n# . ?\n'],
  ['solved puzzle', 'AAB\nACB\n.CC\n'],
  ['drawing in walls', '+--+--+\n|     |\n+--+--+\n|     |\n+--+--+\n'],
  ['list of sizes and shapes', '2 3\n1 3\nAAA\n2 2\nBB\nB\n'],
  ['calendar', 'Mon Tue\n1 2 3\n4 5 6\n\n##\n'],
])('reads a damaged %s, or refuses it in one line', (_, text) => {
  const insertion = fc.oneof(
    fc.uint8Array({ maxLength: 2 }),
    fc.constantFrom(...'\n\t "#+,-09:<>[]{|}').map((mark) => Buffer.from(mark)),
  )
  const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(4), insertion), { maxLength: 3 })
  return fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      const bytes = changes.reduce(
        (old, [at, lost, added]) =>
          Buffer.concat([old.subarray(0, at), added, old.subarray(at + lost)]),
        Buffer.from(text),
      )
      const outcome = await read(bytes, { problem: 1 }).catch((error) => error)
      if (outcome instanceof Error) {
        expect(outcome).toBeInstanceOf(InputError)
        expect(outcome.message).not.toContain('\n')
      } else if (outcome.subject.type === 'puzzle') {
        expect(() => validatePuzzle(outcome.subject.puzzle)).not.toThrow()
      }
    }),
    { ...seeded, numRuns: 500 },
  )
})
