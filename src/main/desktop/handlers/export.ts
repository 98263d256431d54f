import { basename, dirname } from 'node:path'
import type { ExportOrder, ExportProgress } from '@shared/api/export'
import { printedBook } from '@shared/features/books/printed'
import type { FigureVerdict } from '@shared/features/books/verdict'
import { checkAssembly } from '@shared/features/export/assembly-sheets'
import { titleOf } from '@shared/features/export/captions'
import { MOST_IN_IMAGE } from '@shared/features/export/contact-sheet'
import {
  bookJob,
  type ExportJob,
  listedSolutions,
  type SolutionSource,
} from '@shared/features/export/job'
import { checkExportOptions, EXPORT_KINDS, isModel } from '@shared/features/export/options'
import { InputError } from '@shared/input-error'
import type { BrowserWindow } from 'electron'
import { judgeFigures } from '../../features/books/judge'
import { renderExport } from '../../features/export/render-export'
import type { Snapshot } from '../../features/gallery/snapshot'
import { writeAtomically } from '../../runtime/files/write-atomically'
import { ask } from '../../runtime/pool/ask'
import type { Pool } from '../../runtime/pool/pool'
import { announce, type OperationControl, serve } from '../bridge'
import { copyPng } from '../clipboard'
import { documentsFolder } from '../documents-folder'
import { askWhereToSave } from '../file-dialogs'
import type { Galleries } from './gallery'

const SECONDS_PER_FIGURE = 20

/** "Scott's puzzle solution 3", "Scott's puzzle cutting file" */
function suggestedName({ puzzle, options, contents }: ExportOrder): string {
  const kind = isModel(options.format) ? 'model' : EXPORT_KINDS[options.what].label.toLowerCase()
  const name = `${titleOf(contents.type === 'book' ? contents.book : puzzle)} ${kind}`
  const number = options.what === 'solution' && contents.type === 'one' && contents.number
  return number ? `${name} ${number}` : name
}

export function serveExport(window: BrowserWindow, galleries: Galleries, pool: Pool): void {
  let latest: { id: number; solutions: Promise<Snapshot> } | undefined
  let folder: string | undefined

  function snapshot(id: number): Promise<SolutionSource> {
    if (latest?.id !== id) throw new InputError('the solutions have changed; choose them again')
    return latest.solutions
  }

  async function jobOf(
    { puzzle, contents, options }: ExportOrder,
    signal: AbortSignal,
  ): Promise<ExportJob> {
    switch (contents.type) {
      case 'book':
        return bookJob(printedBook(contents.book, contents.verdicts, options.figures), options)
      case 'snapshot':
        return { puzzle, options, solutions: await snapshot(contents.id) }
      case 'one': {
        const { solution, number, description } = contents
        const job = { puzzle, options, solutions: listedSolutions([solution], number, description) }
        if (options.what !== 'assembly') return job
        checkAssembly(puzzle)
        const { pieces } = solution
        return { ...job, assembly: { pieces, ...(await ask(pool, 'moves', { pieces }, signal)) } }
      }
      case 'none':
        return { puzzle, options, solutions: listedSolutions([]) }
    }
  }

  async function save(
    order: ExportOrder,
    { signal, onProgress }: OperationControl<ExportProgress>,
  ): Promise<string | null> {
    const { what, format } = checkExportOptions(order.options)
    const job = await jobOf(order, signal)
    // A model and a file for a cutter have different settings, and only one of them was previewed.
    const alike = EXPORT_KINDS[what].formats.filter((each) => isModel(each) === isModel(format))
    const types = [...new Set([format, ...alike])].map((extension) => ({
      name: extension.toUpperCase(),
      extension,
    }))
    const name = suggestedName(order)
    folder ??= documentsFolder()
    const target = await askWhereToSave(window, { folder, name }, types)
    if (!target) return null
    folder = dirname(target.path)
    const options = { ...order.options, format: target.extension }
    const warnings: string[] = []
    const content = renderExport(
      { ...job, options },
      {
        signal,
        onProgress: (done, total) => onProgress({ done, total }),
        onWarnings: (more) => warnings.push(...more),
        onLacking: (warning) => warnings.push(warning),
      },
    )
    await writeAtomically(target.path, content)
    const fileName = basename(target.path)
    if (warnings.length > 0) {
      announce(window, 'export', 'onWarning', `${fileName}: ${warnings.join('; ')}.`)
    }
    return fileName
  }

  serve(window, 'export', {
    async snapshot(selection) {
      const id = (latest?.id ?? 0) + 1
      latest = { id, solutions: galleries.solutions(selection) }
      const { count, description, overflow } = await latest.solutions
      return { id, count, description, overflow }
    },
    async answers(book, { signal, onProgress }) {
      const verdicts: FigureVerdict[] = []
      for await (const verdict of judgeFigures(book, pool, { seconds: SECONDS_PER_FIGURE, signal }))
        onProgress(verdicts.push(verdict))
      return verdicts
    },
    solutions: async ({ id, from, to }) =>
      (await snapshot(id)).at(from, Math.min(to, from + MOST_IN_IMAGE)),
    save: (order, control) =>
      save(order, control).catch((error) =>
        control.signal.aborted ? null : Promise.reject(error),
      ),
    copyImage: copyPng,
  })
}
