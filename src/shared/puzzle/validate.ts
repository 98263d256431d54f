import { outcomeOf, refuse } from '../input-error'
import { checkLimit, LIMITS } from '../limits'
import { isColour } from './cell-colours'
import { cellKey, keySet, orientations, shapeKey } from './grids/cells'
import type { Cell, Grid } from './grids/grid'
import { gridNamed } from './grids/grids'
import { kindsOf } from './kinds'
import { boardCells, type CellColors, type PlacedPiece, type Puzzle } from './puzzle'
import { coloursMatch } from './rules'

/** Checks that each is a cell of the grid, and that none is in `seen` or comes twice. */
function checkCells(
  grid: Grid,
  cells: readonly Cell[],
  place: string,
  seen = new Map<string, string>(),
): void {
  const prototypes = grid.cellsAt(0, 0)
  const last = prototypes.length - 1
  const plain = grid.isSolid ? '[x, y, z]' : '[x, y]'
  const form =
    last > 0 ? `[x, y, o] with o = ${[...Array(last).keys()].join(', ')} or ${last}` : plain
  cells.forEach((cell, i) => {
    const [here, key] = [`${place}[${i}]`, cellKey(cell)]
    if (cell.length !== prototypes[0].length || (last > 0 && !prototypes[cell[2]])) {
      refuse(here, `a cell of the ${grid.name} grid is ${form}, not [${key}]`)
    }
    if (seen.has(key)) refuse(here, `the cell [${key}] is already listed at ${seen.get(key)}`)
    seen.set(key, here)
  })
}

function checkAmong(
  cells: readonly Cell[],
  keys: ReadonlySet<string>,
  place: string,
  owner = 'the board',
): void {
  const stray = cells.findIndex((cell) => !keys.has(cellKey(cell)))
  if (stray >= 0) refuse(`${place}[${stray}]`, `[${cellKey(cells[stray])}] is not on ${owner}`)
}

/** `owner` is what the cells belong to, in words. */
function checkColours(
  grid: Grid,
  cellColors: CellColors = {},
  own: readonly Cell[],
  place: string,
  owner: string,
): void {
  const [keys, seen] = [keySet(own), new Map<string, string>()]
  for (const [colour, cells] of Object.entries(cellColors)) {
    if (!isColour(colour)) {
      refuse(
        place,
        `expected a colour such as "#4a3222", not ${JSON.stringify(colour).slice(0, 60)}`,
      )
    }
    checkCells(grid, cells, `${place}["${colour}"]`, seen)
    checkAmong(cells, keys, `${place}["${colour}"]`, owner)
  }
}

function checkPinnedShape(grid: Grid, puzzle: Puzzle, pin: PlacedPiece, place: string): void {
  const named = puzzle.pieces.filter(({ name }) => name === pin.piece)
  if (named.length === 0) refuse(`${place}.piece`, `no piece is named "${pin.piece}"`)
  const key = shapeKey(pin.cells, grid)
  if (!named.some(({ cells, moves }) => orientations(grid, cells, moves).has(key))) {
    refuse(`${place}.cells`, `these cells are not an allowed orientation of "${pin.piece}"`)
  }
  if (!coloursMatch(puzzle, pin)) {
    refuse(
      `${place}.cells`,
      `the colours of "${pin.piece}" do not match the board's on these cells`,
    )
  }
}

/**
 * Why a kept solution cannot even be drawn, if that is so. Files have always been opened with such
 * entries, so they are not refused: they stay as they are, and nothing else looks inside them.
 */
export function flawInKept({ grid, keptSolutions }: Puzzle, index: number): string | undefined {
  const refusal = outcomeOf(() =>
    keptSolutions[index].forEach(({ cells }, i) => {
      const place = `keptSolutions[${index}][${i}].cells`
      if (cells.length === 0) refuse(place, 'a piece needs at least one cell')
      checkCells(gridNamed(grid), cells, place)
    }),
  )
  return refusal?.message
}

/** Refuses a puzzle that has no meaning. One that merely has no solution passes. */
export function validatePuzzle(puzzle: Puzzle): void {
  const grid = gridNamed(puzzle.grid)
  const all = boardCells(puzzle.board)
  checkLimit(all.length, LIMITS.boardCells, 'board cells')
  checkLimit(puzzle.pieces.length, LIMITS.pieceKinds, 'kinds of piece')

  const seen = new Map<string, string>()
  checkCells(grid, puzzle.board.cells, 'board.cells', seen)
  checkCells(grid, puzzle.board.optional, 'board.optional', seen)
  checkColours(grid, puzzle.board.cellColors, all, 'board.cellColors', 'the board')
  puzzle.pieces.forEach(({ cells, count, cellColors }, i) => {
    if (cells.length === 0) refuse(`pieces[${i}].cells`, 'a piece needs at least one cell')
    checkLimit(cells.length, LIMITS.boardCells, `cells in pieces[${i}]`)
    checkCells(grid, cells, `pieces[${i}].cells`)
    checkColours(grid, cellColors, cells, `pieces[${i}].cellColors`, 'the piece')
    if (count.max !== null && count.max < count.min) {
      refuse(`pieces[${i}].count`, `max ${count.max} is below min ${count.min}`)
    }
  })
  kindsOf(puzzle)

  const board = keySet(all)
  puzzle.placed.forEach((pin, i) => {
    checkCells(grid, pin.cells, `placed[${i}].cells`)
    checkAmong(pin.cells, board, `placed[${i}].cells`)
    checkPinnedShape(grid, puzzle, pin, `placed[${i}]`)
  })
  puzzle.sweep.forEach((group, i) => {
    checkCells(grid, group, `sweep[${i}]`)
    checkAmong(group, board, `sweep[${i}]`)
  })
}
