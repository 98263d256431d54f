import { Browser } from '@main/features/gallery/browser'
import { takeSnapshot } from '@main/features/gallery/snapshot'
import { orderedSolutions } from '@main/runtime/runs/ordered'
import { Run } from '@main/runtime/runs/run'
import { DEFAULT_QUERY } from '@shared/features/gallery/query'
import { variantPuzzle } from '@shared/features/sweep/variants'
import { toggleKept } from '@shared/puzzle/edits/kept'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { createJob } from '@shared/solver/search/job'
import { NOTHING } from '@shared/solver/search/tally'
import { describe, expect, test } from 'vitest'
import { randomPuzzle } from '../../support/random-puzzles'
import { withSomeRules } from '../../support/random-rules'
import { exported, piece, puzzleOf, rectangle } from '../../support/small-puzzles'
import { oneWorker } from '../../support/solving'

const KEPT = { ...DEFAULT_QUERY, filters: [{ type: 'kept' }] }
const box = puzzleOf('square', rectangle(4, 4), [piece('D', rectangle(2, 1), 8)])

async function solved(puzzle, goal = { type: 'all' }, settings = {}) {
  const run = new Run(createJob({ type: 'puzzle', puzzle }, goal, settings))
  await run.search(oneWorker)
  return run
}

const look = (browser, selection, chosen = null) =>
  browser.look({ selection, axes: [], span: { from: 0, to: 1000 }, chosen })

async function keptOf(puzzle, run?) {
  const selection = { runId: run ? 1 : null, query: KEPT, puzzle }
  return (await new Browser(() => run).solutions(selection)).at(0, Infinity)
}

describe('kept solutions', () => {
  test.each(GRIDS)('need no run, and lie as they were starred, on $name', async ({ name }) => {
    for (let seed = 0; seed < 12; seed++) {
      const puzzle = withSomeRules(randomPuzzle(name, seed, 8), seed)
      const all = orderedSolutions(await solved(puzzle, { type: 'all' }, { upTo: 'none' }))
      for (const solution of all.slice(-3)) {
        expect(await keptOf(toggleKept(puzzle, solution.pieces))).toEqual([solution])
      }
    }
  })

  test('are listed beside a run that lacks them', async () => {
    const last = orderedSolutions(await solved(box)).slice(-3)
    const keeping = last.reduce((puzzle, { pieces }) => toggleKept(puzzle, pieces), box)
    expect(await keptOf(keeping, await solved(box, { type: 'best', count: 2 }))).toEqual(last)
  })

  test('of a variant are listed for that variant alone', async () => {
    const row = rectangle(3, 1)
    const whole = {
      ...puzzleOf('square', row, [piece('D', row.slice(0, 2))]),
      sweep: [row],
      keptSolutions: [[{ piece: 'D', cells: row.slice(0, 2) }]],
    }
    expect(await keptOf(variantPuzzle(whole, [row[2]]))).toHaveLength(1)
    expect(await keptOf(variantPuzzle(whole, [row[0]]))).toEqual([])
    expect(await keptOf(whole)).toEqual([])
  })

  test('give their number to no other when they are let go', async () => {
    const [first, second] = orderedSolutions(await solved(box))
    const both = toggleKept(toggleKept(box, first.pieces), second.pieces)
    const browser = new Browser(() => undefined)
    const at = (puzzle, chosen?) => look(browser, { runId: null, query: KEPT, puzzle }, chosen)
    const { row } = (await at(both)).chosen
    const fewer = toggleKept(both, first.pieces)
    expect((await at(fewer, row.number)).chosen).toEqual({ place: 0, row: null })
    expect((await at(toggleKept(fewer, first.pieces), row.number)).chosen).toEqual({
      place: 0,
      row,
    })
  })
})

test('a chosen solution that drops out of the best is not swapped for another', async () => {
  const all = await solved(box)
  const worstFirst = Array.from({ length: all.store.count }, (_, i) => all.store.record(i)).sort(
    (a, b) => all.store.format.rank(a, 0) - all.store.format.rank(b, 0),
  )
  const run = new Run({ ...all.job, goal: { type: 'best', count: 3 } })
  const give = (some) => some.forEach((records) => run.sink.take({ records, tally: NOTHING }))
  const [browser, selection] = [
    new Browser(() => run),
    { runId: 1, query: DEFAULT_QUERY, puzzle: box },
  ]
  give(worstFirst.slice(0, 3))
  const { row } = (await look(browser, selection)).chosen
  give(worstFirst.slice(3, 5))
  expect((await look(browser, selection, row.number)).chosen).toEqual({ place: 2, row })
  give(worstFirst.slice(5))
  expect((await look(browser, selection, row.number)).chosen).toEqual({ place: 3, row: null })
})

describe('a contact sheet says which solutions it holds', () => {
  const filters = [{ type: 'score', id: 'crossroads', min: 1, max: 1 }]
  const heading = async (run, query = {}) =>
    (await takeSnapshot(run, { ...DEFAULT_QUERY, ...query }, run.job.subject.puzzle)).description

  test.each([
    [{ type: 'all' }, {}, /^9 solutions$/],
    [{ type: 'all' }, { filters }, /^\d of 9, crossroads = 1$/],
    [{ type: 'all' }, { upTo: 'none' }, /^36 solutions, in all orientations$/],
    [{ type: 'first', count: 2 }, {}, /^2 solutions found so far$/],
    [{ type: 'first', count: 2 }, { filters }, /^\d of 2 found so far, crossroads = 1$/],
    [{ type: 'top', count: 4 }, {}, /^The 4 most symmetric solutions$/],
    [{ type: 'best', count: 4 }, { filters }, /^\d of the 4 most symmetric solutions, cross/],
    [{ type: 'best', count: 4 }, { upTo: 'none' }, /^\d+ images of the 4 most symmetric/],
    [{ type: 'best', count: 24 }, {}, /^9 solutions$/],
  ])('for the goal %j and the query %j', async (goal, query, words) => {
    expect(await heading(await solved(box, goal), query)).toMatch(words)
  })

  test.each([
    [{ type: 'all' }, '1 solution found so far'],
    [{ type: 'best', count: 4 }, 'The best found so far'],
  ])('for a paused search with the goal %j', async (goal, words) => {
    const all = await solved(box)
    const run = new Run({ ...all.job, goal })
    run.sink.take({ records: all.store.record(0), tally: NOTHING })
    expect(await heading(run)).toBe(words)
  })

  test('on a board with no symmetry', async () => {
    const ell = {
      ...box,
      board: { cells: [...rectangle(4, 3), [0, 3], [1, 3], [0, 4], [1, 4]], optional: [] },
    }
    expect(await heading(await solved(ell, { type: 'best', count: 4 }))).toBe('4 of the solutions')
  })

  test('in full, even over one thumbnail', async () => {
    const description = '1 of 2,339 found so far, in all orientations, crossroads = 4, hsym ≥ 30'
    const sheet = await exported({ what: 'contact-sheet', format: 'svg' }, { description })
    expect(String(sheet)).toContain(`>${description}<`)
  })
})
