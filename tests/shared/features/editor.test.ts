import { flood } from '@shared/features/editor/flood'
import { flipHeld, snapHeld, turnHeld } from '@shared/features/editor/held-piece'
import { presetCells, suggestedSizes } from '@shared/features/editor/presets'
import { recogniseSet } from '@shared/features/editor/recognise-set'
import { cellsAlong } from '@shared/features/editor/stroke'
import { kaleidoscope, paintingModes } from '@shared/features/editor/symmetric-painting'
import { cellKey, keySet, layerOf, regions, shapeKey } from '@shared/puzzle/grids/cells'
import type { Grid } from '@shared/puzzle/grids/grid'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { hex } from '@shared/puzzle/grids/hex'
import { cellToward } from '@shared/puzzle/grids/plane'
import { square } from '@shared/puzzle/grids/square'
import { stick } from '@shared/puzzle/grids/stick'
import { Occupancy } from '@shared/puzzle/rules'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { boardSymmetries } from '@shared/puzzle/symmetries'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

const presetOf = (grid: Grid, index = 0) => grid.presets[index]
const coordinate = fc.integer({ min: -900, max: 900 }).map((n) => n / 97 + 0.001)
const point = fc.record({ x: coordinate, y: coordinate })

describe.each(GRIDS)('on the $name grid', (grid) => {
  test('every preset is connected and has the area that it states', () => {
    for (const preset of grid.presets) {
      for (const both of [
        [2, 5, 3],
        [3, 3, 3],
        [6, 1, 2],
      ]) {
        const sizes = both.slice(0, preset.measures.length)
        const cells = presetCells(grid, preset, sizes)
        expect(
          regions(grid, cells).map(({ length }) => length),
          preset.label,
        ).toEqual([preset.area(sizes)])
      }
    }
  })

  test('a stroke between any two samples has no gap', () => {
    const property = fc.property(point, point, (from, to) => {
      expect(regions(grid, cellsAlong(grid, from, to)).length).toBeLessThanOrEqual(1)
    })
    fc.assert(property, { seed: 1, numRuns: 60 })
  })

  test('symmetric painting gives a board every symmetry of its mode', () => {
    const property = fc.property(point, point, (near, at) => {
      for (const mode of paintingModes(grid, false)) {
        const images = kaleidoscope(grid, mode, [near.x, near.y, near.y / 3]).images(
          grid.cellAt(at),
        )
        const board = { cells: images, optional: [] }
        const found = boardSymmetries({ grid: grid.name, board, turned: false })
        expect(found.map(({ isometry }) => isometry)).toEqual(
          expect.arrayContaining([...mode.isometries]),
        )
      }
    })
    fc.assert(property, { seed: 2, numRuns: 8 })
  })

  test('fill restores the inside of an outline, and refuses the outside', () => {
    const cells = presetCells(grid, presetOf(grid), [6, 6, 2])
    const all = keySet(cells)
    const isInner = (value) => value > 0 && value < 5
    const inside = cells.filter(
      (cell) => cell.slice(0, 2).every(isInner) && layerOf(grid, cell) === 0,
    )
    const board = { cells: cells.filter((cell) => !inside.includes(cell)), optional: [] }
    const filled = flood(grid, board, inside[0])
    expect(keySet(filled)).toEqual(keySet(inside))
    expect(filled.every((cell) => all.has(cellKey(cell)))).toBe(true)
    expect(() => flood(grid, board, grid.cellsAt(9, 9)[0])).toThrow('open')
  })
})

test('a wobbly drag along a line of sticks leaves the side branches alone', () => {
  const path = [
    { x: 0, y: 0.2 },
    { x: 0.98, y: -0.3 },
    { x: 1.02, y: 0.3 },
    { x: 3, y: -0.1 },
  ]
  const cells = path.slice(1).flatMap((to, i) => cellsAlong(stick, path[i], to))
  expect(cells).toEqual([
    [0, 0, 0],
    [1, 0, 0],
    [2, 0, 0],
  ])
})

test('the rectangles suggested for 60 cells begin with those that the pentominoes fill', () => {
  expect(suggestedSizes(presetOf(square), 60).slice(0, 4)).toEqual([
    [10, 6],
    [12, 5],
    [15, 4],
    [20, 3],
  ])
  expect(suggestedSizes(presetOf(stick, 2), 100)).toEqual([[5]])
})

test('the down arrow keeps to a column of hexagons', () => {
  const down = (cell: readonly number[]) => cellToward(hex, cell, { x: 0, y: 1 })
  expect(down(down([0, 0]))).toEqual([-1, 2])
})

test('a held piece turns and flips only as its moves allow', () => {
  const held = {
    piece: 'L',
    cells: [
      [0, 0],
      [0, 1],
      [0, 2],
      [1, 2],
    ],
    moves: 'rotate',
  } as const
  expect(flipHeld(square, held, false)).toBe(held)
  expect(shapeKey(turnHeld(square, held).cells, square)).toBe('0,0 1,0 2,0 0,1')
})

test('a held piece is drawn to a place nearby where it fits', () => {
  const board = {
    cells: [
      [0, 0],
      [1, 0],
    ],
    optional: [],
  }
  const held = { piece: 'D', cells: board.cells, moves: 'free' } as const
  const landing = (x: number) =>
    snapHeld(square, held, { x, y: 0.5 }, new Occupancy({ grid: 'square', board })).cells[0]
  expect([landing(1.7), landing(2.1)]).toEqual([
    [0, 0],
    [1, 0],
  ])
})

test('a held stick may not cross one that lies on the board', () => {
  const board = { cells: presetCells(stick, presetOf(stick), [2, 2]), optional: [] }
  const across = {
    piece: 'I',
    cells: [
      [0, 1, 0],
      [1, 1, 0],
    ],
  }
  expect(
    new Occupancy({ grid: 'stick', board }, [across]).misfit({
      cells: [
        [1, 0, 1],
        [1, 1, 1],
      ],
    }),
  ).toMatch('cross')
})

test('a set is recognised by its shapes and moves', () => {
  const pieces = pieceSetNamed('one-sided-pentominoes').pieces()
  expect(recogniseSet(square, pieces)?.label).toBe('One-sided pentominoes')
  expect(recogniseSet(square, pieces.slice(1))).toBeUndefined()
})

test('a strip one square high is not suggested for the tetrasticks, though its area is right', () => {
  expect(suggestedSizes(presetOf(stick), 64)).toEqual([
    [6, 5],
    [7, 4],
  ])
})
