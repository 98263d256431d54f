import { InputError } from '../../input-error'
import { placeIn, scaleToFit, type Size, textLine } from '../../picture/arrange'
import type { Box, Mark } from '../../picture/picture'
import { solutionPicture } from '../../picture/solution-picture'
import { inksOf } from '../../picture/style'
import type { Solution } from '../../puzzle/solution'
import { counted, formatCount } from '../../wording'
import { shortCaption, titleOf } from './captions'
import { type ExportJob, numberOf, type Pages } from './job'
import { styleOf } from './options'
import { marginFor, pageFooter, PAPERS, roomOn, sheet, sizeAround, subtitleWidth } from './sheet'

/** A thumbnail has about the area of a square with this side, and on a large board more. */
const THUMBNAIL_SIDE = 42
const SMALLEST_CELL = 2
const NARROWEST_SLOT = 22
const GAP = 3
const CAPTION_HEIGHT = 4
export const MOST_IN_IMAGE = 2500
/** A PDF cannot point past its ten billionth byte. */
const MOST_IN_PDF = 4_000_000

/** Equal slots in rows, each for a thumbnail, its caption, and half a gap all round. */
interface Slots extends Size {
  readonly columns: number
  readonly rows: number
}

function usualSlot(board: Size, below: number): Size {
  const scale = Math.max(SMALLEST_CELL, THUMBNAIL_SIDE / Math.sqrt(board.width * board.height))
  return {
    width: Math.max(NARROWEST_SLOT, board.width * scale + GAP),
    height: board.height * scale + GAP + below,
  }
}

/** An image has no pages, so it grows to hold everything, as nearly square as it can be. */
function slotsInImage(board: Size, below: number, count: number): Slots {
  const slot = usualSlot(board, below)
  const squarest = Math.ceil(Math.sqrt((count * slot.height) / slot.width))
  const rows = Math.ceil(count / squarest)
  return { ...slot, columns: Math.ceil(count / rows), rows }
}

/** A few solutions are drawn larger, to fill their page. */
function slotsOnPaper(board: Size, below: number, count: number, room: Size): Slots {
  const usualColumns = Math.round(room.width / usualSlot(board, below).width)
  for (let columns = 1; ; columns++) {
    const width = room.width / columns
    const scale = scaleToFit(board, { width: width - GAP, height: room.height - GAP - below })
    const height = board.height * scale + GAP + below
    const rows = Math.max(1, Math.floor(room.height / height))
    if (columns >= usualColumns || columns * rows >= count) return { width, height, columns, rows }
  }
}

function thumbnail(job: ExportJob, solution: Solution, index: number, box: Box): Mark[] {
  const { puzzle, solutions, options } = job
  const style = styleOf(options)
  const picture = solutionPicture(puzzle, solution.pieces, style, options.overlay ?? undefined)
  if (!options.caption) return placeIn(picture, box)
  const caption = shortCaption(puzzle, solution, numberOf(solutions, index), options.overlay)
  const at = { x: box.x + box.width / 2, y: box.y + box.height + CAPTION_HEIGHT / 3 }
  const look = { at, size: 2.6, fill: inksOf(style).quietText, align: 'middle' } as const
  return [...placeIn(picture, box), textLine(caption, box.width, look)]
}

function checkCount(count: number, paged: boolean): void {
  const most = paged ? MOST_IN_PDF : MOST_IN_IMAGE
  if (count <= most) return
  throw new InputError(
    `${paged ? 'a PDF' : 'one image'} holds at most ${formatCount(most)} solutions, not ` +
      `${formatCount(count)}; export fewer, or choose ${paged ? 'CSV or JSON' : 'PDF'}`,
  )
}

/** Thumbnails of all the solutions: in pages in a PDF, and otherwise in one image. */
export function contactSheet(job: ExportJob): Pages {
  const { puzzle, solutions, options } = job
  const paged = options.format === 'pdf'
  checkCount(solutions.count, paged)
  const missing = solutions.overflow ? ' · the search found more than it could keep' : ''
  const subtitle = (solutions.description ?? counted(solutions.count, 'solution')) + missing
  const heading = { title: titleOf(puzzle), subtitle }
  const frame = { margin: marginFor(options), heading: options.caption ? heading : undefined }
  const below = options.caption ? CAPTION_HEIGHT : 0
  const board = solutionPicture(puzzle, [], styleOf(options)).bounds
  const paper = PAPERS[options.paper]
  const { width, height, columns, rows } = paged
    ? slotsOnPaper(board, below, solutions.count, roomOn(paper, frame))
    : slotsInImage(board, below, solutions.count)
  const imageWidth = Math.max(columns * width, subtitleWidth(frame))
  const size = paged ? paper : sizeAround({ width: imageWidth, height: rows * height }, frame)
  const room = roomOn(size, frame)
  const left = room.x + (room.width - columns * width) / 2
  const boxOf = (slot: number): Box => ({
    x: left + (slot % columns) * width + GAP / 2,
    y: room.y + Math.floor(slot / columns) * height + GAP / 2,
    width: width - GAP,
    height: height - GAP - below,
  })
  const perPage = columns * rows
  const count = Math.ceil(solutions.count / perPage)
  return {
    count,
    async at(page) {
      const from = page * perPage
      const shown = await solutions.at(from, Math.min(from + perPage, solutions.count))
      const marks = shown.flatMap((each, slot) => thumbnail(job, each, from + slot, boxOf(slot)))
      return sheet(size, { ...frame, footer: pageFooter(page, count) }, marks, options)
    },
  }
}
