import { basename } from 'node:path'
import { titleOf } from '@shared/features/export/captions'
import { sweepCsv } from '@shared/features/sweep/report'
import type { VariantResult } from '@shared/features/sweep/variants'
import { localSeparator } from '@shared/formats/csv'
import type { BrowserWindow } from 'electron'
import { countVariants } from '../../features/sweep/count-variants'
import { writeAtomically } from '../../runtime/files/write-atomically'
import type { Pool } from '../../runtime/pool/pool'
import { serve } from '../bridge'
import { documentsFolder } from '../documents-folder'
import { askWhereToSave } from '../file-dialogs'

export function serveSweep(window: BrowserWindow, pool: Pool): void {
  serve(window, 'sweep', {
    async saveTable({ puzzle, question, results }) {
      const suggestion = { folder: documentsFolder(), name: `${titleOf(puzzle)} variants` }
      const target = await askWhereToSave(window, suggestion, [{ name: 'CSV', extension: 'csv' }])
      if (!target) return null
      await writeAtomically(target.path, sweepCsv(puzzle, results, question, localSeparator()))
      return basename(target.path)
    },
    count({ puzzle, question }, { signal, onProgress }) {
      const fresh: VariantResult[] = []
      return countVariants(puzzle, pool, {
        question,
        signal,
        onResult(result) {
          fresh.push(result)
          onProgress(() => fresh.splice(0))
        },
      })
    },
  })
}
