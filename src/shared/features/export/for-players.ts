// The boards and loose pieces on whatever is printed to be played with. A player sees no scores and
// no pin marks.

import { oncePer } from '../../once-per'
import type { Size } from '../../picture/arrange'
import { textWidth } from '../../picture/lettering'
import { checkLooseCount, loosePicture } from '../../picture/loose-pieces'
import { pageBounds, pagePicture } from '../../picture/page-picture'
import type { Box, Picture } from '../../picture/picture'
import { inksOf, type PictureStyle } from '../../picture/style'
import type { CountRange, PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import { formatCount } from '../../wording'
import { moveNotes } from './instructions'
import { commonBoard } from './tiles'

/** In cells. */
const NOTE_SIZE = 0.36

const withoutPins = oncePer((puzzle: Puzzle): Puzzle => ({ ...puzzle, placed: [] }))

/** The board with these pieces on it, none of them marked as pinned. */
export function playersPicture(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
  style: PictureStyle,
): Picture {
  return pagePicture(withoutPins(puzzle), pieces, style)
}

export function playersBounds(puzzle: Puzzle, style: PictureStyle): Box {
  return pageBounds(withoutPins(puzzle), style)
}

/** A picture with a line of text under it. */
function withNote({ bounds, marks }: Picture, text: string, fill: string, size: number): Picture {
  const at = { x: bounds.x + bounds.width / 2, y: bounds.y + bounds.height + 0.6 * size }
  const width = Math.max(bounds.width, textWidth(text) * size)
  return {
    bounds: { x: at.x - width / 2, y: bounds.y, width, height: bounds.height + 1.3 * size },
    marks: [...marks, { type: 'text', text, at, size, fill, align: 'middle' }],
  }
}

/** The picture at the foot of a frame, so that a row of such pictures has its notes in line. */
function standingIn(frame: Size, { bounds, marks }: Picture): Picture {
  const [width, height] = [
    Math.max(frame.width, bounds.width),
    Math.max(frame.height, bounds.height),
  ]
  const [x, y] = [bounds.x - (width - bounds.width) / 2, bounds.y - (height - bounds.height)]
  return { bounds: { x, y, width, height }, marks }
}

function rangeInWords({ min, max }: CountRange): string {
  if (min === max) return min === 1 ? '' : `× ${formatCount(min)}`
  if (max === null) return min === 0 ? 'any number' : `${formatCount(min)} or more`
  return min === 0 && max === 1 ? 'optional' : `${formatCount(min)} to ${formatCount(max)}`
}

interface LooseWishes {
  /** Whether a piece with an exact count is drawn that many times, and not once with its number. */
  readonly everyCopy?: boolean
  /** Whether the pieces get equal room, and each has its name under it. */
  readonly named?: boolean
  /** In cells. */
  readonly noteSize?: number
}

/** The pieces in these numbers, one for each entry of `pieces`. A note says what a picture cannot. */
export function loosePictures(
  puzzle: Puzzle,
  counts: readonly CountRange[],
  style: PictureStyle,
  { everyCopy, named, noteSize = NOTE_SIZE }: LooseWishes = {},
): Picture[] {
  const copies = counts.map(({ min, max }) => (min === max && (everyCopy || min === 0) ? min : 1))
  checkLooseCount(copies)
  const moves = moveNotes(puzzle)
  const pictures = copies.map((length, entry) =>
    Array.from({ length }, (_, copy) => loosePicture(puzzle, entry, style, copy)),
  )
  const frame = named ? commonBoard(pictures.flat().map(({ bounds }) => bounds)) : undefined
  return puzzle.pieces.flatMap(({ name }, entry) => {
    const count = copies[entry] > 1 ? '' : rangeInWords(counts[entry])
    const notes = [named ? `${name} ${count}`.trim() : count, moves[entry]].filter(Boolean)
    return pictures[entry].map((plain) =>
      notes.reduce(
        (picture, note) => withNote(picture, note, inksOf(style).quietText, noteSize),
        frame ? standingIn(frame, plain) : plain,
      ),
    )
  })
}
