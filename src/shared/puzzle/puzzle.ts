import type { Moves } from './grids/cells'
import type { Cell } from './grids/grid'

/** How many copies a solution uses. A `max` of null is unlimited. */
export interface CountRange {
  readonly min: number
  readonly max: number | null
}

/** For each colour, `#rrggbb`, the cells that have it. */
export type CellColors = Readonly<Record<string, readonly Cell[]>>

export interface Piece {
  readonly name: string
  readonly cells: readonly Cell[]
  readonly count: CountRange
  /** The count that "As many as fit" turned into a range, and restores when it is switched off. */
  readonly exactCount?: number
  readonly moves: Moves
  /** `#rrggbb`. Without it the piece's shape decides its colour. */
  readonly color?: string
  /** A coloured cell may not lie on a board cell of another colour. */
  readonly cellColors?: CellColors
}

export interface Board {
  /** These must be covered. */
  readonly cells: readonly Cell[]
  /** These may be covered or stay empty. */
  readonly optional: readonly Cell[]
  /** Whether "As many as fit" made the cells optional. Switching it off makes them required. */
  readonly loosened?: boolean
  readonly cellColors?: CellColors
}

/** One copy of the piece named `piece`, lying on the board. */
export interface PlacedPiece {
  readonly piece: string
  readonly cells: readonly Cell[]
}

interface CellLabel {
  readonly cell: Cell
  readonly text: string
  /** Set in a variant of a sweep, on a cell that stays open: it is off the board, but is drawn. */
  readonly open?: boolean
}

/** How the board was cut into its pieces. It is no rule, so an older release may ignore it. */
export interface Cutting {
  /** Each is one copy of a piece. What is in no region is uncut. */
  readonly regions: readonly (readonly Cell[])[]
  /** Cuts between two cells that have not gone all the way through anything yet. */
  readonly slits: readonly (readonly [Cell, Cell])[]
}

/** A card: some pieces are given, and the rest fit in exactly one way. */
export interface Challenge {
  /** From 1 to 5. */
  readonly level: number
  /** How many moves a player has to look ahead, by our model. 0 if every move is forced. */
  readonly lookAhead?: number
  /** The pieces that are given. Both lists include the puzzle's own pins. */
  readonly placed: readonly PlacedPiece[]
  readonly solution: readonly PlacedPiece[]
}

export interface Deck {
  /** A digest of the board, pieces and pins for which the cards hold. */
  readonly madeFor: string
  /** The name of the sweep's variant that they were made for, if any. */
  readonly variant?: string
  readonly cards: readonly Challenge[]
}

/**
 * A board and its pieces, with every default filled in. Fields of a file that we do not know stay on these
 * objects, so an edit must spread the object that it changes rather than build a new one.
 */
export interface Puzzle {
  readonly title: string
  readonly grid: string
  readonly board: Board
  readonly pieces: readonly Piece[]
  /** The pins. */
  readonly placed: readonly PlacedPiece[]
  /** Whether only the solutions that cover the most cells count. */
  readonly fullest?: boolean
  /** Whether it is drawn a quarter turn clockwise. */
  readonly turned: boolean
  readonly sweep: readonly (readonly Cell[])[]
  readonly cellLabels: readonly CellLabel[]
  /** They outlive edits, so any of them may no longer be a solution. */
  readonly keptSolutions: readonly (readonly PlacedPiece[])[]
  readonly cutting?: Cutting
  /** Only in a file or a job. A book has the cards as figures. */
  readonly deck?: Deck
}

export function emptyPuzzle(grid: string): Puzzle {
  return {
    title: '',
    grid,
    board: { cells: [], optional: [] },
    pieces: [],
    placed: [],
    turned: false,
    sweep: [],
    cellLabels: [],
    keptSolutions: [],
  }
}

export function boardCells({ cells, optional }: Board): Cell[] {
  return [...cells, ...optional]
}

/** The piece with each of its cells moved. */
export function mapPlaced(placed: PlacedPiece, move: (cell: Cell) => Cell): PlacedPiece {
  return { ...placed, cells: placed.cells.map(move) }
}

export function areaCovered(pieces: readonly PlacedPiece[]): number {
  return pieces.reduce((area, { cells }) => area + cells.length, 0)
}
