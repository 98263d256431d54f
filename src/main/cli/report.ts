import { recordBatches } from '../runtime/runs/ordered'
import type { Run } from '../runtime/runs/run'
import { jsonReport } from './json-report'
import { Output } from './output'
import { textReport } from './text-report'

export interface ReportFlags {
  readonly json?: boolean
  readonly count?: boolean
  readonly top?: number
}

/** Prints the result of `solve` or `merge`. */
export async function report(run: Run, flags: ReportFlags, reason?: string): Promise<void> {
  const summary = { ...run.summary(), reason }
  const lists = !flags.count && run.job.goal.type !== 'count'
  if (lists && summary.overflow) {
    const warning = `${summary.overflow}, so of the later solutions only the most symmetric are listed`
    process.stderr.write(`polydance: warning: ${warning}\n`)
  }
  const records = lists ? recordBatches(run, flags.top) : undefined
  const output = new Output()
  await (flags.json ? jsonReport : textReport)(output, run, summary, records)
  await output.flush()
}
