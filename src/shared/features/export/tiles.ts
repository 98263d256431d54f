// Pictures in rows and columns, each over its caption: a contact sheet, a page of answers, or a figure
// for an article.

import { placeIn, scaleToFit, type Size } from '../../picture/arrange'
import { textWidth } from '../../picture/lettering'
import { heightOf, linesOf, paragraphMarks, type Type } from '../../picture/paragraph'
import type { Box, Mark, Picture } from '../../picture/picture'
import type { Inks } from '../../picture/style'
import { cheapest } from '../../puzzle/grids/plane'

/** A thumbnail has about the area of a square with this side, and on a large board more. */
const THUMBNAIL_SIDE = 42
const SMALLEST_CELL = 2
/** Layers have arrowheads and numbers to be read. */
const SMALLEST_LAYER_CELL = 4.5
const NARROWEST_SLOT = 22
/** A solid's tile is several pictures, which must not seem to belong to its neighbours. */
const GAPS = { flat: 3, layers: 10 }
const CAPTION: Type = { size: 3.1, leading: 1.3, mostLines: 3 }
const NOTE: Type = { size: 2.6, leading: 1.35, mostLines: 4 }
/** A board this many times as long as the median one is drawn smaller than the others. */
const OUTSIZE = 1.6
/** To save a page, the others may take this many times their usual number. */
const MOST_CROWDING = 1.3

export interface TileWords {
  readonly caption?: string
  /** Like a caption, but always on one line. */
  readonly label?: string
  /** In smaller and paler type. */
  readonly note?: string
  /** Like a note, but always on one line. */
  readonly scores?: string
}

export interface Tile extends TileWords {
  readonly picture: Picture
}

export interface TileWishes {
  readonly count: number
  /** In cells. */
  readonly board: Size
  /** Each slot has room for the longest of these. */
  readonly words: readonly TileWords[]
  readonly columns?: number | null
  /** In millimetres to a cell. */
  readonly largest?: number
  /** Whether the pictures show the layers of solids. */
  readonly hasLayers?: boolean
}

/** Equal slots in rows, each for a picture, the words `below` it, and half a gap all round. */
export interface TileGrid extends Size {
  readonly columns: number
  readonly rows: number
  readonly below: number
  readonly gap: number
  readonly scale: number
}

/** The size that holds any of these boards that is not outsize. */
export function commonBoard(boards: readonly Size[], outsize = OUTSIZE): Size {
  const [width, height] = (['width', 'height'] as const).map((side) => {
    const lengths = boards.map((board) => board[side]).sort((a, b) => a - b)
    return Math.min(lengths[lengths.length - 1], outsize * lengths[lengths.length >> 1])
  })
  return { width, height }
}

function captionLines({ caption, label }: TileWords, width: number): string[] {
  return label ? [label] : linesOf(caption, width, CAPTION)
}

function noteLines({ note, scores }: TileWords, width: number): string[] {
  return scores ? [scores] : linesOf(note, width, NOTE)
}

/** The width of a slot in which none of these words wrap. */
export function slotForWords({ caption = '', note = '' }: TileWords, gap: number): number {
  const width = Math.max(CAPTION.size * textWidth(caption), NOTE.size * textWidth(note))
  return Math.ceil(width) + gap
}

function wordsHeight(words: readonly TileWords[], width: number): number {
  const heights = words.map(
    (each) => heightOf(captionLines(each, width), CAPTION) + heightOf(noteLines(each, width), NOTE),
  )
  const most = heights.reduce((a, b) => Math.max(a, b), 0)
  return most > 0 ? most + 0.5 : 0
}

export const gapOf = ({ hasLayers }: Pick<TileWishes, 'hasLayers'>): number =>
  GAPS[hasLayers ? 'layers' : 'flat']

function usualWidth(wishes: TileWishes): number {
  const { board, hasLayers } = wishes
  const smallest = hasLayers ? SMALLEST_LAYER_CELL : SMALLEST_CELL
  const scale = Math.max(smallest, THUMBNAIL_SIDE / Math.sqrt(board.width * board.height))
  return Math.max(NARROWEST_SLOT, board.width * scale + gapOf(wishes))
}

/** So many columns across the room, and as many rows as it has room for. */
export function tilesAcross(wishes: TileWishes, columns: number, room: Size): TileGrid {
  const { board, words, count, largest = Infinity } = wishes
  const [width, gap] = [room.width / columns, gapOf(wishes)]
  const below = wordsHeight(words, width - gap)
  const scale = Math.min(
    largest,
    scaleToFit(board, { width: width - gap, height: room.height - gap - below }),
  )
  const height = board.height * scale + gap + below
  const rows = Math.min(Math.ceil(count / columns), Math.max(1, Math.floor(room.height / height)))
  return { width, height, columns, rows, below, gap, scale }
}

/** All the tiles on as few pages as they take at nearly the usual size, and each page as full as the others. */
export function tilesSpread(wishes: TileWishes, room: Size): TileGrid {
  const usual = tilesOnPaper(wishes, room)
  const crowding = wishes.hasLayers ? 1 : MOST_CROWDING
  const pages = Math.ceil(wishes.count / (crowding * usual.columns * usual.rows))
  const perPage = Math.ceil(wishes.count / pages)
  const grids = Array.from({ length: Math.min(perPage, usual.columns + 2) }, (_, i) => {
    const rows = Math.ceil(perPage / (i + 1))
    return { ...tilesAcross(wishes, i + 1, { ...room, height: room.height / rows }), rows }
  })
  return cheapest(grids, ({ scale }) => -scale)
}

/** An image has no pages, so it grows to hold everything, as nearly square as it can be. */
export function tilesInImage(wishes: TileWishes): TileGrid {
  const across = (columns: number): TileGrid =>
    tilesAcross(wishes, columns, { width: columns * usualWidth(wishes), height: Infinity })
  const [{ count }, { width, height }] = [wishes, across(1)]
  const rows = Math.ceil(count / Math.ceil(Math.sqrt((count * height) / width)))
  return across(wishes.columns ?? Math.ceil(count / rows))
}

/** A few pictures are drawn larger, to fill their page. */
export function tilesOnPaper(wishes: TileWishes, room: Size): TileGrid {
  if (wishes.columns) return tilesAcross(wishes, wishes.columns, room)
  const usualColumns = Math.round(room.width / usualWidth(wishes))
  for (let columns = 1; ; columns++) {
    const grid = tilesAcross(wishes, columns, room)
    if (columns >= usualColumns || columns * grid.rows >= wishes.count) return grid
  }
}

/** One page's tiles, from the top of the room. Each picture stands on its caption. */
export function tileMarks(tiles: readonly Tile[], grid: TileGrid, room: Box, inks: Inks): Mark[] {
  const { gap } = grid
  const left = room.x + (room.width - grid.columns * grid.width) / 2
  const [width, height] = [grid.width - gap, grid.height - gap - grid.below]
  return tiles.flatMap(({ picture, ...words }, slot) => {
    const x = left + (slot % grid.columns) * grid.width + gap / 2
    const foot = room.y + Math.floor(slot / grid.columns) * grid.height + gap / 2 + height
    const own =
      picture.bounds.height * Math.min(grid.scale, scaleToFit(picture.bounds, { width, height }))
    const [lines, notes] = [captionLines(words, width), noteLines(words, width)]
    return [
      ...placeIn(picture, { x, y: foot - own, width, height: own }),
      ...paragraphMarks(lines, { x, y: foot, width }, CAPTION, inks.text, true),
      ...paragraphMarks(
        notes,
        { x, y: foot + heightOf(lines, CAPTION), width },
        NOTE,
        inks.quietText,
        true,
      ),
    ]
  })
}
