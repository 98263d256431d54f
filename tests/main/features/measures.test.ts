import { MatchingRun, wantedBy } from '@main/features/gallery/matching-run'
import { orderedSolutions } from '@main/runtime/runs/ordered'
import { Rows } from '@shared/features/gallery/rows'
import { cellKey } from '@shared/puzzle/grids/cells'
import { gridNamed, GRIDS } from '@shared/puzzle/grids/grids'
import { contactId, kindsByName, measureOf, measuresOn } from '@shared/puzzle/measures'
import { boardCells } from '@shared/puzzle/puzzle'
import { afterAll, expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { randomPuzzle } from '../../support/random-puzzles'
import { withSomeRules } from '../../support/random-rules'
import { dominoes, jobFor, oneWorker, piece, restlessPool, solved } from '../../support/solving'

const restless = restlessPool(2)
afterAll(() => restless.close())

const hasCrossroads = (grid) => measuresOn(grid).some(({ id }) => id === 'crossroads')

/** The measures of some lists of cells, by their definitions. */
function plainMeasures(puzzle, pieces) {
  const grid = gridNamed(puzzle.grid)
  const owner = (cell) => pieces.findIndex((cells) => cells.map(cellKey).includes(cellKey(cell)))
  const touched = pieces.map((cells, own) =>
    cells
      .flatMap(grid.neighbours)
      .map(owner)
      .filter((other) => other >= 0 && other !== own),
  )
  const canColour = (count, colours = []) =>
    colours.length === pieces.length ||
    [...Array(count).keys()].some(
      (colour) =>
        touched[colours.length].every((other) => colours[other] !== colour) &&
        canColour(count, [...colours, colour]),
    )
  let colours = 0
  while (!canColour(colours)) colours++
  if (!hasCrossroads(grid)) return { touched, pieces: pieces.length, colours }
  const corners = pieces.flatMap((cells) => [...new Set(cells.flatMap(grid.vertices).map(String))])
  const board = boardCells(puzzle.board).map(cellKey)
  const isInner = (cells) => cells.flatMap(grid.neighbours).every((n) => board.includes(cellKey(n)))
  return {
    touched,
    pieces: pieces.length,
    colours,
    inner: pieces.filter(isInner).length,
    crossroads: [...new Set(corners)].filter((p) => corners.filter((q) => q === p).length >= 4)
      .length,
  }
}

test.each(GRIDS.map(({ name }) => name))(
  'on the %s grid the measures of every image follow their definitions',
  async (grid) => {
    let checked = 0
    for (let seed = 1; seed <= 20; seed++) {
      const puzzle = withSomeRules(randomPuzzle(grid, seed, 10), seed)
      const run = await solved(puzzle, { type: 'first', count: 4 })
      const rows = new Rows(run.layout, run.store.format)
      const kinds = kindsByName(puzzle)
      for (let number = 0; number < Math.min(4, run.store.count); number++) {
        const record = run.store.record(number)
        for (const [g, { placementImage }] of run.layout.symmetries.entries()) {
          const placed = rows.unpack(puzzle, record, 0).pieces
          if (placed.some((each) => placementImage[run.layout.placementOf(puzzle, each)] < 0))
            continue
          const { pieces } = rows.unpack(puzzle, record, g)
          const { touched, ...expected } = plainMeasures(
            puzzle,
            pieces.map(({ cells }) => cells),
          )
          const own = pieces.map((each) => kinds.get(each.piece))
          const [a, b] = [own[0] ?? 0, own.at(-1) ?? 0]
          const sides = touched.flatMap((others, i) =>
            own[i] === a ? others.filter((j) => own[j] === b) : [],
          )
          expected[contactId(a, b)] = sides.length / (a === b ? 2 : 1)
          for (const [id, value] of Object.entries(expected)) {
            const both = [rows.reader(id)(record, 0, g), measureOf(puzzle, pieces, id)]
            expect(both, `seed ${seed}, ${id}`).toEqual([value, value])
          }
          checked++
        }
      }
    }
    expect(checked).toBeGreaterThan(20)
  },
)

test.each(GRIDS.filter(hasCrossroads).map(({ name }) => name))(
  'on the %s grid a search with a limit on crossroads gives just the solutions within it',
  async (grid) => {
    let passedOver = 0
    for (let seed = 1; seed <= 24; seed++) {
      const plain = withSomeRules(randomPuzzle(grid, seed, 10), seed)
      // Single cells make crossroads common.
      const single = piece('single', [boardCells(plain.board)[0]])
      const hasSingle = plain.pieces.some(({ cells }) => cells.length === 1)
      const puzzle = hasSingle ? plain : { ...plain, pieces: [...plain.pieces, single] }
      const brute = bruteForce(puzzle)
      if (brute.total > 600) continue
      const most = seed % 3
      const within = brute
        .classes()
        .filter(([{ pieces }]) => plainMeasures(puzzle, pieces).crossroads <= most)
      const settings = { mostCrossroads: most, engine: ['auto', 'bitset'][seed % 2] }
      const run = await solved(puzzle, 'all', settings, seed % 4 < 2 ? restless : oneWorker)
      const keys = orderedSolutions(run).map(({ pieces }) => brute.keyOfPlaced(pieces))
      const classesMet = within.filter((all) => all.some(({ key }) => keys.includes(key)))
      expect([keys.length, classesMet.length], `seed ${seed}`).toEqual([
        within.length,
        within.length,
      ])
      passedOver += brute.distinct() - within.length
    }
    // Only three hexagons meet at a point.
    expect(passedOver > 0).toBe(grid !== 'hex')
  },
)

test.each(['crossroads=0', 'crossroads<3', 'crossroads=4', 'crossroads<0'])(
  'pruning for %s leaves the counts of the whole puzzle',
  async (text) => {
    const job = jobFor(dominoes(6, 6), 'all')
    const wanted = wantedBy(job.subject, [text], { stores: 'matches' })
    const runs = [wanted, { ...wanted, mostCrossroads: Infinity }].map(
      (each) => new MatchingRun(job, each),
    )
    for (const run of runs) await run.search(oneWorker)
    const [pruned, plain] = runs
    expect(pruned.progress.tally.total).toBeLessThan(6728n)
    const { matches, distinct } = plain.summary()
    expect(pruned.summary()).toMatchObject({ complete: true, total: 6728n, matches, distinct })
    expect([orderedSolutions(pruned), pruned.hasNoSolution]).toEqual([
      orderedSolutions(plain),
      false,
    ])
  },
)
