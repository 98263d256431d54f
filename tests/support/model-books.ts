import { figureOf } from '@shared/puzzle/books/book'
import { emptyPuzzle } from '@shared/puzzle/puzzle'

const cells = (width, height) =>
  Array.from({ length: width * height }, (_, i) => [i % width, Math.floor(i / width)])
const dominoes = (count) => [
  { name: 'D', cells: cells(2, 1), count: { min: count, max: count }, moves: 'free' },
]

function figure(title, own, count) {
  const board = { cells: own, optional: [] }
  return figureOf(dominoes(3), { ...emptyPuzzle('square'), title, board, pieces: dominoes(count) })
}

/** A bar of two dominoes, and a slab of three. */
export const twoFigures = {
  title: 'Dominoes',
  grid: 'square',
  pieces: dominoes(3),
  figures: [figure('Bar', cells(4, 1), 2), figure('Slab', cells(3, 2), 3)],
}
