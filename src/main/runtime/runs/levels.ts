import { doubled } from '@shared/doubled'
import { oncePer } from '@shared/once-per'
import { allocateRecords } from '@shared/solver/solutions/records'
import { ask } from '../pool/ask'
import { inOrder } from '../pool/in-order'
import type { Pool } from '../pool/pool'
import type { SolutionStore } from './solution-store'

/** A worker answers after this long, with the levels that it has by then. */
const MILLISECONDS_PER_CALL = 80
/** A batch of easy solutions fills about one call. A few hard ones are spread over all the workers. */
const BATCH = { mostRecords: 2048, perWorker: 4 }
/** So many records are handed to `workOut` at a time. */
export const RECORDS_PER_ROUND = 2 ** 16

/** What is held for a record. A known level is held as that level plus `KNOWN`. */
const NOT_YET = 0
const UNKNOWN = 1
const KNOWN = 2

interface LevelOptions {
  readonly signal?: AbortSignal
  /** Called whenever more levels are in. */
  readonly onProgress?: () => void
}

/** The levels of a store's solutions on cubes, as far as they have been worked out. */
class Levels {
  /** The records that have been taken apart, and those of them whose level is unknown. */
  done = 0
  unknown = 0
  /** Every record before this one is done. */
  ready = 0
  private held = new Uint32Array(16)

  constructor(private readonly store: SolutionStore) {}

  /** Null if the level is unknown, and undefined if the record has not been taken apart. */
  at(number: number): number | null | undefined {
    const held = number < this.held.length ? this.held[number] : NOT_YET
    return held === NOT_YET ? undefined : held === UNKNOWN ? null : held - KNOWN
  }

  set(number: number, level: number | null): void {
    if (this.at(number) !== undefined) return
    while (number >= this.held.length) this.held = doubled(this.held)
    this.held[number] = level === null ? UNKNOWN : level + KNOWN
    this.done++
    if (level === null) this.unknown++
    while (this.at(this.ready) !== undefined) this.ready++
  }

  /** Takes these records apart on the pool, unless they are done. It throws if the signal aborts. */
  async workOut(numbers: readonly number[], pool: Pool, options: LevelOptions = {}): Promise<void> {
    const wanted = numbers.filter((number) => this.at(number) === undefined)
    if (wanted.length === 0) return
    const even = Math.ceil(wanted.length / (BATCH.perWorker * pool.size))
    const size = Math.min(BATCH.mostRecords, even)
    const batches = Array.from({ length: Math.ceil(wanted.length / size) }, (_, i) =>
      wanted.slice(i * size, (i + 1) * size),
    )
    const finished = inOrder(batches, pool, options.signal, (batch, signal) =>
      this.workOutBatch(batch, pool, signal, options.onProgress),
    )
    while (!(await finished.next()).done);
  }

  /** Likewise for every record, also those that are added meanwhile. */
  async catchUp(pool: Pool, options?: LevelOptions): Promise<void> {
    while (this.ready < this.store.count) {
      const length = Math.min(RECORDS_PER_ROUND, this.store.count - this.ready)
      const numbers = Array.from({ length }, (_, i) => this.ready + i)
      await this.workOut(numbers, pool, options)
    }
  }

  private async workOutBatch(
    numbers: readonly number[],
    pool: Pool,
    signal: AbortSignal,
    onProgress?: () => void,
  ): Promise<void> {
    const { subject, format } = this.store
    if (subject.type !== 'puzzle') throw new Error('A cover problem has no pieces to take apart')
    const words = allocateRecords(format, numbers.length)
    numbers.forEach((number, i) => words.set(this.store.record(number), i * format.length))
    for (let next = 0; next < numbers.length;) {
      const records = words.slice(next * format.length)
      const request = { puzzle: subject.puzzle, records, milliseconds: MILLISECONDS_PER_CALL }
      for (const level of await ask(pool, 'takeApart', request, signal))
        this.set(numbers[next++], level)
      onProgress?.()
    }
  }
}

/** Levels are kept for as long as their store is, and are not saved with it. */
export const levelsOf = oncePer((store: SolutionStore) => new Levels(store))
