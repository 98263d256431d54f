import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Summary } from '@shared/solver/search/summary'
import { RecordBuffer, type Words } from '@shared/solver/solutions/records'
import { within } from '../../pool/patience'
import type { Pool } from '../../pool/pool'
import { levelsOf, RECORDS_PER_ROUND } from '../levels'
import type { Answers, SinkOwner } from '../sink'
import { SolutionStore } from '../solution-store'
import { type Where, WhereSink } from './where'

/** Solutions wait for as long as the run had taken when the first of them came, and this much more. */
const SECONDS_TO_WAIT = 0.25

/**
 * The solutions that pass tests, one of which is on their level. Those that pass the other tests wait
 * in a backlog, and the search pauses ever less often to have them taken apart on the pool.
 */
export class WhereLevelSink extends WhereSink {
  /** The run's own store if that keeps all solutions, and otherwise one for the backlog alone. */
  private waiting: SolutionStore
  /** The backlog begins at this record of `waiting`. */
  private next = 0
  /** The run's time when the backlog was last empty. */
  private since = 0
  private unknown = 0

  constructor(
    run: SinkOwner,
    where: Where,
    private readonly passesLevel: (level: number) => boolean,
  ) {
    super(run, where)
    this.waiting = this.storesAll ? this.store : new SolutionStore(this.store.subject)
  }

  override get backlog(): number {
    return this.waiting.count - this.next
  }

  override get needsPause(): boolean {
    if (this.backlog === 0) return false
    return this.backlog >= RECORDS_PER_ROUND || this.run.seconds > 2 * this.since + SECONDS_TO_WAIT
  }

  override get answers(): Answers {
    const { store, includes } = super.answers
    return {
      store,
      includes: (words, at, number) =>
        this.hasRightLevel(number) && !!includes?.(words, at, number),
    }
  }

  override async clearBacklog(pool: Pool, outer?: AbortSignal): Promise<void> {
    if (this.storesAll) this.checkNoneIsLost()
    // The search's workers are idle only after this turn.
    await nextTurn()
    await within(Infinity, outer, async (signal, giveUp) => {
      const onProgress = (): void => {
        this.judge()
        if (this.hasEnough) giveUp()
      }
      for (this.judge(); this.backlog > 0 && !this.hasEnough; this.judge()) {
        const length = Math.min(RECORDS_PER_ROUND, this.backlog)
        const numbers = Array.from({ length }, (_, i) => this.next + i)
        const candidates = numbers.filter((number) => this.isCandidate(number))
        await levelsOf(this.waiting).workOut(candidates, pool, { signal, onProgress })
      }
    })
    if (this.storesAll || this.backlog > 0) return
    this.waiting = new SolutionStore(this.store.subject)
    this.next = 0
  }

  override describe(summary: Summary): Summary {
    return { ...super.describe(summary), unknown: this.unknown }
  }

  /** Records that are stored already are the first backlog. */
  protected override countStored(): void {}

  protected override keep(records: Words): void {
    if (this.backlog === 0) this.since = this.run.seconds
    if (this.storesAll) this.run.storage.keep(records)
    else this.waiting.append(this.store.select(records, (at) => this.where.passes(records, at)))
  }

  private get storesAll(): boolean {
    return this.where.stores === 'all'
  }

  /** Of a record in the run's store. */
  private hasRightLevel(number: number): boolean {
    const level = levelsOf(this.store).at(number)
    // The packing that stands in for the fullest ones is stored without having been judged.
    if (!this.storesAll) return level !== undefined || !!this.run.storage.overflow
    return number < this.next && typeof level === 'number' && this.passesLevel(level)
  }

  private isCandidate(number: number): boolean {
    return !this.storesAll || this.where.passes(this.waiting.record(number), 0)
  }

  /** Goes through the backlog in order, as far as its levels are in. */
  private judge(): void {
    const { waiting, store } = this
    const matches = new RecordBuffer(store.format)
    const levels: number[] = []
    for (; this.backlog > 0 && !this.hasEnough; this.next++) {
      if (!this.isCandidate(this.next)) continue
      const level = levelsOf(waiting).at(this.next)
      if (level === undefined) break
      if (level === null) this.unknown++
      if (level === null || !this.passesLevel(level)) continue
      this.note(this.storesAll ? this.next : store.count + levels.length)
      if (this.where.stores !== 'matches') continue
      const at = matches.add()
      matches.words.set(waiting.record(this.next), at)
      levels.push(level)
    }
    const first = store.count
    this.run.storage.keep(matches.take())
    // A storage that is full takes only some.
    if (!this.run.storage.overflow)
      levels.forEach((each, i) => levelsOf(store).set(first + i, each))
  }
}
