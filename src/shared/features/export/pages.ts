import { InputError } from '../../input-error'
import { boxCorners, polygonPath } from '../../picture/path'
import type { Picture } from '../../picture/picture'
import { inksOf } from '../../picture/style'
import { boardCells } from '../../puzzle/puzzle'
import { counted } from '../../wording'
import { assemblySheets } from './assembly-sheets'
import { contactSheet } from './contact-sheet'
import { cuttingFile, cuttingFilePicture } from './cutting-file/cutting-file'
import { plateOf, platePicture } from './cutting-file/models/plate'
import type { ExportJob, Pages } from './job'
import { bookPages } from './layouts'
import { EXPORT_KINDS, isLayout, isModel, type Layout, styleOf } from './options'
import { puzzleSheet } from './puzzle-sheet'
import { solutionSheet } from './solution-sheet'

const SHEETS = {
  solution: solutionSheet,
  assembly: assemblySheets,
  'contact-sheet': contactSheet,
  'puzzle-sheet': puzzleSheet,
}

function onBackground({ bounds, marks }: Picture, fill: string): Picture {
  return {
    bounds,
    marks: [{ type: 'path', path: polygonPath(boxCorners(bounds)), fill }, ...marks],
  }
}

function drawnPages(job: ExportJob, what: Layout | keyof typeof SHEETS): Pages {
  const { puzzle, solutions, options, book } = job
  if (isLayout(what)) {
    if (!book) throw new Error('A layout needs a book.')
    return bookPages(book, what, options)
  }
  if (boardCells(puzzle.board).length === 0) throw new InputError('the board has no cells to draw')
  if (solutions.count === 0 && EXPORT_KINDS[what].needsSolution) {
    throw new InputError('there is no solution to draw')
  }
  return SHEETS[what](job)
}

/** Exactly what an export will show, so that a preview can paint it too. A table has no pages. */
export function exportPages(job: ExportJob): Pages {
  const { puzzle, options } = job
  if (options.what === 'table' || options.what === 'web-page') {
    throw new Error(`A ${options.what} has no pages.`)
  }
  if (options.what === 'cutting-file') {
    const file = isModel(options.format) ? plateOf(puzzle, options) : cuttingFile(puzzle, options)
    const { warnings, partsLeftOut } = file
    const proviso = partsLeftOut > 0 ? `Leave out ${counted(partsLeftOut, 'part')}` : undefined
    const picture = 'layers' in file ? cuttingFilePicture(file) : platePicture(file)
    return { count: 1, at: async () => picture, warnings, proviso }
  }
  const pages = drawnPages(job, options.what)
  if (options.transparent) return pages
  const { paper } = inksOf(styleOf(options))
  return { ...pages, at: async (index) => onBackground(await pages.at(index), paper) }
}
