import { readFileSync } from 'node:fs'
import { scoresInWords, scoresOffered, shortLabel } from '@shared/features/gallery/labels'
import { gridMarks } from '@shared/picture/guides'
import { loosePicture } from '@shared/picture/loose-pieces'
import { moveAsDrawn, sceneInMotion } from '@shared/picture/move-picture'
import { innerSides } from '@shared/picture/outline'
import { pageBounds, pagePicture } from '@shared/picture/page-picture'
import { bodiesPicture } from '@shared/picture/solid/bodies-picture'
import { cameraAt, FROM_A_CORNER } from '@shared/picture/solid/camera'
import { shiftsApart } from '@shared/picture/solid/pull-apart'
import { solutionPicture } from '@shared/picture/solution-picture'
import { DEFAULT_STYLE, FINISHES, inksOf, SOLID_VIEWS } from '@shared/picture/style'
import { viewOf, viewToDrawIn } from '@shared/picture/view'
import { readPuzzleFile } from '@shared/formats/puzzle-file'
import { takeApart } from '@shared/puzzle/apart/moves'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { orderedSolutions } from '@main/runtime/runs/ordered'
import fc from 'fast-check'
import { plainLabel } from '@shared/puzzle/symmetries'
import { describe, expect, test } from 'vitest'
import { cuboid } from '../../support/brute-apart'
import { isInside, loopsOf } from '../../support/read-exports'
import { piece, puzzleOf, rectangle } from '../../support/small-puzzles'
import { example, solved } from '../../support/solving'

const OUTLINE = { ...DEFAULT_STYLE, palette: 'outline' }
const cubes = viewOf({ grid: 'cube', turned: false })
const texts = ({ marks }) => marks.filter(({ type }) => type === 'text').map(({ text }) => text)
const fillAt = ({ marks }, { x, y }) =>
  marks.findLast(({ fill, path }) => fill && isInside([x, y], loopsOf(path)))?.fill

async function firstOf(puzzle) {
  return orderedSolutions(await solved(puzzle, { type: 'first', count: 1 }))[0].pieces
}

/** Two upright dominoes and two that lie, in a box of 2 × 2 × 2. */
const box = puzzleOf('cube', cuboid(2, 2, 2), [
  { ...piece('D', cuboid(2, 1, 1), 4), moves: 'rotate' },
])
// prettier-ignore
const packing = [
  [[0, 0, 0], [0, 0, 1]], [[1, 0, 0], [1, 0, 1]], [[0, 1, 0], [1, 1, 0]], [[0, 1, 1], [1, 1, 1]],
].map((cells) => ({ piece: 'D', cells }))

describe('layers side by side', () => {
  const coordinate = fc.integer({ min: -3, max: 4 })
  const boards = fc.array(fc.tuple(coordinate, coordinate, coordinate), { minLength: 1 })

  test('find every cell under its centre, and on the panel of its layer', () => {
    const grids = fc.constantFrom('cube', 'ball')
    const views = fc.constantFrom(viewOf, viewToDrawIn)
    const holds = (grid, cells, turned, viewFor) => {
      const view = viewFor({ ...puzzleOf(grid, cells, []), turned })
      const { panels, cells: onPanels } = view.grid.layers
      const all = onPanels()
      expect(all.map(String)).toEqual(expect.arrayContaining(cells.map(String)))
      expect(all.map(view.centre).map(view.cellAt)).toEqual(all)
      for (const cell of cells) {
        const { x, y } = view.centre(cell)
        const under = panels.filter(
          (p) => x > p.x && x < p.x + p.width && y > p.y && y < p.y + p.height,
        )
        expect(under.map(({ z }) => z)).toEqual([cell[2]])
      }
    }
    fc.assert(fc.property(grids, boards, fc.boolean(), views, holds), { seed: 1, numRuns: 40 })
  })

  test('have one more layer to draw in', () => {
    expect(viewToDrawIn(box).grid.layers.panels.map(({ z }) => z)).toEqual([0, 1, 2])
  })

  test('are numbered from the bottom, and name a piece in each layer that it reaches', () => {
    const picture = solutionPicture(box, packing, { ...DEFAULT_STYLE, letters: true })
    expect(texts(picture)).toEqual(['1 · bottom', '2', ...'DDDDDD'])
  })

  test('point up from the lower cube of an upright piece, and down from the upper', () => {
    const { marks } = solutionPicture(box, packing, OUTLINE)
    const arrows = marks
      .filter(({ fill }) => fill === '#000000')
      .flatMap(({ path }) => loopsOf(path))
    const read = ([[, base], , [x, y]]) =>
      `${viewOf(box).cellAt({ x, y })} ${y < base ? 'up' : 'down'}`
    expect(arrows.map(read)).toEqual(['0,0,0 up', '0,0,1 down', '1,0,0 up', '1,0,1 down'])
  })

  test('have an axis each for hsym, and none for a symmetry that swaps layers', () => {
    const { axis, broken } = inksOf(DEFAULT_STYLE)
    const drawn = (id, ink) =>
      solutionPicture(box, packing, DEFAULT_STYLE, id).marks.filter(({ stroke }) => stroke === ink)
    expect(drawn('hsym', axis).map(({ path }) => loopsOf(path)[0][0][0])).toEqual([1, 4])
    expect([drawn('zsym', axis), drawn('zsym', broken)]).toEqual([[], []])
    expect(drawn('turn180_right', axis)).toEqual([])
    expect(drawn('turn180_right', broken)).toHaveLength(1)
  })
})

describe('the whole', () => {
  test('keeps its hand: x goes right, y to the front and z up', () => {
    const { project } = cameraAt(FROM_A_CORNER, false)
    const signs = (place) => Object.values(project(place)).map((each) => Math.sign(each) + 0)
    expect(
      [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ].map(signs),
    ).toEqual([
      [1, 1],
      [-1, 1],
      [0, -1],
    ])
    const bodies = [
      { cells: [[0, 1, 0]], fill: '#111111' },
      { cells: [[0, 0, 0]], fill: '#222222' },
    ]
    const fromTheFront = bodiesPicture(cubes, bodies, OUTLINE, { turn: 0, tilt: 0 })
    expect(fillAt(fromTheFront, { x: 0.5, y: 0 })).toBe('#111111')
  })

  test.each([false, true])('from above is its layers, with turned %s', (turned) => {
    const view = viewOf({ grid: 'ball', turned })
    const { x, y } = cameraAt({ turn: 0, tilt: 90 }, turned).project(view.grid.place([3, 1, 1]))
    expect(view.centre([3, 1, 1])).toEqual({ x: expect.closeTo(x), y: expect.closeTo(y) })
  })

  test('shows the cube that a ray meets first, at any angle and however the pieces lie', () => {
    const length = (most) => fc.integer({ min: 0, max: 1000 }).map((n) => (n * most) / 1000)
    const shapes = fc.array(fc.subarray(cuboid(2, 2, 2), { minLength: 1 }), {
      minLength: 3,
      maxLength: 5,
    })
    const shifts = fc.array(fc.tuple(length(2), length(2), length(2)), {
      minLength: 5,
      maxLength: 5,
    })
    let hits = 0
    const holds = (cellsOf, shiftOf, turn, tilt) => {
      // No two pieces have faces in one plane, where either might show.
      const bodies = cellsOf.map((cells, i) => ({
        cells,
        fill: `#${i + 3}0a0a0`,
        shift: shiftOf[i].map((part) => part + 0.00037 * i),
      }))
      const angle = { turn: turn + 0.37, tilt: 0.99 * (tilt - 90) + 0.21 }
      const { project, toward } = cameraAt(angle, false)
      const picture = bodiesPicture(cubes, bodies, OUTLINE, angle)
      const boxes = bodies.flatMap(({ cells, shift, fill }) =>
        cells.map((cell) => ({ fill, centre: cubes.grid.place(cell).map((v, i) => v + shift[i]) })),
      )
      for (const { centre } of boxes) {
        const through = centre.map((v, i) => v + [0.31, -0.23, 0.17][i])
        const met = boxes.flatMap((each) => {
          const ends = (side) =>
            toward.map((d, i) => (each.centre[i] - through[i]) / d + side / Math.abs(2 * d))
          const [far, near] = [Math.max(...ends(-1)), Math.min(...ends(1))]
          return far < near ? { near, fill: each.fill } : []
        })
        const [first] = met.sort((a, b) => b.near - a.near)
        expect(fillAt(picture, project(through))).toBe(first.fill)
        hits++
      }
    }
    fc.assert(fc.property(shapes, shifts, length(360), length(180), holds), {
      seed: 1,
      numRuns: 60,
    })
    expect(hits).toBeGreaterThan(500)
  })

  test('has no seam between the cubes of a piece', () => {
    const { marks } = bodiesPicture(cubes, [{ cells: cuboid(2, 2, 2), fill: '#ffffff' }], OUTLINE)
    const lines = marks.filter(({ fill }) => !fill).flatMap(({ path }) => loopsOf(path))
    // Three faces, each with four sides of two cubes.
    expect(lines).toHaveLength(24)
  })

  test.each(['pentominoes-3x4x5', 'pyramid-of-55'])(
    'of %s pulls apart until no pieces touch',
    async (name) => {
      const puzzle = example(name)
      const [grid, pieces] = [gridNamed(puzzle.grid), await firstOf(puzzle)]
      const shifts = shiftsApart(grid, pieces)
      const places = pieces.flatMap(({ cells }, owner) =>
        cells.map((cell) => ({ owner, at: grid.place(cell).map((v, i) => v + shifts[owner][i]) })),
      )
      const gaps = places.flatMap((a) =>
        places
          .filter((b) => a.owner < b.owner)
          .map((b) => Math.hypot(...a.at.map((v, i) => v - b.at[i]))),
      )
      expect(Math.min(...gaps)).toBeGreaterThan(1.1)
    },
  )
})

describe('a page', () => {
  test.each(['cube', 'ball'])(
    'keeps a solid of the %s grid in its bounds, in every style',
    (grid) => {
      const puzzle = { ...box, grid }
      for (const finish of FINISHES) {
        for (const solid of SOLID_VIEWS) {
          const style = { ...DEFAULT_STYLE, finish, solid, tray: true }
          const { bounds, marks } = pagePicture(puzzle, packing, style)
          if (solid !== 'apart') expect(bounds).toEqual(pageBounds(puzzle, style))
          const points = marks.flatMap(({ path = '' }) => [
            ...path.matchAll(/([^MLC ]+),([^MLCZ ]+)/g),
          ])
          const isInBounds = ([, x, y]) =>
            x >= bounds.x &&
            x <= bounds.x + bounds.width &&
            y >= bounds.y &&
            y <= bounds.y + bounds.height
          expect(points.length).toBeGreaterThan(20)
          expect(points.filter((point) => !isInBounds(point))).toEqual([])
        }
      }
    },
  )

  test('gives a loose piece its layers only if it hides a cube however it is turned', () => {
    const pieces = [cuboid(1, 1, 3), cuboid(2, 2, 2)].map((cells) => piece('P', cells))
    const labels = (entry) => texts(loosePicture({ ...box, pieces }, entry, DEFAULT_STYLE))
    expect([labels(0), labels(1)]).toEqual([[], ['1 · bottom', '2']])
  })
})

describe('moves', () => {
  test('are animated without one piece passing through another, and stay in their frame', async () => {
    const puzzle = readPuzzleFile(
      readFileSync('tests/fixtures/apart/five-pieces-level-5.polydance', 'utf8'),
    )
    const pieces = await firstOf(puzzle)
    const { moves } = takeApart(pieces.map(({ cells }) => cells))
    expect(moves.length).toBeGreaterThan(5)
    for (let made = 0; made <= moves.length; made += 0.125) {
      const { bodies, frame } = sceneInMotion({ puzzle, pieces, moves }, made, DEFAULT_STYLE)
      const places = bodies.flatMap(({ cells, shift = [0, 0, 0] }) =>
        cells.map((cell) => cubes.grid.place(cell).map((v, i) => v + shift[i])),
      )
      const overlaps = (a, b) => a !== b && a.every((v, i) => Math.abs(v - b[i]) < 0.999)
      expect(places.filter((a) => places.some((b) => overlaps(a, b)))).toEqual([])
      const reach = Math.max(
        ...places.map((at) => Math.hypot(...at.map((v, i) => v - frame.middle[i]))),
      )
      if (made % 1 === 0) expect(reach).toBeLessThan(frame.radius)
    }
  })

  test('number no copies where the pieces come out one by one', () => {
    const move = { type: 'parts', pieces: [1], rest: [0], axis: 2, distance: 3 }
    const solution = { puzzle: box, pieces: packing, moves: [move] }
    expect(moveAsDrawn(solution, move)).toBe('Slide D up and out')
  })

  test('go by the directions of a puzzle that is drawn sideways', () => {
    const words = (turned, axis) => {
      const move = { type: 'slides', pieces: [1], rest: [0], axis, distance: 1 }
      return moveAsDrawn({ puzzle: { ...box, turned }, pieces: packing, moves: [move] }, move)
    }
    expect([words(false, 0), words(true, 0), words(true, 1), words(true, 2)]).toEqual(
      ['to the right', 'to the front', 'to the left', 'up'].map((way) => `Slide D (2) one ${way}`),
    )
  })
})

test('the scores of a cube begin with its three upright mirrors, and each has a short name', () => {
  const scores = scoresOffered(box)
  expect(scores.slice(0, 3).map((each) => `${shortLabel(each)}: ${plainLabel(box, each)}`)).toEqual(
    ['h: Left-right mirror', 'v: Front-back mirror', 'z: Top-bottom mirror'],
  )
  expect(new Set(scores.slice(3).map(shortLabel))).toEqual(
    new Set([null, 'mirror', 'centre', '¼ turn', '⅓ turn', '½ turn']),
  )
  expect(scoresInWords(box)).toMatch(
    /^hsym, vsym and zsym count .* a front-back and a top-bottom mirror/,
  )
})

describe('tans', () => {
  const view = viewOf({ grid: 'tan', turned: false })
  const squares = rectangle(2, 2).flatMap(([x, y]) => view.grid.cellsAt(x, y))
  const diagonals = (marks) =>
    marks
      .flatMap(({ path }) => loopsOf(path))
      .flatMap((loop) =>
        loop.filter(([x, y], i) => x !== loop.at(i - 1)[0] && y !== loop.at(i - 1)[1]),
      )

  test('have no diagonals in whole squares: on the board, in colours, in the grid or in a piece', () => {
    const plain = puzzleOf('tan', squares, [])
    const puzzle = {
      ...plain,
      board: { ...plain.board, cellColors: { '#ff0000': squares.slice(0, 4) } },
    }
    expect(diagonals(solutionPicture(puzzle, [], DEFAULT_STYLE).marks)).toEqual([])
    const page = { x: 0.3, y: 0.3, width: 3, height: 3 }
    const inSight = ([x, y]) => x > 0.3 && x < 3.3 && y > 0.3 && y < 3.3
    expect(diagonals(gridMarks(puzzle, page, inksOf(DEFAULT_STYLE))).filter(inSight)).toEqual([])
    expect(innerSides(view, squares)).toHaveLength(4)
  })

  test('keep the diagonal of half a square', () => {
    const { marks } = solutionPicture(puzzleOf('tan', squares.slice(2), []), [], DEFAULT_STYLE)
    expect(diagonals(marks.slice(0, 1))).toHaveLength(1)
  })
})
