// The moves that take a solution on cubes apart, or put it together: in motion, and one by one.

import { AXES } from '../puzzle/apart/block'
import { type Move, type Shift, shiftsAfter } from '../puzzle/apart/moves'
import { distinctNames, moveInWords } from '../puzzle/apart/wording'
import type { Point, Vector } from '../puzzle/grids/grid'
import { between, distance } from '../puzzle/grids/points'
import type { PlacedPiece, Puzzle } from '../puzzle/puzzle'
import { mix } from './colours'
import { boxCorners, linePath } from './path'
import type { Mark, Picture } from './picture'
import { withPart } from './solid/back-to-front'
import { bodiesPicture } from './solid/bodies-picture'
import { type Body, centreIn } from './solid/body'
import { cameraAt, FROM_A_CORNER } from './solid/camera'
import { inksOf, type PictureStyle } from './style'
import { boxAround, viewOf } from './view'
import { pieceBodies } from './whole-picture'

/** In cells. */
const ARROW = { length: 1.5, clear: 0.3, head: 0.36, width: 0.11 }
/** How much paler the pieces are that are held still. */
const HELD = 0.6

/** The names by which moves speak of these pieces. */
export function namesInMoves(pieces: readonly PlacedPiece[]): string[] {
  return distinctNames(pieces.map(({ piece }) => piece))
}

/** A move in words, with left and front as the puzzle is drawn. */
export function moveAsDrawn(
  { turned }: Puzzle,
  pieces: readonly PlacedPiece[],
  move: Move,
): string {
  const { axis, distance: cells } = move
  const turn = axis === 0 ? ({ axis: 1 } as const) : ({ axis: 0, distance: -cells } as const)
  return moveInWords(turned && axis < 2 ? { ...move, ...turn } : move, namesInMoves(pieces))
}

function shiftedBodies(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
  shifts: readonly Shift[],
  style: PictureStyle,
): Body[] {
  const names = namesInMoves(pieces)
  return pieceBodies(puzzle, pieces, style).map((body, i) => {
    const [x, y, z] = shifts[i]
    return { ...body, name: names[i], pinned: false, shift: [x, y, z] }
  })
}

/** The pieces after so many of the moves, which begin at the solution. 1.5 is halfway through the second. */
export function bodiesInMotion(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
  moves: readonly Move[],
  made: number,
  style: PictureStyle,
): Body[] {
  const whole = Math.floor(made)
  const begun = moves
    .slice(0, whole + 1)
    .map((move, i) => (i < whole ? move : { ...move, distance: move.distance * (made - whole) }))
  return shiftedBodies(puzzle, pieces, shiftsAfter(pieces.length, begun), style)
}

function arrowMarks(from: Point, to: Point, style: PictureStyle): Mark[] {
  const back = between(to, from, ARROW.head / distance(from, to))
  const barbs = [0.7, -0.7].map((side) => ({
    x: back.x + side * (to.y - back.y),
    y: back.y - side * (to.x - back.x),
  }))
  const path = linePath([from, to]) + linePath([barbs[0], to, barbs[1]])
  const { paper, axis } = inksOf(style)
  return [
    { type: 'path', path, stroke: paper, strokeWidth: 2 * ARROW.width },
    { type: 'path', path, stroke: axis, strokeWidth: ARROW.width },
  ]
}

/**
 * The pieces that a move concerns, just before it, with an arrow behind those that slide. `after` is where
 * the move leaves each piece. Pieces that join the rest wait close by, however far they come from.
 */
export function movePicture(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
  move: Move,
  after: readonly Shift[],
  style: PictureStyle,
): Picture {
  const view = viewOf(puzzle)
  const camera = cameraAt(FROM_A_CORNER, view.turned)
  const { axis } = move
  const way = Math.sign(move.distance)
  const centresOf = (bodies: readonly Body[]): Vector[] =>
    bodies.flatMap((body) => body.cells.map((cell) => centreIn(view.grid, body, cell)))
  /** The least and the most that these bodies reach along an axis, counted the way of the move. */
  const spanOf = (bodies: readonly Body[], along = axis): number[] => {
    const places = centresOf(bodies).map((centre) => way * centre[along])
    return [Math.min(...places) - 0.5, Math.max(...places) + 0.5]
  }

  const all = shiftedBodies(puzzle, pieces, after, style)
  const [arrived, rest] = [move.pieces, move.rest].map((group) => group.map((i) => all[i]))
  // Pieces that come from behind the rest wait farther off, so that they can be seen.
  const breadth = Math.max(
    ...AXES.map((each) => spanOf(rest, each)).map(([least, most]) => most - least),
  )
  const gap = way * camera.toward[axis] > 0 ? 1 + 0.6 * breadth : 1
  const back =
    move.type === 'joins' ? way * (spanOf(arrived)[1] - spanOf(rest)[0] + gap) : move.distance
  const sliding = arrived.map((body, i): Body => {
    const shift = after[move.pieces[i]]
    const [x, y, z] = withPart(shift, axis, shift[axis] - back)
    return { ...body, shift: [x, y, z] }
  })
  const held = rest.map((body) => ({ ...body, fill: mix(body.fill, '#ffffff', HELD) }))
  const { bounds, marks } = bodiesPicture(
    view,
    [...sliding, ...held].map((body) => ({ ...body, divided: true })),
    style,
  )

  // The arrow pushes the hindmost cube.
  const hindmost = centresOf(sliding).reduce((best, each) =>
    way * each[axis] < way * best[axis] ? each : best,
  )
  const [from, to] = [ARROW.length + ARROW.clear, ARROW.clear].map((behind) =>
    camera.project(withPart(hindmost, axis, hindmost[axis] - way * (0.5 + behind))),
  )
  return {
    bounds: boxAround([...boxCorners(bounds), ...boxCorners(boxAround([from, to], ARROW.head))], 0),
    marks: [...marks, ...arrowMarks(from, to, style)],
  }
}
