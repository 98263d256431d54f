import type { Book } from '../../puzzle/books/book'
import { gridNamed } from '../../puzzle/grids/grids'
import { hasWord, queryWords, searchable } from '../../word-search'
import { counted } from '../../wording'
import { type Entry, LAST_SHELF, type Shelf, SHELVES } from './shelves'

export interface Card extends Pick<Entry, 'finish'> {
  /** The example's. */
  readonly name: string
  readonly book: Book
  readonly title: string
  readonly note: string
  readonly shelf: Omit<Shelf, 'entries'>
  /** All that finds it. */
  readonly words: string
}

function cardOf(shelf: Card['shelf'], entry: Entry, book: Book): Card {
  const [name, { title }] = [entry.example, book]
  const note = entry.note ?? (book.figures.length > 1 ? counted(book.figures.length, 'figure') : '')
  const figures = book.figures.map(({ puzzle }) => puzzle.title)
  const words = [
    title,
    note,
    name,
    entry.words,
    shelf.title,
    shelf.words,
    gridNamed(book.grid).label,
    ...figures,
  ]
  return { name, book, title, note, shelf, finish: entry.finish, words: words.join(' ') }
}

/** Every example has a card, and some have one on two shelves. */
export function cardsOf(examples: readonly { name: string; book: Book }[]): Card[] {
  const books = new Map(examples.map(({ name, book }) => [name, book]))
  const shelved = SHELVES.flatMap((shelf) =>
    shelf.entries.flatMap((entry) => {
      const book = books.get(entry.example)
      return book ? cardOf(shelf, entry, book) : []
    }),
  )
  const others = examples.filter(({ name }) => !shelved.some((card) => card.name === name))
  return [
    ...shelved,
    ...others.map(({ name, book }) => cardOf(LAST_SHELF, { example: name }, book)),
  ]
}

export function isFoundBy(query: string, text: string): boolean {
  const plain = searchable(text)
  return queryWords(query).every((word) => hasWord(plain, word))
}

/** The cards that the query finds, shelf by shelf. A search shows each example once. */
export function shelvesOf(
  cards: readonly Card[],
  query: string,
): { shelf: Card['shelf']; cards: Card[] }[] {
  const found = cards.filter(({ words }) => isFoundBy(query, words))
  const shown =
    queryWords(query).length === 0
      ? found
      : found.filter((card) => card === found.find(({ name }) => name === card.name))
  return [...new Set(shown.map(({ shelf }) => shelf))].map((shelf) => ({
    shelf,
    cards: shown.filter((card) => card.shelf === shelf),
  }))
}
