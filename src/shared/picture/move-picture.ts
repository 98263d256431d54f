// The moves that take a solution on cubes apart, or put it together: in motion, and one by one.

import { AXES } from '../puzzle/apart/block'
import { type Move, shiftsAfter } from '../puzzle/apart/moves'
import { distinctNames, moveInWords } from '../puzzle/apart/wording'
import type { Point } from '../puzzle/grids/grid'
import { cheapest } from '../puzzle/grids/plane'
import { between, distance } from '../puzzle/grids/points'
import type { PlacedPiece, Puzzle } from '../puzzle/puzzle'
import { mix } from './colours'
import { boxCorners, linePath } from './path'
import type { Mark, Picture } from './picture'
import { withPart } from './solid/back-to-front'
import { bodiesPicture } from './solid/bodies-picture'
import { type Body, centresOf } from './solid/body'
import { cameraAt, FROM_A_CORNER } from './solid/camera'
import { type Frame, frameAround, frameBetween } from './solid/frame'
import { inksOf, type PictureStyle } from './style'
import { boxAround, viewOf } from './view'
import { pieceBodies } from './whole-picture'

/** A solution, and the moves that take it apart. */
interface SolutionMoves {
  readonly puzzle: Puzzle
  readonly pieces: readonly PlacedPiece[]
  readonly moves: readonly Move[]
}

/** These are in cells. Pieces that have parted lie this far from the rest. */
const CLEAR = 1.6
const ARROW = { length: 1.5, clear: 0.3, head: 0.36, width: 0.11 }
/** How much paler the pieces are that are held still. */
const HELD = 0.6

/**
 * The names by which moves speak of these pieces. Where the pieces simply come out one by one, any copy
 * of a piece will do, so copies are not numbered.
 */
export function namesInMoves({ pieces, moves }: SolutionMoves): string[] {
  const names = pieces.map(({ piece }) => piece)
  const isOneByOne = moves.every((move) => move.type !== 'slides' && move.pieces.length === 1)
  return isOneByOne ? names : distinctNames(names)
}

/** One of the moves, or its reverse, in words, with left and front as the puzzle is drawn. */
export function moveAsDrawn(solution: SolutionMoves, move: Move): string {
  const { turned } = solution.puzzle
  const { axis, distance: cells } = move
  const turn = axis === 0 ? ({ axis: 1 } as const) : ({ axis: 0, distance: -cells } as const)
  return moveInWords(turned && axis < 2 ? { ...move, ...turn } : move, namesInMoves(solution))
}

/** The least and the most that these bodies reach along an axis. */
function spanOf(puzzle: Puzzle, bodies: readonly Body[], axis: number): [number, number] {
  const places = centresOf(viewOf(puzzle).grid, bodies).map((centre) => centre[axis])
  return [Math.min(...places) - 0.5, Math.max(...places) + 0.5]
}

/** The pieces that one move concerns. All others are left out, so that these can be drawn large. */
interface Staging {
  readonly rest: readonly Body[]
  /** The pieces that slide, after a share of the move. Those that part stop once they are clear. */
  sliding(share: number): Body[]
}

function stagingOf(solution: SolutionMoves, index: number, style: PictureStyle): Staging {
  const { puzzle, pieces, moves } = solution
  const move = moves[index]
  const { axis, type } = move
  // A move that parts carries a whole group, so it makes no difference within that group.
  const slides = moves.slice(0, index).filter((each) => each.type === 'slides')
  const [shifts, names] = [shiftsAfter(pieces.length, slides), namesInMoves(solution)]
  const all = pieceBodies(puzzle, pieces, style)
  const bodyOf = (i: number, by = 0): Body => {
    const [x, y, z] = withPart(shifts[i], axis, shifts[i][axis] + by)
    return { ...all[i], name: names[i], pinned: false, shift: [x, y, z] }
  }
  const [own, rest] = [move.pieces, move.rest].map((group) => group.map((i) => bodyOf(i)))
  const [[least, most], [restLeast, restMost]] = [own, rest].map((each) =>
    spanOf(puzzle, each, axis),
  )
  // Pieces that leave behind the rest go farther, so that they can be seen.
  const isBehind = move.distance * cameraAt(FROM_A_CORNER, puzzle.turned).toward[axis] < 0
  const breadth = Math.max(...AXES.map((each) => spanOf(puzzle, rest, each)).map(([a, b]) => b - a))
  const gap = isBehind ? CLEAR + 0.4 * breadth : CLEAR
  const clear =
    move.distance > 0 ? Math.max(0, restMost - least) + gap : Math.min(0, restLeast - most) - gap
  const length = type === 'slides' ? move.distance : clear
  return { rest, sliding: (share) => move.pieces.map((i) => bodyOf(i, share * length)) }
}

/** The pieces after so many moves, and the frame that shows them. 1.5 is halfway through the second move. */
export function sceneInMotion(
  solution: SolutionMoves,
  made: number,
  style: PictureStyle,
): { bodies: Body[]; frame: Frame } {
  const { puzzle, pieces } = solution
  const { grid } = viewOf(puzzle)
  const names = namesInMoves(solution)
  const sceneAt = (index: number, share: number): Body[] => {
    if (index < 0) {
      return pieceBodies(puzzle, pieces, style).map((body, i) => ({
        ...body,
        name: names[i],
        pinned: false,
      }))
    }
    const { rest, sliding } = stagingOf(solution, index, style)
    return [...rest, ...sliding(share)]
  }
  const index = Math.ceil(made) - 1
  const [before, after] = [index - 1, index].map((each) => frameAround(grid, sceneAt(each, 1)))
  return { bodies: sceneAt(index, made - index), frame: frameBetween(before, after, made - index) }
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

/** How to undo a move, for the assembly: the pieces after that move, and an arrow that pushes them back. */
export function undoingPicture(
  solution: SolutionMoves,
  index: number,
  style: PictureStyle,
): Picture {
  const view = viewOf(solution.puzzle)
  const { axis, distance: cells } = solution.moves[index]
  const staging = stagingOf(solution, index, style)
  const sliding = staging.sliding(1)
  const held = staging.rest.map((body) => ({ ...body, fill: mix(body.fill, '#ffffff', HELD) }))
  const bodies = [...sliding, ...held].map((body) => ({ ...body, divided: true }))
  const { bounds, marks } = bodiesPicture(view, bodies, style)

  const camera = cameraAt(FROM_A_CORNER, view.turned)
  const out = Math.sign(cells)
  const outermost = cheapest(centresOf(view.grid, sliding), (centre) => -out * centre[axis])
  // An arrow from behind stops farther off, so that it does not lie over its piece.
  const clear = out * camera.toward[axis] < 0 ? 3 * ARROW.clear : ARROW.clear
  const [from, to] = [ARROW.length + clear, clear].map((beyond) =>
    camera.project(withPart(outermost, axis, outermost[axis] + out * (0.5 + beyond))),
  )
  return {
    bounds: boxAround([bounds, boxAround([from, to], ARROW.head)].flatMap(boxCorners), 0),
    marks: [...marks, ...arrowMarks(from, to, style)],
  }
}
