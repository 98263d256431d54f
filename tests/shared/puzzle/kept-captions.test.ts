import { readPuzzleFile, writePuzzleFile } from '@shared/formats/puzzle-file'
import { moveCells } from '@shared/puzzle/edits/board'
import { removeKept } from '@shared/puzzle/edits/kept'
import { captionFor, captionKept, captionOf } from '@shared/puzzle/edits/kept-captions'
import { mapPlaced } from '@shared/puzzle/puzzle'
import { expect, test } from 'vitest'
import { dominoes, lopsided } from '../../support/small-puzzles'

// prettier-ignore
const upright = [0, 1, 2].map((x) => ({ piece: 'D', cells: [[x, 0], [x, 1]] }))
const plain = { ...dominoes, keptSolutions: [upright, lopsided.pieces] }
const puzzle = captionKept(plain, 1, 'Askew')

test('a caption follows its solution through edits and a file of version 1', () => {
  const text = writePuzzleFile(moveCells(removeKept(puzzle, [0]), dominoes.board.cells, 5, 5))
  expect(JSON.parse(text).version).toBe(1)
  expect(readPuzzleFile(text).keptSolutions.map(captionOf)).toEqual(['Askew'])
})

test('a caption is found from any orientation of its solution, and from no other', () => {
  const mirrored = lopsided.pieces.map((piece) => mapPlaced(piece, ([x, y]) => [2 - x, y]))
  expect([mirrored, upright].map((pieces) => captionFor(puzzle, pieces))).toEqual(['Askew', ''])
})

test('an empty caption leaves no trace', () => {
  expect(captionKept(puzzle, 1, '')).toStrictEqual(plain)
})
