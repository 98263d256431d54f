// A book's answers as tiles, on the pages at its back.

import type { Size } from '../../picture/arrange'
import { showsLayers } from '../../picture/page-picture'
import { inksOf, type PictureStyle } from '../../picture/style'
import { captionFor } from '../../puzzle/edits/kept-captions'
import type { PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import { layersKey } from './captions'
import { playersBounds, playersPicture } from './for-players'
import type { PrintedBook, Problem } from './printed-book'
import { type Frame, inPages, type Leaf, PAPER_MARGIN, roomOn } from './sheet'
import {
  commonBoard,
  type Tile,
  type TileGrid,
  tileMarks,
  tilesSpread,
  type TileWishes,
  type TileWords,
} from './tiles'

/** In millimetres. Nobody lays a solid on its answer, so that may be larger than its figure. */
const LARGEST_LAYER_CELL = 8

export interface Shown extends TileWords {
  readonly puzzle: Puzzle
  readonly pieces: readonly PlacedPiece[]
}

/** A figure with no answer shows its board, and says why. */
export function answerTo({ puzzle, answer, solvable }: Problem): Shown {
  if (answer) return { puzzle, pieces: answer, note: captionFor(puzzle, answer) }
  return {
    puzzle,
    pieces: puzzle.placed,
    note: solvable === false ? 'No solution' : 'No solution is known',
  }
}

function wishesFor(shown: readonly Shown[], largest: number, style: PictureStyle): TileWishes {
  const board = commonBoard(shown.map(({ puzzle }) => playersBounds(puzzle, style)))
  const hasLayers = shown.some(({ puzzle }) => showsLayers(puzzle, style))
  return { count: shown.length, board, words: shown, largest, hasLayers }
}

function leafOf(
  shown: readonly Shown[],
  grid: TileGrid,
  size: Size,
  frame: Frame,
  style: PictureStyle,
): Leaf {
  const tileOf = ({ puzzle, pieces, ...words }: Shown): Tile => ({
    ...words,
    picture: playersPicture(puzzle, pieces, style),
  })
  return {
    size,
    frame,
    draw: () => tileMarks(shown.map(tileOf), grid, roomOn(size, frame), inksOf(style)),
  }
}

/** The slots share out the page, and each answer is drawn as large as its slot allows. */
function gridForLayers(wishes: TileWishes, room: Size): TileGrid {
  const scale = Math.max(wishes.largest ?? 0, LARGEST_LAYER_CELL)
  const grid = tilesSpread({ ...wishes, largest: scale }, room)
  return {
    ...grid,
    scale,
    height: Math.min(room.height / grid.rows, Math.max(grid.width, grid.height)),
  }
}

/** No flat answer has more than `largest` millimetres to a cell. */
export function answerPages(
  book: PrintedBook,
  paper: Size,
  largest: number,
  style: PictureStyle,
): Leaf[] {
  const shown = book.entries.flatMap(({ title, problems }) =>
    problems.map((problem) => ({
      ...answerTo(problem),
      label: title ? `${problem.label} · ${title}` : problem.label,
    })),
  )
  const frame = {
    margin: PAPER_MARGIN,
    heading: {
      title: shown.length > 1 ? 'Answers' : 'Answer',
      subtitle: shown.map(({ puzzle }) => layersKey(puzzle, style)).find(Boolean),
    },
  }
  const [wishes, room] = [wishesFor(shown, largest, style), roomOn(paper, frame)]
  const grid = wishes.hasLayers ? gridForLayers(wishes, room) : tilesSpread(wishes, room)
  return inPages(shown, grid.columns * grid.rows).map((own) =>
    leafOf(own, grid, paper, frame, style),
  )
}
