import { findSizes } from '@main/features/boards/find-sizes'
import { seededRandom } from '@shared/cover/random'
import { SizeProofs } from '@shared/features/boards/size-proofs'
import {
  boxPreset,
  boxPresets,
  boxPuzzle,
  placeOfSize,
  sizesInWords,
  sizesUpTo,
} from '@shared/features/boards/sizes'
import { sizesPicture } from '@shared/features/boards/sizes-picture'
import { writePuzzleFile } from '@shared/formats/puzzle-file'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { emptyPuzzle } from '@shared/puzzle/puzzle'
import { expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { polydance } from '../../support/command-line'
import { dominoes, example, oneWorker, piece, rectangle, squarePuzzle } from '../../support/solving'

const USUAL = { shape: 'Rectangle', anyNumber: false, seconds: 600 }
const BOXES = GRIDS.flatMap((grid) =>
  boxPresets(grid).map((preset) => ({ grid, preset, name: `${grid.name} ${preset.label}` })),
)

function randomShape(grid, random, size) {
  const cells = [grid.cellsAt(0, 0)[0]]
  while (cells.length < size) {
    const around = grid.neighbours(cells[random(cells.length)])
    const next = around[random(around.length)]
    if (!cells.map(String).includes(String(next))) cells.push(next)
  }
  return cells
}

test.each(BOXES)('on each $name, the table agrees with brute force', async ({ grid, preset }) => {
  const seen = new Set()
  const max = preset.measures.map(() => 4)
  for (let i = 0; preset.area(max) > 24; i++) max[i % max.length]--
  for (let seed = 0; seed < 12; seed++) {
    const random = seededRandom(seed)
    const pieces = Array.from({ length: 1 + (seed % 2) }, (_, i) => {
      const [least, most] = [[0, null], [0, null], [1, null], [0, 2], [2, 2]][random(5)] // prettier-ignore
      const cells = randomShape(grid, random, 2 + i + Number(seed % 4 === 2))
      return piece(`P${i}`, cells, least, most, ['free', 'rotate', 'fixed'][seed % 3])
    })
    const puzzle = { ...emptyPuzzle(grid.name), pieces }
    const wishes = { ...USUAL, shape: preset.label, max }
    const { solvable, end } = await findSizes(puzzle, wishes, oneWorker)
    expect(end).toBe('complete')
    sizesUpTo(wishes.max).forEach((size, place) => {
      if (preset.area(size) > 16) return
      const expected = bruteForce(boxPuzzle(puzzle, wishes, size)).total > 0
      expect(solvable[place], `seed ${seed}, ${size}`).toBe(expected)
      seen.add(expected)
    })
  }
  expect(seen.size).toBe(2)
})

test('two solved boxes make a third, but not when that would take too many pieces', () => {
  const infers = (most) => {
    const pieces = [piece('D', rectangle(2, 1), 0, most), piece('I', rectangle(9, 1))]
    const [puzzle, max] = [squarePuzzle([], pieces), [4, 4]]
    const proofs = new SizeProofs(puzzle, boxPreset(puzzle, { max }), max)
    proofs.settle(placeOfSize(max, [2, 3]), true)
    return [[3, 4], [4, 4]].map((size) => proofs.infer(placeOfSize(max, size))) // prettier-ignore
  }
  expect([infers(null), infers(3)]).toEqual([[true, false], [false, false]]) // prettier-ignore
})

test('the Y pentomino fills eight boxes up to 16×16, of which 10×5 is the smallest', async () => {
  const [puzzle, max] = [example('y-15x15'), [16, 16]]
  const table = await findSizes(puzzle, { ...USUAL, max, anyNumber: true }, oneWorker)
  const filled = sizesUpTo(max).filter(([w, h], place) => w >= h && table.solvable[place])
  expect(filled.join(' ')).toBe('10,5 10,10 14,10 15,10 16,10 15,14 15,15 16,15')
  expect(sizesInWords(boxPreset(puzzle, { max }), max, table)).toBe(
    '14 of 256 boxes can be filled. The smallest is 10×5.',
  )
})

test('stopping keeps what was found, and leaves the rest unknown', async () => {
  const [stop, wishes] = [new AbortController(), { ...USUAL, max: [16, 16], anyNumber: true }]
  const onProgress = ({ solvable }) => solvable.includes(true) && stop.abort()
  const table = await findSizes(example('y-15x15'), wishes, oneWorker, {
    signal: stop.signal,
    onProgress,
  })
  const at = (...size) => table.solvable[placeOfSize(wishes.max, size)]
  expect([table.end, at(10, 5), at(10, 10), at(5, 5), at(15, 15)]).toEqual([
    'stopped',
    true,
    true,
    false,
    null,
  ])
})

const sizes = (...args) => polydance(['sizes', '-', ...args], writePuzzleFile(dominoes(2, 2)))

test('the command prints every box as JSON, or as CSV', () => {
  expect(JSON.parse(sizes('--max', '2x1', '--json').stdout).sizes).toEqual([
    { size: [1, 1], solvable: false },
    { size: [2, 1], solvable: true },
  ])
  expect(sizes('--max', '2x1', '--csv').stdout).toBe(
    '\ufeffwidth,height,cells,solvable\r\n1,1,1,no\r\n2,1,2,yes\r\n',
  )
})

test.each([
  [['--max', '101x100'], 'more than 10,000 boxes'],
  [['--max', '0x4'], 'a size is a whole number from 1'],
  [['--max', '4'], 'WxH or WxHxD'],
  [['--max', '4x4x4'], 'has 2 sizes'],
  [['--max', '4x4', '--shape', 'oval'], 'no box called "oval"; it has rectangle, rhombus'],
])('sizes %j is refused', (args, cause) => {
  expect(sizes(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) })
})

test('the table’s picture is in black and grey, and has a heading only if there is a title', () => {
  const preset = boxPreset({ grid: 'square' }, { max: [2, 2] })
  const table = { solvable: [false, true, null, true] }
  const [bare, titled] = ['', 'Dominoes'].map((title) => sizesPicture(title, preset, [2, 2], table))
  expect(titled.marks.filter(({ text }) => text === 'Dominoes')).toHaveLength(1)
  expect(bare.marks).toHaveLength(titled.marks.length - 1)
  expect(bare.bounds.height).toBeLessThan(titled.bounds.height)
  for (const ink of bare.marks.flatMap(({ fill, stroke }) => fill ?? stroke))
    expect(ink).toMatch(/^#(..)\1\1$/)
})
