import { snapHeld } from '@shared/features/editor/held-piece'
import { presetCells } from '@shared/features/editor/presets'
import { InputError } from '@shared/input-error'
import { balanceOf } from '@shared/puzzle/balance'
import {
  changeGrid,
  markCells,
  moveCells,
  replaceBoard,
  takeDrawing,
  transformBoard,
} from '@shared/puzzle/edits/board'
import {
  addDrawnPiece,
  addPieces,
  changePieces,
  removePiece,
  renamePiece,
} from '@shared/puzzle/edits/pieces'
import { pinPiece } from '@shared/puzzle/edits/pins'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { flipOf, smallestTurn } from '@shared/puzzle/grids/plane'
import { square } from '@shared/puzzle/grids/square'
import { boardCells, emptyPuzzle, type Puzzle } from '@shared/puzzle/puzzle'
import { Occupancy } from '@shared/puzzle/rules'
import { pieceSetNamed, pieceSets } from '@shared/puzzle/sets/sets'
import { validatePuzzle } from '@shared/puzzle/validate'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const top = {
  piece: 'D',
  cells: [
    [0, 0],
    [1, 0],
  ],
}
const bottom = {
  piece: 'D',
  cells: [
    [0, 1],
    [1, 1],
  ],
}
const dominoes: Puzzle = {
  ...emptyPuzzle('square'),
  board: { cells: [...top.cells, ...bottom.cells], optional: [] },
  pieces: [{ name: 'D', cells: top.cells, count: { min: 2, max: 2 }, moves: 'free' }],
  placed: [top],
  sweep: [[[0, 0]]],
  cellLabels: [{ cell: [0, 0], text: 'Jan' }],
  keptSolutions: [[top, bottom]],
}
const withSet = (name: string, puzzle = emptyPuzzle('square')) =>
  addPieces(puzzle, pieceSetNamed(name).pieces())

test('erasing a cell removes the pin, sweep cell and label on it, but no kept solution', () => {
  expect(markCells(dominoes, [[0, 0]], 'empty')).toMatchObject({
    placed: [],
    sweep: [],
    cellLabels: [],
    keptSolutions: [[top, bottom]],
  })
})

test('a pasted or preset board has none of the old pins, sweep groups and labels', () => {
  const { board, pieces } = dominoes
  const drawing = { ...emptyPuzzle('square'), board, pieces }
  const bare = { ...dominoes, placed: [], sweep: [], cellLabels: [] }
  expect(takeDrawing(dominoes, drawing)).toEqual(bare)
  expect(replaceBoard(dominoes, board.cells)).toEqual(bare)
  expect(takeDrawing(dominoes, { ...emptyPuzzle('square'), pieces })).toEqual(dominoes)
})

test('a piece drawn for a one-sided set is one-sided too', () => {
  const puzzle = withSet('one-sided-tetrominoes')
  expect(addDrawnPiece(puzzle, puzzle.pieces[2].cells).pieces[2].count.max).toBe(2)
  expect(addDrawnPiece(puzzle, top.cells).pieces.at(-1).moves).toBe('rotate')
})

test('turning the board carries all that lies on it', () => {
  const turned = transformBoard(dominoes, smallestTurn(square))
  expect(turned.placed[0].cells).toEqual([
    [1, 0],
    [1, 1],
  ])
  expect(turned.cellLabels).toEqual([{ cell: [1, 0], text: 'Jan' }])
  expect(turned.sweep).toEqual([[[1, 0]]])
  expect(turned.keptSolutions).toHaveLength(1)
})

test('a pin that may only slide is dropped when the board turns', () => {
  const fixed = changePieces(dominoes, 0, { moves: 'fixed' })
  expect(transformBoard(fixed, smallestTurn(square)).placed).toEqual([])
})

test('flipping the board makes a one-sided pin its mirror twin', () => {
  const puzzle = withSet('one-sided-pentominoes')
  const { name, cells } = puzzle.pieces[0]
  const pinned = pinPiece(markCells(puzzle, cells, 'required'), { piece: name, cells })
  expect(transformBoard(pinned, flipOf(square, 'left-right', false)).placed[0].piece).toBe("F'")
})

test('a pin moves with all its cells, and is dropped when torn apart', () => {
  expect(moveCells(dominoes, top.cells, 0, -3).placed[0].cells).toEqual([
    [0, -3],
    [1, -3],
  ])
  expect(moveCells(dominoes, [[0, 0]], 2, 0).placed).toEqual([])
})

test('a rename follows into pins and kept solutions', () => {
  const { placed, keptSolutions } = renamePiece(dominoes, 0, ' Tile ')
  expect([...placed, ...keptSolutions[0]].map(({ piece }) => piece)).toEqual([
    'Tile',
    'Tile',
    'Tile',
  ])
})

test('a set added twice doubles its counts, and a clashing one is refused', () => {
  const twice = withSet('pentominoes', withSet('pentominoes'))
  expect(twice.pieces.map(({ count }) => count.max)).toEqual(Array(12).fill(2))
  expect(() => withSet('one-sided-pentominoes', twice)).toThrow('both free and one-sided')
})

test('a piece is not pinned over another, off the board or past its count', () => {
  const at = (...cells: number[][]) => ({ piece: 'D', cells })
  expect(() => pinPiece(dominoes, at([0, 0], [0, 1]))).toThrow('overlap')
  expect(() => pinPiece(dominoes, at([1, 1], [2, 1]))).toThrow('stick out')
  expect(() => pinPiece(pinPiece(dominoes, bottom), bottom)).toThrow('no copy')
})

test('unknown fields survive edits and a change of grid', () => {
  const marked = { ...dominoes, author: 'me', board: { ...dominoes.board, wood: 'oak' } }
  const edited = changeGrid(
    moveCells(markCells(marked, [[5, 5]], 'optional'), top.cells, 1, 0),
    'hex',
  )
  expect(edited).toMatchObject({ author: 'me', board: { wood: 'oak', cells: [] }, pieces: [] })
})

test('the balance allows for optional cells and ranges', () => {
  const excess = (min: number, max: number | null) =>
    balanceOf(changePieces(dominoes, 'all', { count: { min, max } })).excess
  expect([excess(1, 1), excess(0, null), excess(3, 4)]).toEqual([-2, 0, 2])
  expect(balanceOf(markCells(dominoes, [[3, 3]], 'optional')).excess).toBe(0)
})

test.each(GRIDS)('any edits on the $name grid leave a valid puzzle with unique names', (grid) => {
  const cells = presetCells(grid, grid.presets[0], [5, 4, 2])
  const some = (n: number) => cells.slice(n % cells.length).slice(0, 1 + (n % 5))
  const entry = (puzzle: Puzzle, n: number) => n % puzzle.pieces.length
  const pin = (p: Puzzle, n: number) => {
    const piece = p.pieces[entry(p, n)]
    return pinPiece(
      p,
      snapHeld(
        grid,
        { ...piece, piece: piece.name },
        grid.centre(some(n)[0]),
        new Occupancy(p, p.placed),
      ),
    )
  }
  const edits: ((puzzle: Puzzle, n: number) => Puzzle)[] = [
    pin,
    pin,
    (p, n) => markCells(p, some(n), (['required', 'optional', 'empty'] as const)[n % 3]),
    (p, n) =>
      moveCells(p, boardCells(p.board).slice(n % 20), (n % 3) - 1, n % 2, grid.isSolid ? n % 2 : 0),
    (p, n) => transformBoard(p, grid.isometries[n % grid.isometries.length]),
    (p, n) => addPieces(p, pieceSets(grid, 2 + (n % 3))[n % 2].pieces()),
    (p, n) => addDrawnPiece(p, some(n)),
    (p, n) =>
      changePieces(p, n % 2 ? 'all' : entry(p, n), {
        moves: (['free', 'rotate', 'fixed'] as const)[n % 3],
      }),
    (p, n) => renamePiece(p, entry(p, n), 'AB'[n % 2]),
    (p, n) => (p.pieces.length > 1 ? removePiece(p, entry(p, n)) : p),
  ]
  const steps = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(999)), {
    minLength: 8,
    maxLength: 16,
  })
  const property = fc.property(steps, (sequence) => {
    let puzzle = addPieces(
      markCells(emptyPuzzle(grid.name), cells, 'required'),
      pieceSets(grid, 4)[1].pieces(),
    )
    for (const [edit, n] of sequence) {
      try {
        puzzle = edit(puzzle, n)
      } catch (error) {
        if (!(error instanceof InputError)) throw error
      }
      validatePuzzle(puzzle)
      expect(new Set(puzzle.pieces.map(({ name }) => name)).size).toBe(puzzle.pieces.length)
    }
  })
  fc.assert(property, { seed: 4, numRuns: 30 })
})
