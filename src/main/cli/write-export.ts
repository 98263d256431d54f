import { type ExportJob, overflowWarning } from '@shared/features/export/job'
import { renderExport } from '../features/export/render-export'
import { writeAtomically } from '../runtime/files/write-atomically'
import { naming, printWarnings } from './input'
import { inTerminal } from './terminal'

/** Streams an export of the puzzle in `file` to `output`. After Ctrl-C no file is written. */
export async function writeExport(job: ExportJob, file: string, output: string): Promise<void> {
  const { solutions, book } = job
  const warnings = solutions.overflow ? [overflowWarning(solutions.overflow)] : []
  const onWarnings = (more: readonly string[]): void => void warnings.push(...more)
  const onLacking = (warning: string): void => onWarnings([warning])
  let share = 0
  const onProgress = (done: number, total: number): void => void (share = done / total)

  async function* content(signal: AbortSignal): AsyncGenerator<Uint8Array | string> {
    try {
      yield* renderExport(job, { signal, onProgress, onWarnings, onLacking })
    } catch (error) {
      await naming(file, () => Promise.reject(error))
    }
  }

  // A figure with no solution is named before it is printed.
  const early = book?.warnings ?? []
  printWarnings(file, early)
  await inTerminal(
    () => `${Math.floor(100 * share)}% written`,
    (signal) =>
      writeAtomically(output, content(signal)).catch((error) => {
        if (!signal.aborted) throw error
      }),
  )
  printWarnings(
    output,
    warnings.filter((warning) => !early.includes(warning)),
  )
}
