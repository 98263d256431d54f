// A book's answers as tiles: on the pages at its back, or as a figure for an article.

import type { Size } from '../../picture/arrange'
import { showsLayers } from '../../picture/page-picture'
import { inksOf, type PictureStyle } from '../../picture/style'
import { captionFor } from '../../puzzle/edits/kept-captions'
import { fittingKept } from '../../puzzle/edits/kept-fit'
import type { PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import { layersKey } from './captions'
import { playersBounds, playersPicture } from './for-players'
import { type ExportOptions, styleOf } from './options'
import type { PrintedBook, Problem } from './printed-book'
import { type Frame, inPages, type Leaf, PAPER_MARGIN, roomOn, sizeAround } from './sheet'
import {
  commonBoard,
  type Tile,
  type TileGrid,
  tileMarks,
  tilesAcross,
  tilesSpread,
  type TileWishes,
  type TileWords,
} from './tiles'

/** These are in millimetres. An article's figure fits the text of a journal's page. */
const ARTICLE = { width: 170, height: 240, margin: 1, largestCell: 12, narrowestColumn: 60 }
const MOST_ARTICLE_COLUMNS = { flat: 4, layers: 2 }
/** In millimetres. Nobody lays a solid on its answer, so that may be larger than its figure. */
const LARGEST_LAYER_CELL = 8

interface Shown extends TileWords {
  readonly puzzle: Puzzle
  readonly pieces: readonly PlacedPiece[]
}

/** A figure with no answer shows its board, and says why. */
function answerTo({ puzzle, answer, solvable }: Problem): Shown {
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

/** In an article a figure shows each of its kept solutions. Untitled ones are lettered. */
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

/** The figures with no heading, trimmed. Only a PDF has more than one page. */
export function articlePages(book: PrintedBook, options: ExportOptions): Leaf[] {
  const [shown, style] = [articleTiles(book, options), styleOf(options)]
  const wishes = wishesFor(shown, ARTICLE.largestCell, style)
  const most = MOST_ARTICLE_COLUMNS[wishes.hasLayers ? 'layers' : 'flat']
  const usual = Math.ceil(shown.length / Math.ceil(shown.length / most))
  const columns = Math.min(options.columns ?? usual, shown.length)
  const widest = Math.max(ARTICLE.narrowestColumn, (wishes.board.width + 1) * ARTICLE.largestCell)
  const width = Math.min(ARTICLE.width, columns * widest)
  const grid = tilesAcross(wishes, columns, {
    width,
    height: options.format === 'pdf' ? ARTICLE.height : Infinity,
  })
  const frame = { margin: ARTICLE.margin }
  return inPages(shown, columns * grid.rows).map((own) => {
    const height = Math.ceil(own.length / columns) * grid.height
    return leafOf(own, grid, sizeAround({ width, height }, frame), frame, style)
  })
}
