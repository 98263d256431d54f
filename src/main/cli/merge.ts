import { rmSync } from 'node:fs'
import type { Command } from 'commander'
import type { NamedRun } from '../runtime/checkpoints/merge'
import { renameFileSync } from '../runtime/files/rename'
import { countingNumber, naming } from './input'
import { checkHasLevel, clearBacklog, levelOption } from './levels'
import { expandPatterns } from './patterns'
import { report, type ReportFlags } from './report'
import { whereOption } from './where'

interface Flags extends ReportFlags {
  readonly output?: string
  readonly where?: readonly string[]
}

const EXAMPLES = `
Examples:
  polydance merge part-*.run --top 3
  polydance merge part-*.run --where crossroads=0 --count
  polydance merge part-*.run -o whole.run`

async function merge(files: string[], flags: Flags): Promise<void> {
  const { readRun } = await import('../runtime/checkpoints/checkpoint')
  const { LOCK_SUFFIX } = await import('../runtime/files/lock')
  const { mergeRuns } = await import('../runtime/checkpoints/merge')
  const shards: NamedRun[] = []
  for (const name of expandPatterns(files)) {
    shards.push({ name, run: await naming(name, () => readRun(name)) })
  }

  const { output, count, top, where } = flags
  if (flags.level) checkHasLevel(shards[0].run.job.subject)
  const { wantedBy } = await import('../features/gallery/matching-run')
  const stores = output !== undefined ? 'all' : count ? 'none' : 'matches'
  const sink = where && wantedBy(shards[0].run.job.subject, where, { stores }).sink
  // Any solution may match, so the shards must have kept them all.
  const needed = where && ({ type: 'all' } as const)
  if (output === undefined) {
    const topGoal = top ? ({ type: 'top', count: top } as const) : undefined
    const merged = await mergeRuns(
      shards,
      needed ?? (count ? { type: 'count' } : topGoal),
      undefined,
      sink,
      clearBacklog,
    )
    return report(merged, flags, merged.summary().reason)
  }
  // The file gets its name only when it is whole.
  const draft = `${output}.${process.pid}.part`
  try {
    const merged = await mergeRuns(shards, needed, draft, sink, clearBacklog)
    const { saveFault, reason } = merged.summary()
    if (saveFault) throw new Error(`${output}: cannot be written: ${saveFault}`)
    renameFileSync(draft, output)
    await report(merged, { ...flags, count: count ?? !(top || flags.level) }, reason).finally(() =>
      merged.close(),
    )
  } finally {
    for (const left of [draft, draft + LOCK_SUFFIX]) rmSync(left, { force: true })
  }
}

export function addMergeCommand(program: Command): void {
  program
    .command('merge')
    .description("report the finished shards' checkpoints as one result")
    .argument('<files...>', 'one checkpoint for each shard')
    .option('--json', 'print one JSON object')
    .option('--count', 'counts only')
    .option('--top <n>', 'report the first n in symmetry order', countingNumber)
    .addOption(whereOption())
    .addOption(levelOption())
    .option('-o, --output <file>', 'save the result as one checkpoint, which the app can open')
    .addHelpText('after', EXAMPLES)
    .action(merge)
}
