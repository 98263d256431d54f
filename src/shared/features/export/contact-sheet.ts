import { InputError } from '../../input-error'
import { pageBounds, pagePicture, showsLayers } from '../../picture/page-picture'
import { inksOf } from '../../picture/style'
import { captionFor, captionOf } from '../../puzzle/edits/kept-captions'
import type { Solution } from '../../puzzle/solution'
import { counted, formatCount } from '../../wording'
import { layersKey, shortCaption, titleOf } from './captions'
import { type ExportJob, numberOf, type Pages } from './job'
import { styleOf } from './options'
import { marginFor, pageFooter, PAPERS, roomOn, sheet, sizeAround, subtitleWidth } from './sheet'
import { type Tile, tileMarks, tilesInImage, tilesOnPaper } from './tiles'

export const MOST_IN_IMAGE = 2500
/** A PDF cannot point past its ten billionth byte. */
const MOST_IN_PDF = 4_000_000

function thumbnail(
  { puzzle, solutions, options }: ExportJob,
  solution: Solution,
  index: number,
): Tile {
  const { caption, overlay } = options
  const picture = pagePicture(puzzle, solution.pieces, styleOf(options), overlay ?? undefined)
  if (!caption) return { picture }
  const scores = shortCaption(puzzle, solution, numberOf(solutions, index), overlay)
  return { picture, caption: captionFor(puzzle, solution.pieces), scores }
}

function checkCount(count: number, paged: boolean): void {
  const most = paged ? MOST_IN_PDF : MOST_IN_IMAGE
  if (count <= most) return
  throw new InputError(
    `${paged ? 'a PDF' : 'one image'} holds at most ${formatCount(most)} solutions, not ` +
      `${formatCount(count)}; export fewer, or choose ${paged ? 'CSV or JSON' : 'PDF'}`,
  )
}

/** Thumbnails of all the solutions: in pages in a PDF, and otherwise in one image. */
export function contactSheet(job: ExportJob): Pages {
  const { puzzle, solutions, options } = job
  const paged = options.format === 'pdf'
  checkCount(solutions.count, paged)
  const missing = solutions.overflow ? ' · the search found more than it could keep' : ''
  const subtitle = (solutions.description ?? counted(solutions.count, 'solution')) + missing
  const heading = { title: titleOf(puzzle), subtitle }
  const frame = { margin: marginFor(options), heading: options.caption ? heading : undefined }
  const style = styleOf(options)
  const captions = ['', ...puzzle.keptSolutions.map(captionOf)]
  const wishes = {
    count: solutions.count,
    board: pageBounds(puzzle, style),
    words: options.caption ? captions.map((caption) => ({ caption, scores: '#1' })) : [],
    columns: options.columns,
    hasLayers: showsLayers(puzzle, style),
  }
  const paper = PAPERS[options.paper]
  const grid = paged ? tilesOnPaper(wishes, roomOn(paper, frame)) : tilesInImage(wishes)
  const width = Math.max(grid.columns * grid.width, subtitleWidth(frame))
  const size = paged ? paper : sizeAround({ width, height: grid.rows * grid.height }, frame)
  const perPage = grid.columns * grid.rows
  const count = Math.ceil(solutions.count / perPage)
  return {
    count,
    async at(page) {
      const from = page * perPage
      const shown = await solutions.at(from, Math.min(from + perPage, solutions.count))
      const tiles = shown.map((each, slot) => thumbnail(job, each, from + slot))
      const marks = tileMarks(tiles, grid, roomOn(size, frame), inksOf(style))
      const runningTitle = options.caption ? layersKey(puzzle, style) : undefined
      const footer = pageFooter(page, count)
      const foot = footer ? { footer, runningTitle } : { footer: runningTitle }
      return sheet(size, { ...frame, ...foot }, marks, options)
    },
  }
}
