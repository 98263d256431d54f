import { listedBatches } from '../runtime/runs/ordered'
import type { Run } from '../runtime/runs/run'
import { jsonReport } from './json-report'
import { takeListedApart } from './levels'
import { Output } from './output'
import { textReport } from './text-report'

export interface ReportFlags {
  readonly json?: boolean
  readonly count?: boolean
  readonly top?: number
  readonly level?: boolean
  readonly workers?: number
}

/** Prints the result of `solve` or `merge`. */
export async function report(run: Run, flags: ReportFlags, reason?: string): Promise<void> {
  let summary = { ...run.summary(), reason }
  let lists = !flags.count && run.job.goal.type !== 'count'
  if (lists && flags.level) {
    const unknown = await takeListedApart(run, flags.top, flags.workers)
    lists = unknown !== undefined
    summary = { ...summary, unknown: summary.unknown ?? unknown }
  }
  if (lists && summary.overflow) {
    const warning = `${summary.overflow}, so of the later solutions only the most symmetric are listed`
    process.stderr.write(`polydance: warning: ${warning}\n`)
  }
  const records = lists ? listedBatches(run, flags.top) : undefined
  const output = new Output()
  await (flags.json ? jsonReport : textReport)(output, run, summary, records)
  await output.flush()
}
