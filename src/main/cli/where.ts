import { Rows } from '@shared/features/gallery/rows'
import { whereTest } from '@shared/features/gallery/where'
import { InputError } from '@shared/input-error'
import { layoutOf } from '@shared/solver/placements/layout'
import type { Subject } from '@shared/solver/search/subject'
import { puzzleRecords } from '@shared/solver/solutions/records'
import { WhereSink } from '../runtime/runs/goals/where'
import type { SinkMaker } from '../runtime/runs/sink'

/** For a run that is to count, and list, only the solutions that pass the tests of `--where`. */
export function whereSink(
  subject: Subject,
  tests: readonly string[],
  { count, limit, checkpoint }: { count?: boolean; limit?: number; checkpoint?: string },
): SinkMaker {
  if (subject.type !== 'puzzle') {
    throw new InputError('--where needs a puzzle; an exact cover problem has no scores')
  }
  const layout = layoutOf(subject.puzzle)
  const passes = whereTest(subject.puzzle, new Rows(layout, puzzleRecords(layout)), tests)
  const stores = checkpoint !== undefined ? 'all' : count ? 'none' : 'matches'
  return (run) => new WhereSink(run, { passes, stores, limit })
}
