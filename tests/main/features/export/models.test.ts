import { renderExport } from '@main/features/export/render-export'
import { seededRandom } from '@shared/cover/random'
import { applicable } from '@shared/features/export/choices'
import { loopsAround } from '@shared/features/export/cutting-file/cut-lines'
import { DEFAULT_EXPORT_OPTIONS } from '@shared/features/export/options'
import { viewOf } from '@shared/picture/view'
import { perimeterOf } from '@shared/puzzle/grids/cells'
import { GRIDS, gridNamed } from '@shared/puzzle/grids/grids'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { describe, expect, test } from 'vitest'
import {
  ballCentres,
  boxOf,
  cubeCentres,
  isClosed,
  library,
  minus,
  motionOnto,
  moved,
  normalOf,
  read3mf,
  readStl,
  solidOf,
  times,
  unit,
  volumeOf,
} from '../../../support/read-models'
import { dominoes, exported, piece, puzzleOf, rectangle } from '../../../support/small-puzzles'
import { example } from '../../../support/solving'

const SEEDS = Number(process.env.POLYDANCE_SEEDS ?? 2)
const [SIZE, PLAY] = [15, 0.2]
const EXACT = { printClearance: 0, bevel: 0 }

async function modelled(puzzle, options = {}) {
  const warnings = []
  const bytes = await exported(
    { what: 'cutting-file', format: 'stl', ...options },
    { puzzle, count: 0, onWarnings: (told) => warnings.push(...told) },
  )
  const read =
    options.format === '3mf'
      ? read3mf(bytes)
      : { parts: readStl(bytes).map((surface) => ({ surface })) }
  const surfaces = read.parts.map(({ surface }) => surface)
  for (const surface of surfaces) {
    expect(isClosed(surface)).toBe(true)
    expect(volumeOf(surface)).toBeGreaterThan(0)
    expect(boxOf(surface).min[2]).toBe(0)
  }
  return { ...read, surfaces, warnings }
}

const handed = (name, cells) => ({ ...piece(name, cells), moves: 'rotate' })
const alone = (grid, cells) => puzzleOf(grid, cells, [handed('A', cells)])
const only = async (puzzle, options) =>
  (await modelled(puzzle, { makesTray: false, ...options })).surfaces[0]
const cellsOf = (text) => text.split(' ').map((cell) => [...cell].map(Number))
const block = (w, d, layers) =>
  rectangle(w, d).flatMap((cell) => Array.from({ length: layers }, (_, z) => [...cell, z]))

function preset(grid, label, sizes) {
  const { holds } = gridNamed(grid).presets.find((each) => each.label === label)
  return block(8, 8, 8).filter((cell) => holds(cell, sizes))
}

/** A board that grows piece by piece, so that each piece lies where a solution has it. */
function grown(grid, seed, count, size) {
  const random = seededRandom(seed)
  const pieces = []
  const free = (cells, own = []) =>
    cells.filter((cell) => ![...pieces.flat(), ...own].some((taken) => `${taken}` === `${cell}`))
  const pick = (list) => list[random(list.length)]
  while (pieces.length < count) {
    const cells = [
      pick(pieces.length ? free(pieces.flat().flatMap(grid.neighbours)) : grid.cellsAt(0, 0)),
    ]
    for (let more = 1 + random(size); more > 0; more--) {
      cells.push(...[pick(free(cells.flatMap(grid.neighbours), cells))].filter(Boolean))
    }
    const claims = [...pieces, cells].flatMap((own) => grid.claims(own)).map(String)
    if (new Set(claims).size === claims.length) pieces.push(cells)
  }
  return puzzleOf(
    grid.name,
    pieces.flat(),
    pieces.map((cells, i) => handed(`P${i}`, cells)),
  )
}

/** A printer's y runs toward the back. */
const inSpace = (grid, cells) => cells.map(grid.place).map(([x, y, z]) => times([x, -y, z], SIZE))
const centresOf = (grid, surface) =>
  grid.name === 'cube' ? cubeCentres(surface, SIZE) : ballCentres(surface, (SIZE - PLAY) / 2)

/** With a gap of 0 they only must not meet, which is much quicker to check on balls. */
function expectApart(surfaces, gap) {
  const solids = surfaces.map(solidOf)
  solids.forEach((solid, i) => {
    for (const other of solids.slice(0, i)) {
      if (gap > 0) expect(solid.minGap(other, gap)).toBeGreaterThan(0.95 * gap)
      else expect(solid.intersect(other).isEmpty()).toBe(true)
    }
  })
}

describe('with no clearance or bevel, a piece has the volume of its cells', () => {
  test.each([
    ['square', 1],
    ['triangle', Math.sqrt(3) / 4],
    ['hex', Math.sqrt(3) / 2],
    ['tan', 1 / 4],
    ['cube', 10 / 4],
  ])('on the %s grid', async (name, area) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const puzzle = grown(gridNamed(name), seed, 4, 12)
      const { surfaces } = await modelled(puzzle, {
        ...EXACT,
        cellSize: 10,
        thickness: 4,
        makesTray: false,
      })
      const shares = puzzle.pieces.map(
        ({ cells }, i) => volumeOf(surfaces[i]) / (cells.length * area * 400),
      )
      expect(shares).toEqual(new Array(4).fill(expect.closeTo(1, 3)))
    }
  })

  test('a stick is a bar', async () => {
    const bar = await only(alone('stick', cellsOf('000 100')), { ...EXACT, cellSize: 20 })
    expect(volumeOf(bar)).toBeCloseTo(28 * 4.8 * 5, 1)
  })

  test('two balls have a neck of almost half their width', async () => {
    const pair = await only(alone('ball', cellsOf('000 100')), { ...EXACT, cellSize: 20 })
    const [r, neck] = [10, 4.8]
    const cap = r - Math.sqrt(r * r - neck * neck)
    const each = (4 / 3) * r ** 3 + neck ** 2 * cap - cap ** 2 * (r - cap / 3)
    expect(volumeOf(pair) / (2 * Math.PI * each)).toBeCloseTo(0.99, 2)
    const waist = solidOf(pair)
      .rotate([0, -90, 0])
      .slice(boxOf(pair).min[0] + 20)
    expect(waist.area() / (Math.PI * neck ** 2)).toBeCloseTo(1, 1)
  })
})

test.each([
  [
    'square',
    [
      [0, 0],
      [1, 0],
    ],
    5,
  ],
  ['cube', cellsOf('000 100'), 14.6],
])(
  'on the %s grid each face gives up half the clearance, and each edge its bevel',
  async (grid, cells, height) => {
    const bar = await only(alone(grid, cells), { printClearance: 0.4, bevel: 1 })
    expect(boxOf(bar).size).toEqual([29.6, 14.6, height].map((side) => expect.closeTo(side, 3)))
    // The inner box, with a slab on each face, a wedge on each edge and a tetrahedron on each corner.
    const [a, b, c] = [27.6, 12.6, height - 2]
    expect(volumeOf(bar)).toBeCloseTo(
      a * b * c + 2 * (a * b + b * c + c * a) + 2 * (a + b + c) + 4 / 3,
      1,
    )
  },
)

describe.each(GRIDS.filter(({ isSolid }) => !isSolid))('on the $name grid', (grid) => {
  const outline = (puzzle, cells, by) =>
    new library.CrossSection(
      loopsAround(viewOf(puzzle), cells, by / SIZE).map((loop) =>
        loop.map(({ x, y }) => [x * SIZE, -y * SIZE]),
      ),
      'EvenOdd',
    )
  const slidTo = (surface, min) => {
    const by = minus(boxOf(surface).min, min)
    return moved(surface, (point) => minus(point, by))
  }

  test('the pieces go into the tray face up, and clear it and each other', async () => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const puzzle = { ...grown(grid, seed, 4, 7), turned: seed % 2 === 1 }
      const [tray, ...pieces] = (await modelled(puzzle, { bevel: 0 })).surfaces
      const laid = pieces.map((surface, i) => {
        const place = outline(puzzle, puzzle.pieces[i].cells, -PLAY / 2)
        const turns = grid.isometries
          .filter(({ mirrored }) => !mirrored)
          .map(({ degrees }) => {
            const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180))
            const turned = moved(surface, ([x, y, z]) => [x * cos - y * sin, x * sin + y * cos, z])
            return slidTo(turned, [...place.bounds().min, 2 + PLAY])
          })
        // A seam through the piece would add to its surface.
        const sides = place.extrude(5).surfaceArea()
        expect(solidOf(surface).surfaceArea()).toBeCloseTo(sides, 0)
        expect(volumeOf(surface) / (5 * place.area())).toBeCloseTo(1, 3)
        return turns.find((turn) => solidOf(turn).project().subtract(place).area() < 0.1)
      })
      expect(laid).not.toContain(undefined)
      const [left, front] = outline(puzzle, puzzle.board.cells, PLAY / 2).bounds().min
      expectApart([slidTo(tray, [left - 3, front - 3, 0]), ...laid], PLAY)
    }
  })

  test('the widest bevel only takes from the edges', async () => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const puzzle = grown(grid, seed, 4, 11)
      const options = { printClearance: seed % 2 === 0 ? 0 : PLAY, thickness: 12 }
      const refusal = await modelled(puzzle, { ...options, bevel: 9 }).catch(String)
      const bevel = Number(/too wide.* can be ([\d.]+) mm/.exec(refusal)[1])
      const [plain, cut] = await Promise.all(
        [0, bevel].map((each) => modelled(puzzle, { ...options, bevel: each })),
      )
      expect(cut.surfaces).toHaveLength(5)
      cut.surfaces.forEach((surface, i) => {
        expect(solidOf(surface).subtract(solidOf(plain.surfaces[i])).volume()).toBeLessThan(1)
        expect(volumeOf(surface)).toBeLessThan(volumeOf(plain.surfaces[i]))
        // A top whose sides had crossed would have triangles that face down.
        const top = surface.filter((corners) =>
          corners.every(([, , z]) => z > boxOf([corners]).max[2] - 1e-4 && z > 11.9),
        )
        expect(top.filter((corners) => normalOf(corners)[2] < -0.01)).toEqual([])
      })
    }
  })
})

describe.each(GRIDS.filter(({ isSolid }) => isSolid))('on the $name grid', (grid) => {
  test('each piece turns into its place without a mirror, and clears the others', async () => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const puzzle = grown(grid, seed, 4, 6)
      const { surfaces } = await modelled(puzzle, { makesTray: false })
      const laid = surfaces.map((surface, i) =>
        moved(surface, motionOnto(centresOf(grid, surface), inSpace(grid, puzzle.pieces[i].cells))),
      )
      expect(laid).toHaveLength(4)
      expectApart(laid, grid.name === 'cube' ? PLAY : 0)
    }
  })

  test('a screw is not printed as its twin, and a warning says so if a solution may use the twin', async () => {
    const screw = cellsOf('000 100 110 111')
    const puzzle = puzzleOf(grid.name, screw, [piece('S', screw)])
    const { surfaces, warnings } = await modelled(puzzle, { makesTray: false })
    const [centres, drawn] = [centresOf(grid, surfaces[0]), inSpace(grid, screw)]
    expect(motionOnto(centres, drawn)).toBeDefined()
    expect(
      motionOnto(
        centres,
        drawn.map(([x, y, z]) => [-x, y, z]),
      ),
    ).toBeUndefined()
    expect(warnings).toEqual([expect.stringContaining('mirror image of "S"')])
  })

  test('tangled pieces are closed even where they touch themselves', async () => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const options = [EXACT, { printClearance: 0 }, { bevel: 0 }][seed % 3]
      const puzzle = grown(grid, seed, 3, grid.name === 'cube' ? 30 : 8)
      expect((await modelled(puzzle, { ...options, letters: true })).surfaces).toHaveLength(4)
    }
  })
})

test('a tangle of cubes has no seam, and its bevel only takes from the edges', async () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const puzzle = grown(gridNamed('cube'), seed, 3, 25)
    const [exact, plain, cut] = await Promise.all(
      [EXACT, { bevel: 0 }, { bevel: 2 }].map((options) =>
        modelled(puzzle, { ...options, makesTray: false }),
      ),
    )
    puzzle.pieces.forEach(({ cells }, i) => {
      const faces = solidOf(exact.surfaces[i]).surfaceArea() / SIZE ** 2
      if (exact.warnings.length === 0)
        expect(faces).toBeCloseTo(perimeterOf(gridNamed('cube'), cells), 1)
      expect(solidOf(cut.surfaces[i]).subtract(solidOf(plain.surfaces[i])).volume()).toBeLessThan(1)
      // Each face is square to an axis, or to a diagonal of a square or of a cube.
      const slopes = cut.surfaces[i].flatMap((corners) =>
        unit(normalOf(corners)).map((part) => (part ** 2).toFixed(2)),
      )
      expect(slopes.filter((slope) => !['0.00', '0.33', '0.50', '1.00'].includes(slope))).toEqual(
        [],
      )
    })
  }
})

test('two pieces whose necks cross in a tetrahedron of balls do not meet', async () => {
  const [ball, pairs] = [gridNamed('ball'), [cellsOf('010 110'), cellsOf('001 011')]]
  const pair = await only(alone('ball', pairs[0]))
  const centres = centresOf(ball, pair)
  expectApart(
    pairs.map((cells) => moved(pair, motionOnto(centres, inSpace(ball, cells)))),
    PLAY,
  )
})

test.each([
  ['square', rectangle(3, 3).filter(([x, y]) => x !== y || x === 0)],
  ['cube', cellsOf('000 100 200 010 210 020 120')],
  ['cube', block(2, 2, 2).filter(([x, y, z]) => x !== y || y !== z)],
])('a ring on the %s grid that touches itself is one closed surface', async (grid, cells) => {
  for (const options of [EXACT, { printClearance: 0 }]) {
    expect((await modelled(alone(grid, cells), options)).surfaces).toHaveLength(2)
  }
})

test('a closed hollow is filled, with a warning', async () => {
  const shell = alone(
    'cube',
    block(3, 3, 3).filter((cell) => `${cell}` !== '1,1,1'),
  )
  const { surfaces, warnings } = await modelled(shell, { ...EXACT, cellSize: 10, makesTray: false })
  expect(surfaces.map(volumeOf)).toEqual([expect.closeTo(27_000, 0)])
  expect(warnings).toEqual(['the closed hollow in piece "A" is filled'])
})

describe('the way up', () => {
  const overhang = (surface) =>
    surface
      .filter((corners) => corners[0][2] > 1 && unit(normalOf(corners))[2] < -0.9)
      .reduce((area, corners) => area - normalOf(corners)[2] / 2, 0)

  test('no pentacube has another side to lie on with less overhang', async () => {
    const pieces = pieceSetNamed('pentacubes').pieces()
    const { surfaces } = await modelled(puzzleOf('cube', block(5, 5, 6), pieces), {
      ...EXACT,
      makesTray: false,
    })
    const least = pieces.map(({ cells }) => {
      const own = new Set(cells.map(String))
      const counts = gridNamed('cube')
        .neighbours([0, 0, 0])
        .map((up) => {
          const heights = cells.map((cell) =>
            cell.reduce((sum, at, axis) => sum + at * up[axis], 0),
          )
          return cells.filter(
            (cell, i) => heights[i] > Math.min(...heights) && !own.has(`${minus(cell, up)}`),
          ).length
        })
      return Math.min(...counts)
    })
    expect(surfaces.map((surface) => Math.round(overhang(surface) / SIZE ** 2))).toEqual(least)
  })

  test('balls in a slanting plane lie flat, each on a flat of its own', async () => {
    const slant = await only(alone('ball', cellsOf('000 100 001 002')))
    expect(boxOf(slant).size[2]).toBeCloseTo(SIZE - PLAY - 0.5, 3)
    expect(solidOf(slant).slice(0.01).numContour()).toBe(4)
  })
})

describe('the tray of a solid', () => {
  const trayOf = async (grid, cells, more = {}) => {
    const { parts, warnings } = await modelled(
      { ...puzzleOf(grid, cells, []), ...more },
      { format: '3mf', bevel: 0 },
    )
    return { ...parts[0], warnings }
  }

  test('a block of cubes gets a box, out of which half of the top layer stands', async () => {
    const { name, surface } = await trayOf('cube', block(3, 4, 3))
    expect(name).toBe('Box')
    expect(volumeOf(surface)).toBeCloseTo(51.2 * 66.2 * 39.5 - 45.2 * 60.2 * 37.5, 0)
  })

  test('a figure that overhangs gets a tray round its foot, of the right hand', async () => {
    const foot = cellsOf('000 010 020 120')
    const { name, surface } = await trayOf('cube', [...foot, ...cellsOf('001 101 201')])
    expect([name, boxOf(surface).size[2]]).toEqual(['Tray', 9.5])
    // From above, the foot is an L, so the tray is solid only at the back on the right.
    const [left, front] = boxOf(surface).min
    const isOpen = ([x, y]) =>
      solidOf(surface)
        .intersect(library.Manifold.cube(1).translate([left + x, front + y, 5]))
        .isEmpty()
    expect(
      [
        [10, 10],
        [25, 10],
        [10, 40],
        [25, 40],
      ].map(isOpen),
    ).toEqual([true, true, true, false])
  })

  test.each([
    ['Pyramid', 2, 4],
    ['Tetrahedron', 2, 3],
    ['Octahedron', 2, 3],
  ])(
    'the balls of a %s of %i sit in %i dimples, and their necks pass over',
    async (label, size, count) => {
      const cells = preset('ball', label, [size])
      const [tray, figure] = (await modelled(alone('ball', cells), { bevel: 0 })).surfaces
      const dimples = [
        ...new Map(
          tray
            .flat()
            .filter(([, , z]) => Math.abs(z - 2) < 1e-3)
            .map((at) => [`${at}`, at]),
        ).values(),
      ]
      expect(dimples).toHaveLength(count)
      const radius = (SIZE - PLAY) / 2
      const lowest = ballCentres(figure, radius).filter(([, , z]) => z < radius + 1)
      const seats = dimples.map(([x, y]) => [x, y, 2 + radius + 0.1])
      const laid = solidOf(moved(figure, motionOnto(lowest, seats)))
      // A flat layer fits its seats either way up, and the figure is its own mirror image.
      const isUpright = laid.boundingBox().min[2] > 0
      const upright = isUpright ? laid : laid.mirror([0, 0, 1]).translate([0, 0, 2 * seats[0][2]])
      expect(upright.intersect(solidOf(tray)).isEmpty()).toBe(true)
      expect(upright.translate([1, 0, 0]).intersect(solidOf(tray)).isEmpty()).toBe(false)
    },
  )

  test.each(['cube', 'ball'])(
    'on %ss it has the labels of the lowest layer, and warns of others',
    async (grid) => {
      const cells = preset(grid, 'Pyramid', [3])
      const cellLabels = [
        { cell: [0, 0, 0], text: 'May' },
        { cell: [1, 1, 1], text: 'June' },
      ]
      const [plain, labelled] = [
        await trayOf(grid, cells),
        await trayOf(grid, cells, { cellLabels }),
      ]
      expect(volumeOf(plain.surface) - volumeOf(labelled.surface)).toBeGreaterThan(2)
      expect(labelled.warnings).toEqual([expect.stringContaining('label or colour of 1 cell')])
    },
  )
})

test('a label is cut into the floor of its cell, and reads from above', async () => {
  const puzzle = { ...dominoes, cellLabels: [{ cell: [2, 0], text: 'L' }] }
  const [plain] = (await modelled(puzzle, { labels: false })).surfaces
  const [tray] = (await modelled(puzzle)).surfaces
  const letter = solidOf(plain).slice(1.7).subtract(solidOf(tray).slice(1.7))
  const { min, max } = letter.bounds()
  const [left, front] = boxOf(tray).min
  expect((min[0] + max[0]) / 2 - left).toBeCloseTo(3.1 + 2.5 * SIZE, -0.3)
  expect((min[1] + max[1]) / 2 - front).toBeCloseTo(3.1 + 1.5 * SIZE, 0)
  const isCut = (corner) =>
    !letter.intersect(library.CrossSection.square(0.5, true).translate(corner)).isEmpty()
  expect([min, [min[0], max[1]], [max[0], min[1]], max].map(isCut)).toEqual([
    true,
    true,
    true,
    false,
  ])
})

test.each(['square', 'cube', 'ball'])(
  'names and the numbers of colours are engraved on the %s grid',
  async (grid) => {
    const cells = grid === 'square' ? rectangle(2, 1) : cellsOf('000 100')
    const painted = puzzleOf(grid, cells, [
      { ...handed('A', cells), cellColors: { '#aa0000': cells } },
    ])
    const { surfaces, warnings } = await modelled(painted, { makesTray: false })
    const volumes = [
      await only(alone(grid, cells)),
      surfaces[0],
      await only(painted, { letters: true }),
    ].map(volumeOf)
    expect(volumes[0] - volumes[1]).toBeGreaterThan(0.5)
    expect(volumes[1] - volumes[2]).toBeGreaterThan(0.5)
    expect(warnings).toEqual([expect.stringContaining('1 is #aa0000')])
  },
)

test.each([null, { width: 220, height: 220 }])(
  'the parts of the calendar lie apart on the plate %j',
  async (sheet) => {
    const { surfaces, warnings } = await modelled(example('calendar'), {
      sheet,
      cellLines: true,
      letters: true,
    })
    expect([surfaces.length, warnings]).toEqual([9, []])
    const { min, max } = boxOf(surfaces.flat())
    expect(Math.min(min[0], min[1])).toBeGreaterThan(0)
    if (sheet) expect(Math.max(...max)).toBeLessThan(220)
    expectApart(surfaces, 5)
  },
)

test('3MF has a part for each copy, with its name as text and its colour', async () => {
  const name = '<a href="x">&amp; é'
  const puzzle = {
    ...dominoes,
    title: 'R&D </metadata>',
    pieces: [{ ...dominoes.pieces[0], name }],
  }
  const { title, parts } = await modelled(puzzle, { format: '3mf' })
  expect(title).toBe(puzzle.title)
  expect(parts.map((part) => part.name)).toEqual(['Tray', name, name, name])
  expect(parts.slice(1).map(({ colour }) => colour)).toEqual(new Array(3).fill('#3366CC'))
  const stl = (await modelled(puzzle)).surfaces.map(volumeOf)
  expect(parts.map(({ surface }) => volumeOf(surface))).toEqual(
    stl.map((volume) => expect.closeTo(volume, 0)),
  )
})

test('what cannot be printed is refused, with the cause', async () => {
  for (const grid of ['tan', 'cube', 'ball']) {
    const apart = puzzleOf(grid, block(3, 1, 1), [piece('Ends', cellsOf('000 200'))])
    await expect(modelled(apart)).rejects.toThrow(/"Ends".*fall apart/)
  }
  await expect(modelled(dominoes, { printClearance: 4 })).rejects.toThrow(
    'a clearance of 4 mm is too wide',
  )
  await expect(modelled(dominoes, { bevel: 1, thickness: 1.5 })).rejects.toThrow(
    'can be 0.5 mm at most',
  )
  await expect(modelled({ ...dominoes, pieces: [] }, { makesTray: false })).rejects.toThrow(
    'no pieces',
  )
})

test('a cancel is heard while the copies are written', async () => {
  const cancel = new AbortController()
  const options = { ...DEFAULT_EXPORT_OPTIONS, what: 'cutting-file', format: 'stl' }
  const chunks = renderExport({ puzzle: dominoes, options }, { signal: cancel.signal })
  await chunks.next()
  cancel.abort()
  await expect(chunks.next()).rejects.toThrow('abort')
})

test('the usual bevel narrows to suit small sticks', async () => {
  const { surfaces } = await modelled(example('polytrig-hexagon'), { cellSize: 6 })
  expect(surfaces).toHaveLength(16)
})

test('the dialog gives a solid only the formats and settings of a model', () => {
  const choices = {
    ...DEFAULT_EXPORT_OPTIONS,
    what: 'cutting-file',
    format: 'svg',
    kerf: 9,
    thickness: 0,
    bevel: 1,
  }
  expect(applicable(choices, alone('cube', block(1, 1, 2)))).toMatchObject({
    format: '3mf',
    kerf: 0.15,
    thickness: 5,
    bevel: 1,
  })
  expect(applicable(choices, dominoes)).toMatchObject({ format: 'svg', kerf: 9, bevel: null })
})
