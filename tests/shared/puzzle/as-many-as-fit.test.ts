import { withCutPieces } from '@shared/features/editor/cutting/cut-pieces'
import { readPuzzleFile, writePuzzleFile } from '@shared/formats/puzzle-file'
import { markCells, paintCells, replaceBoard, takeDrawing } from '@shared/puzzle/edits/board'
import { toggleFullest, whyFullestIsIdle } from '@shared/puzzle/edits/fullest'
import {
  addDrawnPiece,
  addPieces,
  changePieces,
  removePiece,
  replacePieces,
} from '@shared/puzzle/edits/pieces'
import { pinPiece } from '@shared/puzzle/edits/pins'
import { emptyPuzzle } from '@shared/puzzle/puzzle'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { expect, test } from 'vitest'
import { rectangle } from '../../support/solving'

const tetrominoes = pieceSetNamed('tetrominoes').pieces()
const tee = tetrominoes.at(-1)
const oneTee = replacePieces(replaceBoard(emptyPuzzle('square'), rectangle(9, 9)), [tee])
const ticked = toggleFullest(oneTee)
const counts = ({ pieces }) => pieces.map(({ count }) => [count.min, count.max])

test('one shape may be used any number of times, and each piece of a set up to its count', () => {
  expect([ticked.board.cells, counts(ticked)]).toEqual([[], [[0, null]]])
  expect(counts(toggleFullest(replacePieces(oneTee, tetrominoes)))).toEqual(Array(5).fill([0, 1]))
})

test("unticking restores the puzzle, also from its file, and leaves the user's own ranges", () => {
  const six = changePieces(oneTee, 0, { count: { min: 6, max: 6 } })
  const ranged = changePieces(oneTee, 0, { count: { min: 0, max: 3 } })
  for (const puzzle of [oneTee, six, ranged, markCells(six, rectangle(9, 9), 'optional')]) {
    const reopened = readPuzzleFile(writePuzzleFile(toggleFullest(puzzle)))
    expect(toggleFullest(reopened)).toEqual(puzzle)
  }
})

test.each(
  Object.entries({
    'Make board': (p) => replaceBoard(p, rectangle(5, 5)),
    'painting more cells': (p) => paintCells(p, rectangle(10, 1), 'required'),
    'painting a cleared board': (p) => paintCells(replaceBoard(p, []), rectangle(3, 3), 'required'),
    'a paste': (p) =>
      takeDrawing(p, replacePieces(replaceBoard(oneTee, rectangle(4, 4)), tetrominoes)),
    'a new set': (p) => replacePieces(p, tetrominoes),
    'an added set': (p) => addPieces(p, tetrominoes),
    'a drawn piece': (p) => addDrawnPiece(p, rectangle(2, 1)),
    'removing all but one shape': (p) => removePiece(addDrawnPiece(p, rectangle(2, 1)), 0),
    'a cut': (p) => withCutPieces(p, [rectangle(2, 2)]),
  }),
)('%s gives the same puzzle before and after ticking', (_, edit) => {
  expect(edit(ticked)).toEqual(toggleFullest(edit(oneTee)))
  expect(toggleFullest(edit(ticked))).toEqual(edit(oneTee))
})

test('a count that is set by hand stays, and pins keep their copies', () => {
  const exact = changePieces(ticked, 0, { count: { min: 3, max: 3 } })
  expect(whyFullestIsIdle(exact)).toBe('every count is exact')
  expect(counts(toggleFullest(exact))).toEqual([[3, 3]])
  const pin = (puzzle, dy) =>
    pinPiece(puzzle, { piece: 'T', cells: tee.cells.map(([x, y]) => [x, y + dy]) })
  expect(counts(toggleFullest([0, 2].reduce(pin, ticked)))).toEqual([[2, 2]])
})
