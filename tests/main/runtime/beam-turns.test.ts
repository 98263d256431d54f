import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { resumeRun } from '@main/runtime/checkpoints/checkpoint'
import { orderedSolutions } from '@main/runtime/runs/ordered'
import { Run } from '@main/runtime/runs/run'
import { placeKey } from '@shared/puzzle/grids/cells'
import { GRIDS } from '@shared/puzzle/grids/grids'
import * as rules from '@shared/puzzle/rules'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { boardSymmetries, UP_TO } from '@shared/puzzle/symmetries'
import { afterAll, expect, test, vi } from 'vitest'
import { bruteForce, compareScores } from '../../support/brute-force'
import { searchBriefly, searched } from '../../support/checkpoints'
import { LARGE_PUZZLES } from '../../support/large-puzzles'
import { randomPuzzle } from '../../support/random-puzzles'
import {
  countsOf,
  example,
  jobFor,
  oneWorker,
  rectangle,
  restlessPool,
  solved,
  squarePuzzle,
} from '../../support/solving'

const SEEDS = Number(process.env.POLYDANCE_SEEDS ?? 10)
const folder = mkdtempSync(join(tmpdir(), 'polydance-beam-'))
afterAll(() => rmSync(folder, { recursive: true }))

const { isSolution } = rules
const first = (count) => ({ type: 'first', count })
const manyPentominoes = LARGE_PUZZLES['five of each pentomino, with two pinned']
const mostHexominoes = LARGE_PUZZLES['any 34 of the hexominoes']

/** Equal for two solutions exactly when a board symmetry maps one onto the other. */
function classKey(puzzle, { pieces }) {
  const imageKey = ({ apply }) => pieces.map(({ cells }) => placeKey(cells.map(apply))).sort()
  return boardSymmetries(puzzle).map(imageKey).map(String).sort()[0]
}

test.each(GRIDS.map(({ name }) => name))(
  'on the %s grid a search that the beam begins lists each class once, with true counts',
  async (grid) => {
    const several = restlessPool(3)
    let begun = 0
    for (let seed = 0; seed < SEEDS; seed++) {
      const puzzle = { ...randomPuzzle(grid, seed), fullest: seed % 3 === 2 }
      const truth = bruteForce(puzzle)
      if (truth.total > 1000) continue
      const upTo = UP_TO[seed % 3]
      const classes = truth.classes(upTo)
      const classOf = new Map(classes.flatMap((all) => all.map(({ key }) => [key, all])))
      const count = seed % 4 === 0 ? 2 : classes.length + 1
      const run = new Run(jobFor(puzzle, seed % 4 === 1 ? 'all' : first(count), { upTo }), {
        headStart: 1,
      })
      let ahead = 0
      const onProgress = () => (ahead ||= run.progress?.tally.ahead)
      await run.search(seed % 5 ? several : oneWorker, { onProgress })
      begun += Number(ahead > 0)

      const met = orderedSolutions(run).map(({ pieces, scores }) => {
        const all = classOf.get(truth.keyOf(pieces.map(({ cells }) => cells)))
        expect(all, `seed ${seed} lists an illegal solution`).toBeDefined()
        expect(compareScores(all[0].scores, scores), `seed ${seed}`).toBe(0)
        return all
      })
      const wanted = Math.min(count, classes.length)
      expect([new Set(met).size, met.length], `seed ${seed}`).toEqual([wanted, wanted])
      if (count <= classes.length) continue
      const right = { total: truth.total, distinct: classes.length, complete: true }
      expect(countsOf(run), `seed ${seed}`).toEqual(right)
    }
    expect(begun).toBeGreaterThan(SEEDS / 5)
  },
)

test.each(GRIDS.map(({ name }) => name))(
  'on the %s grid the beam’s candidates leave the proven best as they are',
  async (grid) => {
    for (let seed = 0; seed < SEEDS / 2; seed++) {
      const [puzzle, best] = [randomPuzzle(grid, seed), { type: 'best', count: 3 }]
      const run = new Run(jobFor(puzzle, best), { headStart: 1 })
      await run.search(restlessPool(2))
      expect(run.summary().complete, `seed ${seed}`).toBe(true)
      const top = await solved(puzzle, { ...best, type: 'top' })
      expect(orderedSolutions(run), `seed ${seed}`).toEqual(orderedSolutions(top))
    }
  },
)

test('the fullest packing of a large set is found too', async () => {
  const optional = rectangle(15, 14).slice(5)
  const puzzle = { ...mostHexominoes(), board: { cells: [], optional }, fullest: true }
  const run = await solved(puzzle, first(1))
  const [{ pieces }] = orderedSolutions(run)
  expect(run.summary().fullest).toEqual({ covered: 204, pieces: 34, proven: true })
  expect([pieces.length, isSolution(puzzle, pieces)]).toEqual([34, true])
})

test('where no proof is in reach, the most symmetric so far are distinct and far above the usual', async () => {
  const puzzle = example('hexominoes-11x19-plus-1')
  const run = new Run(jobFor(puzzle, { type: 'best', count: 3 }))
  const stop = new AbortController()
  const onProgress = () =>
    run.summary().best.leader?.scores.hsym > 145 && run.store.count >= 3 && stop.abort()
  await run.search(oneWorker, { signal: stop.signal, onProgress })
  expect(run.progress.isPlanned).toBe(false)
  const best = orderedSolutions(run)
  expect(run.summary().complete).toBe(false)
  expect(new Set(best.map((solution) => classKey(puzzle, solution))).size).toBe(3)
  // Of a thousand plain solutions, the best scores about 133.
  expect(best[0].scores.hsym).toBeGreaterThan(145)
})

test('a large set gives as many distinct solutions as are asked for, though workers die', async () => {
  const puzzle = mostHexominoes()
  let slices = 0
  const pool = restlessPool(2, ({ type }) => type === 'runBeam' && [2, 5].includes(++slices))
  const run = await solved(puzzle, first(30), {}, pool)
  const solutions = orderedSolutions(run)
  expect(new Set(solutions.map((solution) => classKey(puzzle, solution))).size).toBe(30)
  expect(solutions.every(({ pieces }) => isSolution(puzzle, pieces))).toBe(true)
  const { total, distinct, complete, engines } = run.summary()
  expect([total, complete, engines]).toEqual([4n * distinct, false, ['beam']])
})

test('one worker gives the same solution for the same seed, and another for another', async () => {
  const withSeed = async (seed) =>
    orderedSolutions(await solved(manyPentominoes(), first(1), { seed }))
  expect(await withSeed(7)).toEqual(await withSeed(7))
  expect(await withSeed(7)).not.toEqual(await withSeed(8))
})

test('a small puzzle is left to the full search, and so is a named engine', async () => {
  expect((await solved(example('scott'), first(1))).summary().engines).not.toContain('beam')
  const run = new Run(jobFor(manyPentominoes(), first(1), { engine: 'dlx' }))
  await searchBriefly(run, oneWorker, 1)
  expect(run.summary().engines).toEqual(['dlx'])
})

test('a rule that only the rules know holds for the beam search’s solutions too', async () => {
  const hasPInCorner = (pieces) =>
    pieces.some(
      ({ piece, cells }) =>
        piece.endsWith('P') && cells.some(([x, y]) => x % 19 === 0 && y % 14 === 0),
    )
  const spy = vi
    .spyOn(rules, 'isSolution')
    .mockImplementation((puzzle, pieces) => isSolution(puzzle, pieces) && hasPInCorner(pieces))
  const puzzle = { ...manyPentominoes(), placed: manyPentominoes().placed.slice(1) }
  const run = await solved(puzzle, first(3), { upTo: 'none' })
  const refused = spy.mock.results.filter(({ value }) => !value).length
  spy.mockRestore()
  expect(orderedSolutions(run).map(({ pieces }) => hasPInCorner(pieces))).toEqual([
    true,
    true,
    true,
  ])
  expect(refused).toBeGreaterThan(0)
})

test.each([
  ['Y pentominoes in 25×25', 'pentominoes', 'Y', { min: 0, max: null }, [25, 25]],
  ['Y pentominoes in 40×30', 'pentominoes', 'Y', { min: 0, max: null }, [40, 30]],
  ['16 of each tetromino in 16×20', 'tetrominoes', '', { min: 16, max: 16 }, [16, 20]],
])('a first packing of %s needs no plan', async (_, set, name, count, [width, height]) => {
  const pieces = pieceSetNamed(set)
    .pieces()
    .flatMap((piece) => (piece.name.startsWith(name) ? [{ ...piece, count }] : []))
  const puzzle = squarePuzzle(rectangle(width, height), pieces)
  const run = await solved(puzzle, first(1))
  expect([run.progress.isPlanned, isSolution(puzzle, orderedSolutions(run)[0].pieces)]).toEqual([
    false,
    true,
  ])
})

test('a large set that plainly has no solution is given the reason', async () => {
  const puzzle = manyPentominoes()
  const run = await solved({ ...puzzle, pieces: puzzle.pieces.slice(0, -1) }, first(1))
  expect(run.summary()).toMatchObject({ complete: true, total: 0n })
  expect(run.summary().reason).toContain('The areas differ')
})

test('a listing that will never end has some solutions at once', async () => {
  const run = new Run(jobFor(mostHexominoes(), 'all'))
  const stop = new AbortController()
  const onProgress = () => run.store.count >= 12 && stop.abort()
  await run.search(oneWorker, { signal: stop.signal, onProgress })
  expect(run.summary()).toMatchObject({ complete: false, engines: ['beam'] })
  expect(run.summary().distinct).toBeGreaterThanOrEqual(12n)
})

test('a checkpoint keeps what the beam found, and goes on to more', async () => {
  const [puzzle, path] = [mostHexominoes(), join(folder, 'more')]
  const keysAfter = async (count) => {
    const run = await resumeRun(path, jobFor(puzzle, first(count)))
    await run.search(oneWorker)
    const keys = orderedSolutions(run).map((solution) => classKey(puzzle, solution))
    run.close()
    return keys
  }
  const few = await keysAfter(3)
  expect(await keysAfter(3)).toEqual(few)
  const more = await keysAfter(9)
  expect(more).toEqual(expect.arrayContaining(few))
  expect(new Set(more).size).toBe(9)
})

test('a checkpoint that the beam began goes on to the true count, stopped or not', async () => {
  const [puzzle, path] = [example('scott'), join(folder, 'all')]
  const begun = await resumeRun(path, jobFor(puzzle, first(3)), { headStart: 1e9 })
  await begun.search(oneWorker)
  begun.close()
  expect(begun.summary().engines).toEqual(['beam'])

  const stopped = await resumeRun(path, jobFor(puzzle, first(100)))
  await searchBriefly(stopped, restlessPool(1), 3)
  stopped.close()
  expect(stopped.summary().engines.length).toBe(2)

  const ended = await searched(path, jobFor(puzzle, first(100)))
  expect(countsOf(ended)).toEqual({ total: 520, distinct: 65, complete: true })
  expect(ended.store.count).toBe(65)
})
