import { withCutting } from '@shared/features/editor/cutting/cut-pieces'
import { UNCUT } from '@shared/features/editor/cutting/cutting'
import { knife, regionBrush } from '@shared/features/editor/cutting/cutting-tools'
import { roomFor, viewInRoom } from '@shared/features/editor/drawing-room'
import { flipHeld, tipHeld, turnHeld } from '@shared/features/editor/held-piece'
import { suggestedSizes } from '@shared/features/editor/presets'
import { recogniseSet } from '@shared/features/editor/recognise-set'
import { paint, perform, rectangle, select } from '@shared/features/editor/tools'
import { Hand } from '@shared/features/play/holding'
import { checkBook } from '@shared/formats/book-file'
import { bookOf, puzzleOf as figurePuzzle } from '@shared/puzzle/books/book'
import { carriedOver } from '@shared/puzzle/books/edits'
import { transformBoard } from '@shared/puzzle/edits/board'
import { addLayer, removeTopLayer } from '@shared/puzzle/edits/layers'
import { ball } from '@shared/puzzle/grids/ball'
import { orientations, placeKey, shapeKey } from '@shared/puzzle/grids/cells'
import { cube } from '@shared/puzzle/grids/cube'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { tipOf } from '@shared/puzzle/grids/places'
import { square } from '@shared/puzzle/grids/square'
import { asSolids, pieceSetNamed } from '@shared/puzzle/sets/sets'
import { describe, expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { randomPuzzle } from '../../support/random-puzzles'
import { withSomeRules } from '../../support/random-rules'
import { firstPreset, puzzleOf } from '../../support/small-puzzles'

const FORWARD = { x: 0, y: 1 }
const RIGHT = { x: 1, y: 0 }
const boxOf = (...sizes) => puzzleOf('cube', firstPreset(cube, sizes), [])
const cellsOf = (words) => words.split(' ').map((word) => [...word].map(Number))

/** The action of a drag from the first of these cells, or points, to the others. */
function drag(tool, puzzle, places, more = {}) {
  const { grid } = viewInRoom(puzzle, roomFor(gridNamed(puzzle.grid), puzzle.board.cells))
  const [start, ...rest] = places.map((place) => ('x' in place ? place : grid.centre(place)))
  const scene = { grid, puzzle, selection: [], erasing: false, images: (cell) => [cell], ...more }
  const gesture = tool(scene, start)
  for (const point of rest) gesture.extend(point)
  return gesture.action()
}

function regionsAfter(tool, puzzle, strokes) {
  let cutting = UNCUT
  const recut = (change) => (cutting = change(cutting))
  for (const stroke of strokes) drag(tool(recut), puzzle, stroke).run()
  return cutting.regions.map(placeKey).sort()
}

test('the brush keeps to its layer, and a rectangle into another layer is a block', () => {
  const [puzzle, ends] = [boxOf(3, 3, 3), cellsOf('000 111')]
  expect(new Set(drag(paint, puzzle, ends).cells.map(([, , z]) => z))).toEqual(new Set([0]))
  expect(placeKey(drag(rectangle, puzzle, ends).cells)).toBe(placeKey(boxOf(2, 2, 2).board.cells))
})

test('a selection is dragged up to the empty layer', () => {
  const puzzle = boxOf(2, 1, 1)
  const move = drag(select, puzzle, cellsOf('100 001'), { selection: cellsOf('100') })
  expect(placeKey(perform(puzzle, move).board.cells)).toBe('0,0,0 0,0,1')
})

test('the panels stay put while the room is drawn in', () => {
  const room = roomFor(cube, [])
  const panelsFor = (cells) => viewInRoom(puzzleOf('cube', cells, []), room).grid.layers.panels
  expect(panelsFor(cellsOf('210 220'))).toEqual(panelsFor([]))
})

test('a piece is brushed on into the next layer, and the knife slices between layers', () => {
  const puzzle = boxOf(2, 1, 2)
  expect(regionsAfter(regionBrush, puzzle, [cellsOf('000 100'), cellsOf('000 001')])).toEqual([
    '0,0,0 0,0,1 1,0,0',
  ])
  expect(regionsAfter(knife, puzzle, [cellsOf('000 101')])).toEqual(['0,0,0 1,0,0', '0,0,1 1,0,1'])
})

test.each([
  ['000 100 110 111', '000 100 110 111'],
  ['220 221 121', '220 221 121'],
  ['020 022', '020 021 022'],
])('a drag through the layers by %s makes one piece, of %s', (stroke, made) => {
  const regions = regionsAfter(regionBrush, boxOf(3, 3, 3), [cellsOf(stroke)])
  expect(regions).toEqual([placeKey(cellsOf(made))])
})

test('a drag to a cell that touches the piece in another layer adds only that cell', () => {
  const cutting = { regions: [cellsOf('000 010 110')], slits: [] }
  const puzzle = withCutting(boxOf(3, 3, 3), cutting)
  const { cells } = drag(regionBrush(undefined), puzzle, cellsOf('000 111'))
  expect(cells).toEqual(cellsOf('000 111'))
})

test('an empty hand reaches for the piece pointed at, or else for the one that it laid last', () => {
  const piece = { name: 'D', cells: cellsOf('000 100'), count: { min: 0, max: 4 }, moves: 'rotate' }
  const position = ['000 100', '010 110'].map((cells) => ({ piece: 'D', cells: cellsOf(cells) }))
  const puzzle = { ...boxOf(2, 2, 2), pieces: [piece] }
  const table = { puzzle, position, move: (next) => (table.position = next) }
  const hand = new Hand(table)
  const reachedFrom = (cell) => {
    hand.holdAt(hand.grid.centre(cell))
    return placeKey(hand.inReach.cells)
  }
  expect(cellsOf('011 000').map(reachedFrom)).toEqual(['0,1,0 1,1,0', '0,0,0 1,0,0'])
  hand.reach()
  hand.climb(1)
  hand.drop()
  expect(reachedFrom([0, 1, 1])).toBe('0,0,1 1,0,1')
  hand.reach()
  expect(placeKey(hand.landing.placed.cells)).toBe('0,0,1 1,0,1')
  hand.takeBack()
  expect(table.position).toEqual([position[1]])
})

test('added layers make a box taller, and a square of balls a pyramid', () => {
  expect(placeKey(addLayer(boxOf(2, 3, 1)).board.cells)).toBe(placeKey(boxOf(2, 3, 2).board.cells))
  const pyramid = puzzleOf('ball', firstPreset(ball, [3]), [])
  const base = removeTopLayer(removeTopLayer(pyramid))
  expect(base.board.cells).toHaveLength(9)
  expect(placeKey(addLayer(addLayer(base)).board.cells)).toBe(placeKey(pyramid.board.cells))
})

test('a board that is tipped stays on its floor', () => {
  const { cells } = transformBoard(boxOf(1, 3, 1), tipOf(cube, FORWARD)).board
  expect(placeKey(cells)).toBe('0,1,0 0,1,1 0,1,2')
})

test('the boxes for 60 cubes begin with the three that the pentominoes fill', () => {
  expect(suggestedSizes(cube.presets[0], 60).slice(0, 3).map(String)).toEqual([
    '5,4,3',
    '6,5,2',
    '10,3,2',
  ])
})

test('the Soma pieces, the tangram, tetratans and flat pentominoes are known by their shapes', () => {
  for (const name of ['soma', 'tangram', 'tetratans', 'tetracubes']) {
    const set = pieceSetNamed(name)
    expect(recogniseSet(gridNamed(set.grid), set.pieces())?.name).toBe(name)
  }
  const flat = asSolids(pieceSetNamed('pentominoes'), ball).pieces()
  expect(recogniseSet(ball, flat)?.label).toBe('Flat pentominoes')
})

describe.each([cube, ball])('on the $name grid', (grid) => {
  test('squares carry over as one layer, with their rules and their solutions', () => {
    for (let seed = 1; seed <= 10; seed++) {
      const random = withSomeRules(randomPuzzle('square', seed, 8), seed)
      if (random.pieces.some(({ moves }) => moves !== 'free')) continue
      const solid = checkBook(carriedOver(bookOf(random), grid.name))
      const back = carriedOver(solid, square.name)
      const { total } = bruteForce(figurePuzzle(back, back.figures[0]))
      expect(total, `seed ${seed}`).toBe(bruteForce(random).total)
      expect(solid.figures[0].puzzle.placed).toHaveLength(back.figures[0].puzzle.placed.length)
    }
    expect(carriedOver(bookOf(boxOf(2, 2, 2)), 'square')).toBeUndefined()
  })

  test('turning, tipping and flipping reach just the ways that a piece may lie', () => {
    for (const cells of ['000 100 200 010 001', '000 100 200 010'].map(cellsOf)) {
      const reached = new Map([[shapeKey(cells, grid), { piece: 'A', cells, moves: 'rotate' }]])
      for (const held of reached.values()) {
        const tipped = [FORWARD, RIGHT].map((way) => tipHeld(grid, held, way, false))
        for (const next of [...tipped, turnHeld(grid, held), flipHeld(grid, held, false)]) {
          if (!reached.has(shapeKey(next.cells, grid)))
            reached.set(shapeKey(next.cells, grid), next)
        }
      }
      expect(new Set(reached.keys())).toEqual(new Set(orientations(grid, cells, 'rotate').keys()))
    }
  })
})

test('tipping forward brings the top to the front', () => {
  const post = { piece: 'I', cells: cellsOf('000 001'), moves: 'rotate' }
  expect(tipHeld(cube, post, FORWARD, false).cells).toEqual(cellsOf('000 010'))
  expect(tipHeld(cube, post, RIGHT, false).cells).toEqual(cellsOf('000 100'))
})

test.each(['square', 'triangle', 'tan', 'cube', 'ball'])(
  'on the %s grid, the next way leads round all that fit under the pointer',
  (name) => {
    const cells = firstPreset(gridNamed(name), [3, 3, 3])
    const piece = {
      name: 'A',
      cells: cells.slice(0, 2),
      count: { min: 0, max: null },
      moves: 'free',
    }
    const hand = new Hand({ puzzle: puzzleOf(name, cells, [piece]), position: [] })
    hand.take(0, piece.cells)
    hand.holdAt(hand.grid.centre(cells[4]))
    const ways = hand.ways.map((way) => placeKey(way.cells))
    const met = ways.map(() => hand.nextWay(1) && placeKey(hand.landing.placed.cells))
    expect(ways.length).toBeGreaterThan(1)
    expect(met.sort()).toEqual(ways)
  },
)

describe('among tans', () => {
  const blank = puzzleOf('tan', [], [])
  const painted = (puzzle, points, more) =>
    placeKey(
      perform(
        puzzle,
        drag(
          paint,
          puzzle,
          points.map(([x, y]) => ({ x, y })),
          more,
        ),
      ).board.cells,
    )

  test('a click takes the nearest half square', () => {
    expect(painted(blank, [[0.4, 0.1]])).toBe('0,0,0 0,0,3')
    expect(painted(blank, [[0.6, 0.1]])).toBe('0,0,0 0,0,1')
  })

  test('a stroke beside a diagonal takes half a square, and one across the square takes it all', () => {
    expect(painted(blank, [[0.1, 0.7], [0.7, 0.1]])).toBe('0,0,0 0,0,3') // prettier-ignore
    expect(painted(blank, [[0.1, 0.4], [0.9, 0.4]])).toBe('0,0,0 0,0,1 0,0,2 0,0,3') // prettier-ignore
  })

  test('a click in a square that is half full leaves no lone quarter', () => {
    const half = puzzleOf('tan', cellsOf('000 003'), [])
    expect(painted(half, [[0.6, 0.1]], { erasing: true })).toBe('')
    expect(painted(half, [[0.9, 0.4]])).toBe('0,0,0 0,0,1 0,0,2 0,0,3')
  })
})
