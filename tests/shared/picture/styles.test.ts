import { pieceColours } from '@shared/picture/colours'
import { solutionPicture } from '@shared/picture/solution-picture'
import { DEFAULT_STYLE, FINISHES } from '@shared/picture/style'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import fc from 'fast-check'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { isInside, loopsOf } from '../../support/read-exports'
import {
  dominoes,
  exported,
  lopsided,
  piece,
  puzzleOf,
  rectangle,
} from '../../support/small-puzzles'

const RADIANS = Math.PI / 180

function labOf(channels) {
  const [r, g, b] = channels.map((value) =>
    value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  )
  const [x, y, z] = [
    (0.4124 * r + 0.3576 * g + 0.1805 * b) / 0.95047,
    0.2126 * r + 0.7152 * g + 0.0722 * b,
    (0.0193 * r + 0.1192 * g + 0.9505 * b) / 1.08883,
  ].map((t) => (t > 0.008856 ? Math.cbrt(t) : 7.787 * t + 16 / 116))
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)]
}

/** CIEDE2000. A difference of about 2 can just be seen. */
function difference([l1, a1, b1], [l2, a2, b2]) {
  const vividness = (chroma) => Math.sqrt(chroma ** 7 / (chroma ** 7 + 25 ** 7))
  const stretch = 1.5 - 0.5 * vividness((Math.hypot(a1, b1) + Math.hypot(a2, b2)) / 2)
  const [c1, c2] = [Math.hypot(a1 * stretch, b1), Math.hypot(a2 * stretch, b2)]
  const [h1, h2] = [Math.atan2(b1, a1 * stretch), Math.atan2(b2, a2 * stretch)].map(
    (h) => h / RADIANS,
  )
  const turn = ((h2 - h1 + 540) % 360) - 180
  const [l, c, h] = [(l1 + l2) / 2 - 50, (c1 + c2) / 2, (h1 + turn / 2 + 360) % 360]
  const cos = (degrees) => Math.cos(degrees * RADIANS)
  const weight =
    1 - 0.17 * cos(h - 30) + 0.24 * cos(2 * h) + 0.32 * cos(3 * h + 6) - 0.2 * cos(4 * h - 63)
  const light = (l2 - l1) / (1 + (0.015 * l * l) / Math.sqrt(20 + l * l))
  const chroma = (c2 - c1) / (1 + 0.045 * c)
  const hue = (2 * Math.sqrt(c1 * c2) * Math.sin((turn / 2) * RADIANS)) / (1 + 0.015 * c * weight)
  const blue = -2 * vividness(c) * Math.sin(60 * Math.exp(-(((h - 275) / 25) ** 2)) * RADIANS)
  return Math.sqrt(light ** 2 + chroma ** 2 + hue ** 2 + blue * chroma * hue)
}

const channelsOf = (colour) => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16))

test.each([
  ['square', ['tetrominoes', 'one-sided-pentominoes', 'hexominoes']],
  ['triangle', ['one-sided-hexiamonds', 'heptiamonds']],
  ['hex', ['tetrahexes', 'pentahexes']],
  ['stick', ['one-sided-tetrasticks']],
])('any 24 %s pieces get colours that are easy to tell apart', (grid, sets) => {
  const all = sets.flatMap((name) => pieceSetNamed(name).pieces())
  const property = fc.property(
    fc.shuffledSubarray(all, { minLength: 2, maxLength: 24 }),
    (pieces) => {
      const labs = pieceColours({ grid, pieces }).map(channelsOf).map(labOf)
      const gaps = labs.flatMap((lab, i) => labs.slice(0, i).map((other) => difference(lab, other)))
      expect(Math.min(...gaps)).toBeGreaterThan(15)
    },
  )
  fc.assert(property, { seed: 1, numRuns: 40 })
})

test('the fewest colours are three where three dominoes all touch, and two in a row of them', () => {
  const fills = (puzzle, pieces) =>
    solutionPicture(puzzle, pieces, { ...DEFAULT_STYLE, finish: 'fewest-colours' }).marks.map(
      ({ fill }) => fill,
    )
  expect(new Set(fills(dominoes, lopsided.pieces)).size).toBe(3)
  const row = fills(
    dominoes,
    [0, 1, 2].map((x) => ({
      piece: 'D',
      cells: [
        [x, 0],
        [x, 1],
      ],
    })),
  )
  expect(row.map((fill) => row.indexOf(fill))).toEqual([0, 1, 0])
})

const ring = rectangle(3, 3).filter(([x, y]) => x !== 1 || y !== 1)
const frame = puzzleOf('square', ring, [piece('O', ring)])

test('the grain of wood stays on its piece', () => {
  const style = { ...DEFAULT_STYLE, finish: 'wood' }
  const [body, ...grain] = solutionPicture(frame, [{ piece: 'O', cells: ring }], style).marks
  const lines = grain.slice(0, -1).flatMap(({ path }) => loopsOf(path))
  const middles = lines.flatMap((line) =>
    line.slice(1).map(([x, y], i) => [(x + line[i][0]) / 2, (y + line[i][1]) / 2]),
  )
  expect(middles.length).toBeGreaterThan(100)
  expect(middles.filter((point) => !isInside(point, loopsOf(body.path)))).toEqual([])
})

test.each([
  ...FINISHES.map((style) => ({ style })),
  { palette: 'outline' },
  { palette: 'grey' },
  { tray: true },
])('with %o a hole differs from a cell to fill and from a piece', async (options) => {
  for (const pieces of [[], [{ piece: 'O', cells: ring }]]) {
    const setting = { puzzle: frame, solution: { ...lopsided, pieces } }
    const { data } = PNG.sync.read(
      await exported({ pngSize: 100, caption: false, ...options }, setting),
    )
    const [hole, cell] = [50, 26].map((x) => labOf([...data.subarray(4 * (5000 + x))].slice(0, 3)))
    expect(difference(hole, cell)).toBeGreaterThan(6)
  }
})
