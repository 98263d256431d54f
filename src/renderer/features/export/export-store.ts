import type { ExportOrder, ExportProgress } from '@shared/api/export'
import {
  DEFAULT_EXPORT_OPTIONS,
  type ExportOptions,
  isLayout,
  type Layout,
} from '@shared/features/export/options'
import { localSeparator } from '@shared/formats/csv'
import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Solution } from '@shared/puzzle/solution'
import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import { useNotices } from '../../base/controls/notices-store'
import { useOperation } from '../../base/use-operation'
import { useDocument } from '../../state/document-store'

/** The user's choices, which last from one export to the next, and the export under way. */
export const useExport = defineStore('export', () => {
  const [store, notices] = [useDocument(), useNotices()]
  const choices = shallowRef({ ...DEFAULT_EXPORT_OPTIONS, separator: localSeparator() })
  /** The last that was chosen. */
  const layout = shallowRef<Layout>('booklet')
  /** Null unless a file is being saved. */
  const progress = shallowRef<ExportProgress | null>(null)
  const saving = useOperation()

  function choose(changes: Partial<ExportOptions>): void {
    choices.value = { ...choices.value, ...changes }
    if (changes.what && isLayout(changes.what)) layout.value = changes.what
  }

  // Figures go by their numbers, which mean nothing in another book.
  watch(
    () => store.opened,
    () => choose({ figures: '' }),
  )

  /** Asks where, and writes the file. False if the user cancelled; a failure is thrown. */
  async function save(order: ExportOrder): Promise<boolean> {
    progress.value = { done: 0, total: 1 }
    const fileName = await saving
      .start(bridge.export.save, order, (next) => (progress.value = next))
      .finally(() => (progress.value = null))
    if (fileName !== null) notices.tell(`Exported ${fileName}`)
    return fileName !== null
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

  return { choices, layout, progress, choose, save, savePuzzleSheet, cancel: saving.stop }
})
