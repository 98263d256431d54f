import assert from 'node:assert/strict'
import { orderedSolutions } from '@main/runtime/runs/ordered'
import { separated } from '@shared/cover/branches'
import { Kernel } from '@shared/cover/kernel/kernel'
import { branchSchemes } from '@shared/cover/symmetry-breaking'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { UP_TO } from '@shared/puzzle/symmetries'
import { diagnose } from '@shared/solver/diagnosis/diagnose'
import { layoutOf } from '@shared/solver/placements/layout'
import { namedCoverOf } from '@shared/solver/placements/named-cover'
import { remainderOf } from '@shared/solver/placements/remainder'
import { modelOf } from '@shared/solver/search/model'
import { describe, expect, test } from 'vitest'
import { bruteForce, compareScores } from '../../support/brute-force'
import { randomPuzzle } from '../../support/random-puzzles'
import {
  countsOf,
  countsOfScheme,
  ENGINES,
  jobFor,
  oneWorker,
  restlessPool,
  solved,
} from '../../support/solving'

const SEEDS = Number(process.env.POLYDANCE_SEEDS ?? 22)

describe.each(GRIDS.map(({ name }) => name))('random puzzles on the %s grid', (grid) => {
  const cases = Array.from({ length: SEEDS }, (_, seed) => randomPuzzle(grid, seed))
    .map((puzzle, seed) => ({ puzzle, seed, truth: bruteForce(puzzle) }))
    .filter(({ truth }) => truth.total < 3000)
  const several = restlessPool(3)

  test('are varied enough to mean something', () => {
    const share = (holds) => cases.filter(holds).length / cases.length
    expect(share(({ truth }) => truth.total > 0)).toBeGreaterThan(0.4)
    expect(share(({ truth }) => truth.distinct() < truth.total)).toBeGreaterThan(0.15)
    expect(
      share(({ truth, puzzle }) => truth.total > 0 && puzzle.placed.length > 0),
    ).toBeGreaterThan(0.05)
  })

  test.each(ENGINES)('are counted by %s as by brute force', async (engine) => {
    for (const { puzzle, seed, truth } of cases) {
      for (const upTo of UP_TO) {
        const run = await solved(puzzle, 'count', { engine, upTo }, seed % 2 ? several : oneWorker)
        const right = { total: truth.total, distinct: truth.distinct(upTo), complete: true }
        expect(countsOf(run), `seed ${seed} up to ${upTo}`).toEqual(right)
      }
    }
  })

  test.each(ENGINES)('are listed by %s once a class, best way up and in order', async (engine) => {
    for (const { puzzle, seed, truth } of cases) {
      const upTo = UP_TO[(seed >> 1) % 3]
      const run = await solved(puzzle, 'all', { engine, upTo }, seed % 2 ? oneWorker : several)
      const classes = truth.classes(upTo)
      const classOf = new Map(classes.flatMap((all) => all.map(({ key }) => [key, all])))
      const listed = orderedSolutions(run)
      const met = listed.map(({ pieces, scores, borders }, i) => {
        const key = truth.keyOf(pieces.map(({ cells }) => cells))
        const all = classOf.get(key)
        // There are thousands of solutions, and `expect` costs far more than `assert`.
        assert(all, `seed ${seed} lists an illegal solution`)
        const right = all.find((each) => each.key === key).scores
        for (const [id, score] of Object.entries({ ...scores, turn0: borders }))
          assert.equal(score, right[id], `seed ${seed}: ${id} is ${score}, and not ${right[id]}`)
        assert(compareScores(all[0].scores, scores) === 0, `seed ${seed} is not best way up`)
        if (i > 0)
          assert(compareScores(listed[i - 1].scores, scores) <= 0, `seed ${seed} is out of order`)
        for (const { name, count } of puzzle.pieces) {
          const copies = pieces.filter(({ piece }) => piece === name).length
          const pinned = puzzle.placed.filter(({ piece }) => piece === name).length
          assert(copies <= Math.max(pinned, count.max ?? Infinity), `seed ${seed} overuses ${name}`)
        }
        return all
      })
      expect([new Set(met).size, met.length], `seed ${seed}`).toEqual([
        classes.length,
        classes.length,
      ])
      expect(countsOf(run).total).toBe(truth.total)
    }
  })

  test('keep their counts under every scheme of symmetry breaking', { tags: ['long'] }, () => {
    const kernel = new Kernel()
    for (const { puzzle, seed, truth } of cases) {
      const job = jobFor(puzzle, 'count')
      const { problem, symmetries, rowOrders } = modelOf(job)
      const schemes = [...branchSchemes(problem, symmetries.filter(Boolean))]
      const methods = [{ engine: 'bitset' }, { engine: 'scan', order: rowOrders()[0] }]
      for (const scheme of [...schemes, separated(schemes[0])]) {
        for (const method of methods) {
          expect(countsOfScheme(job, scheme, method, kernel), `seed ${seed}`).toEqual({
            counted: truth.total,
            total: truth.total,
            distinct: truth.distinct(),
          })
        }
      }
    }
  })

  test('keep their total as a plain cover problem', async () => {
    for (const { puzzle, seed, truth } of cases) {
      const run = await solved(namedCoverOf(puzzle), 'count', { engine: ENGINES[seed % 2] })
      expect(countsOf(run).total, `seed ${seed}`).toBe(truth.total)
    }
  })

  test('are given a cause only when they have no solution', () => {
    const causes = new Set()
    for (let seed = 0; seed < 5 * SEEDS; seed++) {
      // Swapping the pieces of one puzzle into another makes many that have none.
      const puzzle = { ...randomPuzzle(grid, seed), placed: [] }
      if (seed % 2) puzzle.pieces = randomPuzzle(grid, -seed).pieces
      const layout = layoutOf(puzzle)
      const diagnosis = diagnose(puzzle, layout, remainderOf(layout))
      if (!diagnosis) continue
      causes.add(diagnosis.cause)
      expect(bruteForce(puzzle).total, `seed ${seed}: ${diagnosis.message}`).toBe(0)
    }
    expect(causes.size).toBeGreaterThan(2)
  })
})
