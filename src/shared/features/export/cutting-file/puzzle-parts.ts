import { InputError } from '../../../input-error'
import { commonSize, fittedText, noLargerThan } from '../../../picture/lettering'
import { checkLooseCount, lyingFlat } from '../../../picture/loose-pieces'
import { boxCorners } from '../../../picture/path'
import type { TextMark } from '../../../picture/picture'
import { cellSpot, nameSpot, pinSpot, type Spot } from '../../../picture/spots'
import { boundsOf, type View, viewOf } from '../../../picture/view'
import { coloursOn, paintingOf } from '../../../puzzle/cell-colours'
import { regions } from '../../../puzzle/grids/cells'
import { gridNamed } from '../../../puzzle/grids/grids'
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

/** What all the parts of one export are made with. */
export interface Making {
  readonly options: ExportOptions
  /** The colours on the cells of the board and the pieces. The first is engraved as 1. */
  readonly colours: readonly string[]
}

/** Enough copies for any solution: the piece's largest count, or as many as the board's area holds. */
export function copiesToCut({ count, cells }: Piece, boardArea: number): number {
  const fitting = Math.max(1, Math.floor(boardArea / cells.length))
  return Math.max(count.min, Math.min(count.max ?? Infinity, fitting))
}

/** The pieces that are in use, once it is certain that each can be made. */
export function piecesToMake(
  puzzle: Puzzle,
  options: ExportOptions,
): { piece: Piece; copies: number }[] {
  const grid = gridNamed(puzzle.grid)
  const { share, words } = WIDEST_GAP[grid.drawnAs]
  for (const gap of ['kerf', 'clearance'] as const) {
    if (options[gap] <= share * options.cellSize) continue
    throw new InputError(
      `a ${gap} of ${options[gap]} mm is too wide for cells of ${options.cellSize} mm; ` +
        `it can be ${words} of the cell size at most`,
    )
  }
  const used = puzzle.pieces.filter(({ count }) => count.max !== 0)
  const broken = used.find(({ cells }) => regions(grid, cells).length > 1)
  if (broken) {
    throw new InputError(
      `the cells of piece "${broken.name}" are not all joined, so it would fall apart`,
    )
  }
  const area = boardCells(puzzle.board).length
  if (area === 0) throw new InputError('the board has no cells to draw')
  const wanted = used.map((piece) => ({ piece, copies: copiesToCut(piece, area) }))
  checkLooseCount(wanted.map(({ copies }) => copies))
  return wanted
}

function engraved(view: View, text: string, { at, radius }: Spot): TextMark {
  const room = view.grid.drawnAs === 'strokes' ? CUT_STICK.width / 2 : radius
  return fittedText(text, { at, radius: room }, '#000000')
}

export function makingOf({ board, pieces }: Puzzle, options: ExportOptions): Making {
  const painted = [
    ...paintingOf(board, boardCells(board)),
    ...pieces.flatMap((piece) => paintingOf(piece, piece.cells)),
  ]
  return { options, colours: [...new Set(painted)].filter((colour) => colour !== undefined).sort() }
}

/** A warning that gives the meaning of the engraved numbers, if there are any. */
export function colourKey({ colours }: Making): string[] {
  if (colours.length === 0) return []
  const numbers = colours.map((colour, i) => `${i + 1} is ${colour}`)
  return [`the cells' colours are engraved as numbers, for you to paint: ${numbers.join(', ')}`]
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
 * How far a line runs outside its part, in cells: half a kerf, less the half of the clearance that the
 * part gives up to its neighbours.
 */
function growthOf({ kerf, clearance, cellSize }: ExportOptions): number {
  return (kerf - clearance) / 2 / cellSize
}

export function pieceName({ name }: Piece): string {
  return `piece "${name}"`
}

/** A flat piece, in millimetres. */
export function piecePart(puzzle: Puzzle, piece: Piece, { options, colours }: Making): Part {
  const view = viewOf(puzzle)
  const cells = lyingFlat(view, piece)
  // A name may stand where cells meet, unless lines are engraved there.
  const spotFor = options.cellLines ? pinSpot : nameSpot
  const part: Part = {
    name: pieceName(piece),
    layer: 'pieces',
    loops: loopsAround(view, cells, growthOf(options)),
    lines: options.cellLines ? cellLines(view, cells) : [],
    texts: [
      ...(options.letters ? [engraved(view, piece.name, spotFor(view, cells))] : []),
      ...colourNumbers(view, colours, coloursOn(view.grid, piece, cells)),
    ],
  }
  return turned(part, 0, options.cellSize)
}

/** What shows of a tray's floor, and what is engraved there. It is measured in cells. */
export function trayFloor(puzzle: Puzzle, { options, colours }: Making): Part {
  const view = viewOf(puzzle)
  const board = boardCells(puzzle.board)
  const labels = puzzle.cellLabels
    .filter(({ cell }) => options.labels && isOnBoard(puzzle, cell))
    .map(({ cell, text }) => engraved(view, text, cellSpot(view, cell)))
  const labelSize = commonSize(labels)
  return {
    name: "the tray's floor",
    layer: 'tray',
    loops: loopsAround(view, board, -growthOf(options)),
    lines: options.cellLines ? cellLines(view, board) : [],
    texts: [
      ...labels.map((label) => noLargerThan(labelSize, label)),
      ...colourNumbers(view, colours, puzzle.board.cellColors),
    ],
  }
}

/** The tray's frame and a base to glue under it, in millimetres. */
export function trayParts(puzzle: Puzzle, making: Making): Part[] {
  const { cellSize, kerf, cellLines } = making.options
  const view = viewOf(puzzle)
  const floor = trayFloor(puzzle, making)
  const rim = TRAY_RIM / cellSize + (view.grid.drawnAs === 'strokes' ? CUT_STICK.width : 0)
  const tray = boundsOf(view, boardCells(puzzle.board), rim)
  const edge = offsetLoop(boxCorners(tray), kerf / 2 / cellSize)
  const opening = floor.loops.map((loop) => [...loop].reverse())
  // Islands come loose from the frame, so the base shows where to glue them.
  const guides = opening.length > 1 || cellLines ? opening : []
  const frame: Part = {
    name: "the tray's frame",
    layer: 'tray',
    loops: [edge, ...opening],
    lines: [],
    texts: [],
  }
  const base: Part = {
    ...floor,
    name: "the tray's base",
    loops: [edge],
    lines: [...guides.map((loop) => [...loop, loop[0]]), ...floor.lines],
  }
  return [frame, base].map((part) => turned(part, 0, cellSize))
}
