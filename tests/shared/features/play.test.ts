import { finish } from '@main/features/play/finish'
import { startInline } from '@main/runtime/pool/node-pool'
import { Pool } from '@main/runtime/pool/pool'
import { handleOf, nudge } from '@shared/features/editor/held-piece'
import { lander } from '@shared/features/play/hand'
import {
  copiesLeft,
  entriesOn,
  isSolved,
  nextLoose,
  withPinned,
} from '@shared/features/play/position'
import { slotAt, trayOf, trayPicture } from '@shared/features/play/tray'
import { DEFAULT_STYLE } from '@shared/picture/style'
import { boundsOf, viewOf } from '@shared/picture/view'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { middleOf } from '@shared/puzzle/grids/plane'
import { boardCells } from '@shared/puzzle/puzzle'
import { afterAll, describe, expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { randomPuzzle } from '../../support/random-puzzles'
import { dominoes, piece, puzzleOf, rectangle } from '../../support/small-puzzles'

const pool = new Pool(startInline, 1)
afterAll(() => pool.close())

const SEEDS = Array.from({ length: 15 }, (_, i) => i + 1)
const laid = (name, ...cells) => ({ piece: name, cells })
const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height

describe.each(GRIDS)('on the $name grid', (grid) => {
  const puzzles = SEEDS.map((seed) => randomPuzzle(grid.name, seed, 8))

  test('hints lead to a solution exactly when there is one', async () => {
    for (const puzzle of puzzles) {
      const { total, solutions, keyOf } = bruteForce(puzzle)
      expect((await finish(puzzle, pool)) !== null).toBe(total > 0)
      if (total === 0) continue
      const position = []
      while (!isSolved(puzzle, position)) {
        position.push((await finish(withPinned(puzzle, position), pool))[0])
      }
      const reached = keyOf([...puzzle.placed, ...position].map(({ cells }) => cells))
      expect(solutions.map(({ key }) => key)).toContain(reached)
    }
  })

  test('a solution can be laid from the tray, and is recognised no sooner than it is one', () => {
    for (const puzzle of puzzles) {
      const { solutions, keyOf } = bruteForce(puzzle)
      const keys = new Set(solutions.map(({ key }) => key))
      const pins = puzzle.placed.map(({ cells }) => cells)
      for (const { pieces } of solutions.slice(0, 3)) {
        const position = []
        for (const cells of pieces.filter((p) => !pins.some((q) => keyOf([p]) === keyOf([q])))) {
          const left = copiesLeft(puzzle, position)
          const entry = entriesOn(puzzle, { cells }).find((each) => left[each].max !== 0)
          const held = { piece: puzzle.pieces[entry].name, cells, moves: 'fixed' }
          const { placed, fault } = lander(puzzle, position)(
            held,
            handleOf(viewOf(puzzle).grid, cells),
          )
          expect(fault).toBeUndefined()
          position.push(placed)
          const key = keyOf([...pins, ...position.map((each) => each.cells)])
          expect(isSolved(puzzle, position)).toBe(keys.has(key))
        }
      }
    }
  })

  test('each loose piece has a place of its own beside the board', () => {
    for (const puzzle of puzzles) {
      const tray = trayOf(puzzle, DEFAULT_STYLE)
      const board = boundsOf(viewOf(puzzle), boardCells(puzzle.board), 0)
      expect(tray.slots).toHaveLength(puzzle.pieces.length)
      for (const slot of tray.slots) {
        const { x, y, width, height } = slot.box
        expect(overlap(slot.box, board)).toBe(false)
        expect(tray.slots.filter(({ box }) => overlap(box, slot.box))).toEqual([slot])
        expect(slotAt(tray, { x: x + width / 2, y: y + height / 2 })).toBe(slot)
      }
    }
  })

  test('two presses of an arrow move a piece straight that way', () => {
    const cells = grid.cellsAt(3, -2)
    // prettier-ignore
    for (const [x, y] of [[1, 0], [-1, 0], [0, 1], [0, -1]]) {
      const [from, to] = [cells, nudge(grid, nudge(grid, cells, { x, y }), { x, y })].map((each) => middleOf(grid, each))
      expect((to.x - from.x) * x + (to.y - from.y) * y).toBeGreaterThan(1.7)
      expect((to.x - from.x) * y - (to.y - from.y) * x).toBeCloseTo(0)
    }
  })
})

test('the tray counts down numbers, ranges and unlimited copies, pins included', () => {
  const pieces = [1, 2, 3].map((length) => rectangle(length, 1))
  const puzzle = {
    ...puzzleOf('square', rectangle(6, 3), [
      piece('O', pieces[0], 2, null),
      piece('D', pieces[1], 1, 3),
      piece('I', pieces[2], 1),
    ]),
    placed: [laid('I', [0, 0], [1, 0], [2, 0])],
  }
  const left = copiesLeft(puzzle, [laid('O', [0, 1]), laid('D', [0, 2], [1, 2])])
  const { marks } = trayPicture(trayOf(puzzle, DEFAULT_STYLE), left, DEFAULT_STYLE)
  expect(marks.flatMap(({ text }) => text ?? [])).toEqual(['1+', '0–2'])
  expect([-1, 0, 1].map((from) => nextLoose(left, from, 1))).toEqual([0, 1, 0])
  expect(nextLoose(left, 0, -1)).toBe(1)
})

test('a covered board is no solution while a piece that is needed is loose', () => {
  const puzzle = puzzleOf('square', rectangle(2, 1), [
    piece('O', rectangle(1, 1), 0, null),
    piece('D', rectangle(2, 1)),
  ])
  expect(isSolved(puzzle, [laid('O', [0, 0]), laid('O', [1, 0])])).toBe(false)
  expect(isSolved(puzzle, [laid('D', [0, 0], [1, 0])])).toBe(true)
})

test('a stick cannot be laid across another', () => {
  const across = laid('I', [0, 1, 0], [1, 1, 0])
  const down = laid('I', [1, 0, 1], [1, 1, 1])
  const puzzle = puzzleOf('stick', [...across.cells, ...down.cells], [piece('I', down.cells, 2)])
  const { fault } = lander(puzzle, [across])({ ...down, moves: 'free' }, { x: 1, y: 1 })
  expect(fault).toBe('it would cross another piece')
  expect(isSolved(puzzle, [across, down])).toBe(false)
})

test('a cancelled search does not pass for a position that cannot be finished', async () => {
  const control = new AbortController()
  const answer = finish(dominoes, pool, control.signal)
  control.abort()
  await expect(answer).rejects.toBe(control.signal.reason)
})
