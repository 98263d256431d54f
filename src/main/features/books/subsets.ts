import { type Choice, sizeOf, withPiecesToSpare } from '@shared/features/books/choices'
import { checkLimit } from '@shared/limits'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { createJob } from '@shared/solver/search/job'
import { placementsOf, type Words } from '@shared/solver/solutions/records'
import { pieceEntries } from '@shared/solver/solutions/unpack'
import type { Pool } from '../../runtime/pool/pool'
import { AllSink } from '../../runtime/runs/goals/all'
import { Run } from '../../runtime/runs/run'

const MOST_SUBSETS = 1_000_000

export interface CountedChoice {
  readonly choice: Choice
  /** Its solutions as the board lies. */
  total: number
}

/** Earlier pieces first: F I L, F I N, …, and then I L N. */
function inSetOrder({ choice: a }: CountedChoice, { choice: b }: CountedChoice): number {
  const entry = a.findIndex((copies, i) => copies !== b[i])
  return b[entry] - a[entry]
}

/** The choices of pieces that fill the board, of `size` pieces if given. It looks at every solution. */
export async function findSubsets(
  whole: Puzzle,
  size: number | undefined,
  pool: Pool,
  signal?: AbortSignal,
): Promise<{ subsets: CountedChoice[]; complete: boolean }> {
  const puzzle = withPiecesToSpare(whole)
  const found = new Map<string, CountedChoice>()

  class SubsetSink extends AllSink {
    protected override keep(records: Words): void {
      const { format } = this.store
      for (let at = 0; at < records.length; at += format.length) {
        const choice = puzzle.pieces.map(() => 0)
        const placements = placementsOf(format, records, at)
        for (const entry of pieceEntries(puzzle, this.run.layout, placements)) choice[entry]++
        if (size !== undefined && sizeOf(choice) !== size) continue
        const counted = found.get(choice.join()) ?? { choice, total: 0 }
        counted.total++
        found.set(choice.join(), counted)
      }
      checkLimit(found.size, MOST_SUBSETS, 'choices of pieces')
    }
  }

  const job = createJob({ type: 'puzzle', puzzle }, { type: 'all' }, { upTo: 'none' })
  const run = new Run(job, { sink: (owner) => new SubsetSink(owner) })
  await run.search(pool, { signal })
  return { subsets: [...found.values()].sort(inSetOrder), complete: run.isComplete }
}
