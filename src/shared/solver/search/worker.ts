import { Kernel } from '../../cover/kernel/kernel'
import { InputError, messageOf } from '../../input-error'
import { type Disassembly, takeApart } from '../../puzzle/apart/moves'
import type { PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import { layoutOf } from '../placements/layout'
import { levelsOfRecords } from '../solutions/levels'
import type { Words } from '../solutions/records'
import { levelOf } from '../trials/level'
import { type Reasoning, reasoningFor } from '../trials/reasoning'
import { runTrial, type Trial, type TrialResult } from '../trials/trial'
import { type VariantOutcome, VariantSearcher, type VariantTrials } from '../trials/variants'
import {
  type BeamJob,
  type BeamOutlook,
  type BeamReport,
  BeamRunner,
  runBeamTrial,
} from './beam-runner'
import type { Job, Shard } from './job'
import type { Opening, Plan, Report } from './plan'
import { type LastRound, openRound } from './rounds'
import { openShard } from './shards'
import { type Slice, TaskRunner } from './task-runner'

/** What a worker can be asked, and what it answers. It gets one request at a time. */
export interface WorkerCalls {
  /** Takes up a job and plans it. */
  plan: {
    request: { job: Job; shard?: Shard; last?: LastRound; keepsBeam?: boolean }
    answer: Opening
  }
  /** Takes up a job that has been planned. */
  load: { request: { job: Job; plan: Plan; keepsBeam?: boolean }; answer: null }
  run: {
    request: Omit<Slice, 'isOver'> & { milliseconds: number }
    answer: Report
  }
  /** Takes up a beam search. It goes on beside a job that is taken up with `keepsBeam`. */
  loadBeam: { request: BeamJob; answer: BeamOutlook }
  runBeam: { request: { most: number; work: number; milliseconds: number }; answer: BeamReport }
  /** The rest need no earlier call. A trial, or one of variants, ends the job that was taken up. */
  trial: { request: Trial; answer: TrialResult }
  variants: { request: VariantTrials & { milliseconds: number }; answer: VariantOutcome[] }
  difficulty: { request: { puzzle: Puzzle; leastCovered?: number }; answer: number }
  reasoning: { request: { puzzle: Puzzle; solution: readonly PlacedPiece[] }; answer: Reasoning }
  /** Takes apart as many of these solutions as the time allows, and at least one. */
  takeApart: {
    request: { puzzle: Puzzle; records: Words; milliseconds: number }
    answer: (number | null)[]
  }
  moves: { request: { pieces: readonly PlacedPiece[] }; answer: Disassembly }
}

export type WorkerRequest = {
  [Type in keyof WorkerCalls]: { type: Type } & WorkerCalls[Type]['request']
}[keyof WorkerCalls]

export type WorkerReply =
  { readonly answer: unknown } | { readonly error: string; readonly isInputError: boolean }

/** A worker's whole behaviour, the same in a utility process, in a thread or in the caller's own. */
export function createWorker(): (request: WorkerRequest) => WorkerReply {
  let kernel: Kernel | undefined
  let runner: TaskRunner | undefined
  let beam: BeamRunner | undefined
  let searcher: VariantSearcher | undefined
  let last: { text: string; puzzle: Puzzle } | undefined

  /** Each message brings a copy of its puzzle. Using the earlier copy lets them share one layout. */
  function known(puzzle: Puzzle): Puzzle {
    const text = JSON.stringify(puzzle)
    if (text !== last?.text) last = { text, puzzle }
    return last.puzzle
  }

  function takeUp(job: Job, keepsBeam?: boolean): TaskRunner {
    if (!keepsBeam) beam = undefined
    searcher = undefined
    const subject =
      job.subject.type === 'puzzle'
        ? { ...job.subject, puzzle: known(job.subject.puzzle) }
        : job.subject
    return (runner = new TaskRunner({ ...job, subject }, (kernel ??= new Kernel())))
  }

  function until(milliseconds: number): () => boolean {
    const deadline = Date.now() + milliseconds
    return () => Date.now() >= deadline
  }

  function answer(request: WorkerRequest): unknown {
    switch (request.type) {
      case 'plan': {
        const { job, shard } = request
        const planner = takeUp(job, request.keepsBeam)
        if (job.goal.type === 'best') return openRound(planner, job.goal.count, request.last)
        const plan = planner.makePlan({ isShard: !!shard })
        return shard ? openShard(planner, plan, shard) : planner.open(plan)
      }
      case 'load':
        takeUp(request.job, request.keepsBeam).adopt(request.plan)
        return null
      case 'run':
        if (!runner) throw new Error('A task came before its job')
        return runner.run({ ...request, isOver: until(request.milliseconds) })
      case 'loadBeam':
        return (beam = new BeamRunner({ ...request, puzzle: known(request.puzzle) })).outlook
      case 'runBeam':
        if (!beam) throw new Error('A slice of a beam search came before its job')
        return beam.run(request.most, request.work, until(request.milliseconds))
      case 'trial':
        runner = searcher = undefined
        return request.byBeam ? runBeamTrial(request) : runTrial(request, (kernel ??= new Kernel()))
      case 'variants': {
        const puzzle = known(request.puzzle)
        runner = undefined
        if (searcher?.puzzle !== puzzle)
          searcher = new VariantSearcher(puzzle, (kernel ??= new Kernel()))
        return searcher.search(request, until(request.milliseconds))
      }
      case 'difficulty':
        return levelOf(request.puzzle, request.leastCovered)
      case 'reasoning':
        return reasoningFor(request.puzzle, request.solution)
      case 'moves':
        return takeApart(request.pieces.map(({ cells }) => cells))
      case 'takeApart': {
        const layout = layoutOf(known(request.puzzle))
        return levelsOfRecords(layout, request.records, until(request.milliseconds))
      }
    }
  }

  return (request) => {
    try {
      return { answer: answer(request) }
    } catch (error) {
      return { error: messageOf(error), isInputError: error instanceof InputError }
    }
  }
}
