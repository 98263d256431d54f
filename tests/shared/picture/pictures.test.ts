import { boardPicture } from '@shared/picture/board-picture'
import { hueGap, pieceColours } from '@shared/picture/colours'
import { outlineLoops, shapePath } from '@shared/picture/outline'
import { solutionPicture } from '@shared/picture/solution-picture'
import { DEFAULT_STYLE, inksOf } from '@shared/picture/style'
import { viewOf } from '@shared/picture/view'
import { bordersOf, mismatchedBorders, joinsOf } from '@shared/puzzle/borders'
import { gridNamed, GRIDS } from '@shared/puzzle/grids/grids'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { boardSymmetries } from '@shared/puzzle/symmetries'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { loopsOf } from '../../support/read-exports'
import { areaOf, dominoes, lopsided, rectangle } from '../../support/small-puzzles'

const view = (grid, turned = false) => viewOf({ grid, turned })
const patch = (grid) => rectangle(5, 5).flatMap(([x, y]) => gridNamed(grid).cellsAt(x - 2, y - 2))
const texts = ({ marks }) => marks.filter(({ type }) => type === 'text').map(({ text }) => text)

describe('a view', () => {
  test.each(GRIDS.map(({ name }) => name))('finds each %s cell under its centre', (grid) => {
    for (const { cellAt, centre } of [view(grid), view(grid, true)]) {
      expect(patch(grid).map(centre).map(cellAt)).toEqual(patch(grid))
    }
  })

  test('of a turned puzzle draws downward what lay to the right', () => {
    expect(view('square', true).centre([3, 0])).toEqual({ x: -0.5, y: 3.5 })
  })
})

describe('an outline', () => {
  test.each([
    ['square', 1],
    ['triangle', Math.sqrt(3) / 4],
    ['hex', Math.sqrt(3) / 2],
  ])('of any %s cells encloses exactly their area', (grid, cellArea) => {
    const property = fc.property(fc.subarray(patch(grid)), fc.boolean(), (cells, turned) => {
      const loops = loopsOf(shapePath(view(grid, turned), cells))
      expect(areaOf(loops)).toBeCloseTo(cells.length * cellArea, 2)
    })
    fc.assert(property, { seed: 1 })
  })

  test('of a rectangle has four corners', () => {
    expect(outlineLoops(view('square'), rectangle(100, 100))).toMatchObject([{ length: 4 }])
  })

  test('of the heptomino with a hole keeps the hole apart from the rim that it touches', () => {
    const cells = rectangle(3, 3).filter(([x, y]) => x !== y || x === 2)
    expect(
      outlineLoops(view('square'), cells)
        .map(({ length }) => length)
        .sort(),
    ).toEqual([4, 6])
  })

  test('of a stick stops short of its ends and elbows, and runs straight through', () => {
    const path = shapePath(view('stick'), [
      [0, 0, 0],
      [1, 0, 0],
      [2, 0, 1],
    ])
    const points = path.match(/[\d.]+,[\d.]+/g)
    expect(points).toContain('1,0')
    for (const point of ['0,0', '2,0', '2,1']) expect(points).not.toContain(point)
  })
})

describe('colours', () => {
  const pieces = pieceSetNamed('one-sided-pentominoes').pieces()
  const colours = pieceColours({ grid: 'square', pieces })

  test('of mirror twins have one hue', () => {
    const of = (name) => colours[pieces.findIndex((piece) => piece.name === name)]
    for (const name of 'FLNPYZ') expect(hueGap(of(name), of(`${name}'`))).toBeLessThan(22)
  })

  test('differ for all 35 hexominoes', () => {
    const hexominoes = pieceSetNamed('hexominoes').pieces()
    expect(new Set(pieceColours({ grid: 'square', pieces: hexominoes })).size).toBe(35)
  })

  test('of the pentominoes stay when a piece is removed, and all stay when one is added', () => {
    const coloursOf = (set) => pieceColours({ grid: 'square', pieces: set })
    const twelve = pieceSetNamed('pentominoes').pieces()
    expect(coloursOf(twelve.slice(7))).toEqual(coloursOf(twelve).slice(7))
    const more = [...pieces, ...pieceSetNamed('tetrominoes').pieces()]
    expect(coloursOf(more).slice(0, pieces.length)).toEqual(colours)
  })

  test("stay near a dark piece's own, and a pale line parts its copies", () => {
    const dark = { ...dominoes, pieces: [{ ...dominoes.pieces[0], color: '#101020' }] }
    const { marks } = solutionPicture(dark, lopsided.pieces, DEFAULT_STYLE)
    const reds = marks.flatMap(({ fill }) => (fill ? parseInt(fill.slice(1, 3), 16) : []))
    expect(Math.max(...reds)).toBeLessThan(0x10 + 40)
    expect(marks.filter(({ stroke }) => stroke === '#d3d6e0')).toHaveLength(3)
  })

  test('do not depend on names', () => {
    const renamed = pieces.map((piece, i) => ({ ...piece, name: `${100 - i}` }))
    expect(pieceColours({ grid: 'square', pieces: renamed })).toEqual(colours)
  })

  test("are a piece's own when it has a well-formed one", () => {
    const own = [
      { ...pieces[0], color: '#123456' },
      { ...pieces[1], color: 'url(#x)' },
    ]
    expect(pieceColours({ grid: 'square', pieces: own })).toEqual(['#123456', colours[0]])
  })

  test('vary in shade between copies', () => {
    const { marks } = solutionPicture(dominoes, lopsided.pieces, DEFAULT_STYLE)
    expect(new Set(marks.map(({ fill }) => fill)).size).toBe(3)
  })
})

describe('borders', () => {
  const joins = joinsOf(dominoes)
  const symmetry = (id) => boardSymmetries(dominoes).find((each) => each.id === id)

  test('of three dominoes in a 3×2 box are four of its seven joins', () => {
    expect(joins).toHaveLength(7)
    expect(bordersOf(joins, lopsided.pieces)).toHaveLength(lopsided.borders)
  })

  test.each(Object.entries(lopsided.scores))('that keep %s make up its score', (id, score) => {
    const borders = bordersOf(joins, lopsided.pieces)
    expect(borders.length - mismatchedBorders(borders, symmetry(id)).length).toBe(score)
  })

  test('lie between a piece and an empty cell, but not between two empty cells', () => {
    expect(bordersOf(joins, lopsided.pieces.slice(0, 1))).toHaveLength(2)
  })

  test('that break the mirror are drawn in red, beside its dashed axis', () => {
    const { marks } = solutionPicture(dominoes, lopsided.pieces, DEFAULT_STYLE, 'hsym')
    const red = marks.find(({ stroke }) => stroke === inksOf(DEFAULT_STYLE).broken)
    expect(loopsOf(red.path)).toHaveLength(3)
    expect(loopsOf(marks.find(({ dash }) => dash).path)[0].map(([x]) => x)).toEqual([1.5, 1.5])
  })
})

describe('a board', () => {
  const cellLabels = [
    { cell: [0, 0], text: 'Jan' },
    { cell: [2, 1], text: 'Feb' },
  ]

  test('shows the labels of uncovered cells only', () => {
    const puzzle = { ...dominoes, cellLabels, placed: lopsided.pieces.slice(0, 1) }
    expect(texts(boardPicture(puzzle, DEFAULT_STYLE))).toEqual(['Feb'])
  })

  test('names its pieces when letters are asked for', () => {
    const picture = solutionPicture(dominoes, lopsided.pieces, { ...DEFAULT_STYLE, letters: true })
    expect(texts(picture)).toEqual(['D', 'D', 'D'])
  })

  test('with no cells has a place but no marks', () => {
    const empty = { ...dominoes, board: { cells: [], optional: [] } }
    const { bounds, marks } = solutionPicture(empty, [], DEFAULT_STYLE, 'hsym')
    expect(marks).toEqual([])
    expect(bounds.width).toBeGreaterThan(0)
  })
})
