import { snapHeld } from '@shared/features/editor/held-piece'
import { layPiece, leftToLay, liftLaid, Tabletop } from '@shared/features/editor/laying'
import { replaceBoard } from '@shared/puzzle/edits/board'
import { keySet, slide } from '@shared/puzzle/grids/cells'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { isSolution } from '@shared/puzzle/rules'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { expect, test } from 'vitest'
import { piece, puzzleOf, rectangle } from '../../support/small-puzzles'

const blank = puzzleOf('square', [], [piece('D', rectangle(2, 1), 3, 3)])
const dominoAt = (x, y) => ({ piece: 'D', cells: rectangle(2, 1).map((cell) => slide(cell, x, y)) })

function blankFor(name) {
  const set = pieceSetNamed(name)
  return puzzleOf(set.grid, [], set.pieces())
}

test.each(['tangram', 'pentominoes', 'tetrasticks'])(
  'the pieces of %s, laid on an empty board, leave a figure that they solve',
  (name) => {
    let puzzle = blankFor(name)
    const laid = puzzle.pieces
      .flatMap((each) => new Array(each.count.min).fill(each))
      .map(({ name, cells }, i) => ({
        piece: name,
        cells: cells.map((cell) => slide(cell, 9 * i, 0)),
      }))
    laid.forEach((each, i) => {
      expect([leftToLay(puzzle), puzzle.placed.length]).toEqual([laid.length - i, i])
      puzzle = layPiece(puzzle, each)
    })
    expect([leftToLay(puzzle), puzzle.placed]).toEqual([0, []])
    expect(isSolution(puzzle, laid)).toBe(true)
  },
)

test('a laid piece takes its cells along when it is lifted', () => {
  const two = layPiece(layPiece(blank, dominoAt(0, 0)), dominoAt(0, 1))
  const one = liftLaid(two, two.placed[0])
  expect(keySet(one.board.cells)).toEqual(keySet(dominoAt(0, 1).cells))
  expect(leftToLay(one)).toBe(2)
})

test('a piece is not laid on another, and snaps to the free place beside it', () => {
  const one = layPiece(blank, dominoAt(0, 0))
  expect(() => layPiece(one, dominoAt(1, 0))).toThrow('overlap')
  const held = { ...dominoAt(0, 0), moves: 'free' as const }
  const landing = snapHeld(gridNamed('square'), held, { x: 2.4, y: 0.5 }, new Tabletop(one))
  expect(landing).toEqual(dominoAt(2, 0))
})

test('nothing is laid beside a painted board, a solved one or a solid', () => {
  const placed = [0, 1, 2].map((y) => dominoAt(0, y))
  const painted = replaceBoard(blank, rectangle(2, 3))
  const puzzles = [
    painted,
    { ...painted, placed: placed.slice(1) },
    { ...painted, placed },
    blankFor('soma'),
  ]
  expect(puzzles.map(leftToLay)).toEqual([0, 0, 0, 0])
})
