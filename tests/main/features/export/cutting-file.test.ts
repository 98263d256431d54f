import { loopsAround } from '@shared/features/export/cutting-file/cut-lines'
import { cuttingFile } from '@shared/features/export/cutting-file/cutting-file'
import { DEFAULT_EXPORT_OPTIONS } from '@shared/features/export/options'
import { viewOf } from '@shared/picture/view'
import { regions } from '@shared/puzzle/grids/cells'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { boardCells } from '@shared/puzzle/puzzle'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { expect, test } from 'vitest'
import { bruteForce } from '../../../support/brute-force'
import { randomPuzzle } from '../../../support/random-puzzles'
import {
  gapBetween,
  isInside,
  readCutSvg,
  readDxf,
  sizeOf,
  spansOf,
} from '../../../support/read-exports'
import {
  areaOf,
  dominoes,
  exported,
  piece,
  puzzleOf,
  rectangle,
} from '../../../support/small-puzzles'
import { example } from '../../../support/solving'

async function cut(puzzle, cellSize = 20, kerf = 0.2, more = {}) {
  const warnings = []
  const bytes = await exported(
    { what: 'cutting-file', format: 'svg', cellSize, kerf, ...more },
    { puzzle, count: 0, onWarnings: (told) => warnings.push(...told) },
  )
  const { svg, layers } = readCutSvg(bytes)
  for (const path of layers.pieces.paths) expect(path).toMatch(/^(M[^MZ]+Z)+$/)
  const [frame, base] = layers.tray?.shapes ?? []
  return { svg, layers, frame, base, pieces: layers.pieces.shapes, warnings }
}

test('one unit of the file is one millimetre', async () => {
  const { svg } = await cut(dominoes)
  const [, , width, height] = svg.viewBox.split(' ')
  expect([svg.width, svg.height]).toEqual([`${width}mm`, `${height}mm`])
})

test("pieces are a kerf larger than true, and the tray's opening a kerf smaller", async () => {
  const { frame, base, pieces } = await cut(dominoes)
  expect(pieces.flat().map(sizeOf)).toEqual(new Array(3).fill([40.2, 20.2]))
  expect(frame.map(sizeOf)).toEqual([
    [59.8, 39.8],
    [80.2, 60.2],
  ])
  expect(base.map(sizeOf)).toEqual([[80.2, 60.2]])
})

test('a hole in a piece is cut smaller, and an island in the tray larger', async () => {
  const ring = rectangle(3, 3).filter(([x, y]) => x !== 1 || y !== 1)
  const { frame, pieces } = await cut(puzzleOf('square', ring, [piece('O', ring)]))
  expect(pieces[0].map(sizeOf)).toContainEqual([19.8, 19.8])
  expect(frame.map(sizeOf)).toContainEqual([20.2, 20.2])
})

test.each([
  ['triangle', [0, 0, 0], 10 / Math.sqrt(3), 3 * Math.sqrt(3)],
  ['hex', [0, 0], 10, 2 * Math.sqrt(3)],
])('each side of a %s cell moves by half the kerf', async (grid, cell, inradius, areaFactor) => {
  const { frame, pieces } = await cut(puzzleOf(grid, [cell], [piece('A', [cell])]), 20, 1)
  expect(areaOf(pieces[0])).toBeCloseTo(areaFactor * (inradius + 0.5) ** 2, 1)
  expect(-areaOf(frame.slice(0, 1))).toBeCloseTo(areaFactor * (inradius - 0.5) ** 2, 1)
})

test.each(['pentominoes', 'hexiamonds', 'tetrahexes'])(
  'the %s lie apart, within the sheet',
  async (name) => {
    const set = pieceSetNamed(name)
    const { svg, frame, base, pieces } = await cut(
      puzzleOf(set.grid, set.pieces()[0].cells, set.pieces()),
      8,
      2,
    )
    const boxes = [frame, base, ...pieces].map((loops) => spansOf(loops.flat()))
    const limits = [svg.width, svg.height].map(parseFloat)
    expect(pieces).toHaveLength(set.pieces().length)
    for (const box of boxes) {
      expect(box.every(([least, most], axis) => least > 0 && most < limits[axis])).toBe(true)
      const meets = (other) =>
        box.every(([least, most], axis) => least <= other[axis][1] && other[axis][0] <= most)
      expect(boxes.filter(meets)).toEqual([box])
    }
  },
)

test('an unlimited piece is cut as often as it could fit', async () => {
  const puzzle = puzzleOf('square', rectangle(3, 3), [piece('D', rectangle(2, 1), 0, null)])
  expect((await cut(puzzle)).pieces).toHaveLength(4)
})

test('what cannot be cut is refused, with the cause', async () => {
  const split = puzzleOf('square', rectangle(2, 2), [
    piece(
      'Pair',
      [
        [0, 0],
        [1, 1],
      ],
      2,
    ),
  ])
  await expect(cut(dominoes, 4, 0, { clearance: 2 })).rejects.toThrow('a clearance of 2 mm')
  await expect(cut(dominoes, 20, 0, { sheet: { width: 20, height: 20 } })).rejects.toThrow(
    'no part fits',
  )
  await expect(cut(split)).rejects.toThrow(/"Pair".*fall apart/)
  await expect(cut(dominoes, 4, 2)).rejects.toThrow('a kerf of 2 mm is too wide')
})

test.each([
  ['cube', 'svg'],
  ['ball', 'dxf'],
])('a puzzle of %ss is refused as %s, with the formats that suit it', async (grid, format) => {
  await expect(cut(randomPuzzle(grid, 1, 8), 20, 0, { format })).rejects.toThrow(
    `a puzzle of ${grid}s is written as .stl or .3mf, not .${format}`,
  )
})

test('a clearance takes half of itself off each piece and off the frame, whatever the kerf', async () => {
  const { frame, pieces } = await cut(dominoes, 20, 0.2, { clearance: 0.5 })
  expect(pieces.flat().map(sizeOf)).toEqual(new Array(3).fill([39.7, 19.7]))
  expect(frame.map(sizeOf)).toEqual([
    [60.3, 40.3],
    [80.2, 60.2],
  ])
})

test.each(GRIDS.filter(({ isSolid }) => !isSolid))(
  'on the $name grid, the pieces of a solution clear each other and the tray',
  (grid) => {
    const clearance = 0.04
    let solved = 0
    for (let seed = 0; seed < 14; seed++) {
      const puzzle = randomPuzzle(grid.name, seed, 8)
      const outline = (cells, by) =>
        loopsAround(viewOf(puzzle), cells, by).map((loop) => loop.map(({ x, y }) => [x, y]))
      const opening = outline(boardCells(puzzle.board), clearance / 2)
      const frame = [
        [
          [-99, -99],
          [99, -99],
          [99, 99],
          [-99, 99],
        ],
        ...opening,
      ]
      for (const { pieces } of bruteForce(puzzle).solutions.slice(0, 3)) {
        const whole = pieces.filter((cells) => regions(grid, cells).length === 1)
        const parts = [frame, ...whole.map((cells) => outline(cells, -clearance / 2))]
        const gaps = parts.flatMap((one, i) =>
          parts.slice(0, i).map((other) => gapBetween(one, other)),
        )
        expect(Math.min(...gaps), `seed ${seed}`).toBeGreaterThan(0.99 * clearance)
        whole.forEach((cells, i) => {
          const centres = cells.map(viewOf(puzzle).centre)
          expect(centres.every(({ x, y }) => isInside([x, y], parts[i + 1]))).toBe(true)
        })
        solved++
      }
    }
    expect(solved).toBeGreaterThan(5)
  },
)

test('a stick is a bar, and the tray for sticks has islands, whose places the base shows', async () => {
  const bar = await cut(
    puzzleOf(
      'stick',
      [[0, 0, 0]],
      [
        piece('I', [
          [0, 0, 0],
          [1, 0, 0],
        ]),
      ],
    ),
    25,
    0,
  )
  expect(bar.pieces.flat().map(sizeOf)).toEqual([[35, 6]])
  const { frame, layers } = await cut(example('tetrasticks-5x5-no-L'))
  expect(frame).toHaveLength(1 + 1 + 25)
  expect(layers.engraving.shapes[0]).toHaveLength(1 + 25)
})

test("a calendar's labels are engraved on the base as outlines, a cell apart", async () => {
  const calendar = example('calendar')
  const { base, layers } = await cut(calendar)
  const { letters } = layers.engraving
  expect(letters).toHaveLength(calendar.cellLabels.length)
  expect(letters.flat(2).every((point) => isInside(point, base))).toBe(true)
  const ofLabel = (label) => letters[calendar.cellLabels.findIndex(({ text }) => text === label)]
  expect([ofLabel('7').length, ofLabel('8').length]).toEqual([1, 3])
  const [[left, right], [top, bottom]] = spansOf(ofLabel('11').flat())
  expect(spansOf(ofLabel('12').flat())[0][0] - left).toBeCloseTo(20)
  expect([right - left, bottom - top].every((length) => length > 4 && length < 12)).toBe(true)
  expect((await cut(calendar, 20, 0.2, { labels: false })).layers.engraving).toBeUndefined()
})

test("cells' colours are engraved as numbers, on the pieces and on the base", () => {
  const board = { ...dominoes.board, cellColors: { '#FFFFFF': [[0, 0]] } }
  const pieces = [
    { ...dominoes.pieces[0], cellColors: { '#000000': [[0, 0]], '#ffffff': [[1, 0]] } },
  ]
  const { layers, warnings } = cuttingFile({ ...dominoes, board, pieces }, DEFAULT_EXPORT_OPTIONS)
  const [{ texts }, { shapes: outlines }, { shapes: tray }] = layers
  const pair = ({ x, y }) => [x, y]
  const textsOn = ([loop]) =>
    texts.flatMap(({ text, at }) => (isInside(pair(at), [loop.map(pair)]) ? text : []))
  expect([tray[1], ...outlines].map(textsOn).join(' ')).toBe('2 1,2 1,2 1,2')
  expect(warnings).toEqual([expect.stringContaining('1 is #000000, 2 is #ffffff')])
})

test.each(['scott', 'hexiamond-rhombus', 'honeycomb'])(
  'no name on the pieces of %s touches a cell line, however they are turned',
  async (name) => {
    const more = { letters: true, cellLines: true, sheet: { width: 600, height: 400 } }
    const { layers, pieces } = await cut(example(name), 20, 0.2, more)
    const { letters, shapes } = layers.engraving
    expect(letters).toHaveLength(pieces.length)
    for (const loops of letters) {
      expect(pieces.some((own) => loops.flat().every((point) => isInside(point, own)))).toBe(true)
      const [[left, right], [top, bottom]] = spansOf(loops.flat())
      const isNear = ([x, y]) => x > left - 30 && x < right + 30 && y > top - 30 && y < bottom + 30
      for (const line of shapes.flat().filter((each) => each.length === 2 && isNear(each[0]))) {
        expect(gapBetween(loops, [line])).toBeGreaterThan(0)
      }
    }
  },
)

test('no line is cut in what is already loose, in the order of the file or of the colours', async () => {
  const ring = rectangle(5, 5).filter(([x, y]) => x % 4 === 0 || y % 4 === 0)
  const withRing = puzzleOf('square', rectangle(5, 5), [piece('O', ring), piece('A', [[0, 0]], 9)])
  for (const puzzle of [example('scott'), withRing]) {
    const { layers } = await cut(puzzle, 15, 0.2, { sheet: { width: 300, height: 200 } })
    const loops = [layers.pieces, layers.tray].flatMap(({ shapes }) => shapes.flat())
    loops.forEach(([start], i) => {
      expect(loops.slice(0, i).filter((earlier) => isInside(start, [earlier]))).toEqual([])
    })
    const pens = Object.values(layers).map(({ pen }) => pen)
    expect(pens.map(({ stroke }) => stroke)).toEqual(pens.map(({ stroke }) => stroke).sort())
    expect(pens.every((pen) => pen['stroke-width'] <= 0.025)).toBe(true)
  }
})

test('cell lines are engraved on the base and on each piece, and are never cut', async () => {
  const { layers, pieces } = await cut(dominoes, 20, 0.2, { cellLines: true })
  expect(layers.engraving.shapes.map(({ length }) => length)).toEqual([1 + 7, 1, 1, 1])
  expect(pieces).toEqual((await cut(dominoes)).pieces)
})

test.each([
  ['pentominoes-6x10', 400, 200, 1],
  ['hexiamond-rhombus', 170, 340, 1],
  ['honeycomb', 300, 200, 1],
  ['tetrasticks-5x5-no-L', 130, 130, 3],
])('the parts of %s nest apart on %i × %i mm', async (name, width, height, sheets) => {
  const puzzle = example(name)
  const { layers, pieces, warnings } = await cut(puzzle, 15, 0.2, { sheet: { width, height } })
  const parts = [...layers.tray.shapes, ...pieces]
  const areas = (all) => all.map((loops) => Math.round(areaOf(loops) / 5)).sort()
  expect(areas(pieces)).toEqual(areas((await cut(puzzle, 15)).pieces))
  const outlines = layers.sheets?.shapes ?? [
    [
      [
        [0, 0],
        [width, 0],
        [width, height],
        [0, height],
      ],
    ],
  ]
  expect(outlines.length > 1).toBe(sheets > 1)
  expect(warnings).toEqual(sheets > 1 ? [expect.stringContaining(`${outlines.length} sheets`)] : [])
  parts.forEach((one, i) => {
    expect(outlines.some((sheet) => one.flat().every((point) => isInside(point, sheet)))).toBe(true)
    for (const other of parts.slice(0, i)) expect(gapBetween(one, other)).toBeGreaterThan(3)
  })
})

test('a part that is larger than the sheet is named, and the rest is given', async () => {
  const { layers, pieces, warnings } = await cut(dominoes, 20, 0, {
    sheet: { width: 75, height: 50 },
  })
  expect([pieces.length, layers.tray]).toEqual([3, undefined])
  expect(warnings[0]).toBe(
    "the tray's frame needs 86 × 66 mm, which is more than the sheet, so it is left out",
  )
})

test('DXF has the lines and letters of the SVG, in millimetres with y upward', async () => {
  const puzzle = { ...dominoes, cellLabels: [{ cell: [0, 0], text: 'é\r\n0\r\nEOF <&>' }] }
  const { svg, layers } = await cut(puzzle, 20, 0.2, { cellLines: true })
  const options = { what: 'cutting-file', format: 'dxf', cellSize: 20, kerf: 0.2, cellLines: true }
  const { pairs, lines } = readDxf(await exported(options, { puzzle }))
  const variable = (name) => pairs[pairs.findIndex(([, value]) => value === name) + 1]
  expect(['$INSUNITS', '$MEASUREMENT'].map(variable)).toEqual([
    [70, '4'],
    [70, '1'],
  ])
  expect(pairs.findIndex(([, value]) => value === 'EOF')).toBe(pairs.length - 1)
  const flipped = ([x, y]) => [expect.closeTo(x), expect.closeTo(parseFloat(svg.height) - y)]
  expect(layers.engraving.letters).toHaveLength(1)
  expect(lines).toEqual(
    Object.entries(layers).flatMap(([name, { shapes, letters }]) =>
      [...shapes.flat(), ...letters.flat()].map((points, i) => ({
        layer: name.toUpperCase(),
        closed: name !== 'engraving' || i >= shapes.flat().length,
        points: points.map(flipped),
      })),
    ),
  )
})
