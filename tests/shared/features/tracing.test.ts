import { seededRandom, shuffled } from '@shared/cover/random'
import { pinToLift } from '@shared/features/tracing/dead-end'
import { addStroke, adviceOn, tracedPiece } from '@shared/features/tracing/trace'
import { traceTool } from '@shared/features/tracing/trace-tool'
import { examples } from '@main/features/examples'
import { finish } from '@main/features/play/finish'
import { pinPiece } from '@shared/puzzle/edits/pins'
import { layerOf, placeKey } from '@shared/puzzle/grids/cells'
import { gridNamed, GRIDS } from '@shared/puzzle/grids/grids'
import { isSolution } from '@shared/puzzle/rules'
import { expect, test } from 'vitest'
import { randomPuzzle } from '../../support/random-puzzles'
import { example, oneWorker, piece, rectangle, squarePuzzle } from '../../support/solving'

/** "00 10" is the cells [0, 0] and [1, 0]. */
const cellsIn = (text) => text.split(' ').map((cell) => [...cell].map(Number))
const traced = (puzzle, ...strokes) => strokes.map(cellsIn).reduce(addStroke, { puzzle, cells: [] })
const namesIn = ({ puzzle }) => puzzle.placed.map((pin) => pin.piece).join(' ')
const beads = example('beads-5x11')

test.each(GRIDS)(
  'on $name, tracing the pieces of a solution layer by layer pins it',
  async (grid) => {
    let solved = 0
    for (let seed = 1; seed <= 12; seed++) {
      let puzzle = { ...randomPuzzle(grid.name, seed), placed: [] }
      const solution = await finish(puzzle, oneWorker)
      if (!solution?.length) continue
      for (const { cells } of shuffled(solution, seededRandom(seed))) {
        const layers = [...new Set(cells.map((cell) => layerOf(grid, cell)))]
        const strokes = layers.map((z) => cells.filter((cell) => layerOf(grid, cell) === z))
        const trace = strokes.reduce(addStroke, { puzzle, cells: [] })
        expect(trace.refusal).toBeUndefined()
        puzzle =
          trace.cells.length > 0 ? pinPiece(trace.puzzle, adviceOn(trace).offer) : trace.puzzle
        expect(placeKey(puzzle.placed.at(-1).cells)).toBe(placeKey(cells))
      }
      expect(isSolution(puzzle, puzzle.placed)).toBe(true)
      solved++
    }
    expect(solved).toBeGreaterThan(1)
  },
)

test('a piece drops in after one stroke, two, or a click on each cell, and a click lifts it', () => {
  expect(namesIn(traced(beads, '00 10 20 01'))).toBe('A')
  expect(namesIn(traced(beads, '01 11 21', '10 11 12'))).toBe('L')
  expect(namesIn(traced(beads, '00', '01', '10', '11', '02'))).toBe('B')
  expect(namesIn(traced(beads, '00 10 20 01', '10'))).toBe('')
})

test('a drag out of a pin makes a larger piece, or else traces the piece beside it', () => {
  expect(namesIn(traced(beads, '00 10 20 30', '00 01'))).toBe('C')
  expect(namesIn(traced(beads, '00 10 20 30', '00 01 11 12 02'))).toBe('J K')
})

test('a trace that is no free piece says why, and changes nothing', () => {
  const refusalOf = (puzzle, stroke) => {
    const trace = traced(puzzle, stroke)
    expect(trace.puzzle).toBe(puzzle)
    return trace.refusal
  }
  expect(refusalOf(beads, '00 10 20 30 40')).toBe('No piece has the shape of these 5 cells.')
  const { puzzle } = traced(beads, '00 10 20 30 01')
  expect(refusalOf(puzzle, '50 60 70 80 51')).toBe(
    'That is piece C, which is on the board already.',
  )
  expect(refusalOf(puzzle, '00 10')).toMatch(/lies there already/)
  const oneSided = squarePuzzle(rectangle(4, 4), [
    piece('S', cellsIn('10 20 01 11'), 0, 1, 'rotate'),
  ])
  expect(refusalOf(oneSided, '00 10 11 21')).toMatch(/mirror image of piece S/)
})

test('seven clicks put down the blockers, and an eighth the piece of one cell', () => {
  const clicks = '00 10 32 43 04 25 55'.split(' ')
  expect(namesIn(traced(example('seven-blockers'), ...clicks, '50'))).toBe(
    `${'Blocker '.repeat(7)}1`,
  )
})

test('a piece that may go on in another layer waits for the next stroke', () => {
  const soma = examples().find(({ name }) => name === 'soma').puzzle
  const corner = traced(soma, '000 100 010')
  expect(corner.puzzle).toBe(soma)
  expect(adviceOn(corner).offer).toEqual(tracedPiece(soma, corner.cells))
  const sizes = (...strokes) =>
    traced(soma, ...strokes).puzzle.placed.map(({ cells }) => cells.length)
  expect(sizes('000 100 010', '001')).toEqual([4])
  expect(sizes('000 100 010', '002 102 202 112')).toEqual([3, 4])
})

test('a stroke round the inside of a tangram piece is enough', () => {
  const tangram = examples().find(({ name }) => name === 'tangram').puzzle
  expect(namesIn(traced(tangram, '000 001 103 100 101 203 200 201 303 300 210 213'))).toBe('large')
  expect(namesIn(traced(tangram, '110 111'))).toBe('')
})

test('a hand that cuts a corner and overshoots takes in no more cells', () => {
  const scene = { grid: gridNamed('square'), puzzle: beads, selection: [], erasing: false }
  const gesture = traceTool(() => undefined)(scene, { x: 0.5, y: 0.5 })
  for (const [x, y] of [[1.6, 0.8], [2.4, 0.9], [1.95, 1.05], [2.5, 1.5], [2.5, 2.1]]) gesture.extend({ x, y }) // prettier-ignore
  expect(gesture.action().cells).toEqual(cellsIn('00 10 20 21'))
})

test('the pin to lift is one without which there is a solution', async () => {
  const isSolvable = async (puzzle) => (await finish(puzzle, oneWorker)) !== null
  const once = traced(beads, '10 11 01', '44 54 64 74').puzzle
  expect((await pinToLift(once, isSolvable)).piece).toBe('F')
  expect(await pinToLift(traced(once, '03 13 23 14 12').puzzle, isSolvable)).toBeUndefined()
})
