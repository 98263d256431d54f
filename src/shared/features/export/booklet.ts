import { InputError } from '../../input-error'
import { placeIn, scaleToFit, type Size, textLine } from '../../picture/arrange'
import type { Box, Mark } from '../../picture/picture'
import { inksOf } from '../../picture/style'
import { validCards } from '../../puzzle/edits/deck'
import { titleOf } from './captions'
import { cardMarks, cardRooms, NARROWEST_CARD } from './card'
import { instructions, playersPicture } from './for-players'
import type { ExportJob, Pages } from './job'
import { type ExportOptions, styleOf } from './options'
import {
  type Frame,
  onItsSide,
  pageFooter,
  PAPER_MARGIN,
  PAPERS,
  roomOn,
  sheet,
  tooSmallPaper,
} from './sheet'

/** These are in millimetres. */
const GAP = 5
const ANSWER_SIDE = 38
const ANSWER_CAPTION = 5

/** Equal slots in rows and columns. */
interface Slots {
  readonly count: number
  readonly size: Size
  boxOf(slot: number): Box
}

/** The last row may have fewer. */
function slotsIn(room: Box, columns: number, count: number): Slots {
  const rows = Math.ceil(count / columns)
  const [width, height] = [(room.width + GAP) / columns, (room.height + GAP) / rows]
  const size = { width: width - GAP, height: height - GAP }
  return {
    count,
    size,
    boxOf: (slot) => ({
      x: room.x + (slot % columns) * width,
      y: room.y + Math.floor(slot / columns) * height,
      ...size,
    }),
  }
}

interface CardPage {
  readonly paper: Size
  readonly slots: Slots
  /** Millimetres to a cell, when the board is as large as a card allows. */
  readonly scale: number
}

/** The rows and columns that draw the board largest. At true size there may be fewer cards to a page. */
function cardPage(board: Size, frame: Frame, options: ExportOptions): CardPage {
  const { cardsPerPage, trueSize, cellSize } = options
  const upright = PAPERS[options.paper]
  const best = (cards: number): CardPage =>
    (trueSize ? [upright, onItsSide(upright)] : [upright])
      .flatMap((paper) =>
        Array.from({ length: cards }, (_, i) => slotsIn(roomOn(paper, frame), i + 1, cards))
          .filter(({ size }) => size.width >= NARROWEST_CARD)
          .map((slots) => {
            const scale = scaleToFit(board, cardRooms(slots.boxOf(0), board).board)
            return { paper, slots, scale: Math.min(scale, trueSize ? cellSize : Infinity) }
          }),
      )
      .reduce((a, b) => (b.scale > a.scale ? b : a))
  let cards = cardsPerPage
  while (trueSize && cards > 1 && best(cards).scale < cellSize) cards--
  return best(cards)
}

function answerSlots(board: Size, room: Box): Slots {
  const scale = ANSWER_SIDE / Math.sqrt(board.width * board.height)
  const fitting = (length: number, side: number): number =>
    Math.max(1, Math.floor((length + GAP) / (side + GAP)))
  const rows = fitting(room.height, board.height * scale + ANSWER_CAPTION)
  const columns = fitting(room.width, board.width * scale)
  return slotsIn(room, columns, columns * rows)
}

/** The puzzle's cards, several to a page, and then their answers. */
export function booklet({ puzzle, options }: ExportJob): Pages {
  const cards = validCards(puzzle)
  if (cards.length === 0) {
    throw new InputError(
      puzzle.deck
        ? 'the cards were made for other rules or another variant; make them again'
        : 'there are no challenge cards; make some first',
    )
  }
  const style = styleOf(options)
  const frameWith = (subtitle: string, footer?: string): Frame => ({
    margin: PAPER_MARGIN,
    heading: { title: titleOf(puzzle), subtitle },
    footer,
  })
  const board = playersPicture(puzzle, [], style).bounds
  const { paper, slots, scale } = cardPage(board, frameWith(''), options)
  const answers = answerSlots(board, roomOn(paper, frameWith('')))
  const cardPages = Math.ceil(cards.length / slots.count)
  const count = cardPages + Math.ceil(cards.length / answers.count)

  const drawCard = (place: number, box: Box): Mark[] =>
    cardMarks(puzzle, cards[place], place + 1, box, scale, style)
  const drawAnswer = (place: number, box: Box): Mark[] => {
    const at = { x: box.x + box.width / 2, y: box.y + ANSWER_CAPTION / 2 }
    const look = { at, size: 3.2, fill: inksOf(style).text, align: 'middle' } as const
    const picture = playersPicture(puzzle, cards[place].solution, style)
    const below = { width: box.width, height: box.height - ANSWER_CAPTION }
    const height = board.height * scaleToFit(board, below)
    return [
      textLine(`Answer ${place + 1}`, box.width, look),
      ...placeIn(picture, { ...box, y: box.y + ANSWER_CAPTION, height }),
    ]
  }
  const fill = (own: Slots, page: number, draw: typeof drawCard): Mark[] =>
    cards
      .slice(page * own.count, (page + 1) * own.count)
      .flatMap((_, slot) => draw(page * own.count + slot, own.boxOf(slot)))

  return {
    count,
    warnings: options.trueSize && scale < options.cellSize ? [tooSmallPaper(scale, options)] : [],
    async at(page) {
      const isKey = page >= cardPages
      const marks = isKey
        ? fill(answers, page - cardPages, drawAnswer)
        : fill(slots, page, drawCard)
      const frame = frameWith(isKey ? 'Answers' : instructions(puzzle), pageFooter(page, count))
      return sheet(paper, frame, marks, options)
    },
  }
}
