import { InputError } from '../../../input-error'
import { commonSize, fittedText, noLargerThan } from '../../../picture/lettering'
import { checkLooseCount, lyingFlat } from '../../../picture/loose-pieces'
import { boxCorners } from '../../../picture/path'
import type { TextMark } from '../../../picture/picture'
import { cellSpot, nameSpot, pinSpot, type Spot } from '../../../picture/spots'
import { boundsOf, type View, viewOf } from '../../../picture/view'
import { coloursOn, paintingOf } from '../../../puzzle/cell-colours'
import { regions } from '../../../puzzle/grids/cells'
import { between } from '../../../puzzle/grids/points'
import { boardCells, type CellColors, type Piece, type Puzzle } from '../../../puzzle/puzzle'
import { isOnBoard } from '../../../puzzle/rules'
import type { ExportOptions } from '../options'
import { cellLines, CUT_STICK, loopsAround, offsetLoop } from './cut-lines'
import { type Part, turned } from './part'

/** In millimetres. */
const TRAY_RIM = 10

/** The widest kerf or clearance, as a share of the cell size. More would undo the shortest sides. */
const WIDEST_GAP = {
  tiles: { share: 1 / 4, words: 'a quarter' },
  strokes: { share: 1 / 10, words: 'a tenth' },
}

/** How far from a cell's centre to its corner the number of its colour lies, and its room in cells. */
const COLOUR_NUMBER = {
  tiles: { toCorner: 0.5, radius: 0.14 },
  strokes: { toCorner: 0.25, radius: 0.08 },
}

/** Enough copies for any solution: the piece's largest count, or as many as the board's area holds. */
function copiesToCut({ count, cells }: Piece, boardArea: number): number {
  const fitting = Math.max(1, Math.floor(boardArea / cells.length))
  return Math.max(count.min, Math.min(count.max ?? Infinity, fitting))
}

function checkCuttable(view: View, pieces: readonly Piece[], options: ExportOptions): void {
  if (view.grid.isSolid) throw new InputError('solid pieces cannot be cut from a sheet')
  const { share, words } = WIDEST_GAP[view.grid.drawnAs]
  for (const gap of ['kerf', 'clearance'] as const) {
    if (options[gap] <= share * options.cellSize) continue
    throw new InputError(
      `a ${gap} of ${options[gap]} mm is too wide for cells of ${options.cellSize} mm; ` +
        `it can be ${words} of the cell size at most`,
    )
  }
  const broken = pieces.find(({ cells }) => regions(view.grid, cells).length > 1)
  if (broken) {
    throw new InputError(
      `the cells of piece "${broken.name}" are not all joined, so it would fall apart when cut`,
    )
  }
}

function engraved(view: View, text: string, { at, radius }: Spot): TextMark {
  const room = view.grid.drawnAs === 'strokes' ? CUT_STICK.width / 2 : radius
  return fittedText(text, { at, radius: room }, '#000000')
}

/** The colours on the cells of the board and the pieces. The first is engraved as 1. */
export function cellColoursOf({ board, pieces }: Puzzle): string[] {
  const painted = [
    ...paintingOf(board, boardCells(board)),
    ...pieces.flatMap((piece) => paintingOf(piece, piece.cells)),
  ]
  return [...new Set(painted)].filter((colour) => colour !== undefined).sort()
}

/** The number of each cell's colour, small and towards a corner, where no label or name is. */
function colourNumbers(view: View, colours: readonly string[], own: CellColors = {}): TextMark[] {
  const { toCorner, radius } = COLOUR_NUMBER[view.grid.drawnAs]
  return Object.entries(own).flatMap(([colour, cells]) =>
    cells.map((cell) => {
      const at = between(view.centre(cell), view.corners(cell)[0], toCorner)
      return fittedText(`${colours.indexOf(colour.toLowerCase()) + 1}`, { at, radius }, '#000000')
    }),
  )
}

/**
 * The tray's frame, a base to glue under it, and each copy of each piece, in millimetres. A line runs
 * half a kerf outside its part, and each part gives up half of the clearance to its neighbours.
 */
export function partsOf(puzzle: Puzzle, options: ExportOptions): Part[] {
  const { cellSize, kerf, clearance } = options
  const view = viewOf(puzzle)
  const used = puzzle.pieces.filter(({ count }) => count.max !== 0)
  checkCuttable(view, used, options)
  const board = boardCells(puzzle.board)
  if (board.length === 0) throw new InputError('the board has no cells to draw')
  const copies = used.map((piece) => copiesToCut(piece, board.length))
  checkLooseCount(copies)

  const colours = cellColoursOf(puzzle)
  const growth = (kerf - clearance) / 2 / cellSize
  const inMillimetres = (part: Part): Part => turned(part, 0, cellSize)
  // A name may stand where cells meet, unless lines are engraved there.
  const spotFor = options.cellLines ? pinSpot : nameSpot
  const pieces = used.flatMap((piece, entry) => {
    const cells = lyingFlat(view, piece)
    const part = inMillimetres({
      name: `piece "${piece.name}"`,
      layer: 'pieces',
      loops: loopsAround(view, cells, growth),
      lines: options.cellLines ? cellLines(view, cells) : [],
      texts: [
        ...(options.letters ? [engraved(view, piece.name, spotFor(view, cells))] : []),
        ...colourNumbers(view, colours, coloursOn(view.grid, piece, cells)),
      ],
    })
    return new Array<Part>(copies[entry]).fill(part)
  })

  const isSticks = view.grid.drawnAs === 'strokes'
  const tray = boundsOf(view, board, TRAY_RIM / cellSize + (isSticks ? CUT_STICK.width : 0))
  const edge = offsetLoop(boxCorners(tray), kerf / 2 / cellSize)
  const opening = loopsAround(view, board, -growth).map((loop) => [...loop].reverse())
  // Islands come loose from the frame, so the base shows where to glue them.
  const guides = opening.length > 1 || options.cellLines ? opening : []
  const labels = puzzle.cellLabels
    .filter(({ cell }) => options.labels && isOnBoard(puzzle, cell))
    .map(({ cell, text }) => engraved(view, text, cellSpot(view, cell)))
  const labelSize = commonSize(labels)
  const frame: Part = {
    name: "the tray's frame",
    layer: 'tray',
    loops: [edge, ...opening],
    lines: [],
    texts: [],
  }
  const base: Part = {
    name: "the tray's base",
    layer: 'tray',
    loops: [edge],
    lines: [
      ...guides.map((loop) => [...loop, loop[0]]),
      ...(options.cellLines ? cellLines(view, board) : []),
    ],
    texts: [
      ...labels.map((label) => noLargerThan(labelSize, label)),
      ...colourNumbers(view, colours, puzzle.board.cellColors),
    ],
  }
  return [inMillimetres(frame), inMillimetres(base), ...pieces]
}
