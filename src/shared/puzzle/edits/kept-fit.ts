import { oncePer } from '../../once-per'
import { counted } from '../../wording'
import type { Cell } from '../grids/grid'
import type { PlacedPiece, Puzzle } from '../puzzle'
import { imageOfPlaced, isSolution, kindOfPlaced, Occupancy, placedKey } from '../rules'
import { boardSymmetries } from '../symmetries'
import { flawInKept } from '../validate'
import { cellsLeftOpen, leavingOpen } from './open-cells'

/** How a kept solution stands to the puzzle as it is now. */
export type Fit =
  /** `pieces` are in an orientation that fits. If they solve a variant, `open` has its open cells. */
  | {
      readonly type: 'fits'
      readonly pieces: readonly PlacedPiece[]
      readonly open: readonly Cell[]
    }
  | { readonly type: 'unfit' | 'malformed'; readonly cause: string }

const symmetriesOf = oncePer((puzzle: Puzzle) => boardSymmetries(puzzle))

/** A solution is kept in all its orientations, of which a new pin may leave only some. */
function solvingImage(puzzle: Puzzle, kept: readonly PlacedPiece[]): PlacedPiece[] | undefined {
  for (const { apply } of symmetriesOf(puzzle)) {
    const image = kept.flatMap((piece) => imageOfPlaced(puzzle, piece, apply) ?? [])
    if (image.length === kept.length && isSolution(puzzle, image)) return image
  }
  return undefined
}

/** The first thing that a person would notice about pieces that are no solution. */
function whyUnfit(puzzle: Puzzle, pieces: readonly PlacedPiece[]): string {
  const occupancy = new Occupancy(puzzle)
  for (const placed of pieces) {
    const name = JSON.stringify(placed.piece)
    if (!kindOfPlaced(puzzle, placed)) return `no piece can lie as ${name} does`
    const misfit = occupancy.misfit(placed)
    if (misfit) return `${name} has no room: ${misfit}`
    occupancy.add(placed)
  }
  const gaps = puzzle.board.cells.filter((cell) => !occupancy.covers(cell)).length
  if (gaps > 0) return `it leaves ${counted(gaps, 'cell')} uncovered`
  const places = new Set(pieces.map((piece) => placedKey(puzzle, piece)))
  const pin = puzzle.placed.find((each) => !places.has(placedKey(puzzle, each)))
  if (pin) return `it lacks the pinned ${JSON.stringify(pin.piece)}`
  return 'it has too many or too few copies of a piece'
}

function fitOf(puzzle: Puzzle, index: number): Fit {
  const flaw = flawInKept(puzzle, index)
  if (flaw) return { type: 'malformed', cause: flaw }
  const kept = puzzle.keptSolutions[index]
  const open = (puzzle.sweep.length > 0 && cellsLeftOpen(puzzle, kept)) || []
  const variant = open.length > 0 ? leavingOpen({ ...puzzle, keptSolutions: [] }, open) : undefined
  const ofVariant = variant && solvingImage(variant, kept)
  const pieces = ofVariant ?? solvingImage(puzzle, kept)
  if (pieces) return { type: 'fits', pieces, open: ofVariant ? open : [] }
  return { type: 'unfit', cause: whyUnfit(variant ?? puzzle, kept) }
}

/** One for each kept solution. */
export const keptFits = oncePer((puzzle: Puzzle): readonly Fit[] =>
  puzzle.keptSolutions.map((_, index) => fitOf(puzzle, index)),
)

/** What to say of a file's kept solutions when it is opened: the first of each kind of fault. */
export function keptWarnings(puzzle: Puzzle): string[] {
  const faults = keptFits(puzzle).flatMap((fit, index) =>
    fit.type === 'fits' ? [] : [{ ...fit, index }],
  )
  return (['malformed', 'unfit'] as const).flatMap((type) => {
    const [first, ...rest] = faults.filter((fault) => fault.type === type)
    if (!first) return []
    const fault =
      type === 'malformed'
        ? `${first.cause}, so that kept solution cannot be shown`
        : `keptSolutions[${first.index}] does not fit the puzzle: ${first.cause}`
    return `${fault}${rest.length > 0 ? ` (and likewise ${rest.length} more)` : ''}`
  })
}

/**
 * The kept solutions that solve this very puzzle, and not one of its variants. Each lies as it was
 * starred, unless only another orientation fits.
 */
export function fittingKept(puzzle: Puzzle): Puzzle['keptSolutions'] {
  return keptFits(puzzle).flatMap((fit) =>
    fit.type === 'fits' && fit.open.length === 0 ? [fit.pieces] : [],
  )
}
