// A book as one figure for an article. Its boards are there to be compared, so they share one scale,
// and a column or row is only as large as what it holds. Lengths are in millimetres.

import { scaleToFit, type Size } from '../../picture/arrange'
import { showsLayers } from '../../picture/page-picture'
import { inksOf, type PictureStyle } from '../../picture/style'
import { captionFor } from '../../puzzle/edits/kept-captions'
import { fittingKept } from '../../puzzle/edits/kept-fit'
import { answerTo, type Shown } from './answers'
import { playersBounds, playersPicture } from './for-players'
import { type ExportOptions, styleOf } from './options'
import type { PrintedBook } from './printed-book'
import { inPages, type Leaf, roomOn, sizeAround } from './sheet'
import { commonBoard, gapOf, slotForWords, type TileGrid, tileMarks, tilesAcross } from './tiles'

/** The text of a journal's page. */
const ROOM: Size = { width: 170, height: 240 }
const FRAME = { margin: 1 }
const LARGEST_CELL = 12
/** Below this, outlines are under half a point wide, so the figure gets fewer columns. */
const SMALLEST_GOOD_CELL = 3.5
const MOST_USUAL_COLUMNS = { flat: 4, layers: 2 }
const NARROWEST_PICTURE = 5
/** A longer caption wraps, unless its board is as wide. */
const LONGEST_LINE = 60
/** A board this many times as long as the median one is drawn smaller, or the rest would be specks. */
const OUTSIZE = 3

interface Part {
  readonly shown: Shown
  /** In cells of the common scale. */
  readonly board: Size
}

interface Columns {
  readonly widths: readonly number[]
  /** In millimetres to a cell. */
  readonly scale: number
}

/** Each part has a grid of one slot. `foot` is how far down the pictures stand on their captions. */
interface Row {
  readonly slots: readonly { shown: Shown; grid: TileGrid }[]
  readonly foot: number
  readonly height: number
}

const sum = (lengths: readonly number[]): number => lengths.reduce((a, b) => a + b, 0)
const footOf = ({ height, below }: TileGrid): number => height - below

/** A figure shows each of its kept solutions. Untitled ones are lettered. */
function articleTiles(book: PrintedBook, { answers, caption }: ExportOptions): Shown[] {
  const shown = book.entries.flatMap(({ title, note, problems }) =>
    (answers ? problems : problems.slice(0, 1)).flatMap((problem): Shown[] => {
      const { puzzle, answer } = problem
      if (!answers) return [{ puzzle, pieces: puzzle.placed, caption: title, note }]
      if (!answer) return [{ ...answerTo(problem), caption: title }]
      const kept = fittingKept(puzzle)
      return (kept.length > 1 ? kept : [answer]).map((pieces) => ({
        puzzle,
        pieces,
        caption: captionFor(puzzle, pieces) || title,
        note,
      }))
    }),
  )
  if (!caption) return shown.map(({ puzzle, pieces }) => ({ puzzle, pieces }))
  if (shown.length === 1) return shown
  const letterOf = (i: number): string => (shown.length <= 26 ? (10 + i).toString(36) : `${i + 1}`)
  return shown.map((each, i) => ({ ...each, caption: each.caption || `(${letterOf(i)})` }))
}

function partsOf(all: readonly Shown[], style: PictureStyle): Part[] {
  const boards = all.map(({ puzzle }) => playersBounds(puzzle, style))
  const largest = commonBoard(boards, OUTSIZE)
  return all.map((shown, i) => {
    const share = Math.min(1, scaleToFit(boards[i], largest))
    return { shown, board: { width: boards[i].width * share, height: boards[i].height * share } }
  })
}

/** So many columns, at the largest scale that has room. */
function columnsFor(parts: readonly Part[], count: number, gap: number, largest: number): Columns {
  const needs = Array.from({ length: count }, () => ({ cells: 0, words: 0 }))
  parts.forEach(({ shown, board }, i) => {
    const need = needs[i % count]
    const words = Math.min(slotForWords(shown, gap), LONGEST_LINE, Math.floor(ROOM.width / count))
    need.cells = Math.max(need.cells, board.width)
    need.words = Math.max(need.words, words)
  })
  for (let scale = largest; ; scale *= 0.99) {
    const widths = needs.map(({ cells, words }) => Math.max(words, cells * scale + gap))
    if (sum(widths) <= ROOM.width) return { widths, scale }
  }
}

function chooseColumns(
  parts: readonly Part[],
  hasLayers: boolean,
  options: ExportOptions,
): Columns {
  const gap = gapOf({ hasLayers })
  const tallest = parts.reduce((most, { board }) => Math.max(most, board.height), 0)
  // A tenth of the height is left for the words.
  const largest = Math.min(LARGEST_CELL, (0.9 * ROOM.height - gap) / tallest)
  const withCount = (count: number): Columns => columnsFor(parts, count, gap, largest)
  const possible = Math.floor(ROOM.width / (gap + NARROWEST_PICTURE))
  if (options.columns) return withCount(Math.min(options.columns, parts.length, possible))
  for (let most = MOST_USUAL_COLUMNS[hasLayers ? 'layers' : 'flat']; ; most--) {
    const columns = withCount(Math.ceil(parts.length / Math.ceil(parts.length / most)))
    if (most === 2 || columns.scale >= Math.min(SMALLEST_GOOD_CELL, largest)) return columns
  }
}

function rowOf(parts: readonly Part[], { widths, scale }: Columns, hasLayers: boolean): Row {
  const slots = parts.map(({ shown, board }, i) => {
    const wishes = { count: 1, board, words: [shown], largest: scale, hasLayers }
    return { shown, grid: tilesAcross(wishes, 1, { width: widths[i], height: ROOM.height }) }
  })
  const foot = Math.max(...slots.map(({ grid }) => footOf(grid)))
  return { slots, foot, height: foot + Math.max(...slots.map(({ grid }) => grid.below)) }
}

function pagesOf(rows: readonly Row[], height: number): Row[][] {
  const pages: Row[][] = []
  let left = 0
  for (const row of rows) {
    if (pages.length === 0 || row.height > left) {
      pages.push([])
      left = height
    }
    pages[pages.length - 1].push(row)
    left -= row.height
  }
  return pages
}

function leafOf(rows: readonly Row[], { widths }: Columns, style: PictureStyle): Leaf {
  const heights = rows.map(({ height }) => height)
  const size = sizeAround({ width: sum(widths), height: sum(heights) }, FRAME)
  const room = roomOn(size, FRAME)
  return {
    size,
    frame: FRAME,
    draw: () =>
      rows.flatMap(({ slots, foot }, row) =>
        slots.flatMap(({ shown: { puzzle, pieces, ...words }, grid }, column) => {
          const tile = { ...words, picture: playersPicture(puzzle, pieces, style) }
          const x = room.x + sum(widths.slice(0, column))
          const y = room.y + sum(heights.slice(0, row)) + foot - footOf(grid)
          const slot = { x, y, width: grid.width, height: grid.height }
          return tileMarks([tile], grid, slot, inksOf(style))
        }),
      ),
  }
}

/** The figures with no heading, trimmed. Only a PDF has more than one page. */
export function articlePages(book: PrintedBook, options: ExportOptions): Leaf[] {
  const style = styleOf(options)
  const parts = partsOf(articleTiles(book, options), style)
  const hasLayers = parts.some(({ shown }) => showsLayers(shown.puzzle, style))
  const columns = chooseColumns(parts, hasLayers, options)
  const rows = inPages(parts, columns.widths.length).map((own) => rowOf(own, columns, hasLayers))
  const height = options.format === 'pdf' ? ROOM.height : Infinity
  return pagesOf(rows, height).map((own) => leafOf(own, columns, style))
}
