import { cellKey, keySet, slide } from '../grids/cells'
import type { Cell } from '../grids/grid'
import { gridNamed } from '../grids/grids'
import { boardCells, type Puzzle } from '../puzzle'
import { markCells, paintCells } from './board'

function topLayer({ board }: Puzzle): Cell[] {
  const cells = boardCells(board)
  const top = cells.reduce((highest, [, , z]) => Math.max(highest, z), -Infinity)
  return cells.filter(([, , z]) => z === top)
}

/** Adds each cell that rests wholly on a solid's top layer. Where none can, that layer is copied. */
export function addLayer(puzzle: Puzzle): Puzzle {
  const grid = gridNamed(puzzle.grid)
  const top = topLayer(puzzle)
  const [below, copy] = [keySet(top), top.map((cell) => slide(cell, 0, 0, 1))]
  const resting = copy.filter((cell) =>
    grid.neighbours(cell).every((next) => next[2] >= cell[2] || below.has(cellKey(next))),
  )
  return paintCells(puzzle, resting.length > 0 ? resting : copy, 'required')
}

export function removeTopLayer(puzzle: Puzzle): Puzzle {
  return markCells(puzzle, topLayer(puzzle), 'empty')
}
