import type { RecordTest } from '@shared/features/gallery/where'
import { InputError } from '@shared/input-error'
import type { Summary } from '@shared/solver/search/summary'
import type { Words } from '@shared/solver/solutions/records'
import type { Answers, SinkOwner } from '../sink'
import { AllSink } from './all'

export interface Where {
  readonly passes: RecordTest
  /** A checkpoint stores `all`, so that it can answer other tests later. */
  readonly stores: 'all' | 'matches' | 'none'
  /** The run ends when it has this many matches. */
  readonly limit?: number
}

/** The solutions that pass a test. Its job's goal is `all`, since any solution may pass. */
export class WhereSink extends AllSink {
  override readonly beam = undefined
  private matches = 0
  /** The number in the store of the last match within the limit. */
  private lastAnswer = Infinity

  constructor(
    run: SinkOwner,
    protected readonly where: Where,
  ) {
    super(run)
    this.checkNoneIsLost()
    this.countStored()
  }

  override get floor(): number {
    return -Infinity
  }

  override get hasEnough(): boolean {
    return this.lastAnswer < Infinity
  }

  override get answers(): Answers {
    const { store, lastAnswer, where } = this
    return {
      store,
      includes: (words, at, number) => number <= lastAnswer && where.passes(words, at),
    }
  }

  override describe(summary: Summary): Summary {
    const matches = Math.min(this.matches, this.where.limit ?? Infinity)
    return { ...summary, matches, complete: summary.complete && matches === this.matches }
  }

  protected override keep(records: Words): void {
    const { store, where } = this
    let number = store.count
    const stored = store.select(records, (at) => {
      const passes = where.passes(records, at)
      if (passes) this.note(number)
      const isStored = where.stores === 'all' || (passes && where.stores === 'matches')
      if (isStored) number++
      return isStored
    })
    super.keep(stored)
  }

  protected checkNoneIsLost(): void {
    const { overflow } = this.run.storage
    if (overflow)
      throw new InputError(`--where needs every solution, but it lacks some: ${overflow}`)
  }

  protected countStored(): void {
    this.store.forEach((words, at, number) => this.where.passes(words, at) && this.note(number))
  }

  /** Counts a match, which has this number in the store. */
  protected note(number: number): void {
    if (++this.matches === this.where.limit) this.lastAnswer = number
  }
}
