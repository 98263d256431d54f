import { oncePer } from '../once-per'
import { colourOf, coloursAmong } from '../puzzle/cell-colours'
import { cellKey, keySet } from '../puzzle/grids/cells'
import type { Cell } from '../puzzle/grids/grid'
import { boardCells, type PlacedPiece, type Puzzle } from '../puzzle/puzzle'
import { cellColoursOfPlaced } from '../puzzle/rules'
import { inset } from './arrange'
import { isRound } from './beads'
import { drawingOf } from './cell-drawing'
import { emptyCellMarks, openCellMarks } from './empty-cells'
import { groundMarks, TRAY_MARGIN } from './ground'
import { layerMarks, layersBounds } from './layer-marks'
import { commonSize, fittedText, noLargerThan } from './lettering'
import { shapePath } from './outline'
import { overlayMarks } from './overlay'
import { circlePath } from './path'
import type { Box, Mark, Picture } from './picture'
import { pieceLooks, placedColours } from './piece-looks'
import { pieceMarks, piecePicture } from './piece-picture'
import { cellSpot } from './spots'
import { type Inks, inksOf, OUTLINE_WIDTH, type PictureStyle } from './style'
import { boundsOf, type View, viewOf } from './view'

/** Leaves room for the overlay's axis, so that showing it moves nothing. */
const MARGIN = 0.4

/** All that pictures of one puzzle in one view have in common. */
const settingIn = oncePer((view: View) =>
  oncePer((puzzle: Puzzle) => {
    const cells = boardCells(puzzle.board)
    const open = puzzle.cellLabels.filter((label) => label.open === true)
    const openCells = open.map(({ cell }) => cell)
    const labels = puzzle.cellLabels
      .filter(({ text }) => text)
      .map(({ cell, text }) => fittedText(text, cellSpot(view, cell), ''))
    return {
      openCells,
      openLabels: open.filter(({ text }) => text),
      labelSize: commonSize(labels),
      drawnCells: [...cells, ...openCells],
      bounds: layersBounds(view, MARGIN) ?? boundsOf(view, [...cells, ...openCells], MARGIN),
      rim: drawingOf(view.grid).fillsArea ? shapePath(view, cells) : '',
      onBoard: keySet(cells),
    }
  }),
)

/** The bounds of every picture of this puzzle's board. */
export function boardBounds(puzzle: Puzzle, { tray }: PictureStyle, view = viewOf(puzzle)): Box {
  const { bounds } = settingIn(view)(puzzle)
  return tray ? inset(bounds, MARGIN - TRAY_MARGIN) : bounds
}

/** One piece by itself, where it lies or would lie: a piece in the hand. */
export function placedPicture(
  puzzle: Puzzle,
  placed: PlacedPiece,
  style: PictureStyle,
  view = viewOf(puzzle),
): Picture {
  const [colour] = placedColours(puzzle, [placed])
  const cellColors = cellColoursOfPlaced(puzzle, placed)
  return piecePicture(view, placed.cells, colour, style, { cellColors })
}

/** On a stick or a coloured cell a label lies on a disc. */
function labelMarks(
  view: View,
  labelSize: number,
  cell: Cell,
  text: string,
  inks: Inks,
  colour?: string,
): Mark[] {
  const spot = cellSpot(view, cell)
  const label = noLargerThan(labelSize, fittedText(text, spot, inks.text))
  const { isThin, labelDisc } = drawingOf(view.grid)
  if (!isThin && !colour) return [label]
  const radius = labelDisc * spot.radius
  return [{ type: 'path', path: circlePath(spot.at, radius), fill: inks.emptyCell }, label]
}

/**
 * The board with these pieces on it: a solution, or any position on the way to one. Pins are drawn
 * when they are among the pieces. `overlay` is the id of a board symmetry to show. A solid is
 * drawn in layers.
 */
export function solutionPicture(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
  style: PictureStyle,
  overlay?: string,
  view = viewOf(puzzle),
): Picture {
  const { drawnCells, openCells, openLabels, labelSize, rim, onBoard } = settingIn(view)(puzzle)
  const inks = inksOf(style)
  const covered = keySet(pieces.flatMap(({ cells }) => cells))
  const isEmpty = (cell: Cell): boolean => !covered.has(cellKey(cell))
  const { cells, optional } = puzzle.board
  const empty = { cells: cells.filter(isEmpty), optional: optional.filter(isEmpty) }
  const cellColors = puzzle.board.cellColors && coloursAmong(puzzle.board, boardCells(empty))
  const isFull = empty.cells.length + empty.optional.length === 0
  const labelInks =
    style.finish === 'silhouette'
      ? { ...inks, text: inks.paper, emptyCell: inks.boardOutline }
      : inks

  const outline: Mark = {
    type: 'path',
    path: rim,
    stroke: inks.boardOutline,
    // A pale rim as wide as a piece's dark outline would show round it as a fringe.
    strokeWidth: style.dark ? 0.6 * OUTLINE_WIDTH : OUTLINE_WIDTH,
  }
  const marks = [
    ...groundMarks(view, drawnCells, style),
    ...layerMarks(view, drawnCells, style),
    ...openCellMarks(view, openCells, style),
    ...openLabels.flatMap(({ cell, text }) => labelMarks(view, labelSize, cell, text, inks)),
    ...emptyCellMarks(view, { ...empty, cellColors }, style),
    ...(rim && (!isFull || isRound(view.grid, style)) ? [outline] : []),
    ...puzzle.cellLabels
      .filter(({ cell }) => isEmpty(cell) && onBoard.has(cellKey(cell)))
      .flatMap(({ cell, text }) =>
        labelMarks(view, labelSize, cell, text, labelInks, colourOf(puzzle.board, cell)),
      ),
    ...pieceLooks(puzzle, pieces, style).flatMap((look, i) =>
      pieceMarks(view, pieces[i].cells, look.colour, style, look),
    ),
    ...(overlay ? overlayMarks(puzzle, pieces, overlay, inks, view) : []),
  ]
  return { bounds: boardBounds(puzzle, style, view), marks }
}
