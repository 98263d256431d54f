import { oncePer } from '../once-per'
import { colourOf, coloursAmong, hasColours } from '../puzzle/cell-colours'
import { fewestColours } from '../puzzle/colouring'
import { cellKey, keySet } from '../puzzle/grids/cells'
import type { Cell } from '../puzzle/grids/grid'
import { boardCells, type PlacedPiece, type Puzzle } from '../puzzle/puzzle'
import { cellColoursOfPlaced } from '../puzzle/rules'
import { inset } from './arrange'
import { mapColour, pieceColours, shadeOf } from './colours'
import { emptyCellMarks, openCellMarks } from './empty-cells'
import { groundMarks, TRAY_MARGIN } from './ground'
import { commonSize, fittedText, noLargerThan } from './lettering'
import { shapePath } from './outline'
import { overlayMarks } from './overlay'
import { circlePath } from './path'
import type { Box, Mark, Picture } from './picture'
import { pieceMarks, piecePicture } from './piece-picture'
import { cellSpot } from './spots'
import { type Inks, inksOf, OUTLINE_WIDTH, type PictureStyle } from './style'
import { boundsOf, viewOf } from './view'

/** Leaves room for the overlay's axis, so that showing it moves nothing. */
const MARGIN = 0.4
/** The share of a coloured tile's width that the disc under its label takes. */
const LABEL_DISC = 0.85
const UNKNOWN_PIECE = '#c4c7d2'

/** All that pictures of one puzzle have in common. */
const settingOf = oncePer((puzzle: Puzzle) => {
  const view = viewOf(puzzle)
  const cells = boardCells(puzzle.board)
  const colours = pieceColours(puzzle)
  const open = puzzle.cellLabels.filter((label) => label.open === true)
  const openCells = open.map(({ cell }) => cell)
  const labels = puzzle.cellLabels
    .filter(({ text }) => text)
    .map(({ cell, text }) => fittedText(text, cellSpot(view, cell), ''))
  return {
    view,
    openCells,
    openLabels: open.filter(({ text }) => text),
    labelSize: commonSize(labels),
    drawnCells: [...cells, ...openCells],
    bounds: boundsOf(view, [...cells, ...openCells], MARGIN),
    rim: view.grid.drawnAs === 'tiles' ? shapePath(view, cells) : '',
    colours: new Map(puzzle.pieces.map(({ name }, entry) => [name, colours[entry]])),
    isColoured: puzzle.pieces.some(hasColours),
    onBoard: keySet(cells),
    pinned: keySet(puzzle.placed.flatMap((pin) => pin.cells)),
  }
})

/** The bounds of every picture of this puzzle's board. */
export function boardBounds(puzzle: Puzzle, { tray }: PictureStyle): Box {
  const { bounds } = settingOf(puzzle)
  return tray ? inset(bounds, MARGIN - TRAY_MARGIN) : bounds
}

/** The colour of each of these pieces: its own, in another shade for each copy. */
function placedColours(puzzle: Puzzle, pieces: readonly PlacedPiece[]): string[] {
  const { colours } = settingOf(puzzle)
  const copies = new Map<string, number>()
  return pieces.map(({ piece }) => {
    const copy = copies.get(piece) ?? 0
    copies.set(piece, copy + 1)
    return shadeOf(colours.get(piece) ?? UNKNOWN_PIECE, copy)
  })
}

/** Colours that differ across every border, and are as few as can be. */
function mapColours(puzzle: Puzzle, pieces: readonly PlacedPiece[]): string[] {
  const { grid } = settingOf(puzzle).view
  const owners = new Map(
    pieces.flatMap(({ cells }, owner) => cells.map((cell) => [cellKey(cell), owner] as const)),
  )
  const neighbours = pieces.map(({ cells }, owner) => {
    const around = cells.flatMap((cell) => grid.neighbours(cell))
    const others = around.flatMap((cell) => owners.get(cellKey(cell)) ?? [])
    return [...new Set(others)].filter((other) => other !== owner)
  })
  return fewestColours(neighbours).map(mapColour)
}

/** One piece by itself, where it lies or would lie: a piece in the hand. */
export function placedPicture(puzzle: Puzzle, placed: PlacedPiece, style: PictureStyle): Picture {
  const [colour] = placedColours(puzzle, [placed])
  const cellColors = cellColoursOfPlaced(puzzle, placed)
  return piecePicture(settingOf(puzzle).view, placed.cells, colour, style, { cellColors })
}

/** On a stick or a coloured cell a label lies on a disc. */
function labelMarks(puzzle: Puzzle, cell: Cell, text: string, inks: Inks, colour?: string): Mark[] {
  const { view, labelSize } = settingOf(puzzle)
  const spot = cellSpot(view, cell)
  const label = noLargerThan(labelSize, fittedText(text, spot, inks.text))
  if (view.grid.drawnAs === 'tiles' && !colour) return [label]
  const radius = view.grid.drawnAs === 'tiles' ? LABEL_DISC * spot.radius : spot.radius
  return [{ type: 'path', path: circlePath(spot.at, radius), fill: inks.emptyCell }, label]
}

/**
 * The board with these pieces on it: a solution, or any position on the way to one. Pins are drawn
 * when they are among the pieces. `overlay` is the id of a board symmetry to show.
 */
export function solutionPicture(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
  style: PictureStyle,
  overlay?: string,
): Picture {
  const { view, drawnCells, openCells, openLabels, rim, isColoured, onBoard, pinned } =
    settingOf(puzzle)
  const inks = inksOf(style)
  const covered = keySet(pieces.flatMap(({ cells }) => cells))
  const isEmpty = (cell: Cell): boolean => !covered.has(cellKey(cell))
  const { cells, optional } = puzzle.board
  const empty = { cells: cells.filter(isEmpty), optional: optional.filter(isEmpty) }
  const cellColors = puzzle.board.cellColors && coloursAmong(puzzle.board, boardCells(empty))
  const isFull = empty.cells.length + empty.optional.length === 0
  const colours = (style.finish === 'fewest-colours' ? mapColours : placedColours)(puzzle, pieces)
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
    ...openCellMarks(view, openCells, style),
    ...openLabels.flatMap(({ cell, text }) => labelMarks(puzzle, cell, text, inks)),
    ...emptyCellMarks(view, { ...empty, cellColors }, style),
    ...(rim && (!isFull || style.finish === 'beads') ? [outline] : []),
    ...puzzle.cellLabels
      .filter(({ cell }) => isEmpty(cell) && onBoard.has(cellKey(cell)))
      .flatMap(({ cell, text }) =>
        labelMarks(puzzle, cell, text, labelInks, colourOf(puzzle.board, cell)),
      ),
    ...pieces.flatMap((placed, i) =>
      pieceMarks(view, placed.cells, colours[i], style, {
        name: placed.piece,
        cellColors: isColoured ? cellColoursOfPlaced(puzzle, placed) : undefined,
        pinned: pinned.size > 0 && placed.cells.every((cell) => pinned.has(cellKey(cell))),
      }),
    ),
    ...(overlay ? overlayMarks(puzzle, pieces, overlay, inks) : []),
  ]
  return { bounds: boardBounds(puzzle, style), marks }
}
