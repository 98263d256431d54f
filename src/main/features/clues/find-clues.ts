import { setImmediate as nextTurn } from 'node:timers/promises'
import { type Clues, type ClueSet, missingFrom } from '@shared/features/clues/clues'
import { fewestClues, type Oracle } from '@shared/features/clues/fewest-clues'
import { InputError } from '@shared/input-error'
import type { PlacedPiece, Puzzle } from '@shared/puzzle/puzzle'
import { createJob, type Goal, type Job } from '@shared/solver/search/job'
import { within } from '../../runtime/pool/patience'
import type { Pool } from '../../runtime/pool/pool'
import { orderedSolutions } from '../../runtime/runs/ordered'
import { Run } from '../../runtime/runs/run'

export interface ClueOptions {
  /** Aborting gives what has been found. */
  readonly signal?: AbortSignal
  /** How long to look, and then how long to rank what was found. */
  readonly seconds: number
  readonly rankingSeconds?: number
  readonly onProgress?: (soFar: Clues) => void
}

/** Searches with these pins beside the puzzle's own. It throws if it is cut short. */
type PinnedSearch = (
  pins: readonly PlacedPiece[],
  goal: Goal,
  engine: Job['engine'],
) => Promise<Run>

const RANKING_SECONDS = 15

function pinnedSearch(puzzle: Puzzle, pool: Pool, signal: AbortSignal): PinnedSearch {
  return async (pins, goal, engine) => {
    const pinned = { ...puzzle, placed: [...puzzle.placed, ...pins] }
    const run = new Run(
      createJob({ type: 'puzzle', puzzle: pinned }, goal, { upTo: 'none', engine }),
    )
    await run.search(pool, { signal })
    signal.throwIfAborted()
    return run
  }
}

function oracleFor(
  puzzle: Puzzle,
  loose: readonly PlacedPiece[],
  search: PinnedSearch,
  signal: AbortSignal,
): Oracle {
  return {
    async rival(pins) {
      const pinned = pins.map((pin) => loose[pin])
      const found = orderedSolutions(await search(pinned, { type: 'first', count: 2 }, 'auto'))
      // One of the two may be ours, which lacks nothing.
      const conflicts = found.map(({ pieces }) => missingFrom(puzzle, loose, pieces))
      if (found.length === 1 && conflicts[0].length === 0) return undefined
      // With `fullest`, the only solution may be a fuller one than ours.
      if (found.length < 2) throw new InputError('these pieces are not a solution of the puzzle')
      return conflicts.find((conflict) => conflict.length > 0) ?? []
    },
    async pause() {
      await nextTurn()
      signal.throwIfAborted()
    },
  }
}

/** The fewest of a solution's pieces to pin so that, as the board lies, it is the only one. */
export async function findClues(
  puzzle: Puzzle,
  solution: readonly PlacedPiece[],
  pool: Pool,
  { signal, seconds, rankingSeconds = RANKING_SECONDS, onProgress }: ClueOptions,
): Promise<Clues> {
  const loose = missingFrom(puzzle, solution, puzzle.placed).map((i) => solution[i])
  let clues: Clues = { alternatives: [], proven: false, exhaustive: false }
  await within(seconds, signal, (patience) => {
    const oracle = oracleFor(puzzle, loose, pinnedSearch(puzzle, pool, patience), patience)
    return fewestClues(loose.length, oracle, ({ sets, ...standing }) => {
      const alternatives = sets.map((set) => ({ pins: set.map((pin) => loose[pin]) }))
      clues = { alternatives, ...standing }
      onProgress?.(clues)
    })
  })

  const ranked: ClueSet[] = [...clues.alternatives]
  await within(rankingSeconds, signal, async (patience) => {
    const search = pinnedSearch(puzzle, pool, patience)
    for (const [i, { pins }] of ranked.entries()) {
      ranked[i] = { pins, effort: (await search(pins, { type: 'count' }, 'dlx')).summary().nodes }
    }
  })
  return { ...clues, alternatives: ranked.sort((a, b) => (b.effort ?? 0) - (a.effort ?? 0)) }
}
