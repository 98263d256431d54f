import { expect, test } from 'vitest'
import { outcomeOf } from '../../../src/renderer/features/search/outcome'

function words(goal, facts) {
  const summary = { complete: false, total: 0n, distinct: 0n, stored: 0, ...facts }
  const state = summary.complete ? 'complete' : 'running'
  const { headline, detail } = outcomeOf({ state, goal, summary }, 'puzzle')
  return `${headline} | ${detail}`
}

test.each([{ type: 'all' }, { type: 'first', count: 12 }, { type: 'best', count: 24 }])(
  'with the goal $type, a packing is never counted as no solution',
  (goal) => {
    const best = goal.type === 'best' ? { count: 0 } : undefined
    expect(words(goal, { best, stored: 1, fullest: { covered: 275, proven: false } })).toBe(
      'Best so far: 275 cells covered | not yet proven · searching',
    )
    expect(words(goal, { best, fullest: { covered: 275, proven: true } })).toBe(
      'No packing listed yet | searching · 275 cells covered, proven to be the most',
    )
  },
)

test('on a board with no symmetry, no solution is proven the most symmetric', () => {
  const best = { count: 24, leader: { scores: {}, borders: 30 } }
  expect(words({ type: 'best', count: 24 }, { complete: true, stored: 40, best })).toBe(
    '24 of the solutions | unranked, since the board has no symmetry',
  )
})
