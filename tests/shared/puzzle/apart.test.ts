import { seededRandom, shuffled } from '@shared/cover/random'
import { buildableBy, buildableInWords } from '@shared/features/gallery/buildable'
import { blockOf } from '@shared/puzzle/apart/block'
import { GapTable } from '@shared/puzzle/apart/gap-table'
import { Groups, SLIDES } from '@shared/puzzle/apart/groups'
import { assemblyOf, shiftsAfter, takeApart } from '@shared/puzzle/apart/moves'
import { distinctNames, moveInWords } from '@shared/puzzle/apart/wording'
import { Work } from '@shared/puzzle/apart/work'
import { cube } from '@shared/puzzle/grids/cube'
import { describe, expect, test } from 'vitest'
import { bruteLevel, cuboid, isClear, randomPacking, slid } from '../../support/brute-apart'

const SEEDS = Number(process.env.POLYDANCE_SEEDS ?? 60)

/** Makes the moves a cell at a time, with every piece in the scene, and returns where the pieces end. */
function replay(start, moves) {
  const pieces = [...start]
  const cellsOf = (group) => group.flatMap((piece) => pieces[piece])
  for (const { type, pieces: group, rest, axis, distance } of moves) {
    const sign = Math.sign(distance)
    const taken = new Set(pieces.flatMap((each, i) => (group.includes(i) ? [] : each)).map(String))
    if (type === 'joins') expect(isClear(cellsOf(group), cellsOf(rest), axis, -sign)).toBe(true)
    for (let step = 0; step < Math.abs(distance); step++) {
      for (const piece of group) pieces[piece] = slid(pieces[piece], axis, sign)
      expect(cellsOf(group).filter((cell) => taken.has(String(cell)))).toEqual([])
    }
    if (type === 'parts') expect(isClear(cellsOf(group), cellsOf(rest), axis, sign)).toBe(true)
  }
  return pieces
}

function checkMoves(pieces, { level, moves }) {
  expect(moves.findIndex(({ type }) => type === 'parts') + 1).toBe(level)
  expect(moves.filter(({ type }) => type === 'parts')).toHaveLength(pieces.length - 1)
  const apart = replay(pieces, moves)
  const shifts = shiftsAfter(pieces.length, moves)
  expect(apart).toEqual(
    pieces.map((cells, i) => cells.map((cell) => cell.map((each, axis) => each + shifts[i][axis]))),
  )
  const liesApart = (a, b) =>
    [0, 1, 2].some((axis) => isClear(a, b, axis, 1) || isClear(a, b, axis, -1))
  expect(apart.every((a, i) => apart.slice(0, i).every((b) => liesApart(a, b)))).toBe(true)
  expect(replay(apart, assemblyOf(moves))).toEqual(pieces)
}

const hollowBox = (n) =>
  cuboid(n, n, n).filter((cell) => cell.some((each) => each === 0 || each === n - 1))

describe('levels', () => {
  test('of random packings are those that trying every group gives, and their moves replay', () => {
    const met = new Set()
    for (let seed = 0; seed < 2 * SEEDS; seed++) {
      const pieces = randomPacking(seededRandom(seed))
      const found = takeApart(pieces)
      expect(found.level, `seed ${seed}`).toBe(bruteLevel(pieces))
      expect(found.outcome).toBe(found.level > 0 ? 'apart' : 'locked')
      if (found.level > 0) checkMoves(pieces, found)
      met.add(found.level)
    }
    expect([...met]).toEqual(expect.arrayContaining([0, 1, 2]))
  })

  test('agree also where a packing was altered, a cube at a time, to make it harder', () => {
    let highest = 0
    for (let seed = 0; seed < SEEDS / 6; seed++) {
      const random = seededRandom(seed)
      let pieces = randomPacking(random)
      let level = takeApart(pieces).level
      for (let tries = 0; tries < 300; tries++) {
        const [cell, owner] = [[random(4), random(4), random(3)], random(pieces.length + 1)]
        const altered = pieces.map((cells, i) => [
          ...cells.filter((each) => String(each) !== String(cell)),
          ...(i === owner ? [cell] : []),
        ])
        const now = altered.every(({ length }) => length > 0) ? takeApart(altered).level : -1
        if (now >= level) [pieces, level] = [altered, now]
      }
      expect(level, `seed ${seed}`).toBe(bruteLevel(pieces))
      if (level > 0) checkMoves(pieces, takeApart(pieces))
      const isometry = cube.isometries[random(48)]
      const image = pieces.map((cells) => cells.map((cell) => cube.transform(cell, isometry)))
      expect(takeApart(shuffled(image, random)).level).toBe(level)
      highest = Math.max(highest, level)
    }
    expect(highest).toBeGreaterThan(4)
  })

  test('are 0 where one piece comes off and the rest is locked', () => {
    const pieces = [hollowBox(3), [[1, 1, 1]], [[5, 5, 5]]]
    expect(takeApart(pieces)).toEqual({ outcome: 'locked', level: 0, moves: [] })
  })

  test('are 0 for a single piece, which is not locked', () => {
    expect(takeApart([cuboid(2, 2, 2)])).toEqual({ outcome: 'apart', level: 0, moves: [] })
  })

  test('are unknown, and not 0, when the work runs out', () => {
    const pieces = [hollowBox(5), [[1, 1, 1]], [[2, 2, 2]]]
    expect(takeApart(pieces).outcome).toBe('locked')
    expect(takeApart(pieces, 1e5)).toEqual({ outcome: 'unknown', level: null, moves: [] })
  })

  test('take account of every union of groups that can slide alone', () => {
    const loose = [[[1, 1, 1]], [[2, 2, 1]], [[3, 3, 2]]]
    const pieces = [hollowBox(5), ...loose]
    const table = new GapTable(pieces.map(blockOf), new Work(Infinity))
    const found = []
    new Groups(table, [0, 1, 2, 3]).forEach(2, (sides, reach) => {
      found.push(`${[...sides.keys()].filter((i) => sides[i] === SLIDES).join('')} by ${reach}`)
    })
    expect(found.sort().join(', ')).toBe(
      '012 by 1, 1 by 2, 12 by 2, 123 by 1, 13 by 1, 2 by 2, 23 by 1, 3 by 1',
    )
  })

  test('are found for 48 pieces, and for pieces that lie far apart', () => {
    const singles = cuboid(4, 4, 3).map((cell) => [cell])
    const found = takeApart(singles)
    expect(found.level).toBe(1)
    checkMoves(singles, found)
    expect(
      takeApart([
        [[-1e9, 0, 0]],
        [[1e9, 0, 0]],
        [
          [0, 0, 0],
          [0, 1e9, 0],
        ],
      ]).level,
    ).toBe(1)
  })
})

test('moves are put into words', () => {
  const names = distinctNames(['A', 'V', 'C', 'V'])
  const slide = { type: 'slides', pieces: [0, 2], rest: [1, 3], axis: 2, distance: 2 }
  const parting = { type: 'parts', pieces: [0, 1, 3], rest: [2], axis: 1, distance: -12 }
  expect(
    [slide, parting, ...assemblyOf([slide, parting])].map((each) => moveInWords(each, names)),
  ).toEqual([
    'Slide A and C two up',
    'Slide A, V (1) and V (2) to the back and out',
    'Slide A, V (1) and V (2) in from the back',
    'Slide A and C two down',
  ])
})

test.each([
  [[0], true, 'Locked', 'The pieces do not slide apart. Turning moves are not tried.'],
  [[0, 0], false, 'Not known to come apart', '2 of the 2 tried are locked.'],
  [[0, null], true, 'Not known to come apart', '1 solution has too many positions'],
  [[1], true, 'Can be built', 'The pieces slide apart.'],
  [[1, 1], true, 'Can be built', 'Each of the 2 comes apart.'],
  [
    [0, 2, 5],
    true,
    'Can be built',
    '2 of the 3 come apart. Freeing the first piece or group takes 2 to 5',
  ],
])('a design with the levels %j (all: %s) is "%s"', (levels, isAll, verdict, detail) => {
  expect(buildableInWords(buildableBy(levels, isAll))).toEqual({
    verdict,
    detail: expect.stringContaining(detail),
  })
})
