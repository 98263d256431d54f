import {
  checkSweep,
  openCells,
  type VariantCount,
  variantCount,
} from '@shared/features/sweep/variants'
import { leavingOpen } from '@shared/puzzle/edits/open-cells'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { inOrder } from '../../runtime/pool/in-order'
import { within } from '../../runtime/pool/patience'
import type { Pool } from '../../runtime/pool/pool'
import { searchPuzzle } from '../../runtime/runs/run'

export interface SweepOptions {
  /** Aborting gives the variants that have been counted to the end. */
  readonly signal?: AbortSignal
  readonly onCount?: (count: VariantCount) => void
}

/**
 * Counts every variant, and gives them in order. Most are small, so each worker takes whole
 * variants; only when there are fewer variants than workers do several share one.
 */
export async function countVariants(
  puzzle: Puzzle,
  pool: Pool,
  { signal, onCount }: SweepOptions = {},
): Promise<VariantCount[]> {
  checkSweep(puzzle)
  const variants = Array.from({ length: variantCount(puzzle) }, (_, variant) => variant)
  const workers = Math.max(1, Math.floor(pool.size / variants.length))
  const counts: VariantCount[] = []

  async function count(variant: number, own: AbortSignal): Promise<VariantCount> {
    const opened = leavingOpen(puzzle, openCells(puzzle, variant))
    if (!opened) return { variant, total: 0n, distinct: 0n }
    const run = await searchPuzzle(opened, { type: 'count' }, pool, { signal: own, workers })
    const { total, distinct } = run.summary()
    return { variant, total, distinct }
  }

  await within(Infinity, signal, async (patience) => {
    // A count is given as soon as it is known, even while an earlier variant takes long.
    const all = inOrder(variants, pool, patience, async (variant, own) => {
      const counted = await count(variant, own)
      counts.push(counted)
      onCount?.(counted)
    })
    while (!(await all.next()).done);
  })
  return counts.sort((a, b) => a.variant - b.variant)
}
