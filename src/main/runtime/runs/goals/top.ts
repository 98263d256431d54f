import { comesAfter, Ranking } from '@shared/solver/solutions/ranking'
import type { Words } from '@shared/solver/solutions/records'
import { type Answers, type Finds, Sink, type SinkOwner } from '../sink'

/** The first few in symmetry order. The store has every record that looked good when it came. */
export class TopSink extends Sink {
  protected readonly ranking: Ranking
  private known: Answers | undefined

  constructor(
    run: SinkOwner,
    protected readonly count: number,
  ) {
    super(run)
    const { store } = this
    this.ranking = new Ranking(count)
    store.forEach((words, at, number) => this.ranking.add(number, store.format.rank(words, at)))
  }

  override get floor(): number {
    return this.ranking.floor
  }

  override get answers(): Answers {
    const { store } = this
    const last = this.ranking.lastWanted()
    if (!last) return super.answers
    return (this.known ??= {
      store,
      includes: (words, at, number) => !comesAfter(number, store.format.rank(words, at), last),
    })
  }

  override take({ records, tally }: Finds): Finds['tally'] {
    if (records.length > 0) this.keep(records)
    return tally
  }

  /** Returns the records that it has stored. */
  protected keep(records: Words, isNew: (at: number) => boolean = () => true): Words {
    const { store, ranking } = this
    let number = store.count
    const kept = store.select(records, (at) => {
      const rank = store.format.rank(records, at)
      return rank > ranking.floor && isNew(at) && ranking.add(number++, rank)
    })
    store.append(kept)
    if (kept.length > 0) this.known = undefined
    return kept
  }
}
