import { booklet } from '@shared/features/export/booklet'
import { DEFAULT_EXPORT_OPTIONS, PAPER_NAMES } from '@shared/features/export/options'
import { deckFor } from '@shared/puzzle/edits/deck'
import { expect, test } from 'vitest'
import { loopsOf, sizeOf } from '../../support/read-exports'
import { piece, puzzleOf, rectangle } from '../../support/small-puzzles'

/** Twelve cards, on which one piece is given that covers the whole board. */
function deckOn(width, height) {
  const cells = rectangle(width, height)
  const puzzle = puzzleOf('square', cells, [{ ...piece('A', cells), color: '#3366cc' }])
  const card = { level: 1, placed: [{ piece: 'A', cells }], solution: [{ piece: 'A', cells }] }
  return { ...puzzle, deck: deckFor(puzzle, new Array(12).fill(card)) }
}

test.each([
  [8, 8, 4],
  [10, 6, 4],
  [20, 3, 3.9],
  [3, 20, 3],
])(
  'cards of %i×%i have cells of %d mm, and fewer to a page are no smaller',
  async (width, height, least) => {
    const puzzle = deckOn(width, height)
    for (const paper of PAPER_NAMES) {
      let before = least
      for (let cardsPerPage = 12; cardsPerPage >= 1; cardsPerPage--) {
        const options = {
          ...DEFAULT_EXPORT_OPTIONS,
          what: 'booklet',
          format: 'pdf',
          paper,
          cardsPerPage,
        }
        const { marks } = await booklet({ puzzle, options }).at(0)
        const boards = marks.filter(({ fill }) => fill === '#3366cc')
        expect(boards).toHaveLength(cardsPerPage)
        const cell = sizeOf(loopsOf(boards[0].path).flat())[0] / width
        expect(cell, `${cardsPerPage} to a page of ${paper}`).toBeGreaterThan(before - 0.05)
        before = cell
      }
    }
  },
)
