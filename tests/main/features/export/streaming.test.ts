import { renderExport } from '@main/features/export/render-export'
import { takeSnapshot } from '@main/features/gallery/snapshot'
import { OrderedRows, orderedSolutions } from '@main/runtime/runs/ordered'
import { Run } from '@main/runtime/runs/run'
import { seededRandom } from '@shared/cover/random'
import { DEFAULT_EXPORT_OPTIONS } from '@shared/features/export/options'
import { DEFAULT_QUERY } from '@shared/features/gallery/query'
import { createJob } from '@shared/solver/search/job'
import { expect, test } from 'vitest'
import {
  dominoes,
  exported,
  lopsided,
  piece,
  puzzleOf,
  rectangle,
} from '../../../support/small-puzzles'
import { oneWorker } from '../../../support/solving'

test.each([1, 2, 7, 100])(
  'stretches of %i rows go through the whole order, ties too',
  async (size) => {
    const random = seededRandom(size)
    const ranks = Array.from({ length: 100 }, () => random(9))
    const store = {
      count: 1,
      format: { length: 1 },
      *scan() {
        yield { first: 0, words: new Uint16Array(1) }
      },
    }
    function addRows(ranking) {
      ranks.forEach((rank, row) => ranking.add(row, rank))
      expect(ranking.count).toBeLessThan(2 * size)
      return ranks.length
    }
    const rows = await (await OrderedRows.of({ store }, addRows, size)).between(0, Infinity)
    expect(rows).toEqual([...ranks.keys()].sort((a, b) => ranks[b] - ranks[a] || a - b))
  },
)

test('a snapshot that holds few rows gives any stretch of the order, to several readers', async () => {
  const puzzle = puzzleOf('square', rectangle(6, 4), [piece('D', rectangle(2, 1), 12)])
  const run = new Run(createJob({ type: 'puzzle', puzzle }, { type: 'all' }))
  await run.search(oneWorker)
  const all = orderedSolutions(run)
  const { count, at } = await takeSnapshot(run, DEFAULT_QUERY, puzzle, 10)
  expect(count).toBe(all.length)
  expect(await Promise.all([at(55, 75), at(5, 12), at(0, 1000)])).toEqual([
    all.slice(55, 75),
    all.slice(5, 12),
    all,
  ])
})

test.each([
  ['table', 'csv'],
  ['table', 'json'],
  ['contact-sheet', 'pdf'],
])('a %s as %s asks for solutions only as its bytes are taken', async (what, format) => {
  let asked = 0
  const at = async (from, to) => new Array((asked = to) - from).fill(lopsided)
  const options = { ...DEFAULT_EXPORT_OPTIONS, what, format }
  let bytes = 0
  for await (const chunk of renderExport({
    puzzle: dominoes,
    solutions: { count: 3e6, at },
    options,
  })) {
    if ((bytes += chunk.length) > 10_000) break
  }
  expect(asked).toBeGreaterThan(0)
  expect(asked).toBeLessThan(1000)
})

test('an export of a run that overflowed says so', async () => {
  const setting = { overflow: 'the disk is full' }
  const table = await exported({ what: 'table', format: 'json' }, setting)
  expect(JSON.parse(table.toString()).overflow).toBe('the disk is full')
  const sheet = await exported({ what: 'contact-sheet', format: 'svg' }, { ...setting, count: 9 })
  expect(sheet.toString()).toContain('the search found more than it could keep')
})

test('a snapshot knows that its run overflowed', async () => {
  const puzzle = puzzleOf('square', rectangle(6, 4), [piece('D', rectangle(2, 1), 12)])
  const run = new Run(createJob({ type: 'puzzle', puzzle }, { type: 'all' }), {
    room: { bytes: 0 },
  })
  await run.search(oneWorker)
  expect((await takeSnapshot(run, DEFAULT_QUERY, puzzle)).overflow).toContain('is reached')
})
