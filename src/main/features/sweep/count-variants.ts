import {
  checkSweep,
  openCells,
  type SweepQuestion,
  variantCount,
  type VariantResult,
} from '@shared/features/sweep/variants'
import { isLargeSet } from '@shared/puzzle/balance'
import { leavingOpen } from '@shared/puzzle/edits/open-cells'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { ask } from '../../runtime/pool/ask'
import { inOrder } from '../../runtime/pool/in-order'
import { within } from '../../runtime/pool/patience'
import type { Pool } from '../../runtime/pool/pool'
import { searchPuzzle } from '../../runtime/runs/run'

export interface SweepOptions {
  /** `counts` unless given. */
  readonly question?: SweepQuestion
  /** Aborting gives the variants that have been settled. */
  readonly signal?: AbortSignal
  /** Called as soon as a variant is settled, even while an earlier one takes long. */
  readonly onResult?: (result: VariantResult) => void
}

/** Neighbouring variants share the most of a memo, so a worker gets a long run of them. */
const BATCH = { most: 2048, perWorker: 8 }
/** A call is sent this many variants, and answers those that it settles in this time. */
const CALL = { variants: 256, milliseconds: 80 }
/** Once this many variants have proved too long, and they are most of all, the rest go straight to plans. */
const TOO_LONG_TO_GO_ON = 3

function inBatches(variants: readonly number[], workers: number): number[][] {
  const size = Math.min(BATCH.most, Math.ceil(variants.length / workers / BATCH.perWorker))
  return Array.from({ length: Math.ceil(variants.length / size) }, (_, i) =>
    variants.slice(i * size, (i + 1) * size),
  )
}

async function drain(work: AsyncGenerator<void>): Promise<void> {
  while (!(await work.next()).done);
}

/**
 * Answers the question for every variant, and gives them in order. Most are small, and are searched on
 * one layout. Each of the others gets a run, with several workers only if such variants are few.
 */
export async function countVariants(
  puzzle: Puzzle,
  pool: Pool,
  { question = 'counts', signal, onResult }: SweepOptions = {},
): Promise<VariantResult[]> {
  checkSweep(puzzle)
  const stopsAtOne = question === 'solvable'
  const results = new Map<number, VariantResult>()
  let tooLong = 0

  function settle(variant: number, total: bigint, distinct = total): void {
    const result = stopsAtOne ? { variant, solvable: total > 0n } : { variant, total, distinct }
    results.set(variant, result)
    onResult?.(result)
  }

  // Only what bears on the search is sent, since it goes with every call.
  const bare = { ...puzzle, keptSolutions: [], cellLabels: [], deck: undefined }
  async function tryTogether(batch: number[], own: AbortSignal): Promise<void> {
    while (batch.length > 0 && tooLong < Math.max(TOO_LONG_TO_GO_ON, results.size)) {
      const variants = batch.slice(0, CALL.variants).map((variant) => openCells(puzzle, variant))
      const request = { puzzle: bare, variants, stopsAtOne, milliseconds: CALL.milliseconds }
      const outcomes = await ask(pool, 'variants', request, own)
      for (const [i, variant] of batch.splice(0, outcomes.length).entries()) {
        const outcome = outcomes[i]
        if (typeof outcome === 'bigint') settle(variant, outcome)
        else if (outcome === 'too-long') tooLong++
      }
    }
  }

  async function runAlone(variant: number, workers: number, own: AbortSignal): Promise<void> {
    const opened = leavingOpen(puzzle, openCells(puzzle, variant))
    if (!opened) return settle(variant, 0n)
    // Whatever has a packing has a fullest one.
    const run = stopsAtOne
      ? await searchPuzzle({ ...opened, fullest: false }, { type: 'first', count: 1 }, pool, {
          signal: own,
          workers,
        })
      : await searchPuzzle(opened, { type: 'count' }, pool, { signal: own, workers })
    const { total, distinct } = run.summary()
    settle(variant, total, distinct)
  }

  const all = Array.from({ length: variantCount(puzzle) }, (_, variant) => variant)
  await within(Infinity, signal, async (patience) => {
    const needsRuns = isLargeSet(puzzle) || (puzzle.fullest && !stopsAtOne)
    if (!needsRuns) await drain(inOrder(inBatches(all, pool.size), pool, patience, tryTogether))
    const left = all.filter((variant) => !results.has(variant))
    const workers = Math.max(1, Math.floor(pool.size / left.length))
    await drain(inOrder(left, pool, patience, (variant, own) => runAlone(variant, workers, own)))
  })
  return all.flatMap((variant) => results.get(variant) ?? [])
}
