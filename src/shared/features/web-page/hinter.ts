import type { Kernel } from '../../cover/kernel/kernel'
import { isLargeSet } from '../../puzzle/balance'
import { cellKey, keySet } from '../../puzzle/grids/cells'
import type { Cell } from '../../puzzle/grids/grid'
import { gridNamed } from '../../puzzle/grids/grids'
import { areaCovered, type PlacedPiece, type Puzzle } from '../../puzzle/puzzle'
import { kindOfPlaced, Occupancy, placedKey } from '../../puzzle/rules'
import { trialSteps } from '../../solver/trials/trial'
import { copiesLeft, isSolved, type Position, withPinned } from '../play/position'

/** A search in short steps, between which a page can serve its player. */
export type Steps<Result> = Generator<unknown, Result>

/** A position that is a solution, or why none is given. */
type Finish = Position | 'impossible' | 'unknown'

export interface Hint {
  readonly position: Position
  readonly laid: PlacedPiece | undefined
  /** The player's pieces that had to go. */
  readonly takenBack: Position
}

/** In counted work, of which a desktop does 1e9 in a second. */
const WORK = { trial: 3e8, hint: 1.2e9, setUp: 1e7 }

function notUnder(pieces: Position): (cell: Cell) => boolean {
  const covered = keySet(pieces.flatMap(({ cells }) => cells))
  return (cell) => !covered.has(cellKey(cell))
}

/** A large set takes seconds to lay out on its whole board, so there the covered cells are cut away. */
function leftToSolve(puzzle: Puzzle, position: Position): Puzzle {
  const pinned = withPinned(puzzle, position)
  // Sticks that were cut away could be crossed.
  if (!isLargeSet(puzzle) || gridNamed(puzzle.grid).drawnAs === 'strokes') return pinned
  const [{ board }, left] = [puzzle, copiesLeft(puzzle, position)]
  const isFree = notUnder(pinned.placed)
  return {
    ...puzzle,
    board: { ...board, cells: board.cells.filter(isFree), optional: board.optional.filter(isFree) },
    pieces: puzzle.pieces.flatMap((piece, entry) =>
      left[entry].max === 0 ? [] : { ...piece, count: left[entry] },
    ),
    placed: [],
  }
}

/**
 * Gives hints on one puzzle, with no search that it cannot do without. It keeps a solution in mind,
 * and changes to another only to keep the player's pieces, so hints in a row always end in a solution.
 */
export class Hinter {
  /** Without the pins. Null if there is none, and undefined until that is known. */
  private solution: Position | null | undefined
  private workLeft = 0

  /** `answer` has the pins, and with `fullest` covers the most. Without a kernel nothing is searched. */
  constructor(
    private readonly puzzle: Puzzle,
    answer: Position | null | undefined,
    private readonly kernel: () => Kernel | undefined,
  ) {
    const isFree = notUnder(puzzle.placed)
    this.solution = answer && answer.filter(({ cells }) => isFree(cells[0]))
  }

  /** Null while that is not known. */
  get solvable(): boolean | null {
    return this.solution === undefined ? null : this.solution !== null
  }

  /** The cells that a solution has to cover. With `fullest`, null while that is not known. */
  get goal(): number | null {
    if (!this.puzzle.fullest) return 0
    return this.solution ? this.areaOf(this.solution) : null
  }

  /** Looks for a solution for as long as that takes, unless it is known whether there is one. */
  *prepare(): Steps<void> {
    let best: Position | null = null
    while (this.solution === undefined) {
      const found: Finish = yield* this.search([], best ? this.areaOf(best) + 1 : 0, Infinity)
      if (found === 'unknown') return
      if (found !== 'impossible') best = found
      if (found === 'impossible' || !this.puzzle.fullest) this.solution = best
    }
  }

  /** Undefined if no solution is known. */
  *hint(position: Position): Steps<Hint | undefined> {
    yield* this.prepare()
    if (!this.solution) return undefined
    this.workLeft = WORK.hint
    const kept = yield* this.worthKeeping(position)
    const [strays, missing] = [this.without(kept, this.solution), this.without(this.solution, kept)]
    const ways = missing.map((laid) => ({ laid, displaced: this.inTheWay(strays, laid, kept) }))
    const [way] = ways.sort((a, b) => a.displaced.length - b.displaced.length)
    const staying = this.without(kept, way?.displaced ?? strays)
    return {
      position: way ? [...staying, way.laid] : staying,
      laid: way?.laid,
      takenBack: this.without(position, staying),
    }
  }

  /** The position less the pieces that are known to be wrong: one if that will do, the latest first. */
  private *worthKeeping(position: Position): Steps<Position> {
    if ((yield* this.finish(position)) !== 'impossible') return position
    for (const piece of [...position].reverse()) {
      const others = position.filter((other) => other !== piece)
      if (Array.isArray(yield* this.finish(others))) return others
    }
    this.workLeft = WORK.hint
    const kept: PlacedPiece[] = []
    for (const piece of position) {
      if ((yield* this.finish([...kept, piece])) !== 'impossible') kept.push(piece)
    }
    return kept
  }

  /** A solution that is found becomes the one in mind. */
  private *finish(position: Position): Steps<Finish> {
    if (this.solution && this.without(position, this.solution).length === 0) return this.solution
    if (this.workLeft <= 0) return 'unknown'
    this.workLeft -= WORK.setUp
    const found = yield* this.search(position, this.goal ?? 0, WORK.trial)
    if (typeof found !== 'string') this.solution = found
    return found
  }

  private *search(position: Position, leastArea: number, work: number): Steps<Finish> {
    const lacking = leastArea - this.areaOf(position)
    if (lacking <= 0 && isSolved(this.puzzle, position)) return position
    const puzzle = leftToSolve(this.puzzle, position)
    const kernel = this.kernel()
    if (!kernel || (isLargeSet(puzzle) && this.solution)) return 'unknown'
    const leastCovered = lacking > 0 ? lacking + areaCovered(puzzle.placed) : undefined
    try {
      const steps = trialSteps({ puzzle, most: 1, work, leastCovered }, kernel)
      let step = steps.next()
      for (; !step.done; step = steps.next()) yield (this.workLeft -= step.value)
      const [found] = step.value.solutions
      if (!found) return step.value.gaveUp ? 'unknown' : 'impossible'
      const isFree = notUnder(puzzle.placed)
      return [...position, ...found.filter(({ cells }) => isFree(cells[0]))]
    } catch {
      // The puzzle is past a limit of the full search, or the phone is out of memory.
      return 'unknown'
    }
  }

  /** The strays that overlap or cross a piece, or of which one has the copy that it needs. */
  private inTheWay(strays: Position, piece: PlacedPiece, position: Position): Position {
    if (strays.length === 0) return []
    const { puzzle } = this
    const room = new Occupancy(puzzle, [piece])
    const clashing = strays.filter((stray) => room.misfit(stray))
    const kind = kindOfPlaced(puzzle, piece)
    const isCopy = (other: PlacedPiece): boolean =>
      other.cells.length === piece.cells.length && kindOfPlaced(puzzle, other) === kind
    const spare = strays.find((stray) => !clashing.includes(stray) && isCopy(stray))
    if (!spare || !kind) return clashing
    const staying = [...puzzle.placed, ...position].filter((other) => !clashing.includes(other))
    return staying.filter(isCopy).length < kind.max ? clashing : [...clashing, spare]
  }

  private areaOf(position: Position): number {
    return areaCovered([...this.puzzle.placed, ...position])
  }

  private without(pieces: Position, others: Position): Position {
    const keys = new Set(others.map((other) => placedKey(this.puzzle, other)))
    return pieces.filter((piece) => !keys.has(placedKey(this.puzzle, piece)))
  }
}
