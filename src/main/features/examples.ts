/// <reference types="vite/types/importMeta.d.ts" />
import { basename } from 'node:path'
import type { Example } from '@shared/api/examples'
import { readBookFile } from '@shared/formats/book-file'
import { puzzleOf } from '@shared/puzzle/books/book'

// The files are bundled as text, so the built app and command line need no resources folder.
const FILES = import.meta.glob<string>('../../../resources/examples/*.polydance', {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** Each example's name and the text of its file. Checking the large sets takes a while, so this does not. */
export function exampleFiles(): { name: string; text: string }[] {
  return Object.entries(FILES).map(([path, text]) => ({ name: basename(path, '.polydance'), text }))
}

let known: Example[] | undefined

/** The puzzles and books that come with Polydance, in the order of their titles. */
export function examples(): Example[] {
  return (known ??= exampleFiles()
    .map(({ name, text }) => {
      const { book } = readBookFile(text)
      return { name, book, puzzle: puzzleOf(book, book.figures[0]) }
    })
    .sort((a, b) => a.book.title.localeCompare(b.book.title, 'en', { numeric: true })))
}
