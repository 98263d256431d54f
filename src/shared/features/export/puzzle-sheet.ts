import { placeAt, placeIn, scaleToFit, shelve, type Size } from '../../picture/arrange'
import { showsLayers } from '../../picture/page-picture'
import type { Box, Mark, Picture } from '../../picture/picture'
import { layersKey, titleOf } from './captions'
import { loosePictures, playersPicture } from './for-players'
import { puzzleInstructions } from './instructions'
import type { ExportJob, Pages } from './job'
import { type ExportOptions, styleOf } from './options'
import { unpinnedCounts } from './piece-counts'
import {
  type Frame,
  PAPER_MARGIN,
  paperAtTrueSize,
  PAPERS,
  roomOn,
  sheet,
  sizeAround,
} from './sheet'

/** In millimetres. */
const LARGEST_CELL = 24
/** In cells. */
const GAP = 0.4

type Drawing = () => Mark[]

/** The board above the pieces, all at one scale so that they can be cut out and played with. */
function arrange(board: Picture, pieces: readonly Picture[], room: Box): Mark[] {
  const sizes = pieces.map(({ bounds }) => bounds)
  for (let scale = Math.min(LARGEST_CELL, scaleToFit(board.bounds, room)); ; scale *= 0.98) {
    const shelves = shelve(sizes, room.width / scale, GAP)
    const spare = room.height - (board.bounds.height + GAP + shelves.height) * scale
    if (spare < 0 || shelves.width * scale > room.width) continue
    const leftOf = (width: number): number => room.x + (room.width - width * scale) / 2
    const boardTop = room.y + Math.min(spare / 3, 15)
    const top = boardTop + (board.bounds.height + GAP) * scale + Math.min(spare / 3, 15)
    return [
      ...placeAt(board, { x: leftOf(board.bounds.width), y: boardTop }, scale),
      ...shelves.corners.flatMap(({ x, y }, i) =>
        placeAt(pieces[i], { x: leftOf(shelves.width) + x * scale, y: top + y * scale }, scale),
      ),
    ]
  }
}

/**
 * Rows of pieces at a given scale, under the board if there is one, and on as many pages as they take.
 * Each page is made when it is asked for.
 */
export function flow(
  board: Picture | null,
  pieces: readonly Picture[],
  room: Box,
  scale: number,
): Drawing[] {
  const shelves = shelve(
    pieces.map(({ bounds }) => bounds),
    room.width / scale,
    GAP,
  )
  const leftOf = (width: number): number => room.x + (room.width - width * scale) / 2
  const pages: Drawing[][] = [
    board ? [() => placeAt(board, { x: leftOf(board.bounds.width), y: room.y }, scale)] : [],
  ]
  // In cells: the top of the next row among the shelves, and on its page.
  let [first, rowTop, pageTop] = [0, 0, board ? board.bounds.height + GAP : 0]
  for (const { count, height } of shelves.rows) {
    if (pageTop > 0 && (pageTop + height) * scale > room.height) {
      pages.push([])
      pageTop = 0
    }
    const drop = pageTop - rowTop
    for (let i = first; i < first + count; i++) {
      const { x, y } = shelves.corners[i]
      const corner = { x: leftOf(shelves.width) + x * scale, y: room.y + (y + drop) * scale }
      pages[pages.length - 1].push(() => placeAt(pieces[i], corner, scale))
    }
    first += count
    rowTop += height + GAP
    pageTop += height + GAP
  }
  return pages.map((page) => () => page.flatMap((draw) => draw()))
}

interface Spread {
  readonly paper: Size
  /** Millimetres to a cell. Absent when the board is drawn as large as it will go. */
  readonly scale?: number
  readonly drawings: readonly Drawing[]
  readonly warnings?: readonly string[]
}

function spreadOf(board: Picture, pieces: Picture[], frame: Frame, options: ExportOptions): Spread {
  const { cellSize, format, trueSize } = options
  const paper = PAPERS[options.paper]
  if (!trueSize) return { paper, drawings: [() => arrange(board, pieces, roomOn(paper, frame))] }
  const sizes = [board, ...pieces].map(({ bounds }) => bounds)
  if (format === 'pdf') {
    const fit = paperAtTrueSize(sizes, frame, options)
    return { ...fit, drawings: flow(board, pieces, roomOn(fit.paper, frame), fit.scale) }
  }
  // An image has no pages, so it grows to hold everything.
  const usual = roomOn(paper, frame)
  const width = sizes.reduce((most, size) => Math.max(most, size.width * cellSize), usual.width)
  const rows = shelve(sizes.slice(1), width / cellSize, GAP)
  const height = Math.max(usual.height, (board.bounds.height + rows.height + 2 * GAP) * cellSize)
  const image = sizeAround({ width, height }, frame)
  return { paper: image, drawings: flow(board, pieces, roomOn(image, frame), cellSize) }
}

/** The puzzle to be solved on paper. In a PDF the first solution follows, if there is one. */
export function puzzleSheet({ puzzle, solutions, options }: ExportJob): Pages {
  const style = styleOf(options)
  const title = titleOf(puzzle)
  const frame = { margin: PAPER_MARGIN, heading: { title, paragraph: puzzleInstructions(puzzle) } }
  const [board, pieces] = [
    playersPicture(puzzle, puzzle.placed, style),
    loosePictures(puzzle, unpinnedCounts(puzzle), style, { everyCopy: true }),
  ]
  const { paper, scale, drawings, warnings } = spreadOf(board, pieces, frame, options)
  return {
    count: drawings.length + Number(options.format === 'pdf' && solutions.count > 0),
    warnings,
    async at(page) {
      if (page < drawings.length) return sheet(paper, frame, drawings[page](), options)
      const [answer] = await solutions.at(0, 1)
      const room = roomOn(paper, frame)
      const takesPage = scale || showsLayers(puzzle, style)
      const box = takesPage ? room : { ...room, height: Math.min(room.height, room.width) }
      const upright = { ...style, frameShape: box.width / box.height }
      const marks = placeIn(playersPicture(puzzle, answer.pieces, upright), box, scale)
      const subtitle = solutions.description ? `Answer: ${solutions.description}` : 'Answer'
      const footer = layersKey(puzzle, style)
      return sheet(paper, { ...frame, heading: { title, subtitle }, footer }, marks, options)
    },
  }
}
