import { Browser } from '@main/features/gallery/browser'
import { Listing } from '@main/features/gallery/listing'
import { orderedSolutions } from '@main/runtime/runs/ordered'
import { Run } from '@main/runtime/runs/run'
import { seededRandom } from '@shared/cover/random'
import { longCaption } from '@shared/features/export/captions'
import { binOf, rangeOver, ticksOf } from '@shared/features/gallery/heat-map'
import {
  filterLabel,
  overlooksTurns,
  perfectInWords,
  scoresOffered,
  subsetLabel,
} from '@shared/features/gallery/labels'
import { DEFAULT_QUERY, listsKept, withFilter, withoutFilter } from '@shared/features/gallery/query'
import { cornerOf, offsetAt, spanInSight, tilingOf } from '@shared/features/gallery/tiling'
import { isKept, toggleKept } from '@shared/puzzle/edits/kept'
import { cellKey, shapeKey, sortCells } from '@shared/puzzle/grids/cells'
import { gridNamed, GRIDS } from '@shared/puzzle/grids/grids'
import { kindsOf } from '@shared/puzzle/kinds'
import { boardCells, emptyPuzzle } from '@shared/puzzle/puzzle'
import { kindOfPlaced } from '@shared/puzzle/rules'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { isMirror, boardSymmetries, UP_TO } from '@shared/puzzle/symmetries'
import { createJob } from '@shared/solver/search/job'
import { describe, expect, test } from 'vitest'
import { randomPuzzle } from '../../support/random-puzzles'
import { oneWorker } from '../../support/solving'

async function solved(puzzle, upTo = 'symmetry') {
  const run = new Run(createJob({ type: 'puzzle', puzzle }, { type: 'all' }, { upTo }))
  await run.search(oneWorker)
  return run
}

function look(run, puzzle, query, more = {}) {
  const selection = { runId: 1, puzzle, query: { ...DEFAULT_QUERY, ...query } }
  const request = { selection, axes: [], span: { from: 0, to: Infinity }, chosen: null, ...more }
  return (run instanceof Browser ? run : new Browser(() => run)).look(request)
}

const box = (width, height) =>
  Array.from({ length: width * height }, (_, i) => [i % width, Math.floor(i / width)])

const dominoes = (width, height) => ({
  ...emptyPuzzle('square'),
  board: { cells: box(width, height), optional: [] },
  pieces: [{ name: 'D', cells: box(2, 1), count: { min: 0, max: null }, moves: 'free' }],
})

const places = (pieces, move = (cell) => cell) =>
  pieces.map(({ cells }) => sortCells(cells.map(move)).join(' ')).sort()
const solutionsOf = ({ rows }) => rows.map(({ solution }) => solution)

/** What each filter means, said of an unpacked solution. */
function plainFilter(puzzle) {
  const [symmetries, kinds] = [boardSymmetries(puzzle), kindsOf(puzzle)]
  return (filter, { pieces, scores }) => {
    const own = places(pieces)
    const unchanged = ({ apply }) =>
      places(pieces, apply).filter((each) => own.includes(each)).length
    const ofKind = () =>
      pieces.filter(({ cells }) =>
        kinds[filter.kind].orientations.has(shapeKey(cells, gridNamed(puzzle.grid))),
      )
    const mirrors = symmetries.filter(isMirror)
    const meant = { any: symmetries.slice(1), mirror: mirrors }[filter.under]
    return {
      score: () =>
        scores[filter.id] >= (filter.min ?? 0) && scores[filter.id] <= (filter.max ?? Infinity),
      perfect: () =>
        (meant ?? symmetries.filter(({ id }) => id === filter.under)).some(
          (each) => unchanged(each) === pieces.length,
        ),
      mirrored: () => mirrors.some((each) => unchanged(each) >= filter.least),
      piece: () => ofKind().length > 0 === filter.used,
      covers: () => ofKind().some(({ cells }) => cells.map(cellKey).includes(cellKey(filter.cell))),
      kept: () => isKept(puzzle, pieces),
    }[filter.type]()
  }
}

/** A solution's pieces as sorted kinds: "0,0,2". */
function kindsIn(puzzle, pieces) {
  return String(pieces.map((piece) => kindOfPlaced(puzzle, piece).entries[0]).sort())
}

async function expectGroupedRightly(puzzle, upTo) {
  const run = await solved(puzzle)
  const browser = new Browser(() => run)
  const all = await look(browser, puzzle, { upTo })
  const used = solutionsOf(all).map(({ pieces }) => kindsIn(puzzle, pieces))
  const groups = all.overview.subsets?.groups
  if (!groups) return expect(new Set(used).size).toBeLessThan(2)
  expect(groups).toHaveLength(new Set(used).size)
  for (const { subset, count } of groups.slice(0, 8)) {
    const one = await look(browser, puzzle, { upTo, filters: [{ type: 'subset', subset }] })
    const own = solutionsOf(one).map(({ pieces }) => kindsIn(puzzle, pieces))
    expect(own).toEqual(used.filter((each) => each === own[0]))
    expect(own).toHaveLength(count)
    expect(one.overview.subsets.groups).toEqual(groups)
  }
}

test.each(GRIDS)('solutions on the $name grid are grouped by the pieces used', async ({ name }) => {
  for (let seed = 0; seed < 6; seed++)
    await expectGroupedRightly(randomPuzzle(name, seed, 10), UP_TO[seed % 3])
})

test('so are those of a puzzle with more kinds than one number has digits for', async () => {
  const pieces = ['trominoes', 'one-sided-hexominoes']
    .flatMap((name) => pieceSetNamed(name).pieces())
    .map((piece) => ({ ...piece, count: { min: 0, max: 2 } }))
  await expectGroupedRightly({ ...dominoes(4, 3), pieces }, 'none')
})

function randomFilters(puzzle, all, random) {
  const pick = (list) => list[random(list.length)]
  const kind = () => random(kindsOf(puzzle).length)
  const turns = scoresOffered(puzzle).filter(({ mirrored }) => !mirrored)
  return [
    ...scoresOffered(puzzle).map(({ id }) => {
      const score = pick(all).scores[id]
      return { type: 'score', id, min: pick([null, score]), max: pick([null, score + 2]) }
    }),
    { type: 'perfect', under: pick(['any', 'mirror', ...turns.map(({ id }) => id)]) },
    { type: 'mirrored', least: 1 + random(3) },
    { type: 'piece', kind: kind(), used: random(2) === 0 },
    { type: 'covers', kind: kind(), cell: pick(boardCells(puzzle.board)) },
    { type: 'kept' },
  ]
}

describe.each(GRIDS.map(({ name }) => name))('on the %s grid', (grid) => {
  test('queries agree with a plain filter and sort, in all three modes', async () => {
    const narrowed = new Set()
    for (let seed = 1; seed <= 30; seed++) {
      const [plain, random] = [randomPuzzle(grid, seed, 10), seededRandom(seed)]
      const run = await solved(plain)
      if (run.store.count === 0 || run.summary().total > 200) continue
      for (const upTo of UP_TO) {
        // A search of its own says what each mode should list, and in which order.
        const all = orderedSolutions(await solved(plain, upTo))
        const puzzle = toggleKept(plain, all[random(all.length)].pieces)
        expect(solutionsOf(await look(run, puzzle, { upTo }))).toEqual(all)

        const symmetries = boardSymmetries(puzzle)
        const perfect = ({ pieces }) =>
          symmetries.filter(({ apply }) => places(pieces, apply).join() === places(pieces).join())
            .length
        expect(solutionsOf(await look(run, puzzle, { upTo, sort: 'perfect' }))).toEqual(
          [...all].sort((a, b) => perfect(b) - perfect(a)),
        )

        const passes = plainFilter(puzzle)
        const offered = randomFilters(puzzle, all, random)
        const ids = scoresOffered(puzzle).map(({ id }) => id)
        for (const filter of offered) {
          const filters = random(3) === 0 ? [filter, offered[random(offered.length)]] : [filter]
          const sort = ['symmetry', ...ids][random(ids.length + 1)]
          const expected = all
            .filter((solution) => filters.every((each) => passes(each, solution)))
            .sort((a, b) => (b.scores[sort] ?? 0) - (a.scores[sort] ?? 0))
          const found = await look(run, puzzle, { upTo, filters, sort }, { axes: ids.slice(0, 2) })
          expect(solutionsOf(found), JSON.stringify({ seed, upTo, filters })).toEqual(expected)
          const listed = all.filter(
            (each) => !listsKept({ filters }) || isKept(puzzle, each.pieces),
          )
          expect(found.overview).toMatchObject({ matching: expected.length, total: listed.length })
          if (expected.length > 0 && expected.length < all.length) narrowed.add(filter.type)
        }
      }
    }
    expect(narrowed.size).toBe(6)
  }, 120_000)
})

test('of the perfectly symmetric 10×10 squares of Y pentominoes, the pinwheel comes first', async () => {
  const [{ cells }] = pieceSetNamed('pentominoes')
    .pieces()
    .filter(({ name }) => name === 'Y')
  const square = dominoes(10, 10)
  const puzzle = { ...square, pieces: [{ ...square.pieces[0], cells }] }
  const filter = { type: 'perfect', under: 'any' }
  const query = withFilter(DEFAULT_QUERY, filter)
  const [first, second] = solutionsOf(await look(await solved(puzzle), puzzle, query))
  expect(perfectInWords(puzzle, first)).toBe('Perfect score: quarter turn')
  expect(perfectInWords(puzzle, second)).toBe('Perfect score: left-right mirror')
  expect(longCaption(puzzle, first, 1, null)).toContain(
    'Solution 1 · Quarter turn 100 / 100 · hsym',
  )
  expect(longCaption(puzzle, second, 2, null)).toBe('Solution 2 · hsym 100 / 100 · vsym 68 / 100')
  expect(withoutFilter(query, filter)).toEqual(DEFAULT_QUERY)
  expect(withFilter({ ...DEFAULT_QUERY, sort: 'found' }, filter).sort).toBe('found')
  expect(overlooksTurns(puzzle)).toBe(true)
  expect(overlooksTurns({ ...puzzle, pieces: pieceSetNamed('pentominoes').pieces() })).toBe(false)
})

describe('the 6,728 tilings of a 6×6 box by dominoes', async () => {
  const puzzle = dominoes(6, 6)
  const run = await solved(puzzle)
  const all = orderedSolutions(run)

  /** A run that holds the first records only, and the way to give it the rest. */
  function unfinished(count) {
    const partial = new Run(run.job)
    const give = (from, to) => {
      for (let number = from; number < to; number++) partial.storage.keep(run.store.record(number))
    }
    give(0, count)
    return { partial, finish: () => give(count, run.store.count) }
  }

  test('are 930 up to symmetry, and come in the order found when asked', async () => {
    expect(
      (await look(run, puzzle, { upTo: 'none' }, { span: { from: 0, to: 1 } })).overview.total,
    ).toBe(6728)
    const { rows } = await look(run, puzzle, { sort: 'found' })
    const numbers = rows.map(({ number }) => number)
    expect(numbers).toHaveLength(930)
    expect(numbers).toEqual([...numbers].sort((a, b) => a - b))
  })

  test('fill a heat map that heeds every filter but its own ranges', async () => {
    const filters = [
      { type: 'score', id: 'hsym', min: 40, max: null },
      { type: 'score', id: 'turn180', min: 34, max: null },
    ]
    const { heatMap } = (await look(run, puzzle, { filters }, { axes: ['hsym', 'vsym'] })).overview
    const { x, y, counts } = heatMap
    const expected = counts.map(() => 0)
    for (const { scores } of all.filter(({ scores }) => scores.turn180 >= 34)) {
      expected[binOf(y, scores.vsym) * x.bins + binOf(x, scores.hsym)]++
    }
    expect(counts).toEqual(expected)
    expect(x.first).toBe(Math.min(...all.map(({ scores }) => scores.hsym)))
  })

  test('stream in around the chosen one, and leave a snapshot alone', async () => {
    const { partial, finish } = unfinished(100)
    const browser = new Browser(() => partial)
    const row = (await look(browser, puzzle, {})).rows[50]
    const snapshot = await browser.solutions({ runId: 1, query: DEFAULT_QUERY, puzzle })
    finish()
    const later = await look(browser, puzzle, {}, { chosen: row.number })
    expect(solutionsOf(later)).toEqual(all)
    expect(later.chosen.row).toEqual(row)
    expect(all[later.chosen.place]).toEqual(row.solution)
    expect(snapshot.count).toBe(100)
    expect(await snapshot.at(50, 51)).toEqual([row.solution])
  })

  test('are not scanned for a dropped query, nor shown for another puzzle', async () => {
    const browser = new Browser(() => run)
    const listing = new Listing(run, DEFAULT_QUERY)
    listing.drop()
    expect(await listing.catchUp()).toBe(false)
    expect(listing.records).toBe(0)
    await expect(look(browser, dominoes(4, 4), {})).rejects.toThrow('another puzzle')
  })

  test('are counted in full, and the best listed, when too many to rank', async () => {
    const listing = new Listing(run, DEFAULT_QUERY, [], {
      ranked: 500,
      best: 20,
    })
    await listing.catchUp()
    expect(listing.matches.count).toBe(930)
    expect(solutionsOf({ rows: listing.rows(puzzle, 0, 930) })).toEqual(all.slice(0, 20))
  })

  test('have one row a record when the search told images apart', async () => {
    const { overview } = await look(await solved(dominoes(4, 4), 'none'), dominoes(4, 4), {
      upTo: 'none',
    })
    expect(overview).toMatchObject({ total: 36, searchedUpTo: 'none' })
  })

  test('stay kept however they are turned', () => {
    const { pieces } = all.at(-1)
    const turned = pieces.map((each) => ({
      ...each,
      cells: each.cells.map(([x, y]) => [5 - y, x]),
    }))
    const keeping = toggleKept(puzzle, pieces)
    expect(isKept(keeping, turned)).toBe(true)
    expect(isKept(keeping, all[0].pieces)).toBe(false)
    expect(toggleKept(keeping, turned).keptSolutions).toEqual([])
  })
})

test('a drag to the edge of the heat map leaves that end open', () => {
  const axis = { id: 'hsym', first: 5, step: 1, bins: 48 }
  const label = (a, b) => filterLabel(dominoes(4, 4), rangeOver(axis, a, b))
  expect([label(47, 43), label(0, 3), label(2, 4), label(47, 47)]).toEqual([
    'hsym ≥ 48',
    'hsym ≤ 8',
    'hsym 7–9',
    'hsym = 52',
  ])
  const narrow = withFilter(DEFAULT_QUERY, rangeOver(axis, 2, 4))
  expect(withFilter(narrow, rangeOver(axis, 0, 47)).filters).toEqual([])
  expect(ticksOf(axis, 7)).toEqual([10, 20, 30, 40, 50])
})

test('two lines of tiles are in sight, whatever the shape of the board', () => {
  for (const aspect of [0.1, 0.4, 1, 3]) {
    const tiling = tilingOf(100, { width: 308, height: 232 }, aspect)
    expect(cornerOf(tiling, tiling.columns).y + tiling.height).toBeLessThanOrEqual(232)
  }
})

test('a set of pieces is named by those it leaves out, where they are few', () => {
  const puzzleWith = (max) => ({
    ...emptyPuzzle('square'),
    pieces: pieceSetNamed('tetrominoes')
      .pieces()
      .map((piece) => ({ ...piece, count: { min: 0, max } })),
  })
  const names = puzzleWith(1).pieces.map(({ name }) => name)
  const first = (length) => Array.from({ length }, (_, kind) => ({ kind, copies: 1 }))
  expect(subsetLabel(puzzleWith(1), first(4))).toBe(`All but ${names[4]}`)
  expect(subsetLabel(puzzleWith(1), first(3))).toBe(`Just ${names.slice(0, 3).join(', ')}`)
  expect(subsetLabel(puzzleWith(null), first(4))).toMatch(/^Just/)
})

test('the last of ten million tiles is reached in an element that Chromium can lay out', () => {
  const tiling = tilingOf(1e7, { width: 390, height: 500 }, 1)
  const offset = offsetAt(tiling, tiling.mostScroll)
  expect(tiling.mostScroll).toBeLessThan(2 ** 24)
  expect(spanInSight(tiling, offset).to).toBeGreaterThanOrEqual(1e7)
  expect(cornerOf(tiling, 1e7 - 1).y + tiling.height - offset).toBeLessThanOrEqual(500)
})
