import { checkPuzzle } from '@shared/formats/puzzle-file'
import { InputError } from '@shared/input-error'
import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Solution } from '@shared/puzzle/solution'
import { UP_TO } from '@shared/puzzle/symmetries'
import { layoutOf } from '@shared/solver/placements/layout'
import { createJob } from '@shared/solver/search/job'
import { unpackSolution } from '@shared/solver/solutions/unpack'
import { streamRecords } from './stream'

export interface SearchOptions {
  /** Aborting it ends the search, and the loop throws the signal's reason. */
  readonly signal?: AbortSignal
  /** The most threads to use: one for each core unless given. With 1, the caller's own is used. */
  readonly workers?: number
}

export interface SolveOptions extends SearchOptions {
  /** Which board symmetries make two solutions one: all of them unless given. */
  readonly upTo?: 'symmetry' | 'rotation' | 'none'
}

/** Each distinct solution as it is found, in its best orientation. The order varies between runs. */
export async function* solve(
  unchecked: Puzzle,
  { upTo = 'symmetry', signal, workers }: SolveOptions = {},
): AsyncGenerator<Solution, void, void> {
  if (!UP_TO.includes(upTo)) throw new InputError(`upTo must be one of ${UP_TO.join(', ')}`)
  const puzzle = checkPuzzle(unchecked)
  const job = createJob({ type: 'puzzle', puzzle }, { type: 'all' }, { upTo })
  for await (const { record, format } of streamRecords(job, signal, workers)) {
    yield unpackSolution(puzzle, layoutOf(puzzle), format, record)
  }
}
