import {
  allowedIsometries,
  type Moves,
  placeKey,
  placesCovering,
  slide,
  slideBetween,
  transformShape,
} from '../../puzzle/grids/cells'
import type { Cell, Grid, Isometry, Point } from '../../puzzle/grids/grid'
import { distanceInSpace, tipOf } from '../../puzzle/grids/places'
import {
  cheapest,
  flipOf,
  middleOf,
  slideLength,
  slidesToward,
  smallestTurn,
  snapOffset,
} from '../../puzzle/grids/plane'
import { fromDrawn } from '../../puzzle/grids/points'
import type { PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import { isOnBoard, type Occupancy } from '../../puzzle/rules'

/**
 * A piece in the hand. Only the shape of its cells matters, not their place. A flat piece is held by
 * its middle. A solid's layers are drawn apart, so it is held by one cell: the first.
 */
export interface HeldPiece extends PlacedPiece {
  readonly moves: Moves
}

/** How far from the pointer a place that fits still draws the piece in. */
const PULL = 0.8

/** The point of the plane by which a piece that lies on these cells is held. */
export function handleOf(grid: Grid, cells: readonly Cell[]): Point {
  return grid.isSolid ? grid.centre(cells[0]) : middleOf(grid, cells)
}

/** The cells of a piece that is taken up by one of them. */
export function heldBy(grid: Grid, cells: readonly Cell[], handle: Cell): readonly Cell[] {
  if (!grid.isSolid) return cells
  const gap = (cell: Cell): number => distanceInSpace(grid.place(cell), grid.place(handle))
  return [...cells].sort((a, b) => gap(a) - gap(b))
}

/** A solid turns about the cell by which it is held. */
function transformHeld(grid: Grid, held: HeldPiece, isometry: Isometry): HeldPiece {
  if (!allowedIsometries(grid, held.moves, held.cells).includes(isometry)) return held
  const cells = grid.isSolid
    ? held.cells.map((cell) => grid.transform(cell, isometry))
    : transformShape(grid, held.cells, isometry)
  return { ...held, cells }
}

export function turnHeld(grid: Grid, held: HeldPiece, clockwise = true): HeldPiece {
  return transformHeld(grid, held, smallestTurn(grid, clockwise))
}

/** Swaps left and right as drawn. */
export function flipHeld(grid: Grid, held: HeldPiece, turned: boolean): HeldPiece {
  return transformHeld(grid, held, flipOf(grid, 'left-right', turned))
}

export function mayFlip(grid: Grid, { moves, cells }: Omit<HeldPiece, 'piece'>): boolean {
  return allowedIsometries(grid, moves, cells).some(({ mirrored }) => mirrored)
}

/** Tips the top of a solid a quarter turn toward a direction on screen. Down is forward. */
export function tipHeld(grid: Grid, held: HeldPiece, toward: Point, turned: boolean): HeldPiece {
  return transformHeld(grid, held, tipOf(grid, fromDrawn(toward, turned)))
}

/** The solid with one of its cells on the target: the one that leaves the least sticking out. */
function snapSolid(grid: Grid, held: HeldPiece, target: Cell, room: Occupancy): PlacedPiece {
  const handles = room.hasRoomAt(target) ? held.cells : held.cells.slice(0, 1)
  const places = handles.map((handle) => {
    const by = slideBetween(grid, handle, target)
    const cells = held.cells.map((cell) => slide(cell, ...by))
    return { piece: held.piece, cells: heldBy(grid, cells, target) }
  })
  return cheapest(places, (place) =>
    room.misfit(place) ? 1 + place.cells.filter((cell) => !room.hasRoomAt(cell)).length : 0,
  )
}

/** Where the piece lands with its handle at a point of the plane. A place that fits is preferred. */
export function snapHeld(grid: Grid, held: HeldPiece, at: Point, room: Occupancy): PlacedPiece {
  if (grid.isSolid) return snapSolid(grid, held, grid.cellAt(at), room)
  const places = slidesToward(grid, middleOf(grid, held.cells), at)
    .filter(({ gap }, rank) => rank === 0 || gap < PULL)
    .map(({ by }) => ({
      piece: held.piece,
      cells: held.cells.map((cell) => slide(cell, by[0], by[1])),
    }))
  return places.find((place) => !room.misfit(place)) ?? places[0]
}

/** Whether a piece that has landed so is off the board: all of a flat piece, or a solid's handle. */
export function isAway(puzzle: Puzzle, grid: Grid, { cells }: PlacedPiece): boolean {
  return !(grid.isSolid ? cells.slice(0, 1) : cells).some((cell) => isOnBoard(puzzle, cell))
}

/** All the ways in which the piece fits and covers a cell, in an order that its turning does not change. */
export function waysAt(grid: Grid, held: HeldPiece, cell: Cell, room: Occupancy): PlacedPiece[] {
  return placesCovering(grid, held, room.hasRoomAt(cell) ? [cell] : [])
    .filter((cells) => !room.misfit({ piece: held.piece, cells }))
    .map((cells) => ({ key: placeKey(cells), cells }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ cells }) => ({ piece: held.piece, cells: heldBy(grid, cells, cell) }))
}

/** The place of a landing among the ways, or -1. */
export function wayNumber(ways: readonly PlacedPiece[], { cells }: PlacedPiece): number {
  const key = placeKey(cells)
  return ways.findIndex((way) => placeKey(way.cells) === key)
}

/** The way after the present one, or before it, going round. */
export function nextWay(
  ways: readonly PlacedPiece[],
  present: PlacedPiece,
  step: 1 | -1,
): PlacedPiece | undefined {
  const now = wayNumber(ways, present)
  return ways.at((now < 0 && step < 0 ? -1 : now + step) % ways.length)
}

/** The cells slid one step toward `direction`, which has length 1. */
export function nudge(grid: Grid, cells: readonly Cell[], direction: Point): Cell[] {
  // Where two steps lie equally far to either side, rows take turns, so that the path keeps straight.
  const lean = cells[0][1] % 2 === 0 ? 0.01 : -0.01
  const step = slideLength(grid)
  const to = { x: direction.x * step + lean, y: direction.y * step }
  const [dx, dy] = snapOffset(grid, { x: 0, y: 0 }, to)
  return cells.map((cell) => slide(cell, dx, dy))
}
