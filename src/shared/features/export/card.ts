import { placeAt, placeIn, scaleToFit, shelve, type Size, textLine } from '../../picture/arrange'
import { lyingFlat } from '../../picture/loose-pieces'
import { boxCorners, circlePath, polygonPath } from '../../picture/path'
import type { Box, Mark, Picture } from '../../picture/picture'
import { piecePicture } from '../../picture/piece-picture'
import { placedColours } from '../../picture/solution-picture'
import { inksOf, type PictureStyle } from '../../picture/style'
import { viewOf } from '../../picture/view'
import { coloursOn } from '../../puzzle/cell-colours'
import { HIGHEST_LEVEL } from '../../puzzle/books/book'
import { cellKey, keySet, orientations, shapeKey } from '../../puzzle/grids/cells'
import type { Challenge, Puzzle } from '../../puzzle/puzzle'
import { playersPicture, withNote } from './for-players'

/** These are in millimetres. */
const PADDING = 3
/** The header needs this much for a number, a level and its dots. */
export const NARROWEST_CARD = 40
const HEADER = 8
const DOT = { radius: 1, spacing: 2.8 }
const MOST_PIECE_HEIGHT = 45
/** The pieces' share of the room, under the board or beside it, and of the board's scale at most. */
const PIECES = { below: 0.27, beside: 0.5, scale: 0.7 }
/** The pieces go beside a board only if that draws it this many times as large. */
const GAIN_BESIDE = 1.1
/** These are in cells. */
const PIECE_GAP = 0.5
const COUNT_SIZE = 0.9

/** Where the board and the pieces to use go on a card that fills this box. */
export function cardRooms(card: Box, board: Size): { board: Box; pieces: Box } {
  const [x, y] = [card.x + PADDING, card.y + HEADER]
  const [width, height] = [card.width - 2 * PADDING, card.height - HEADER - PADDING]
  const low = Math.min(MOST_PIECE_HEIGHT, PIECES.below * (height + PADDING))
  const side = PIECES.beside * width
  const [above, left] = [
    { x, y, width, height: height - low },
    { x, y, width: width - side, height },
  ]
  return scaleToFit(board, left) > GAIN_BESIDE * scaleToFit(board, above)
    ? { board: left, pieces: { x: x + left.width, y, width: side, height } }
    : { board: above, pieces: { x, y: y + above.height, width, height: low } }
}

/** One of each piece that the player lays, with the number of copies. */
function piecesToUse(puzzle: Puzzle, card: Challenge, style: PictureStyle): Picture[] {
  const view = viewOf(puzzle)
  const given = keySet(card.placed.flatMap(({ cells }) => cells))
  const loose = card.solution.filter(({ cells }) => !given.has(cellKey(cells[0])))
  return puzzle.pieces.flatMap((piece) => {
    const isCopy = ({ piece: name, cells }: Challenge['placed'][number]): boolean =>
      name === piece.name && orientations(view.grid, piece.cells, piece.moves).has(shapeKey(cells))
    const copies = loose.filter(isCopy)
    if (copies.length === 0) return []
    // Entries may share a name and a shape, and the first of them shows all the copies.
    for (const copy of copies) loose.splice(loose.indexOf(copy), 1)
    const [colour] = placedColours(puzzle, copies)
    const cells = lyingFlat(view, piece)
    const badges = { name: piece.name, cellColors: coloursOn(view.grid, piece, cells) }
    const picture = piecePicture(view, cells, colour, style, badges)
    if (copies.length === 1) return picture
    return withNote(picture, `× ${copies.length}`, inksOf(style).text, COUNT_SIZE)
  })
}

function shelved(pictures: readonly Picture[], room: Box, largest: number): Mark[] {
  const sizes = pictures.map(({ bounds }) => bounds)
  for (let scale = largest; ; scale *= 0.95) {
    const { corners, width, height } = shelve(sizes, room.width / scale, PIECE_GAP)
    if (width * scale > room.width || height * scale > room.height) continue
    const left = room.x + (room.width - width * scale) / 2
    const top = room.y + (room.height - height * scale) / 2
    return corners.flatMap(({ x, y }, i) =>
      placeAt(pictures[i], { x: left + x * scale, y: top + y * scale }, scale),
    )
  }
}

function header(number: number, level: number, box: Box, style: PictureStyle): Mark[] {
  const { text, quietText, paper } = inksOf(style)
  const [y, right] = [box.y + 0.6 * HEADER, box.x + box.width - PADDING]
  const dots = Array.from({ length: HIGHEST_LEVEL }, (_, i): Mark => {
    const at = { x: right - DOT.radius - (HIGHEST_LEVEL - 1 - i) * DOT.spacing, y }
    const fill = i < level ? text : paper
    return { type: 'path', path: circlePath(at, DOT.radius), fill, stroke: text, strokeWidth: 0.2 }
  })
  const [numberAt, levelAt] = [box.x + PADDING, right - HIGHEST_LEVEL * DOT.spacing - 1].map(
    (x) => ({ x, y }),
  )
  const room = box.width / 3
  return [
    textLine(String(number), room, { at: numberAt, size: 5, fill: text, align: 'start' }),
    textLine(`Level ${level}`, room, { at: levelAt, size: 3, fill: quietText, align: 'end' }),
    ...dots,
  ]
}

/** A card in a frame: its number and level, the board with the pieces given, and the pieces to use. */
export function cardMarks(
  puzzle: Puzzle,
  card: Challenge,
  number: number,
  box: Box,
  scale: number,
  style: PictureStyle,
): Mark[] {
  const frame = polygonPath(boxCorners(box))
  const board = playersPicture(puzzle, card.placed, style)
  const rooms = cardRooms(box, board.bounds)
  return [
    { type: 'path', path: frame, stroke: inksOf(style).hatch, strokeWidth: 0.2 },
    ...header(number, card.level, box, style),
    ...placeIn(board, rooms.board, scale),
    ...shelved(piecesToUse(puzzle, card, style), rooms.pieces, PIECES.scale * scale),
  ]
}
