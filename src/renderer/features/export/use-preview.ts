import type { ExportJob, SolutionSource } from '@shared/features/export/job'
import { checkExportOptions, type ExportOptions } from '@shared/features/export/options'
import { exportPages } from '@shared/features/export/pages'
import type { PrintedBook } from '@shared/features/export/printed-book'
import { tableParts } from '@shared/features/export/table'
import { webPagePreview } from '@shared/features/web-page/preview'
import { InputError, messageOf } from '@shared/input-error'
import type { Picture } from '@shared/picture/picture'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { type Ref, shallowRef, watch } from 'vue'
import { prepareCover } from './cover-picture'
import type { Chosen } from './use-contents'

const TABLE_ROWS = 40

export type Preview =
  | {
      readonly type: 'page'
      readonly picture: Picture
      readonly pageCount: number
      readonly warnings: readonly string[]
      readonly proviso?: string
    }
  | { readonly type: 'text'; readonly text: string }
  /** Why there is nothing to export. */
  | { readonly type: 'refusal'; readonly text: string }

interface Sources {
  readonly puzzle: Readonly<Ref<Puzzle>>
  readonly chosen: Readonly<Ref<Promise<Chosen>>>
  readonly options: Readonly<Ref<ExportOptions>>
  readonly page: Readonly<Ref<number>>
}

async function previewOf(job: ExportJob, page: number): Promise<Preview> {
  if (checkExportOptions(job.options).what !== 'table') {
    const { book, options } = job
    const pages =
      book && options.what === 'web-page' ? webPagePreview(book, options) : exportPages(job)
    const picture = await pages.at(Math.min(page, pages.count - 1))
    for (const mark of picture.marks) if (mark.type === 'image') await prepareCover(mark.url)
    const { count: pageCount, warnings = [], proviso } = pages
    return { type: 'page', picture, pageCount, warnings, proviso }
  }
  const count = Math.min(job.solutions.count, TABLE_ROWS)
  if (count === 0) throw new InputError('there is no solution to list')
  const text = await tableParts({ ...job, solutions: { ...job.solutions, count } }).at(0)
  return { type: 'text', text }
}

/**
 * One page of an export, or the start of a table. The last one stays until the next is ready, unless
 * it is of other solutions or another puzzle.
 */
export function usePreview({ puzzle, chosen, options, page }: Sources): {
  preview: Readonly<Ref<Preview | null>>
  solutions: Readonly<Ref<SolutionSource | null>>
  /** The last book that was shown. It stays while the next is made. */
  book: Readonly<Ref<PrintedBook | undefined>>
} {
  const preview = shallowRef<Preview | null>(null)
  const shown = shallowRef<SolutionSource | null>(null)
  const lastBook = shallowRef<PrintedBook>()
  watch(
    [puzzle, chosen, options, page],
    async (now, before, onCleanup) => {
      if (now[0] !== before[0] || now[1] !== before[1]) preview.value = shown.value = null
      let isWanted = true
      onCleanup(() => (isWanted = false))
      try {
        const { solutions, book, assembly } = await chosen.value
        if (!isWanted) return
        shown.value = solutions
        lastBook.value = book
        const job = { puzzle: puzzle.value, solutions, book, assembly, options: options.value }
        const next = await previewOf(job, page.value)
        if (isWanted) preview.value = next
      } catch (error) {
        if (isWanted) preview.value = { type: 'refusal', text: messageOf(error) }
      }
    },
    { immediate: true },
  )
  return { preview, solutions: shown, book: lastBook }
}
