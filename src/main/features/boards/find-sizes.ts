import { SizeProofs } from '@shared/features/boards/size-proofs'
import {
  boxPreset,
  boxPuzzle,
  checkSizeWishes,
  type SizeTable,
  type SizeWishes,
  withTablePieces,
} from '@shared/features/boards/sizes'
import { InputError } from '@shared/input-error'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { createJob } from '@shared/solver/search/job'
import type { Progress } from '@shared/solver/search/progress'
import { inOrder } from '../../runtime/pool/in-order'
import { within } from '../../runtime/pool/patience'
import type { Pool } from '../../runtime/pool/pool'
import { Run } from '../../runtime/runs/run'
import { tryBriefly } from './check-board'
import type { Control } from './control'

/** A box gets this long at first, and so many times longer in each round, so a hard one holds up no other. */
const TURN = { seconds: 1, growth: 3 }

/** Which boxes the pieces fill. The small ones go first, since two of them may make a larger one. */
export async function findSizes(
  puzzle: Puzzle,
  wishes: SizeWishes,
  pool: Pool,
  { signal, onProgress }: Control<SizeTable> = {},
): Promise<SizeTable> {
  checkSizeWishes(puzzle, wishes)
  const bare = { ...puzzle, keptSolutions: [], deck: undefined }
  const proofs = new SizeProofs(
    withTablePieces(bare, wishes),
    boxPreset(puzzle, wishes),
    wishes.max,
  )
  const { sizes, solvable } = proofs
  /** By place: where the last turn left the search of a box. */
  const begun = new Map<number, Progress>()
  const tooLarge = new Set<number>()
  let turns = 0

  async function search(
    place: number,
    workers: number,
    seconds: number,
    own: AbortSignal,
  ): Promise<void> {
    const box = boxPuzzle(bare, wishes, sizes[place])
    const progress = begun.get(place)
    // A trial ends by itself. The turn's clock would cut it short while a worker is still starting.
    const brief = progress ? 'undecided' : await tryBriefly(box, false, pool, own)
    if (brief !== 'undecided') return proofs.settle(place, brief === 'enough')
    // Where the beam search had no luck, it would only have the same again with the same seed.
    const job = createJob(
      { type: 'puzzle', puzzle: box },
      { type: 'first', count: 1 },
      { seed: turns++ },
    )
    const run = new Run(job, { saved: { progress } })
    await within(seconds, own, (turn) => run.search(pool, { signal: turn, workers }))
    if (run.isAnswered) proofs.settle(place, !run.hasNoSolution)
    else begun.set(place, run.progress)
  }

  const left = (): number[] => proofs.open().filter((place) => !tooLarge.has(place))
  onProgress?.({ solvable })
  await within(wishes.seconds, signal, async (patience) => {
    for (
      let seconds = TURN.seconds, open = left();
      open.length > 0;
      seconds *= TURN.growth, open = left()
    ) {
      const workers = Math.max(1, Math.floor(pool.size / open.length))
      const round = inOrder(open, pool, patience, async (place, own) => {
        if (!proofs.infer(place)) {
          await search(place, workers, seconds, own).catch((error: unknown) => {
            if (!(error instanceof InputError)) throw error
            tooLarge.add(place)
          })
        }
        if (!own.aborted) onProgress?.({ solvable })
      })
      while (!(await round.next()).done);
    }
  })
  for (const place of proofs.open()) proofs.infer(place)
  const shortfall = signal?.aborted ? 'stopped' : left().length > 0 ? 'time' : 'too-large'
  return { solvable: [...solvable], end: solvable.includes(null) ? shortfall : 'complete' }
}
