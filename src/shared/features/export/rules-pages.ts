import { placeInRows, type Size } from '../../picture/arrange'
import { heightOf, linesOf, paragraphMarks, type Type } from '../../picture/paragraph'
import type { Box, Mark } from '../../picture/picture'
import { inksOf, type PictureStyle } from '../../picture/style'
import { loosePictures } from './for-players'
import { bookRules } from './instructions'
import { stockOf } from './piece-counts'
import { type PrintedBook, problemsOf } from './printed-book'
import { inPages, type Leaf, PAPER_MARGIN, roomOn } from './sheet'

const BODY: Type = { size: 4, leading: 1.6, mostLines: Infinity }
const SUBHEADING: Type = { size: 6, leading: 4, mostLines: 1, bold: true }
/** These are in millimetres. With less room under the rules, the pieces go on the next page. */
const LEAST_FOR_PIECES = 80
const LARGEST_CELL = 12
const INDENT = 10
/** In cells. */
const PIECE_GAP = 0.6
const LEVELS = 'The dots show how hard a puzzle is, from one for the easiest to five.'

function pieceMarks(book: PrintedBook, room: Box, style: PictureStyle): Mark[] {
  const [{ puzzle }] = problemsOf(book)
  // The more pieces, the smaller their cells, and so the more cells high their names must be.
  const noteSize = Math.max(0.36, 0.11 * Math.sqrt(puzzle.pieces.length))
  const pieces = loosePictures(puzzle, stockOf(book), style, { named: true, noteSize })
  const heading = ['The pieces']
  const top = heightOf(heading, SUBHEADING)
  const below = { ...room, y: room.y + top, height: room.height - top }
  return [
    ...paragraphMarks(heading, room, SUBHEADING, inksOf(style).text, true),
    ...placeInRows(pieces, below, PIECE_GAP, LARGEST_CELL, 0),
  ]
}

/** The instructions, on as many pages as they take, and then the pieces. */
export function rulesPages(book: PrintedBook, paper: Size, style: PictureStyle): Leaf[] {
  const frame = { margin: PAPER_MARGIN, heading: { title: 'How to play' } }
  const room = roomOn(paper, frame)
  const column = { x: room.x + INDENT, y: room.y, width: room.width - 2 * INDENT }
  const hasLevels = book.entries.some(({ level }) => level)
  const text = book.instructions ?? [...bookRules(book), hasLevels ? LEVELS : ''].join('\n')
  const perPage = Math.floor(room.height / heightOf([''], BODY))
  const pages = inPages(linesOf(text, column.width, BODY), perPage)
  if (room.height - heightOf(pages[pages.length - 1], BODY) < LEAST_FOR_PIECES) pages.push([])
  return pages.map((lines, page) => {
    const used = heightOf(lines, BODY)
    const rest = { ...room, y: room.y + used, height: room.height - used }
    const draw = (): Mark[] => [
      ...paragraphMarks(lines, column, BODY, inksOf(style).text, !book.instructions),
      ...(page === pages.length - 1 ? pieceMarks(book, rest, style) : []),
    ]
    return { size: paper, frame, draw }
  })
}
