// A *panel* is one entry of a book in a frame: its number, title and level, its board, and the pieces
// to use. A booklet and a worksheet have several to a page, and a card is one that is cut out.

import {
  inset,
  placeIn,
  placeInRows,
  scaleInRows,
  scaleToFit,
  type Size,
  textLine,
} from '../../picture/arrange'
import { mix } from '../../picture/colours'
import { heightOf, linesOf, paragraphMarks, type Type } from '../../picture/paragraph'
import { circlePath, roundedBoxPath } from '../../picture/path'
import type { Box, Mark } from '../../picture/picture'
import { inksOf, type PictureStyle } from '../../picture/style'
import { HIGHEST_LEVEL } from '../../puzzle/books/book'
import { cheapest } from '../../puzzle/grids/plane'
import { loosePictures, playersBounds, playersPicture } from './for-players'
import { countsToUse } from './piece-counts'
import type { Entry } from './printed-book'
import { slotsIn } from './slots'

/** These are in millimetres. */
const PADDING = 3
const CORNER = 3
const HEADER = 12
const BADGE = 3.7
const DOT = { radius: 0.95, spacing: 2.6 }
/** A card's frame lies this far inside the cut, which may then go a little astray. */
const CARD_EDGE = 3
const CARD_FOOT = 4
const SET = { gap: 1.5, letter: 6, padding: 1.2 }
const TITLES: readonly Type[] = [
  { size: 4.2, leading: 1.2, mostLines: 2, bold: true },
  { size: 3.1, leading: 1.2, mostLines: 2, bold: true },
  { size: 2.4, leading: 1.15, mostLines: 3, bold: true },
]
const NOTE: Type = { size: 2.8, leading: 1.35, mostLines: 4 }
/** The pieces' share of the room under the board, for one set and for each more, and beside the board. */
const PIECES = { below: 0.3, belowEachMore: 0.09, mostBelow: 0.62, beside: 0.5 }
const MOST_SET_HEIGHT = 45
const LARGEST_PIECE_CELL = 7
/** The pieces are drawn at no more than this share of the board's scale. */
const PIECE_SCALE = 0.65
/** A set's box is as near as can be to this many times as wide as it is high. */
const SET_SHAPE = 2.5
/** These are in cells. */
const PIECE_GAP = 0.5
const COUNT_SIZE = 0.8
/** From the easiest up. White writing shows on each. */
const LEVEL_COLOURS = ['#2b8a5b', '#1c7ab8', '#b87400', '#c8502e', '#7b46b0']

export interface PanelLook {
  readonly style: PictureStyle
  /** The title of the book, which only a card bears. */
  readonly cardOf?: string
  /** Whether the pieces to use lie beside the board, and not under it. */
  readonly beside?: boolean
  showsPieces(entry: Entry): boolean
}

interface Rooms {
  readonly frame: Box
  readonly note: readonly string[]
  readonly board: Box
  readonly pieces?: Box
}

function roomsIn(box: Box, entry: Entry, look: PanelLook): Rooms {
  const isCard = look.cardOf !== undefined
  const frame = isCard ? inset(box, CARD_EDGE) : box
  const { x, width } = inset(frame, PADDING)
  const note = linesOf(entry.note, width, NOTE)
  const y = frame.y + HEADER + heightOf(note, NOTE)
  const height = frame.y + frame.height - y - PADDING - (isCard ? CARD_FOOT : 0)
  if (!look.showsPieces(entry)) return { frame, note, board: { x, y, width, height } }

  const sets = entry.problems.length
  const share = Math.min(PIECES.mostBelow, PIECES.below + (sets - 1) * PIECES.belowEachMore)
  const [low, side] = [Math.min(sets * MOST_SET_HEIGHT, share * height), PIECES.beside * width]
  const above = { x, y, width, height: height - low }
  const left = { x, y, width: width - side, height }
  return look.beside
    ? { frame, note, board: left, pieces: { x: x + left.width, y, width: side, height } }
    : { frame, note, board: above, pieces: { x, y: y + above.height, width, height: low } }
}

/** The millimetres to a cell at which the entry's board just fits a panel of this size. */
export function panelScale(size: Size, entry: Entry, look: PanelLook): number {
  const { board } = roomsIn({ x: 0, y: 0, ...size }, entry, look)
  return scaleToFit(playersBounds(entry.problems[0].puzzle, look.style), board)
}

function accentOf({ level }: Entry, style: PictureStyle): string {
  return level && style.palette === 'colour' ? LEVEL_COLOURS[level - 1] : inksOf(style).text
}

function header(entry: Entry, frame: Box, style: PictureStyle): Mark[] {
  const { number, title, level } = entry
  const [{ text, paper }, accent] = [inksOf(style), accentOf(entry, style)]
  const y = frame.y + PADDING + BADGE
  const badge = { x: frame.x + PADDING + BADGE, y }
  const right = frame.x + frame.width - PADDING - 0.5
  const dots = Array.from({ length: level ? HIGHEST_LEVEL : 0 }, (_, i): Mark => {
    const at = { x: right - DOT.radius - (HIGHEST_LEVEL - 1 - i) * DOT.spacing, y }
    const fill = i < (level ?? 0) ? accent : mix(accent, paper, 0.82)
    return { type: 'path', path: circlePath(at, DOT.radius), fill }
  })
  const x = badge.x + BADGE + 2
  const width = right - dots.length * DOT.spacing - 1.5 - x
  const fits = (type: Type, i: number): boolean =>
    linesOf(title, width, { ...type, mostLines: Infinity }).length <= i + 1
  const type = TITLES.find(fits) ?? TITLES[TITLES.length - 1]
  const lines = linesOf(title, width, type)
  const size = Math.min(4, 8.4 / String(number).length)
  return [
    { type: 'path', path: circlePath(badge, BADGE), fill: accent },
    {
      type: 'text',
      text: String(number),
      at: badge,
      size,
      fill: paper,
      align: 'middle',
      bold: true,
    },
    ...paragraphMarks(lines, { x, y: y - heightOf(lines, type) / 2, width }, type, text),
    ...dots,
  ]
}

function cardFoot({ level }: Entry, frame: Box, title: string, fill: string): Mark[] {
  const { x, width } = inset(frame, PADDING + 0.5)
  const look = { size: 2.4, fill }
  const y = frame.y + frame.height - CARD_FOOT + 0.5
  const levelWidth = 11
  return [
    textLine(title, width - levelWidth, { ...look, at: { x, y }, align: 'start' }),
    ...(level
      ? [textLine(`Level ${level}`, levelWidth, { ...look, at: { x: x + width, y }, align: 'end' })]
      : []),
  ]
}

/** The pieces to use. Several sets each get a lettered box. */
function setMarks(entry: Entry, room: Box, largest: number, style: PictureStyle): Mark[] {
  const sets = entry.problems.map((problem) =>
    loosePictures(problem.puzzle, countsToUse(problem), style, { noteSize: COUNT_SIZE }),
  )
  if (sets.length === 1) return placeInRows(sets[0], room, PIECE_GAP, largest)
  const insideOf = (box: Box): Box => {
    const padded = inset(box, SET.padding)
    return { ...padded, x: box.x + SET.letter, width: box.width - SET.letter - SET.padding }
  }
  const slots = cheapest(
    [1, 2, 3].map((columns) => slotsIn(room, columns, sets.length, SET.gap)),
    ({ size }) => Math.abs(Math.log(size.width / size.height / SET_SHAPE)),
  )
  const scales = sets.map((set) =>
    scaleInRows(
      set.map(({ bounds }) => bounds),
      insideOf(slots.boxOf(0)),
      PIECE_GAP,
      largest,
    ),
  )
  const scale = Math.min(...scales)
  const accent = accentOf(entry, style)
  return sets.flatMap((set, i): Mark[] => {
    const box = slots.boxOf(i)
    const at = { x: box.x + SET.letter / 2, y: box.y + box.height / 2 }
    const letter = entry.problems[i].label.slice(-1)
    return [
      {
        type: 'path',
        path: roundedBoxPath(box, Math.min(CORNER, box.height) / 2),
        fill: mix(accent, inksOf(style).paper, 0.92),
      },
      {
        type: 'text',
        text: letter,
        at,
        size: Math.min(3.4, box.height),
        fill: accent,
        align: 'middle',
        bold: true,
      },
      ...placeInRows(set, insideOf(box), PIECE_GAP, scale),
    ]
  })
}

/** The board is drawn with `scale` millimetres to a cell, unless it must be smaller to fit. */
export function panelMarks(entry: Entry, box: Box, scale: number, look: PanelLook): Mark[] {
  const { style, cardOf } = look
  const { quietText, cellLine } = inksOf(style)
  const { frame, note, board, pieces } = roomsIn(box, entry, look)
  const [{ puzzle }] = entry.problems
  const pen =
    cardOf === undefined
      ? { stroke: cellLine, strokeWidth: 0.25 }
      : { stroke: accentOf(entry, style), strokeWidth: 0.7 }
  const column = { ...inset(frame, PADDING), y: frame.y + HEADER }
  return [
    { type: 'path', path: roundedBoxPath(frame, CORNER), ...pen },
    ...header(entry, frame, style),
    ...paragraphMarks(note, column, NOTE, quietText),
    ...placeIn(playersPicture(puzzle, puzzle.placed, style), board, scale),
    ...(pieces
      ? setMarks(entry, pieces, Math.min(LARGEST_PIECE_CELL, PIECE_SCALE * scale), style)
      : []),
    ...(cardOf === undefined ? [] : cardFoot(entry, frame, cardOf, quietText)),
  ]
}
