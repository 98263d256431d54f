import type { Solution } from '@shared/puzzle/solution'
import { type RankedRow, Ranking } from '@shared/solver/solutions/ranking'
import type { Words } from '@shared/solver/solutions/records'
import { unpackSolution } from '@shared/solver/solutions/unpack'
import { levelsOf } from './levels'
import type { Run } from './run'
import type { Answers } from './sink'
import { inTurns } from './turns'

/** With the spare half that it needs, a stretch of this many rows takes 6 MB. */
const STRETCH_ROWS = 2 ** 18
const RECORDS_AT_ONCE = 8192

/** Adds the rows of some records, of which the first has this number, and returns how many. */
export type RowAdder = (ranking: Ranking, words: Words, first: number) => number

/** One row for each answer, ranked in symmetry order. */
function answerAdder({ store, includes }: Answers): RowAdder {
  return (ranking, words, first) => {
    const { length, rank } = store.format
    let added = 0
    for (let at = 0, number = first; at < words.length; at += length, number++) {
      if (includes && !includes(words, at, number)) continue
      ranking.add(number, rank(words, at))
      added++
    }
    return added
  }
}

/**
 * The rows of the records that a store has now, in order. It holds one stretch of the order at a
 * time, so its memory does not grow with the rows. The price is a scan of the store for each stretch.
 */
export class OrderedRows {
  count = 0
  private readonly ranking = new Ranking()
  private readonly records: number
  /** The place of the stretch's first row. */
  private start = 0

  static async of(
    answers: Answers,
    addRows = answerAdder(answers),
    stretch = STRETCH_ROWS,
  ): Promise<OrderedRows> {
    const rows = new OrderedRows(answers.store, addRows, stretch)
    await rows.scan(0)
    return rows
  }

  private constructor(
    private readonly store: Answers['store'],
    private readonly addRows: RowAdder,
    private readonly stretch: number,
  ) {
    this.records = store.count
  }

  /** From one place up to another. Going forward is quick. One call must end before the next. */
  async between(from: number, to: number): Promise<number[]> {
    const { stretch, ranking } = this
    let rows: number[] = []
    for (let place = from; place < Math.min(to, this.count); place = from + rows.length) {
      if (place < this.start) await this.scan(0)
      while (place >= this.start + stretch)
        await this.scan(this.start + stretch, ranking.lastWanted())
      rows = rows.concat(ranking.slice(place - this.start, to - this.start))
    }
    return rows
  }

  private async scan(start: number, rowBefore?: RankedRow): Promise<void> {
    const { store, records } = this
    const ranking = this.ranking.clear(this.stretch, rowBefore)
    const batches = store.scan()
    let count = 0
    await inTurns(() => {
      const { done, value } = batches.next()
      if (done || value.first >= records) return true
      const words = value.words.subarray(0, (records - value.first) * store.format.length)
      count += this.addRows(ranking, words, value.first)
      return false
    })
    this.start = start
    this.count = count
  }
}

/** The numbers of the first answers in symmetry order, a batch at a time, however many they are. */
export async function* numberBatches(run: Run, most = Infinity): AsyncGenerator<number[]> {
  const rows = await OrderedRows.of(run.answers)
  for (let from = 0; from < Math.min(most, rows.count); from += RECORDS_AT_ONCE) {
    yield await rows.between(from, Math.min(most, from + RECORDS_AT_ONCE))
  }
}

/** An answer's record, and its level if it has been taken apart. */
export interface Listed {
  readonly record: Words
  readonly level?: number | null
}

/** The same answers, read from the store. */
export async function* listedBatches(run: Run, most?: number): AsyncGenerator<Listed[]> {
  const { store } = run.answers
  const levels = levelsOf(store)
  for await (const numbers of numberBatches(run, most)) {
    yield numbers.map((number) => ({ record: store.record(number), level: levels.at(number) }))
  }
}

/** The records alone, for answers that are few enough to hold. */
export function orderedRecords({ answers }: Run, most = Infinity): Words[] {
  const [ranking, addRows] = [new Ranking(most), answerAdder(answers)]
  for (const { words, first } of answers.store.scan()) addRows(ranking, words, first)
  return ranking.slice(0, most).map((number) => answers.store.record(number))
}

export function orderedSolutions(run: Run, most = Infinity): Solution[] {
  const { subject } = run.job
  if (subject.type !== 'puzzle') return []
  return orderedRecords(run, most).map((record) =>
    unpackSolution(subject.puzzle, run.layout, run.store.format, record),
  )
}
