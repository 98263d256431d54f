import { orderedSolutions } from '@main/runtime/runs/ordered'
import { readPuzzleFile, writePuzzleFile } from '@shared/formats/puzzle-file'
import { isKept, toggleKept } from '@shared/puzzle/edits/kept'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { isSolution } from '@shared/puzzle/rules'
import { UP_TO } from '@shared/puzzle/symmetries'
import { bestGoal } from '@shared/solver/search/job'
import { describe, expect, test } from 'vitest'
import { bruteForce, compareScores } from '../../support/brute-force'
import { randomPuzzle } from '../../support/random-puzzles'
import { withGaps, withRandomColours } from '../../support/random-rules'
import { countsOf, ENGINES, oneWorker, restlessPool, solved } from '../../support/solving'

const SEEDS = Number(process.env.POLYDANCE_SEEDS ?? 10)

const RULES = {
  'cell colours': withRandomColours,
  gaps: withGaps,
  fullest: (puzzle, seed) => ({
    ...withGaps(seed % 3 ? puzzle : withRandomColours(puzzle, seed), seed),
    fullest: true,
  }),
}

describe.each(Object.keys(RULES))('random puzzles with %s', (rule) => {
  const cases = GRIDS.flatMap(({ name }) =>
    Array.from({ length: SEEDS }, (_, seed) => {
      const puzzle = RULES[rule](randomPuzzle(name, seed, rule === 'cell colours' ? 10 : 8), seed)
      return { puzzle, seed, place: `${name} seed ${seed}`, truth: bruteForce(puzzle) }
    }),
  ).filter(({ truth }) => truth.total < 500)
  const several = restlessPool(3)

  test('are varied enough to mean something', () => {
    const solvable = cases.filter(({ truth }) => truth.total > 0)
    const share = (holds) => solvable.filter(holds).length / cases.length
    expect(share(() => true)).toBeGreaterThan(0.4)
    expect(share(({ truth }) => truth.distinct() < truth.total)).toBeGreaterThan(0.08)
    expect(share(({ puzzle }) => puzzle.placed.length > 0)).toBeGreaterThan(0.05)
  })

  test('are counted as by brute force, also after saving', async () => {
    for (const { puzzle, seed, place, truth } of cases) {
      const saved = readPuzzleFile(writePuzzleFile(puzzle))
      for (const [i, upTo] of UP_TO.entries()) {
        const settings = { engine: ENGINES[(seed + i) % ENGINES.length], upTo }
        const run = await solved(saved, 'count', settings, seed % 2 ? several : oneWorker)
        const right = { total: truth.total, distinct: truth.distinct(upTo), complete: true }
        expect(countsOf(run), `${place} up to ${upTo}`).toEqual(right)
        const covered = puzzle.fullest && truth.solutions[0]?.pieces.flat().length
        expect(run.summary().fullest?.covered, place).toBe(covered)
      }
    }
  })

  test('are listed once a class, and the rules and kept solutions agree', async () => {
    for (const { puzzle, seed, place, truth } of cases) {
      const settings = { engine: ENGINES[seed % ENGINES.length], upTo: 'none' }
      const all = orderedSolutions(await solved(puzzle, 'all', settings, several))
      const keys = all.map(({ pieces }) => truth.keyOfPlaced(pieces))
      expect([...keys].sort(), place).toEqual(truth.solutions.map(({ key }) => key).sort())

      const classes = truth.classes()
      const byKey = new Map(classes.flatMap((each) => each.map(({ key }) => [key, each])))
      const classOf = (pieces) => byKey.get(truth.keyOfPlaced(pieces))
      const distinct = orderedSolutions(await solved(puzzle, 'all'))
      expect(distinct, place).toHaveLength(classes.length)
      expect(new Set(distinct.map(({ pieces }) => classOf(pieces))).size).toBe(classes.length)

      const [best] = orderedSolutions(await solved(puzzle, bestGoal({ type: 'puzzle', puzzle }, 1)))
      expect(compareScores(best?.scores ?? {}, distinct[0]?.scores ?? {}), place).toBe(0)

      const kept = distinct.length > 0 && toggleKept(puzzle, distinct[0].pieces)
      for (const { pieces } of all.slice(0, 20)) {
        expect(isSolution(puzzle, pieces), place).toBe(true)
        expect(isKept(kept, pieces), place).toBe(classOf(pieces) === classOf(distinct[0].pieces))
      }
    }
  })
})
