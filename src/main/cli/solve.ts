import type { ItemRule } from '@shared/cover/engine'
import { InputError } from '@shared/input-error'
import { UP_TO, type UpTo } from '@shared/puzzle/symmetries'
import { bestGoal, createJob, type Goal, type Job, type Shard } from '@shared/solver/search/job'
import type { Subject } from '@shared/solver/search/subject'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { nodePool } from '../runtime/pool/node-pool'
import { reasonForNone } from '../runtime/runs/reason'
import { Run } from '../runtime/runs/run'
import type { SinkMaker } from '../runtime/runs/sink'
import {
  addInputOptions,
  addOpenOption,
  countingNumber,
  type InputFlags,
  loadSubject,
  naming,
  printWarnings,
} from './input'
import { checkHasLevel, levelOption } from './levels'
import { seedNumber, timeLimit, workerCount } from './numbers'
import { searchInTerminal } from './progress'
import { report, type ReportFlags } from './report'
import { whereOption } from './where'

interface Flags extends InputFlags, ReportFlags {
  readonly limit?: number
  readonly best?: number
  readonly seconds?: number
  readonly seed?: number
  readonly where?: readonly string[]
  readonly upTo: UpTo
  readonly engine: Job['engine']
  readonly choose: ItemRule
  readonly checkpoint?: string
  readonly salvage?: boolean
  readonly shard?: Shard
}

const MOST_SHARDS = 10_000

const EXAMPLES = `
Examples:
  polydance solve example:scott --top 3
  polydance solve example:one-sided-9x10 --best 4
  polydance solve board.txt --pieces pentominoes --count
  polydance solve long.polydance --count --checkpoint long.run`

function shardOf(text: string): Shard {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number)
  if (index >= 1 && index <= count && count <= MOST_SHARDS) return { index, count }
  throw new InvalidArgumentError(`It must be I/N with 1 ≤ I ≤ N ≤ ${MOST_SHARDS}, as in 2/8.`)
}

function goalOf(subject: Subject, { count, limit, top, best, shard, where }: Flags): Goal {
  // Any solution may match, so every one has to be looked at.
  if (where) return { type: 'all' }
  // A shard cannot know what the others have found, so it has no bound to go by.
  if (best) return shard ? { type: 'top', count: best } : bestGoal(subject, best)
  if (limit) return { type: 'first', count: limit }
  if (count) return { type: 'count' }
  return top ? { type: 'top', count: top } : { type: 'all' }
}

async function startRun(job: Job, flags: Flags): Promise<Run> {
  const { checkpoint, shard, salvage, where, count, limit } = flags
  let sink: SinkMaker | undefined
  if (where) {
    const { MatchingRun, wantedBy } = await import('../features/gallery/matching-run')
    const stores = checkpoint !== undefined ? 'all' : count ? 'none' : 'matches'
    const wanted = wantedBy(job.subject, where, { stores, limit })
    if (checkpoint === undefined) return new MatchingRun(job, wanted)
    sink = wanted.sink
  }
  if (checkpoint === undefined) return new Run(job)
  const { DamagedCheckpoint, resumeRun } = await import('../runtime/checkpoints/checkpoint')
  const run = await naming(checkpoint, () =>
    resumeRun(checkpoint, job, { shard, sink, salvage }).catch((error: unknown) => {
      if (!(error instanceof DamagedCheckpoint)) throw error
      const offer = 'With --salvage it is moved aside, and the search goes on from what is sound'
      throw new InputError(`${error.message}. ${offer}`)
    }),
  )
  const { damage } = run.summary()
  if (damage) printWarnings(checkpoint, [damage])
  return run
}

async function solve(file: string, flags: Flags): Promise<void> {
  const { upTo, engine, choose, checkpoint, shard } = flags
  if (shard && checkpoint === undefined) throw new InputError('--shard needs --checkpoint')
  const subject = await loadSubject(file, flags)
  if (flags.level) checkHasLevel(subject)
  const run = await startRun(
    createJob(subject, goalOf(subject, flags), { upTo, engine, rule: choose, seed: flags.seed }),
    flags,
  )
  const pool = nodePool(flags.workers, flags.seconds !== undefined)
  try {
    await naming(file, () => searchInTerminal(run, pool, flags.seconds))
    const { reason, saveFault } = run.summary()
    const explains = run.hasNoSolution && subject.type === 'puzzle' && !shard
    const explanation = explains ? await reasonForNone(subject.puzzle, reason, pool) : reason
    pool.close()
    // After Ctrl-C nobody wants to wait for millions of solutions to be listed.
    const top = flags.top ?? flags.best
    const count = flags.count || (!!process.exitCode && !run.isAnswered && !top)
    await report(run, { ...flags, top, count }, explanation)
    if (saveFault) throw new Error(`${checkpoint}: the checkpoint could not be saved: ${saveFault}`)
  } finally {
    pool.close()
    run.close()
  }
}

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('count or list the solutions of a puzzle or an exact cover problem')
    .argument('<file>', 'the format is recognised from the content; - is standard input')
    .option('--json', 'print one JSON object')
    .option('--count', 'counts only')
    .addOption(
      new Option('--limit <n>', 'stop after n distinct solutions')
        .argParser(countingNumber)
        .conflicts('top'),
    )
    .option(
      '--top <n>',
      'search everything, and report the first n in symmetry order',
      countingNumber,
    )
    .addOption(whereOption())
    .addOption(levelOption())
    .addOption(
      new Option('--best <n>', 'the first n in symmetry order, without counting the rest')
        .argParser(countingNumber)
        .conflicts(['top', 'limit', 'count']),
    )
    .option('--seconds <s>', 'stop then, and report what was found', timeLimit)
    .addOption(
      new Option('--up-to <symmetries>', 'what makes two solutions one')
        .choices(UP_TO)
        .default('symmetry'),
    )
    .option('--seed <n>', 'gives other solutions of a set too large to search in full', seedNumber)
    .option('--workers <n>', 'default: all cores', workerCount)
    .addOption(
      new Option('--engine <name>', "dlx is the paper's algorithm, with its statistics")
        .choices(['auto', 'dlx', 'bitset', 'scan', 'sparse'])
        .default('auto'),
    )
    .addOption(
      new Option('--choose <rule>', "dlx's choice of item")
        .choices(['shortest', 'first'])
        .default('shortest'),
    )
    .option('--checkpoint <file>', 'save progress there; if it exists, go on from it')
    .option('--salvage', 'move a damaged checkpoint aside, and go on from what is sound in it')
    .option('--shard <i/n>', 'search only the ith of n parts; needs --checkpoint', shardOf)
  addOpenOption(addInputOptions(command)).addHelpText('after', EXAMPLES).action(solve)
}
