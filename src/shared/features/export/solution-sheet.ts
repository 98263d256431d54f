import { placeIn, scaleToFit, type Size } from '../../picture/arrange'
import { pageBounds, pagePicture } from '../../picture/page-picture'
import { captionFor } from '../../puzzle/edits/kept-captions'
import { layersKey, longCaption, titleOf } from './captions'
import type { ExportJob, Pages } from './job'
import { type ExportOptions, styleOf } from './options'
import {
  type Frame,
  marginFor,
  onItsSide,
  paperAtTrueSize,
  PAPERS,
  roomOn,
  sheet,
  sizeAround,
} from './sheet'

const IMAGE_ROOM: Size = { width: 150, height: 150 }
/** Even a narrow board's image is wide enough for its caption. */
const CAPTION_WIDTH = 90

/** On its side for a wide board. */
function paperFor(board: Size, paper: Size): Size {
  return board.width > 1.2 * board.height ? onItsSide(paper) : paper
}

function imageFor(board: Size, frame: Frame, scale: number): Size {
  const width = Math.max(board.width * scale, frame.heading ? CAPTION_WIDTH : 0)
  return sizeAround({ width, height: board.height * scale }, frame)
}

/** Without a scale, the board is drawn as large as it will go. */
function sheetFor(
  board: Size,
  frame: Frame,
  options: ExportOptions,
): { paper: Size; scale?: number; warnings?: string[] } {
  const { format, trueSize, cellSize } = options
  if (format !== 'pdf') {
    return { paper: imageFor(board, frame, trueSize ? cellSize : scaleToFit(board, IMAGE_ROOM)) }
  }
  if (trueSize) return paperAtTrueSize([board], frame, options)
  return { paper: paperFor(board, PAPERS[options.paper]) }
}

/** One solution: on a sheet of paper in a PDF, and otherwise trimmed to the picture. */
export function solutionSheet({ puzzle, solutions, options }: ExportJob): Pages {
  const style = styleOf(options)
  const frameWith = (subtitle: string): Frame => ({
    margin: marginFor(options),
    heading: options.caption ? { title: titleOf(puzzle), subtitle } : undefined,
    footer: options.caption ? layersKey(puzzle, style) : undefined,
  })
  const board = pageBounds(puzzle, style)
  const { paper, scale, warnings } = sheetFor(board, frameWith(''), options)
  return {
    count: 1,
    warnings,
    async at() {
      const [solution] = await solutions.at(0, 1)
      const picture = pagePicture(puzzle, solution.pieces, style, options.overlay ?? undefined)
      const { firstNumber = 1, description } = solutions
      const caption =
        captionFor(puzzle, solution.pieces) ||
        longCaption(puzzle, solution, firstNumber, options.overlay)
      const frame = frameWith(description ? `${caption} · ${description}` : caption)
      return sheet(paper, frame, placeIn(picture, roomOn(paper, frame), scale), options)
    },
  }
}
