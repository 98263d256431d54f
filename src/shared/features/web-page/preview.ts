import { inset, placeIn, textLine } from '../../picture/arrange'
import { boxCorners, polygonPath } from '../../picture/path'
import type { Box, Picture } from '../../picture/picture'
import { solutionPicture } from '../../picture/solution-picture'
import { inksOf } from '../../picture/style'
import type { Pages } from '../export/job'
import { type ExportOptions, styleOf } from '../export/options'
import { type PrintedBook, problemsOf, unsolvedProviso } from '../export/printed-book'
import { copiesLeft } from '../play/position'
import { trayOf, trayPicture } from '../play/tray'

const SCREEN: Box = { x: 0, y: 0, width: 100, height: 130 }
const MARGIN = 5
const HEADING = 12

/** For the export dialog: each figure of a web page, with its loose pieces. */
export function webPagePreview(book: PrintedBook, options: ExportOptions): Pages {
  const problems = problemsOf(book)
  const style = styleOf(options)
  const { paper, text: fill } = inksOf(style)
  const room = inset({ ...SCREEN, y: HEADING, height: SCREEN.height - HEADING }, MARGIN)

  async function at(index: number): Promise<Picture> {
    const { puzzle } = problems[index]
    const loose = trayPicture(trayOf(puzzle, style), copiesLeft(puzzle, []), style)
    const marks = [...solutionPicture(puzzle, puzzle.placed, style).marks, ...loose.marks]
    const look = { at: { x: MARGIN, y: 8 }, size: 4.5, fill, align: 'start', bold: true } as const
    return {
      bounds: SCREEN,
      marks: [
        { type: 'path', path: polygonPath(boxCorners(SCREEN)), fill: paper },
        textLine(book.title, room.width, look),
        ...placeIn({ bounds: loose.bounds, marks }, room),
      ],
    }
  }

  return { count: problems.length, at, warnings: book.warnings, proviso: unsolvedProviso(book) }
}
