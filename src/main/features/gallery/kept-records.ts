import { fittingKept } from '@shared/puzzle/edits/kept-fit'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { type Layout, layoutOf } from '@shared/solver/placements/layout'
import { PuzzleCollector } from '@shared/solver/solutions/collector'
import { placementsOf } from '@shared/solver/solutions/records'
import type { Answers } from '../../runtime/runs/sink'
import { SolutionStore } from '../../runtime/runs/solution-store'
import type { RecordSource } from './record-source'

/**
 * A document's kept solutions as records, each in the orientation that was starred, so that the
 * gallery can filter and sort them like a run's. The store only grows: a solution that is let go
 * and kept again has its old number.
 */
export class KeptRecords implements RecordSource {
  readonly job = { upTo: 'symmetry' } as const
  readonly layout: Layout
  answers: Answers
  private readonly collector: PuzzleCollector
  /** The records' numbers, by their placements. */
  private readonly numbers = new Map<string, number>()
  /** The numbers in `answers`, as text. */
  private current = ''

  constructor(puzzle: Puzzle) {
    this.layout = layoutOf(puzzle)
    this.answers = { store: new SolutionStore({ type: 'puzzle', puzzle }) }
    this.collector = new PuzzleCollector(this.layout, this.answers.store.format, 'none')
  }

  /** Makes this puzzle's kept solutions the answers. It must have the constructor's search key. */
  follow(puzzle: Puzzle): this {
    const numbers = fittingKept(puzzle).map((pieces) =>
      this.numberOf(Int32Array.from(pieces, (piece) => this.layout.placementOf(puzzle, piece))),
    )
    if (numbers.join() === this.current) return this
    const kept = new Set(numbers)
    this.current = numbers.join()
    this.answers = { ...this.answers, includes: (_words, _at, number) => kept.has(number) }
    return this
  }

  private numberOf(placements: Int32Array): number {
    const { layout, collector, numbers } = this
    const { store } = this.answers
    const key = placements.sort().join()
    const known = numbers.get(key)
    if (known !== undefined) return known
    // The collector makes a record of every legal image.
    collector.visit(placements.filter((p) => !layout.pins.includes(p)))
    const images = collector.records.take()
    store.append(
      store.select(images, (at) => placementsOf(store.format, images, at).join() === key),
    )
    numbers.set(key, store.count - 1)
    return store.count - 1
  }
}
