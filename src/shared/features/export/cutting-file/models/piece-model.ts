import { colourOf } from '../../../../puzzle/cell-colours'
import { gridNamed } from '../../../../puzzle/grids/grids'
import { cheapest } from '../../../../puzzle/grids/plane'
import type { Piece, Puzzle } from '../../../../puzzle/puzzle'
import { type Making, piecePart } from '../puzzle-parts'
import { ballPiece } from './balls'
import { bevelFor } from './bevel'
import { cubePiece } from './cubes'
import { flatPiece } from './flat'
import { type Body, scaled } from './model'
import type { CellText } from './solid-lettering'
import { allWays, bestWayUp, layeredWays } from './way-up'

/** A piece, the way up that it is printed. A flat one lies as it is drawn. */
export function pieceBody(puzzle: Puzzle, piece: Piece, colour: string, making: Making): Body {
  const { options, colours } = making
  const { cellSize, clearance, thickness } = options
  const grid = gridNamed(puzzle.grid)
  const bevel = bevelFor(grid, options)
  if (!grid.isSolid) return flatPiece(piecePart(puzzle, piece, making), colour, thickness, bevel)

  const isCubes = grid.pattern === 'Cube'
  const ways = isCubes ? layeredWays(grid) : allWays(grid)
  const centres = bestWayUp(piece.cells.map(grid.place), ways, isCubes).map((centre) =>
    scaled(centre, cellSize),
  )
  const highest = cheapest([...centres.keys()], (cell) => -centres[cell][2])
  const texts: CellText[] = [
    ...(options.letters ? [{ cell: highest, text: piece.name }] : []),
    ...piece.cells.flatMap((own, cell) => {
      const painted = colourOf(piece, own)
      return painted ? [{ cell, text: `${colours.indexOf(painted) + 1}` }] : []
    }),
  ]
  const solid = { centres, cellSize, radius: (cellSize - clearance) / 2, bevel, colour }
  return (isCubes ? cubePiece : ballPiece)(solid, texts)
}
