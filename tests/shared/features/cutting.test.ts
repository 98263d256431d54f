import { seededRandom } from '@shared/cover/random'
import {
  cellsStillUncut,
  cuttingIn,
  placedOn,
  withCutPieces,
  withCutting,
} from '@shared/features/editor/cutting/cut-pieces'
import {
  colour,
  cut,
  mend,
  uncolour,
  UNCUT,
  uncutCells,
} from '@shared/features/editor/cutting/cutting'
import { knife, regionBrush } from '@shared/features/editor/cutting/cutting-tools'
import { presetCells } from '@shared/features/editor/presets'
import { perform } from '@shared/features/editor/tools'
import { hueGap, pieceColours } from '@shared/picture/colours'
import { joinsOf } from '@shared/puzzle/borders'
import { colourOf } from '@shared/puzzle/cell-colours'
import { markCells } from '@shared/puzzle/edits/board'
import { chequer } from '@shared/puzzle/edits/colours'
import { addDrawnPieces, removePiece } from '@shared/puzzle/edits/pieces'
import { placeKey, regions } from '@shared/puzzle/grids/cells'
import { gridNamed, GRIDS } from '@shared/puzzle/grids/grids'
import { middleOf } from '@shared/puzzle/grids/plane'
import { isSolution } from '@shared/puzzle/rules'
import { validatePuzzle } from '@shared/puzzle/validate'
import { describe, expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { piece, puzzleOf, rectangle } from '../../support/small-puzzles'

const strip = puzzleOf('square', rectangle(6, 1), [])
const at = (...xs) => xs.map((x) => [x, 0])
const places = (cutting) => cutting.regions.map(placeKey).sort()
const summary = ({ pieces }) =>
  pieces.map(({ name, cells, count }) => `${name}:${cells.length}×${count.max}`)

/** One press of a tool, through these points. */
function stroke(tool, puzzle, cutting, [first, ...rest], scene = {}) {
  let result
  const grid = gridNamed(puzzle.grid)
  const whole = { grid, puzzle, selection: [], erasing: false, images: (cell) => [cell], ...scene }
  const gesture = tool((change) => (result = change(cutting)))(whole, first)
  for (const point of rest) gesture.extend(point)
  perform(puzzle, gesture.action())
  return result
}

test('a stroke makes a region, extends the one that it leaves, and carves one that it stays in', () => {
  const first = colour(strip, UNCUT, at(0, 1, 2))
  const extended = colour(strip, first, at(2, 3, 4))
  expect(places(extended)).toEqual([placeKey(at(0, 1, 2, 3, 4))])
  expect(places(colour(strip, extended, at(2)))).toEqual([at(0, 1), at(2), at(3, 4)].map(placeKey))
  expect(places(uncolour(strip, first, at(0)))).toEqual([placeKey(at(1, 2))])
})

test('a cut that stops short is a slit, until another finishes it', () => {
  const box = puzzleOf('square', rectangle(2, 2), [])
  const slit = stroke(knife, box, UNCUT, [{ x: 1.1, y: -0.2 }, { x: 0.9, y: 1 }]) // prettier-ignore
  expect([slit.regions.length, slit.slits.length]).toEqual([0, 1])
  const halves = stroke(knife, box, slit, [{ x: 1.05, y: 1.5 }])
  expect([places(halves), halves.slits]).toEqual([['0,0 0,1', '1,0 1,1'], []])
  expect(mend(halves, slit.slits).regions).toHaveLength(1)
})

test('symmetric painting repeats a region, or joins it to its image where they meet', () => {
  const images = ([x, y]) => [[x, y], [5 - x, y]] // prettier-ignore
  const brush = (from, to) =>
    places(
      stroke(
        regionBrush,
        strip,
        UNCUT,
        [from, to].map((x) => ({ x, y: 0.5 })),
        { images },
      ),
    )
  expect(brush(0.5, 1.5)).toEqual([at(0, 1), at(4, 5)].map(placeKey))
  expect(brush(1.5, 3.5)).toEqual([placeKey(at(1, 2, 3, 4))])
})

test('equal regions are copies of one piece, which keeps its name and its place', () => {
  const before = { ...strip, pieces: [piece('Old', at(0, 1, 2)), piece('Domino', [[0, 0], [0, 1]])] } // prettier-ignore
  expect(summary(withCutPieces(before, [at(0, 1), at(2), at(3, 4)]))).toEqual([
    'A:1×1',
    'Domino:2×2',
  ])
  expect(summary(addDrawnPieces(strip, [at(0, 1), at(3), at(5, 6)]))).toEqual(['A:2×2', 'B:1×1'])
})

describe('a board that is cut again', () => {
  const cutAs = (puzzle, ...regions) => withCutting(puzzle, { regions, slits: [] })
  const long = puzzleOf('square', rectangle(12, 1), [])
  const first = cutAs(long, at(0), at(1, 2), at(3, 4, 5, 6), at(7, 8, 9))
  const colours = pieceColours(first)

  test('keeps the name, colour and place of a piece that grows or shrinks', () => {
    const pieces = first.pieces.map((each, i) => ({ ...each, name: 'WXYZ'[i] }))
    const next = cutAs({ ...first, pieces }, at(6, 7, 8, 9, 10), at(0), at(1, 2), at(3, 4, 5))
    expect(summary(next)).toEqual(['W:1×1', 'X:2×1', 'Y:5×1', 'Z:3×1'])
    const grown = cutAs({ ...first, pieces }, at(0), at(7, 8, 9, 10, 11), at(1, 2, 3, 4, 5, 6))
    expect(summary(grown)).toEqual(['W:1×1', 'Y:6×1', 'Z:5×1'])
    expect(pieceColours(grown)).toEqual(colours.toSpliced(1, 1))
  })

  test('leaves no gap in its letters', () => {
    const next = cutAs(first, at(0), at(3, 4, 5, 6), at(7, 8, 9))
    expect(summary(next)).toEqual(['A:1×1', 'B:4×1', 'C:3×1'])
    expect(pieceColours(next)).toEqual(colours.toSpliced(1, 1))
  })

  test('has cells to cut only while its regions are all the pieces', () => {
    const withMore = addDrawnPieces(first, [at(0)])
    const whole = cutAs(first, long.board.cells)
    expect([long, first, withMore, whole].map(cellsStillUncut)).toEqual([0, 2, 0, 0])
  })
})

test('the mirror image of a one-sided piece is a second one-sided piece', () => {
  const skew = [[0, 0], [1, 0], [1, 1], [2, 1]] // prettier-ignore
  const before = {
    ...strip,
    pieces: [piece('D', at(0, 1)), { ...piece('Z', skew), moves: 'rotate' }],
  }
  const { pieces } = withCutPieces(before, [skew, skew.map(([x, y]) => [x, 5 - y])])
  expect(pieces.map(({ moves }) => moves)).toEqual(['rotate', 'rotate'])
})

test('pieces cut from a chequered board keep their colours, and differ by them', () => {
  const board = chequer(puzzleOf('square', rectangle(9, 1), []))
  const designed = withCutPieces(board, [at(0, 1, 2), at(3, 4, 5), at(6, 7, 8)])
  expect(summary(designed)).toEqual(['A:3×2', 'B:3×1'])
  const [light, dark] = at(0, 1).map((cell) => colourOf(board.board, cell))
  expect(designed.pieces[1].cellColors).toEqual({ [dark]: at(0, 2), [light]: at(1) })
  expect(bruteForce(designed).total).toBe(1)
})

test('pieces that are cut side by side get unlike colours, and keep them', () => {
  const drawing = ['AAAABB', 'ACCDDB', 'EECCDB', 'FEEEDD', 'FFGGHH', 'FFGHHH']
  const board = puzzleOf('square', rectangle(6, 6), [])
  const parts = [...'ABCDEFGH'].map((letter) =>
    board.board.cells.filter(([x, y]) => drawing[y][x] === letter),
  )
  let designed = board
  for (let strokes = 1; strokes <= parts.length; strokes++) {
    const before = pieceColours(designed)
    designed = withCutPieces(designed, parts.slice(0, strokes))
    expect(pieceColours(designed).slice(0, before.length)).toEqual(before)
  }
  const colours = pieceColours(designed)
  expect(new Set(colours).size).toBe(7)
  // H is a second copy of F.
  const colourAt = ([x, y]) => colours['ABCDEFG'.indexOf(drawing[y][x].replace('H', 'F'))]
  const gaps = joinsOf(board)
    .map((join) => join.map(colourAt))
    .flatMap(([a, b]) => (a === b ? [] : hueGap(a, b)))
  expect(Math.min(...gaps)).toBeGreaterThan(55)
  expect(pieceColours(removePiece(designed, 0))).toEqual(colours.slice(1))
})

test('erasing a cell of the board ends only the region on it', () => {
  const cutting = { regions: [at(0, 1), at(2, 3)], slits: [] }
  const erased = markCells(withCutPieces(strip, cutting.regions), at(0), 'empty')
  expect(cuttingIn({ ...erased, cutting }).regions).toEqual([at(2, 3)])
})

describe.each(GRIDS)('on the $name grid', (grid) => {
  const cells = presetCells(grid, grid.presets[0], [3, 3, 2])
  const puzzle = puzzleOf(grid.name, cells, [])

  test('a stroke of the knife across the board parts the cells on its two sides', () => {
    const x = middleOf(grid, cells).x + 0.03
    const cutting = stroke(
      knife,
      puzzle,
      UNCUT,
      [-20, 0.4, 20].map((y) => ({ x, y })),
    )
    const sides = [-1, 1].map((side) =>
      cells.filter((cell) => side * (grid.centre(cell).x - x) > 0),
    )
    expect(places(cutting)).toEqual(
      sides
        .flatMap((side) => regions(grid, side))
        .map(placeKey)
        .sort(),
    )
  })

  test('any strokes leave connected regions apart, whose pieces fill them', () => {
    const random = seededRandom(7)
    const joins = joinsOf(puzzle)
    const some = () => Array.from({ length: 1 + random(4) }, () => joins[random(joins.length)])
    const steps = [
      (cutting) => colour(puzzle, cutting, some().flat()),
      (cutting) => uncolour(puzzle, cutting, some()[0]),
      (cutting) => cut(puzzle, cutting, some()),
      (cutting) => mend(cutting, some()),
    ]
    let [cutting, designed] = [UNCUT, puzzle]
    for (let step = 0; step < 60; step++) {
      if (step === 30) designed = chequer(designed)
      cutting = steps[random(steps.length)](cutting)
      designed = withCutPieces(designed, cutting.regions)
      validatePuzzle(designed)
      const taken = cutting.regions.flat()
      expect(placeKey([...taken, ...uncutCells(puzzle, cutting)])).toBe(placeKey(cells))
      expect(cutting.regions.every((region) => regions(grid, region).length === 1)).toBe(true)
      const claims = cutting.regions.flatMap((region) => grid.claims(region).map(String))
      const filled = { ...designed, board: { ...designed.board, cells: taken } }
      const laid = cutting.regions.map((region) => placedOn(designed, region))
      expect(isSolution(filled, laid)).toBe(new Set(claims).size === claims.length)
    }
  })
})
