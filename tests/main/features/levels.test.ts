import { readFileSync } from 'node:fs'
import { Browser } from '@main/features/gallery/browser'
import { MatchingRun, wantedBy } from '@main/features/gallery/matching-run'
import { countBriefly } from '@main/features/live-count/count-briefly'
import { Pool } from '@main/runtime/pool/pool'
import { levelsOf } from '@main/runtime/runs/levels'
import { orderedSolutions } from '@main/runtime/runs/ordered'
import { Run } from '@main/runtime/runs/run'
import { DEFAULT_QUERY } from '@shared/features/gallery/query'
import { readSubject } from '@shared/formats/read'
import { toggleKept } from '@shared/puzzle/edits/kept'
import { createWorker } from '@shared/solver/search/worker'
import { beforeAll, expect, test } from 'vitest'
import { bruteLevel, cuboid } from '../../support/brute-apart'
import { jobFor, oneWorker, piece, restlessPool, solved } from '../../support/solving'

const fixture = async (name) =>
  (await readSubject(readFileSync(`tests/fixtures/apart/${name}.polydance`))).subject.puzzle
const levelOf = ({ pieces }) => bruteLevel(pieces.map(({ cells }) => cells))
const range = (min, max = null) => ({ type: 'score', id: 'level', min, max })

let puzzle, all, levels

beforeAll(async () => {
  puzzle = await fixture('mixed')
  all = await solved(puzzle, 'all')
  levels = orderedSolutions(all).map(levelOf)
})

/** Workers that take one solution apart to a call, and give up on the levels that `isHard` names. */
function slowPool(isHard = () => false, onCall = () => undefined) {
  return new Pool(({ onReply }) => {
    const handle = createWorker()
    const post = (request) =>
      setImmediate(() => {
        if (request.type !== 'takeApart') return onReply(handle(request))
        const { answer } = handle({ ...request, milliseconds: 0 })
        onCall()
        onReply({ answer: answer.map((level) => (isHard(level) ? null : level)) })
      })
    return { post, kill: () => undefined }
  }, 2)
}

function matching(tests, settings) {
  const job = jobFor(puzzle, 'all')
  return new MatchingRun(job, wantedBy(job.subject, tests, settings))
}

function look(browser, query, axes = [], own = puzzle) {
  const selection = { runId: 1, puzzle: own, query: { ...DEFAULT_QUERY, ...query } }
  return browser.look({ selection, axes, span: { from: 0, to: Infinity }, chosen: null })
}

test.each(['all', 'matches', 'none'])(
  'a run that stores %s finds the levels asked for',
  async (stores) => {
    expect(new Set(levels).size).toBeGreaterThan(2)
    let calls = 0
    const pool = restlessPool(2, ({ type }) => type === 'takeApart' && ++calls === 2)
    const run = matching(['level>=1', 'pieces<5'], { stores })
    // Time that leaps ahead makes the search pause, up to three times.
    const leap = () => {
      if (run.sink.backlog > 0 && run.pastSeconds < 1e9)
        run.pastSeconds = 1000 * (run.pastSeconds + 1)
    }
    await run.search(pool, { onProgress: leap })
    const expected = orderedSolutions(all).filter(
      ({ pieces }, i) => levels[i] >= 1 && pieces.length < 5,
    )
    const { distinct } = all.summary()
    expect(run.summary()).toMatchObject({
      complete: true,
      distinct,
      matches: expected.length,
      unknown: 0,
    })
    expect(orderedSolutions(run)).toEqual(stores === 'none' ? [] : expected)
  },
)

test('a limit counts only the solutions of the right level', async () => {
  const run = matching(['level=0'], { stores: 'matches', limit: 1 })
  await run.search(oneWorker)
  expect(orderedSolutions(run).map(levelOf)).toEqual([0])
})

test('an unknown level passes no test, and is counted', async () => {
  const run = matching(['level<1000'], { stores: 'matches' })
  await run.search(slowPool((level) => level === 0))
  const unknown = levels.filter((level) => level === 0).length
  expect(run.summary()).toMatchObject({ unknown, matches: levels.length - unknown })
})

test('a run that is stopped while it takes solutions apart is not complete, and can go on', async () => {
  const stopper = new AbortController()
  const run = matching(['level>=0'], { stores: 'matches' })
  await run.search(
    slowPool(undefined, () => stopper.abort()),
    { signal: stopper.signal },
  )
  expect([run.summary().complete, run.isAnswered]).toEqual([false, false])
  await run.search(oneWorker)
  expect(run.summary()).toMatchObject({ complete: true, matches: levels.length })
})

test('the gallery filters, sorts and plots by the levels that are in, and works each out once', async () => {
  const run = await solved(puzzle, 'all')
  const browser = new Browser(() => run)
  const selection = { runId: 1, puzzle, query: DEFAULT_QUERY }
  const total = levels.length
  expect((await look(browser, {})).overview.levels).toBeNull()
  const before = await look(browser, { filters: [range(0)] })
  expect(before.overview).toMatchObject({ total, matching: 0, levels: { done: 0, total } })
  const early = await browser.solutions({
    ...selection,
    query: { ...DEFAULT_QUERY, sort: 'level' },
  })
  expect(early.description).toContain('with only 0 taken apart')

  let calls = 0
  const pool = slowPool(
    (level) => level === 1,
    () => calls++,
  )
  await browser.takeApart(selection, pool)
  await browser.takeApart(selection, pool)
  expect(calls).toBe(total)

  const known = levels.filter((level) => level !== 1).sort((a, b) => b - a)
  const unknown = total - known.length
  const { rows, overview } = await look(browser, { sort: 'level' }, ['level'])
  expect(rows.map(({ solution }) => solution.level)).toEqual([
    ...known,
    ...Array(unknown).fill(null),
  ])
  expect(overview.levels).toEqual({ done: total, total, unknown })
  expect(overview.heatMap.counts.reduce((sum, each) => sum + each)).toBe(known.length)
  const locked = await look(browser, { upTo: 'none', filters: [range(null, 0)] })
  expect(new Set(locked.rows.map(({ solution }) => levelOf(solution)))).toEqual(new Set([0]))
})

test('kept solutions have levels too', async () => {
  const place = levels.indexOf(Math.max(...levels))
  const withKept = toggleKept(puzzle, orderedSolutions(all)[place].pieces)
  const browser = new Browser(() => new Run(all.job))
  const query = { ...DEFAULT_QUERY, filters: [{ type: 'kept' }, range(2)] }
  await browser.takeApart({ runId: 1, puzzle: withKept, query }, oneWorker)
  const { rows } = await look(browser, query, [], withKept)
  expect(rows.map(({ solution }) => solution.level)).toEqual([levels[place]])
  expect(levelsOf(all.store).done).toBe(0)
})

test('the live count says whether a design can be built', async () => {
  const options = { signal: new AbortController().signal, milliseconds: 60_000 }
  const buildable = async (own) => (await countBriefly(own, oneWorker, options)).buildable
  const locked = await fixture('locked')
  expect(await buildable(locked)).toMatchObject({ isAll: true, locked: 1, apart: 0 })
  expect(await buildable(await fixture('five-pieces-level-5'))).toMatchObject({
    apart: 1,
    highest: 5,
  })
  const cells = cuboid(3, 3, 4)
  expect(await buildable({ ...locked, pieces: [piece('A', cells, 1, 1)] })).toBeUndefined()
})

test.each([
  ['<shape id="0" count="2" group="1"/>', 1],
  ['<shape id="0" count="2"><group group="2" count="1"/></shape>', 1],
  ['<shape id="0" count="2" group="0"/>', 0],
])('a BurrTools file with %s gives %i warnings', async (shape, count) => {
  const xml = `<?xml version="1.0"?><puzzle version="2"><gridType type="0"/><shapes>
    <voxel x="2" y="2" z="1" type="0">####</voxel><voxel x="2" y="2" z="2" type="0">########</voxel>
    </shapes><problems><problem><shapes>${shape}</shapes><result id="1"/></problem></problems></puzzle>`
  const { warnings } = await readSubject(new TextEncoder().encode(xml))
  expect(warnings).toEqual(
    Array(count).fill(expect.stringContaining('groups of pieces are ignored')),
  )
})
