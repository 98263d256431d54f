import { InputError } from '../../input-error'
import { placeIn, placeInRows } from '../../picture/arrange'
import { moveAsDrawn, namesInMoves, undoingPicture } from '../../picture/move-picture'
import type { Mark } from '../../picture/picture'
import { inksOf, type PictureStyle } from '../../picture/style'
import { assemblyOf, type Move } from '../../puzzle/apart/moves'
import { NO_TURNING } from '../../puzzle/apart/wording'
import { gridNamed } from '../../puzzle/grids/grids'
import { hasLevel } from '../../puzzle/measures'
import type { PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import { counted, formatCount } from '../../wording'
import { layersKey, titleOf } from './captions'
import { loosePictures, playersPicture } from './for-players'
import type { ExportJob, Pages } from './job'
import { styleOf } from './options'
import { copiesAmong } from './piece-counts'
import { inPages, type Leaf, pageFooter, PAPER_MARGIN, PAPERS, roomOn, sheet } from './sheet'
import { type Tile, tileMarks, tilesAcross } from './tiles'

/** A cell's size is in millimetres. A step is drawn smaller if it must be. */
const MANY_STEPS = { columns: 3, rows: 3, cell: 8 }
const FEW_STEPS = { columns: 3, rows: 2, cell: 10 }
const LARGEST_CELL = 14
/** The share of the first page that the finished solid takes. The pieces have the rest. */
const SOLID_SHARE = 0.6
const DIRECTIONS =
  'In every picture the front faces you, turned a little to the left. Hold the pale pieces still.'

/** Refuses a puzzle whose solutions have no moves. */
export function checkAssembly({ grid }: Puzzle): void {
  if (hasLevel(gridNamed(grid))) return
  throw new InputError(
    `assembly instructions are for puzzles on cubes, and this one is on the ${grid} grid`,
  )
}

/** Each move of the assembly: the pieces just before it, and what to do. */
function stepsOf(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
  apart: readonly Move[],
  style: PictureStyle,
): Tile[] {
  const solution = { puzzle, pieces, moves: apart }
  const names = namesInMoves(solution)
  return assemblyOf(apart).map((move, step) => {
    const isStart = move.type === 'joins' && move.rest.length === 1
    return {
      picture: undoingPicture(solution, apart.length - 1 - step, style),
      caption: `${formatCount(step + 1)}. ${moveAsDrawn(solution, move)}`,
      note: isStart ? `Hold ${names[move.rest[0]]} as shown.` : undefined,
    }
  })
}

/** The finished solid and its pieces, and then the moves that build it. */
export function assemblySheets({ puzzle, options, assembly }: ExportJob): Pages {
  if (!assembly) throw new Error('Assembly instructions need the moves.')
  const { pieces, outcome, moves } = assembly
  if (outcome === 'locked') {
    throw new InputError(`this solution is locked, so no slides put it together. ${NO_TURNING}`)
  }
  if (outcome === 'unknown') {
    throw new InputError('this solution has too many positions to search, so its moves are unknown')
  }
  const style = { ...styleOf(options), letters: true }
  const [size, title] = [PAPERS[options.paper], titleOf(puzzle)]
  const framed = (paragraph: string): Leaf['frame'] => ({
    margin: PAPER_MARGIN,
    heading: { title, paragraph },
  })

  const summary = `${counted(pieces.length, 'piece goes', 'pieces go')} together in ${counted(moves.length, 'move')}.`
  const opening = framed(`${summary}\n${layersKey(puzzle, style) ?? ''}`)
  function drawOpening(): Mark[] {
    const room = roomOn(size, opening)
    const height = SOLID_SHARE * room.height
    const counts = copiesAmong(puzzle, pieces).map((copies) => ({ min: copies, max: copies }))
    const loose = loosePictures(
      puzzle,
      counts,
      { ...style, letters: false },
      { named: true, noteSize: 0.5 },
    )
    return [
      ...placeIn(playersPicture(puzzle, pieces, style), { ...room, height }, LARGEST_CELL),
      ...placeInRows(
        loose,
        { ...room, y: room.y + height, height: room.height - height },
        0.6,
        LARGEST_CELL,
      ),
    ]
  }

  const steps = stepsOf(puzzle, pieces, moves, style)
  const frame = framed(DIRECTIONS)
  const room = roomOn(size, frame)
  const { columns, rows, cell } =
    steps.length <= FEW_STEPS.columns * FEW_STEPS.rows ? FEW_STEPS : MANY_STEPS
  const wishes = {
    count: steps.length,
    board: { width: 1, height: 1 },
    words: steps,
    largest: cell,
  }
  const grid = { ...tilesAcross(wishes, columns, room), height: room.height / rows }
  const leaves: Leaf[] = [
    { size, frame: opening, draw: drawOpening },
    ...inPages(steps, columns * rows).map((tiles): Leaf => {
      return { size, frame, draw: () => tileMarks(tiles, grid, room, inksOf(style)) }
    }),
  ]
  return {
    count: leaves.length,
    async at(page) {
      const footer = pageFooter(page, leaves.length)
      return sheet(size, { ...leaves[page].frame, footer }, leaves[page].draw(), options)
    },
  }
}
