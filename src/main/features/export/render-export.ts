import { setImmediate as nextTurn } from 'node:timers/promises'
import { titleOf } from '@shared/features/export/captions'
import { cuttingFile, cuttingFileSvg } from '@shared/features/export/cutting-file/cutting-file'
import { cuttingFileDxf } from '@shared/features/export/cutting-file/dxf'
import type { ExportJob, Parts } from '@shared/features/export/job'
import { checkExportOptions, isModel } from '@shared/features/export/options'
import { exportPages } from '@shared/features/export/pages'
import { tableParts } from '@shared/features/export/table'
import { webBook } from '@shared/features/web-page/web-book'
import { pictureSvg } from '@shared/picture/svg'
import { inAnyScript } from './any-script'

interface ExportControl {
  /** Aborting it rejects the export with the signal's reason. */
  readonly signal?: AbortSignal
  /** Called after each page, or each batch of rows. */
  readonly onProgress?: (done: number, total: number) => void
  /** Told what could not be done as it was asked for. */
  readonly onWarnings?: (warnings: readonly string[]) => void
  /** Told at the end which characters no font could draw. A preview cannot know that. */
  readonly onLacking?: (warning: string) => void
}

/** The parts in order, with a turn of the event loop after each so that a cancel can arrive. */
async function* paced<Part>(
  parts: Parts<Part>,
  { signal, onProgress }: ExportControl,
): AsyncGenerator<Part> {
  signal?.throwIfAborted()
  for (let index = 0; index < parts.count; index++) {
    yield await parts.at(index)
    onProgress?.(index + 1, parts.count)
    await nextTurn()
    signal?.throwIfAborted()
  }
}

/**
 * The content of an export, in chunks that are made as they are read, for the app and the command
 * line alike. The PNG, PDF and geometry libraries are large, so each is loaded only when it is needed.
 */
export async function* renderExport(
  unchecked: ExportJob,
  control: ExportControl = {},
): AsyncGenerator<Uint8Array | string> {
  const job = { ...unchecked, options: checkExportOptions(unchecked.options) }
  const { puzzle, options } = job
  if (options.what === 'table') return yield* paced(tableParts(job), control)
  if (options.what === 'web-page') {
    if (!job.book) throw new Error('A web page needs a book.')
    control.onWarnings?.(job.book.warnings)
    return yield (await import('./web-page')).webPageHtml(webBook(job.book, options))
  }
  const title = titleOf(puzzle)
  if (isModel(options.format)) {
    const { modelChunks } = await import('./models/model-chunks')
    return yield* modelChunks(job, { ...control, paced: (steps) => paced(steps, control) })
  }
  if (options.what === 'cutting-file') {
    let file = cuttingFile(puzzle, options)
    control.onWarnings?.(file.warnings)
    if (file.layers.some(({ texts }) => texts.length > 0)) {
      file = await (await import('./engrave')).withLettersOutlined(file, control.onLacking)
    }
    return yield options.format === 'dxf' ? cuttingFileDxf(file) : cuttingFileSvg(file, title)
  }
  const made = exportPages(job)
  control.onWarnings?.(made.warnings ?? [])
  const drawn = paced(made, control)
  // SVG keeps text as text, for the viewer to set.
  const pages = options.format === 'svg' ? drawn : inAnyScript(drawn, control.onLacking)
  if (options.format === 'pdf') return yield* (await import('./pdf')).renderPdf(pages, title)
  // In the other formats there is just one page.
  for await (const page of pages) {
    if (options.format === 'png') yield (await import('./png')).renderPng(page, options)
    else yield pictureSvg(page, { title, millimetres: true })
  }
}
