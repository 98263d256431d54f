// A solid as a whole, seen from a corner or from wherever the mouse has turned it.

import { oncePer } from '../once-per'
import { cellKey, keySet } from '../puzzle/grids/cells'
import type { Vector } from '../puzzle/grids/grid'
import type { PlacedPiece, Puzzle } from '../puzzle/puzzle'
import { mix } from './colours'
import type { Picture } from './picture'
import { fillOf } from './piece-picture'
import { pieceLooks } from './piece-looks'
import { bodiesPicture } from './solid/bodies-picture'
import type { Body } from './solid/body'
import { type Angle, FROM_A_CORNER } from './solid/camera'
import { shiftsApart } from './solid/pull-apart'
import { inksOf, type PictureStyle } from './style'
import { viewOf } from './view'

export interface Pose extends Angle {
  /** How far the pieces are pulled apart, from 0 to 1. */
  readonly apart?: number
}

const knownShifts = oncePer<readonly PlacedPiece[], { shifts?: Vector[] }>(() => ({}))

/** A board with no pieces is drawn solid. Among pieces, the cells still to fill are glass. */
function emptyBodies(
  { board }: Puzzle,
  pieces: readonly PlacedPiece[],
  style: PictureStyle,
): Body[] {
  const inks = inksOf(style)
  const { cells, optional, cellColors } = board
  const tint = style.dark
    ? inks.hatch
    : mix(inks.emptyCell, inks.cellLine, style.onPaper ? 0.1 : 0.6)
  const fill = style.finish === 'silhouette' && !style.dark ? inks.quietText : tint
  if (pieces.length === 0) {
    return [
      { cells, fill, cellColors, empty: 'required' },
      { cells: optional, fill, cellColors, empty: 'optional' },
    ]
  }
  const covered = keySet(pieces.flatMap((piece) => piece.cells))
  const left = cells.filter((cell) => !covered.has(cellKey(cell)))
  return [{ cells: left, fill: inks.hatch, cellColors, empty: 'glass' }]
}

/** The pieces as things in space, in the colours that they have in the layers. */
export function pieceBodies(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
  style: PictureStyle,
): Body[] {
  return pieceLooks(puzzle, pieces, style).map(({ colour, ...badges }, i) => ({
    ...badges,
    cells: pieces[i].cells,
    fill: fillOf(colour, style),
  }))
}

/** The board with these pieces on it, pulled apart by a share from 0 to 1. */
export function wholeBodies(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
  style: PictureStyle,
  apart = 0,
): Body[] {
  const bodies = pieceBodies(puzzle, pieces, style)
  if (apart === 0 || pieces.length === 0) return [...bodies, ...emptyBodies(puzzle, pieces, style)]
  const shifts = (knownShifts(pieces).shifts ??= shiftsApart(viewOf(puzzle).grid, pieces))
  return bodies.map((body, i) => {
    const [x, y, z] = shifts[i]
    return { ...body, shift: [apart * x, apart * y, apart * z] }
  })
}

/** As `solutionPicture`, but a solid as a whole. */
export function wholePicture(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
  style: PictureStyle,
  pose: Pose = FROM_A_CORNER,
): Picture {
  return bodiesPicture(viewOf(puzzle), wholeBodies(puzzle, pieces, style, pose.apart), style, pose)
}
