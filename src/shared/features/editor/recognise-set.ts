import { InputError } from '../../input-error'
import { hasColours } from '../../puzzle/cell-colours'
import { formKey } from '../../puzzle/grids/cells'
import type { Grid } from '../../puzzle/grids/grid'
import { square } from '../../puzzle/grids/square'
import { unitSize } from '../../puzzle/grids/units'
import type { Piece } from '../../puzzle/puzzle'
import { freePolyforms } from '../../puzzle/sets/polyforms'
import { flatSolids, type PieceSet, pieceSets, puzzleSets } from '../../puzzle/sets/sets'

/** Families up to this size take no noticeable time to generate. */
const SMALL_FAMILY = 60

/** The set that has just these shapes with these moves, whatever their names and counts. */
export function recogniseSet(grid: Grid, pieces: readonly Piece[]): PieceSet | undefined {
  if (pieces.length === 0 || pieces.some(hasColours)) return undefined
  const keyOf = (list: readonly Piece[]): string =>
    list
      .map(({ cells, moves }) => formKey(grid, cells, moves))
      .sort()
      .join(';')
  const isSame = (set: PieceSet): boolean => {
    const own = set.pieces()
    return own.length === pieces.length && keyOf(own) === keyOf(pieces)
  }
  const size = pieces[0].cells.length
  if (pieces.some(({ cells }) => cells.length !== size)) return puzzleSets(grid).find(isSame)
  const order = size / unitSize(grid)
  if (!Number.isInteger(order)) return undefined
  // Families grow with their order, so a few large pieces are ruled out without generating theirs.
  const isWithinReach = (family: Grid): boolean =>
    Array.from({ length: order - 1 }).every(
      (_, i) => freePolyforms(family, i + 1).length <= Math.max(SMALL_FAMILY, pieces.length),
    )
  try {
    return [
      ...(isWithinReach(grid) ? pieceSets(grid, order) : []),
      ...(grid.isSolid && isWithinReach(square) ? flatSolids(grid, order) : []),
    ].find(isSame)
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}
