import { GRIDS } from '@shared/puzzle/grids/grids'
import { isSolution } from '@shared/puzzle/rules'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { diagnose } from '@shared/solver/diagnosis/diagnose'
import { layoutOf } from '@shared/solver/placements/layout'
import { remainderOf, tightBounds } from '@shared/solver/placements/remainder'
import { Beam } from '@shared/solver/search/beam/beam'
import { Scorer } from '@shared/solver/solutions/scorer'
import { placedPieces } from '@shared/solver/solutions/unpack'
import { describe, expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { LARGE_PUZZLES } from '../../support/large-puzzles'
import { randomPuzzle } from '../../support/random-puzzles'
import { rectangle, squarePuzzle } from '../../support/solving'

const SEEDS = Number(process.env.POLYDANCE_SEEDS ?? 30)

function problemOf(puzzle) {
  const layout = layoutOf(puzzle)
  const remainder = remainderOf(layout)
  return { layout, remainder, bounds: tightBounds(layout, remainder) }
}

/** The solutions that come within some work, as placements with the pins. */
function search(problem, { seed = 1, work, wanted = Infinity, mirror = undefined, step = 1e5 }) {
  const beam = new Beam(problem, seed, { mirror })
  const found = []
  while (beam.work < work && found.length < wanted) found.push(...beam.advance(step, 20))
  return found.map((placements) => Int32Array.from([...problem.layout.pins, ...placements]))
}

test.each(GRIDS.map(({ name }) => name))(
  'on the %s grid the beam finds only what brute force finds, and nearly always something',
  (grid) => {
    let [solvable, solved] = [0, 0]
    for (let seed = 0; seed < SEEDS; seed++) {
      const puzzle = randomPuzzle(grid, seed)
      const problem = problemOf(puzzle)
      const { layout, remainder, bounds } = problem
      const needsNothing = remainder.required === 0 && bounds.every(({ min }) => min === 0)
      if (diagnose(puzzle, layout, remainder) || needsNothing) continue
      const truth = bruteForce(puzzle)
      const keys = new Set(truth.solutions.map(({ key }) => key))
      const mirror = seed % 2 ? layout.symmetries.at(-1).cellImage : undefined
      const found = search(problem, { seed, work: 3e5, wanted: 40, mirror })
      for (const placements of found) {
        const pieces = placedPieces(puzzle, layout, placements)
        expect(keys.has(truth.keyOf(pieces.map(({ cells }) => cells))), `seed ${seed}`).toBe(true)
        expect(isSolution(puzzle, pieces), `seed ${seed}`).toBe(true)
      }
      solvable += Number(truth.total > 0)
      solved += Number(found.length > 0)
    }
    expect(solvable).toBeGreaterThan(SEEDS / 4)
    expect(solved).toBeGreaterThan(0.9 * solvable)
  },
)

test.each(Object.keys(LARGE_PUZZLES))('the beam packs %s by the rules', (name) => {
  const puzzle = LARGE_PUZZLES[name]()
  const problem = problemOf(puzzle)
  const found = search(problem, { work: 1e9, wanted: 1 })
  expect(found.length).toBeGreaterThan(0)
  for (const placements of found) {
    expect(isSolution(puzzle, placedPieces(puzzle, problem.layout, placements))).toBe(true)
  }
})

describe('for the hexominoes on a board with a mirror', () => {
  const cells = [...rectangle(19, 11), [9, 11]]
  const problem = problemOf(squarePuzzle(cells, pieceSetNamed('hexominoes').pieces()))

  test('a seed gives the same solutions however the work is cut up, and another seed others', () => {
    const first = (seed, step) => search(problem, { seed, step, work: 1e9, wanted: 10 })
    expect(first(1, 1e3)).toEqual(first(1, 1e8))
    expect(first(2, 1e8)[0]).not.toEqual(first(1, 1e8)[0])
  })

  test('aiming for the mirror beats the best of a thousand plain solutions by a tenth', () => {
    const scorer = new Scorer(problem.layout)
    const scores = new Uint32Array(2)
    const hsymOf = (placements) => {
      scorer.score(placements, placements.length, scores, 0)
      return scores[1]
    }
    const plain = search(problem, { work: 1e10, wanted: 1000 })
    const aimed = search(problem, { work: 2e8, mirror: problem.layout.symmetries[1].cellImage })
    expect(plain.length).toBeGreaterThanOrEqual(1000)
    expect(Math.max(...aimed.map(hsymOf))).toBeGreaterThan(1.1 * Math.max(...plain.map(hsymOf)))
  })
})
