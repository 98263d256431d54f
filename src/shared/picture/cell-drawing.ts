import type { Grid } from '../puzzle/grids/grid'

/** How a grid's cells are drawn in the plane, as far as numbers can say it. Lengths are in cells. */
interface CellDrawing {
  /** The share of a cell's width that its colour takes on a piece, whose own colour shows round it. */
  readonly patch: number
  /** The same on the empty board. */
  readonly boardPatch: number
  /** The room round a piece by itself. */
  readonly pieceMargin: number
  /** Of the line that marks a mismatched border. */
  readonly borderWidth: number
  /** The share of a cell's spot that the disc under a label takes. */
  readonly labelDisc: number
  /** Whether writing always needs a disc under it, since a cell is too thin to write on. */
  readonly isThin: boolean
  /** Whether the cells fill an area, which has a rim and may have holes. */
  readonly fillsArea: boolean
}

const TILES: CellDrawing = {
  patch: 0.72,
  boardPatch: 1,
  pieceMargin: 0.1,
  borderWidth: 0.115,
  labelDisc: 0.85,
  isThin: false,
  fillsArea: true,
}

const BALLS: CellDrawing = { ...TILES, fillsArea: false }

const STICKS: CellDrawing = {
  // The stretch in a stick's middle that is straight however its ends bend.
  patch: 0.24,
  boardPatch: 0.72,
  pieceMargin: 0.25,
  borderWidth: 0.055,
  labelDisc: 1,
  isThin: true,
  fillsArea: false,
}

export function drawingOf({ drawnAs, isRound }: Grid): CellDrawing {
  return isRound ? BALLS : { tiles: TILES, strokes: STICKS }[drawnAs]
}
