import { placeAt } from '../../picture/arrange'
import { highlightMarks } from '../../picture/guides'
import type { Mark } from '../../picture/picture'
import { placedPicture } from '../../picture/solution-picture'
import { inksOf, type PictureStyle } from '../../picture/style'
import { toDrawn, viewOf } from '../../picture/view'
import type { Point } from '../../puzzle/grids/grid'
import type { PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import { Occupancy } from '../../puzzle/rules'
import { handleOf, type HeldPiece, isAway, snapHeld } from '../editor/held-piece'
import { landedPicture, shownCells } from '../editor/marks'
import type { Position } from './position'

const FLOATING_SCALE = 0.8

/** Where a held piece would come down. */
export interface Landing {
  readonly placed: PlacedPiece
  /** Why it cannot lie there. */
  readonly fault: string | undefined
  /** Whether it is off the board. */
  readonly isAway: boolean
}

/** Lands pieces in this position, each with its handle near a point of the view's plane. */
export function lander(
  puzzle: Puzzle,
  position: Position,
): (held: HeldPiece, at: Point) => Landing {
  const room = new Occupancy(puzzle, [...puzzle.placed, ...position])
  const { grid } = viewOf(puzzle)
  return (held, at) => {
    const placed = snapHeld(grid, held, at, room)
    return { placed, fault: room.misfit(placed), isAway: isAway(puzzle, grid, placed) }
  }
}

/** A solid that is off the board has no layers to lie in, so it is seen whole, as in the tray. */
function floatingMarks(
  puzzle: Puzzle,
  placed: PlacedPiece,
  at: Point,
  style: PictureStyle,
): Mark[] {
  const { grid, turned } = puzzle
  const picture = placedPicture(puzzle, placed, style, viewOf({ grid, turned }))
  const [{ x, y }, { width, height }] = [toDrawn(at, turned), picture.bounds]
  const corner = { x: x - (FLOATING_SCALE * width) / 2, y: y - (FLOATING_SCALE * height) / 2 }
  return placeAt(picture, corner, FLOATING_SCALE)
}

/** The piece with its handle at `at`, over the place where it would land: red if it may not. */
export function handMarks(
  puzzle: Puzzle,
  landing: Landing,
  at: Point,
  style: PictureStyle,
): Mark[] {
  const [view, { placed }] = [viewOf(puzzle), landing]
  if (landing.isAway && view.grid.isSolid) return floatingMarks(puzzle, placed, at, style)
  const inks = inksOf(style)
  const picture = landedPicture(puzzle, placed, style, view)
  // A solid's parts lie in several panels, and would be hard to follow if they did not snap.
  const handle = view.grid.isSolid ? at : handleOf(view.grid, placed.cells)
  const shift = toDrawn({ x: at.x - handle.x, y: at.y - handle.y }, puzzle.turned)
  const corner = { x: picture.bounds.x + shift.x, y: picture.bounds.y + shift.y }
  const piece = placeAt(picture, corner, 1)
  if (landing.isAway) return piece
  const cells = shownCells(view, placed.cells)
  if (landing.fault) {
    const faded = piece.map((mark) => ({ ...mark, opacity: 0.6 }))
    return [...faded, ...highlightMarks(view, cells, inks.broken, 0.2)]
  }
  const grip = view.grid.isSolid ? highlightMarks(view, cells.slice(0, 1), inks.axis, 0.25) : []
  return [...highlightMarks(view, cells, inks.axis, 0.25), ...piece, ...grip]
}
