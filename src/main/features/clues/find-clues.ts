import { setImmediate as nextTurn } from 'node:timers/promises'
import { type Clues, type ClueSet, missingFrom } from '@shared/features/clues/clues'
import { fewestClues, type Oracle } from '@shared/features/clues/fewest-clues'
import { InputError } from '@shared/input-error'
import type { PlacedPiece, Puzzle } from '@shared/puzzle/puzzle'
import { within } from '../../runtime/pool/patience'
import type { Pool } from '../../runtime/pool/pool'
import { orderedSolutions } from '../../runtime/runs/ordered'
import { searchPuzzle } from '../../runtime/runs/run'

export interface ClueOptions {
  /** Aborting gives what has been found. */
  readonly signal?: AbortSignal
  /** How long to look, and then how long to rank what was found. */
  readonly seconds: number
  readonly rankingSeconds?: number
  readonly onProgress?: (soFar: Clues) => void
}

const RANKING_SECONDS = 15

function withPins(puzzle: Puzzle, pins: readonly PlacedPiece[]): Puzzle {
  return { ...puzzle, placed: [...puzzle.placed, ...pins] }
}

function oracleFor(
  puzzle: Puzzle,
  loose: readonly PlacedPiece[],
  pool: Pool,
  signal: AbortSignal,
): Oracle {
  return {
    async rival(pins) {
      const clues = pins.map((pin) => loose[pin])
      const goal = { type: 'first', count: 2 } as const
      const run = await searchPuzzle(withPins(puzzle, clues), goal, pool, { signal, upTo: 'none' })
      const found = orderedSolutions(run)
      // One of the two may be the chosen solution itself, whose conflict is empty.
      const conflicts = found.map(({ pieces }) => missingFrom(puzzle, loose, pieces))
      if (found.length === 1 && conflicts[0].length === 0) return undefined
      // With `fullest`, the only solution may be fuller than the chosen one.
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
    const oracle = oracleFor(puzzle, loose, pool, patience)
    return fewestClues(loose.length, oracle, ({ sets, ...standing }) => {
      const alternatives = sets.map((set) => ({ pins: set.map((pin) => loose[pin]) }))
      clues = { alternatives, ...standing }
      onProgress?.(clues)
    })
  })

  const ranked: ClueSet[] = [...clues.alternatives]
  await within(rankingSeconds, signal, async (patience) => {
    const options = { signal: patience, upTo: 'none', engine: 'dlx' } as const
    for (const [i, { pins }] of ranked.entries()) {
      const run = await searchPuzzle(withPins(puzzle, pins), { type: 'count' }, pool, options)
      ranked[i] = { pins, effort: run.summary().nodes }
    }
  })
  return { ...clues, alternatives: ranked.sort((a, b) => (b.effort ?? 0) - (a.effort ?? 0)) }
}
