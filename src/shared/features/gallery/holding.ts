// Which of a puzzle's solutions a list holds, so that no heading passes some off as all of them.

import type { Puzzle } from '../../puzzle/puzzle'
import { describeBest } from '../../solver/search/best-wording'
import { fullestInWords } from '../../solver/search/fullest-wording'
import type { Goal, Shard } from '../../solver/search/job'
import type { Fullest, Summary } from '../../solver/search/summary'
import { counted, formatCount } from '../../wording'
import { filterLabel, scoresOffered } from './labels'
import type { Filter, Query } from './query'

export type Holding =
  | { readonly type: 'all' | 'so-far' | 'kept' }
  | { readonly type: 'shard'; readonly shard: Shard; readonly isComplete: boolean }
  /** The first `count` in symmetry order. */
  | { readonly type: 'best'; readonly count: number; readonly isProven: boolean }
  /** One packing, which stands in for the fullest ones until they are proven. */
  | { readonly type: 'packing'; readonly fullest: Fullest }

export function holdingOf(goal: Goal, summary: Summary, shard?: Shard): Holding {
  const { complete, stored, fullest } = summary
  if (fullest && !fullest.proven) return { type: 'packing', fullest }
  if (shard) return { type: 'shard', shard, isComplete: complete }
  if (goal.type !== 'best' && goal.type !== 'top') return { type: complete ? 'all' : 'so-far' }
  if (complete && stored < goal.count) return { type: 'all' }
  return { type: 'best', count: Math.min(goal.count, stored), isProven: complete }
}

const MODES = { symmetry: '', rotation: 'up to rotation', none: 'in all orientations' }

function lowerFirst(text: string): string {
  return text[0].toLowerCase() + text.slice(1)
}

/** A chip's label within a sentence. One kind of label begins with a piece's name. */
function filterInWords(puzzle: Puzzle, filter: Filter): string {
  const label = filterLabel(puzzle, filter)
  return filter.type === 'covers' ? label : lowerFirst(label)
}

/** The rows before filtering. After "9 of", the word "solutions" is understood. */
function wholeInWords(puzzle: Puzzle, holding: Holding, total: number, isPart: boolean): string {
  const rows = isPart ? formatCount(total) : counted(total, 'solution')
  switch (holding.type) {
    case 'all':
      return rows
    case 'so-far':
      return `${rows} found so far`
    case 'kept':
      return counted(total, 'kept solution')
    case 'shard': {
      const { index, count } = holding.shard
      return `${rows} ${holding.isComplete ? '' : 'found so far '}in shard ${index}/${count}`
    }
    case 'best': {
      const { count, isProven } = holding
      const best = describeBest(count, isProven, scoresOffered(puzzle).length > 0)
      if (total > count) return `${formatCount(total)} images of ${lowerFirst(best)}`
      return isPart ? lowerFirst(best) : best
    }
    case 'packing':
      return `${rows}, with ${fullestInWords(holding.fullest)}`
  }
}

/** "2,339 solutions", "120 solutions found so far" or "9 of 2,339, crossroads = 4". */
export function describeSelection(
  puzzle: Puzzle,
  holding: Holding,
  { upTo, filters }: Query,
  { count, total }: { readonly count: number; readonly total: number },
): string {
  const tests = filters.filter(({ type }) => type !== 'kept')
  const whole = wholeInWords(puzzle, holding, total, tests.length > 0)
  return [
    tests.length > 0 ? `${formatCount(count)} of ${whole}` : whole,
    MODES[upTo],
    ...tests.map((filter) => filterInWords(puzzle, filter)),
  ]
    .filter(Boolean)
    .join(', ')
}
