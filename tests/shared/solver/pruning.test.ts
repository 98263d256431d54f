import { WHOLE_TREE } from '@shared/cover/cursor'
import { Engines } from '@shared/cover/engines'
import { Kernel } from '@shared/cover/kernel/kernel'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { modelOf } from '@shared/solver/search/model'
import { expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { randomPuzzle } from '../../support/random-puzzles'
import { example, jobFor } from '../../support/solving'

const SEEDS = 3 * Number(process.env.POLYDANCE_SEEDS ?? 32)
const kernel = new Kernel()

/** Counts with the bitset engine and one kind of pruning, or none. */
function count(puzzle, kind) {
  const { problem, pruning } = modelOf(jobFor(puzzle))
  const engines = new Engines(problem, kernel, kind && { [kind]: pruning[kind] })
  const engine = engines.open([], { engine: 'bitset' })
  engine.seek(WHOLE_TREE)
  const { solutions, nodes } = engine.advance(1e12)
  return { total: Number(solutions), nodes }
}

test.each([
  ['junctions', 'pentatwig-triangle', 336, 0.5],
  ['junctions', 'polytrig-hexagon', 13416, 0.8],
])('%s leave a smaller tree for %s', (kind, name, total, share) => {
  const [plain, pruned] = [undefined, kind].map((each) => count(example(name), each))
  expect([plain.total, pruned.total]).toEqual([total, total])
  expect(pruned.nodes).toBeLessThan(share * plain.nodes)
})

test('the pieces of the Aztec diamond need room for 94 bends', () => {
  expect(modelOf(jobFor(example('aztec-diamond'))).pruning.junctions.leastWorth).toBe(94)
})

test('junctions lose no solution of a random puzzle', () => {
  let pruned = 0
  for (const { name } of GRIDS.filter(({ drawnAs }) => drawnAs === 'strokes')) {
    for (let seed = 0; seed < SEEDS; seed++) {
      const puzzle = randomPuzzle(name, seed, 13)
      const [plain, { total, nodes }] = [undefined, 'junctions'].map((each) => count(puzzle, each))
      expect(total, `${name}, seed ${seed}`).toBe(plain.total)
      if (nodes === plain.nodes || total > 1000) continue
      pruned++
      expect(total, `${name}, seed ${seed}`).toBe(bruteForce(puzzle).total)
    }
  }
  expect(pruned).toBeGreaterThan(10)
})
