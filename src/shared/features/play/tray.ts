import { placeAt, shelve, type Size } from '../../picture/arrange'
import { pieceColours } from '../../picture/colours'
import { layersBounds } from '../../picture/layer-marks'
import { lyingFlat } from '../../picture/loose-pieces'
import type { Box, Mark, Picture } from '../../picture/picture'
import { piecePicture } from '../../picture/piece-picture'
import { inksOf, type PictureStyle } from '../../picture/style'
import { boundsOf, viewOf } from '../../picture/view'
import { coloursOn } from '../../puzzle/cell-colours'
import type { Cell, Point } from '../../puzzle/grids/grid'
import { cheapest } from '../../puzzle/grids/plane'
import { boardCells, type CountRange, type Puzzle } from '../../puzzle/puzzle'
import { formatCount } from '../../wording'

/** The place beside the board of one entry of `pieces`, however many copies it has. */
export interface Slot {
  readonly entry: number
  /** The piece as it is shown. */
  readonly cells: readonly Cell[]
  /** Holds the piece and, under it, its caption. */
  readonly box: Box
  readonly marks: readonly Mark[]
}

/** The loose pieces, laid out beside the board in the coordinates of its picture. */
export interface Tray {
  /** Holds the board too. */
  readonly bounds: Box
  readonly slots: readonly Slot[]
  readonly textSize: number
}

/** Loose pieces are drawn smaller than on the board, and the more so the more there are. */
const SCALE = { least: 0.25, most: 0.46, solid: 0.7 }
/** The widths of tray that are tried, as shares of the board's longer side. */
const WIDTHS = [0.3, 0.45, 0.6, 0.8, 1, 1.2, 1.4, 1.7, 2, 3, 5, 8]
/** The stage is a little taller than it is wide. */
const HEIGHT_TO_WIDTH = 1.1
const BOARD_MARGIN = 0.4
const USED_OPACITY = 0.14

const areaOf = ({ width, height }: Size): number => width * height

/** Shelves under the board or to its right, whichever lets the board be drawn largest. */
function arrange(board: Box, sizes: readonly Size[], gap: number): { bounds: Box; at: Point[] } {
  const side = Math.max(board.width, board.height)
  const ways = WIDTHS.flatMap((share) => {
    const { corners, width, height } = shelve(sizes, share * side, gap)
    const under = { x: board.x + (board.width - width) / 2, y: board.y + board.height + gap }
    const right = { x: board.x + board.width + gap, y: board.y + (board.height - height) / 2 }
    return [under, right].map((start) => {
      const [x, y] = [Math.min(board.x, start.x), Math.min(board.y, start.y)]
      const bounds = {
        x,
        y,
        width: Math.max(board.x + board.width, start.x + width) - x,
        height: Math.max(board.y + board.height, start.y + height) - y,
      }
      return { bounds, at: corners.map((at) => ({ x: start.x + at.x, y: start.y + at.y })) }
    })
  })
  return cheapest(ways, ({ bounds }) => Math.max(bounds.width * HEIGHT_TO_WIDTH, bounds.height))
}

export function trayOf(puzzle: Puzzle, style: PictureStyle): Tray {
  // Without the board, a solid piece is seen whole.
  const view = viewOf({ grid: puzzle.grid, turned: puzzle.turned })
  const colours = pieceColours(puzzle)
  const board =
    layersBounds(viewOf(puzzle), BOARD_MARGIN) ??
    boundsOf(view, boardCells(puzzle.board), BOARD_MARGIN)
  const loose = puzzle.pieces.flatMap((piece, entry) => {
    if (piece.count.max === 0) return []
    const cells = lyingFlat(view, piece)
    const cellColors = coloursOn(view.grid, piece, cells)
    return {
      entry,
      cells,
      picture: piecePicture(view, cells, colours[entry], style, { cellColors }),
    }
  })
  const area = loose.reduce((sum, { picture }) => sum + areaOf(picture.bounds), 0)
  const scale = Math.min(
    view.grid.isSolid ? SCALE.solid : SCALE.most,
    Math.max(SCALE.least, Math.sqrt(areaOf(board) / area)),
  )
  const textSize = Math.max(0.2, Math.max(board.width, board.height) / 32)
  const sizes = loose.map(({ picture: { bounds } }) => ({
    width: Math.max(bounds.width * scale, 3 * textSize),
    height: bounds.height * scale + 1.5 * textSize,
  }))
  const { bounds, at } = arrange(board, sizes, 1.2 * textSize)
  const slots = loose.map(({ entry, cells, picture }, i) => {
    const x = at[i].x + (sizes[i].width - picture.bounds.width * scale) / 2
    const marks = placeAt(picture, { x, y: at[i].y }, scale)
    return { entry, cells, box: { ...at[i], ...sizes[i] }, marks }
  })
  return { bounds, slots, textSize }
}

export function slotAt({ slots }: Tray, { x, y }: Point): Slot | undefined {
  return slots.find(
    ({ box }) => box.x <= x && x <= box.x + box.width && box.y <= y && y <= box.y + box.height,
  )
}

/** "×3", "0–2" or "1+". */
export function copiesText({ min, max }: CountRange): string {
  if (max === null) return `${formatCount(min)}+`
  return min === max ? `×${formatCount(min)}` : `${formatCount(min)}–${formatCount(max)}`
}

/** A piece with no copy `left` fades, and one that is not simply needed once has a caption. */
export function trayPicture(tray: Tray, left: readonly CountRange[], style: PictureStyle): Picture {
  const marks = tray.slots.flatMap(({ entry, box, marks }): readonly Mark[] => {
    const { min, max } = left[entry]
    if (max === 0) return marks.map((mark) => ({ ...mark, opacity: USED_OPACITY }))
    if (min === 1 && max === 1) return marks
    const at = { x: box.x + box.width / 2, y: box.y + box.height - 0.7 * tray.textSize }
    const look = { size: tray.textSize, fill: inksOf(style).quietText, align: 'middle' } as const
    return [...marks, { type: 'text', text: copiesText(left[entry]), at, ...look }]
  })
  return { bounds: tray.bounds, marks }
}
