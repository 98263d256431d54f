import { examples } from '@main/features/examples'
import { finish } from '@main/features/play/finish'
import { posedPuzzle } from '@shared/features/books/posed'
import { cardsOf, shelvesOf } from '@shared/features/welcome/cards'
import { bookToOpen, coverPuzzle } from '@shared/features/welcome/opening'
import { SHELVES } from '@shared/features/welcome/shelves'
import { expect, test } from 'vitest'
import { countsOf, example, oneWorker, solved } from '../../support/solving'

const cards = cardsOf(examples())
const cardNamed = (name) => cards.find((card) => card.name === name)
const found = (query) =>
  shelvesOf(cards, query).flatMap((shelf) => shelf.cards.map(({ name }) => name))

test('the shelves name only examples that exist, and every example has a card', () => {
  const names = examples().map(({ name }) => name)
  expect(names).toEqual(
    expect.arrayContaining(SHELVES.flatMap(({ entries }) => entries.map((entry) => entry.example))),
  )
  expect(new Set(found(''))).toEqual(new Set(names))
})

test.each([
  ['kanoodle', ['beads-5x11', 'pyramid-of-55']],
  ['Lonpos pyr', ['pyramid-of-55']],
  ['KATAMINO', ['pentomino-ladder']],
  ['genius square', ['seven-blockers']],
  ['5 x 11', ['beads-5x11']],
  ['tangram', ['tangram']],
  ['o’beirne', ['obeirne-hexagon']],
  ['jigsaw', []],
])('"%s" finds %j', (query, names) => {
  expect(found(query)).toEqual(names)
})

test.each(cards.filter(({ shelf }) => shelf.isOwned))(
  'every figure of $name has a solution',
  async (card) => {
    const book = bookToOpen(card, new Date(2028, 1, 29))
    for (const figure of book.figures)
      expect(await finish(posedPuzzle(book, figure), oneWorker)).not.toBeNull()
  },
)

test('the calendar opens on today', () => {
  const dayOf = (date) => coverPuzzle(cardNamed('calendar'), date).title
  expect(dayOf(new Date(2030, 9, 6, 23, 59))).toBe('Calendar: Oct 6')
  expect(dayOf(new Date(2031, 4, 31))).toBe('Calendar: May 31')
})

test('the twelve beads fill 5×11 in 371,020 ways, and have the same colours in the pyramid', async () => {
  const run = await solved(example('beads-5x11'))
  expect(countsOf(run)).toMatchObject({ total: 371_020, distinct: 92_755 })
  const looks = (name) =>
    cardNamed(name).book.pieces.map((piece) => [
      piece.name,
      piece.color,
      piece.cells.map(([x, y]) => [x, y]),
    ])
  expect(looks('pyramid-of-55')).toEqual(looks('beads-5x11'))
})
