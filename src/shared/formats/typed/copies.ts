/** Copies of one piece that touch, and so look like one larger piece where they share a letter. */
import { cellKey, orientations, slide, sortCells, usualMoves } from '../../puzzle/grids/cells'
import type { Cell, Grid } from '../../puzzle/grids/grid'
import { traditionalShapes } from '../../puzzle/sets/names'
import { cellsOf, type Square } from './drawing'

/** Parting is given up after this many tries, which is also the deepest that it goes. */
const MOST_TRIES = 2000

/** The squares in copies of a shape, if some way is found to part them so. */
export function partInto(
  grid: Grid,
  squares: readonly Square[],
  shape: readonly Cell[],
  moves = usualMoves(grid),
): Square[][] | undefined {
  if (squares.length % shape.length !== 0) return undefined
  const forms = [...orientations(grid, shape, moves).values()]
  const inOrder = sortCells(cellsOf(squares))
  const left = new Map(squares.map((square) => [cellKey(square.cell), square]))
  let tries = 0
  const part = (from: number): Square[][] | undefined => {
    while (from < inOrder.length && !left.has(cellKey(inOrder[from]))) from++
    if (from === inOrder.length) return []
    const [x, y, z] = inOrder[from]
    for (const form of forms) {
      const copy = form.flatMap((cell) => left.get(cellKey(slide(cell, x, y, z))) ?? [])
      if (copy.length < form.length || ++tries > MOST_TRIES) continue
      for (const { cell } of copy) left.delete(cellKey(cell))
      const others = part(from)
      if (others) return [copy, ...others]
      for (const square of copy) left.set(cellKey(square.cell), square)
    }
    return undefined
  }
  return part(0)
}

export interface TouchingCopies {
  /** The first letter whose run may be several pieces. */
  readonly mark: string
  /** All pieces, with the runs parted whose letter shows a shape. Undefined if none does. */
  readonly parted?: Square[][]
}

/**
 * Looks among the runs of a solved puzzle for one that is a multiple of the size of all others, or
 * that is made of the shape which its letter has elsewhere.
 */
export function touchingCopies(grid: Grid, runs: readonly Square[][]): TouchingCopies | undefined {
  const bySize = [...runs].sort((a, b) => a.length - b.length)
  const size = bySize[0]?.length ?? 0
  const isOneOrder = size > 1 && runs.every(({ length }) => length % size === 0)
  const order = isOneOrder ? { 4: 'tetr', 5: 'pent' }[size] : undefined
  const usual = order ? (traditionalShapes(order + grid.formSuffix) ?? []) : []
  const smallest = new Map(bySize.reverse().map((run) => [run[0].mark, cellsOf(run)]))

  const parts = runs.map((run) => {
    const { mark } = run[0]
    const named = usual.find(({ name }) => name === mark.toUpperCase())?.cells
    const shapes = [smallest.get(mark) ?? [], named ?? []]
    const smaller = shapes.filter(({ length }) => length > 1 && length < run.length)
    return smaller.map((shape) => partInto(grid, run, shape)).find(Boolean) ?? [run]
  })
  const parted = parts.find(({ length }) => length > 1)
  if (parted) return { mark: parted[0][0].mark, parted: parts.flat() }
  const large = isOneOrder ? runs.find(({ length }) => length > size) : undefined
  return large && { mark: large[0].mark }
}
