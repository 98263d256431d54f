import { placeAt, placeIn, scaleToFit, shelve, type Size } from '../../picture/arrange'
import { pieceColours, shadeOf } from '../../picture/colours'
import { checkLooseCount, lyingFlat } from '../../picture/loose-pieces'
import type { Box, Mark, Picture } from '../../picture/picture'
import { piecePicture } from '../../picture/piece-picture'
import { inksOf, type PictureStyle } from '../../picture/style'
import { viewOf } from '../../picture/view'
import { coloursOn } from '../../puzzle/cell-colours'
import type { CountRange, Piece, Puzzle } from '../../puzzle/puzzle'
import { formatCount } from '../../wording'
import { titleOf } from './captions'
import { instructions, playersPicture, withNote } from './for-players'
import type { ExportJob, Pages } from './job'
import { type ExportOptions, styleOf } from './options'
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

/** How many copies of a piece are still to be placed, once its pins are counted. */
function unpinned({ placed }: Puzzle, { name, count }: Piece): CountRange {
  const pins = placed.filter(({ piece }) => piece === name).length
  const less = (copies: number): number => Math.max(0, copies - pins)
  return { min: less(count.min), max: count.max === null ? null : less(count.max) }
}

function rangeInWords({ min, max }: CountRange): string {
  if (max === null) return min === 0 ? 'any number' : `${formatCount(min)} or more`
  return min === 0 && max === 1 ? 'optional' : `${formatCount(min)} to ${formatCount(max)}`
}

/** Each copy of a piece with an exact count; one copy and a note for a piece with a range. */
function loosePictures(puzzle: Puzzle, style: PictureStyle): Picture[] {
  const view = viewOf(puzzle)
  const colours = pieceColours(puzzle)
  const ranges = puzzle.pieces.map((piece) => unpinned(puzzle, piece))
  const copies = ranges.map(({ min, max }) => (min === max ? min : 1))
  checkLooseCount(copies)
  return puzzle.pieces.flatMap((piece, entry) => {
    const [cells, range] = [lyingFlat(view, piece), ranges[entry]]
    const badges = { name: piece.name, cellColors: coloursOn(view.grid, piece, cells) }
    return Array.from({ length: copies[entry] }, (_, copy) => {
      const picture = piecePicture(view, cells, shadeOf(colours[entry], copy), style, badges)
      if (range.min === range.max) return picture
      return withNote(picture, rangeInWords(range), inksOf(style).quietText)
    })
  })
}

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
 * The board and then rows of pieces, at a given scale, and on as many pages as they take. Each page
 * is made when it is asked for.
 */
function flow(board: Picture, pieces: readonly Picture[], room: Box, scale: number): Drawing[] {
  const shelves = shelve(
    pieces.map(({ bounds }) => bounds),
    room.width / scale,
    GAP,
  )
  const leftOf = (width: number): number => room.x + (room.width - width * scale) / 2
  const pages: Drawing[][] = [
    [() => placeAt(board, { x: leftOf(board.bounds.width), y: room.y }, scale)],
  ]
  // In cells: the top of the next row among the shelves, and on its page.
  let [first, rowTop, pageTop] = [0, 0, board.bounds.height + GAP]
  for (const { count, height } of shelves.rows) {
    if ((pageTop + height) * scale > room.height) {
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
  const frameWith = (subtitle: string): Frame => ({
    margin: PAPER_MARGIN,
    heading: { title: titleOf(puzzle), subtitle },
  })
  const frame = frameWith(instructions(puzzle))
  const [board, pieces] = [
    playersPicture(puzzle, puzzle.placed, style),
    loosePictures(puzzle, style),
  ]
  const { paper, scale, drawings, warnings } = spreadOf(board, pieces, frame, options)
  return {
    count: drawings.length + Number(options.format === 'pdf' && solutions.count > 0),
    warnings,
    async at(page) {
      if (page < drawings.length) return sheet(paper, frame, drawings[page](), options)
      const [answer] = await solutions.at(0, 1)
      const room = roomOn(paper, frame)
      const box = scale ? room : { ...room, height: Math.min(room.height, room.width) }
      const marks = placeIn(playersPicture(puzzle, answer.pieces, style), box, scale)
      const subtitle = solutions.description ? `Answer: ${solutions.description}` : 'Answer'
      return sheet(paper, frameWith(subtitle), marks, options)
    },
  }
}
