import type { ExportOrder, ExportProgress } from '@shared/api/export'
import { roomiestFigure } from '@shared/features/export/cutting-file/tray-figure'
import { lastPrintOf, withLastPrint } from '@shared/features/export/last-print'
import {
  DEFAULT_EXPORT_OPTIONS,
  EXPORT_KINDS,
  type ExportFormat,
  type ExportKind,
  type ExportOptions,
  isLayout,
  type Layout,
} from '@shared/features/export/options'
import { localSeparator } from '@shared/formats/csv'
import type { Figure } from '@shared/puzzle/books/book'
import { withCellSize } from '@shared/puzzle/books/words'
import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Solution } from '@shared/puzzle/solution'
import { defineStore } from 'pinia'
import { computed, shallowReactive, shallowRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import { useNotices } from '../../base/controls/notices-store'
import { useOperation } from '../../base/use-operation'
import { useDocument } from '../../state/document-store'

/** The user's choices, which last from one export to the next, and the export under way. */
export const useExport = defineStore('export', () => {
  const [store, notices] = [useDocument(), useNotices()]
  const choices = shallowRef({ ...DEFAULT_EXPORT_OPTIONS, separator: localSeparator() })
  /** The last that was chosen for each kind. */
  const formats = shallowReactive(new Map<ExportKind, ExportFormat>())
  /** The figure whose tray the user chose. An edit of that figure ends the choice. */
  const trayFigure = shallowRef<Figure>()
  /** The last that was chosen. */
  const layout = shallowRef<Layout>('booklet')
  /** Null unless a file is being saved. */
  const progress = shallowRef<ExportProgress | null>(null)
  const saving = useOperation()

  const trayPlace = computed({
    get() {
      const { book, place } = store
      const chosen = book.figures.findIndex((figure) => figure === trayFigure.value)
      return chosen >= 0 ? chosen : roomiestFigure(book, place)
    },
    set: (place) => (trayFigure.value = store.book.figures[place]),
  })

  function formatOf(what: ExportKind): ExportFormat {
    return formats.get(what) ?? EXPORT_KINDS[what].formats[0]
  }

  function choose(changes: Partial<ExportOptions>): void {
    const { what = choices.value.what, format = formatOf(what), cellSize } = changes
    formats.set(what, format)
    choices.value = { ...choices.value, ...changes, format }
    if (isLayout(what)) layout.value = what
    if (cellSize !== undefined) store.editBook((book) => withCellSize(book, cellSize))
  }

  // The document has the size of its pieces, so that boards that are printed later still fit them.
  watch(
    [() => store.book.printing?.cellSize, () => store.opened],
    ([cellSize = DEFAULT_EXPORT_OPTIONS.cellSize]) =>
      (choices.value = { ...choices.value, cellSize }),
    { immediate: true },
  )

  // Figures go by their numbers, which mean nothing in another book.
  watch(
    () => store.opened,
    () => choose({ figures: '', ...lastPrintOf(store.book) }),
    { immediate: true },
  )

  /** Asks where, and writes the file. False if the user cancelled; a failure is thrown. */
  async function save(order: ExportOrder): Promise<boolean> {
    const { opened } = store
    progress.value = { done: 0, total: 1 }
    const fileName = await saving
      .start(bridge.export.save, order, (next) => (progress.value = next))
      .finally(() => (progress.value = null))
    if (fileName === null) return false
    if (store.opened === opened) store.editBook((book) => withLastPrint(book, order.options))
    notices.tell(`Exported ${fileName}`)
    return true
  }

  /** A PDF with the puzzle on one page and the answer on the next. Of the choices it takes only the paper. */
  function savePuzzleSheet(puzzle: Puzzle, solution: Solution): Promise<boolean> {
    const { paper } = choices.value
    const options: ExportOptions = {
      ...DEFAULT_EXPORT_OPTIONS,
      what: 'puzzle-sheet',
      format: 'pdf',
      paper,
    }
    return save({ puzzle, contents: { type: 'one', solution, number: 1 }, options })
  }

  return {
    choices,
    layout,
    trayPlace,
    progress,
    formatOf,
    choose,
    save,
    savePuzzleSheet,
    cancel: saving.stop,
  }
})
