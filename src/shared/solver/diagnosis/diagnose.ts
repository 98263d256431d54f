import { cellPlace } from '../../puzzle/cell-place'
import type { Piece, Puzzle } from '../../puzzle/puzzle'
import { counted, formatCount } from '../../wording'
import { type Layout, layoutOf } from '../placements/layout'
import { areaOf, type Remainder, tightBounds } from '../placements/remainder'
import { colouringArgument } from './colouring'
import type { Diagnosis } from './diagnosis'
import { unfillableRegion } from './regions'
import { weightingArgument } from './weights'

function emptiness(puzzle: Puzzle, layout: Layout): Diagnosis | undefined {
  if (layout.cells.length === 0)
    return { cause: 'empty', message: 'The board has no cells.', cells: [] }
  if (puzzle.pieces.length > 0 || puzzle.board.cells.length === 0) return undefined
  return { cause: 'empty', message: 'There are no pieces.', cells: [] }
}

function clashingPins(puzzle: Puzzle, layout: Layout, remainder: Remainder): Diagnosis | undefined {
  if (remainder.clash) {
    const [a, b] = remainder.clash.map((pin) => puzzle.placed[pin])
    const message = `The pinned pieces "${a.piece}" and "${b.piece}" clash: they overlap or cross.`
    return { cause: 'pins', message, cells: [...a.cells, ...b.cells] }
  }
  const kind = remainder.bounds.findIndex(({ max }) => max < 0)
  if (kind < 0) return undefined
  const pins = puzzle.placed.filter((_, pin) => layout.kindOf[layout.pins[pin]] === kind)
  const message = `"${pins[0].piece}" is pinned ${counted(pins.length, 'time')}, but its count allows ${formatCount(layout.kinds[kind].max)}.`
  return { cause: 'pins', message, cells: pins.flatMap(({ cells }) => cells) }
}

function unequalAreas(
  layout: Layout,
  { bounds, cells, required }: Remainder,
): Diagnosis | undefined {
  const pinned = layout.cells.length - cells.length
  const area = areaOf(layout, bounds)
  const say = (limit: string, pieces: number, board: number, fault: string): Diagnosis => ({
    cause: 'area',
    message:
      `The areas differ: the pieces cover ${area.min === area.max ? '' : limit}` +
      `${counted(pieces + pinned, 'cell')} and the board has ${formatCount(board + pinned)}, ` +
      `so they are ${counted(Math.abs(pieces - board), 'cell')} ${fault}.`,
    cells: [],
  })
  if (area.min > cells.length) return say('at least ', area.min, cells.length, 'too large')
  return area.max < required ? say('at most ', area.max, required, 'short') : undefined
}

/** For a solid that fits nowhere as it is. Turning a flat piece over is no change of piece. */
function mirrorImageFits(
  puzzle: Puzzle,
  piece: Piece,
  layout: Layout,
  { cells }: Remainder,
): boolean {
  if (!layout.grid.isSolid || piece.moves !== 'rotate') return false
  const board = { ...puzzle.board, cells: cells.map((cell) => layout.cells[cell]), optional: [] }
  return (
    layoutOf({ ...puzzle, board, placed: [], pieces: [{ ...piece, moves: 'free' }] })
      .placementCount > 0
  )
}

function misfit(puzzle: Puzzle, layout: Layout, remainder: Remainder): Diagnosis | undefined {
  const { starts, entries } = layout
  const fits = new Uint8Array(layout.kinds.length)
  const reached = layout.isOptional.slice()
  for (let i = 0; i < remainder.placements.length; i++) {
    const p = remainder.placements[i]
    fits[layout.kindOf[p]] = 1
    for (let k = starts[p]; k < starts[p + 1]; k++) reached[entries[k]] = 1
  }
  const kind = remainder.bounds.findIndex(({ min }, each) => min > 0 && !fits[each])
  if (kind >= 0) {
    const piece = puzzle.pieces[layout.kinds[kind].entries[0]]
    const where = layout.pins.length > 0 ? 'beside the pins' : 'on the board'
    const mirrored = mirrorImageFits(puzzle, piece, layout, remainder)
      ? ' Only its mirror image would.'
      : ''
    return {
      cause: 'piece',
      message: `The piece "${piece.name}" fits nowhere ${where}.${mirrored}`,
      cells: [],
    }
  }
  const cells = remainder.cells.filter((cell) => !reached[cell]).map((cell) => layout.cells[cell])
  if (cells.length === 0) return undefined
  const others = cells.length > 1 ? `, or ${counted(cells.length - 1, 'other')}` : ''
  return {
    cause: 'cell',
    message: `No piece can cover the cell at ${cellPlace(puzzle, cells[0])}${others}.`,
    cells,
  }
}

/** As `diagnose`, but without the weighting argument, which can take a fifth of a second. */
export function diagnoseQuickly(
  puzzle: Puzzle,
  layout: Layout,
  remainder: Remainder,
): Diagnosis | undefined {
  const plain =
    emptiness(puzzle, layout) ??
    clashingPins(puzzle, layout, remainder) ??
    unequalAreas(layout, remainder) ??
    misfit(puzzle, layout, remainder)
  if (plain) return plain
  const bounds = tightBounds(layout, remainder)
  return (
    unfillableRegion(puzzle, layout, remainder, bounds) ??
    colouringArgument(puzzle, layout, remainder, bounds)
  )
}

/** The plainest proof that a puzzle has no solution, if there is one short of a search. */
export function diagnose(
  puzzle: Puzzle,
  layout: Layout,
  remainder: Remainder,
): Diagnosis | undefined {
  return diagnoseQuickly(puzzle, layout, remainder) ?? weightingArgument(layout, remainder)
}
