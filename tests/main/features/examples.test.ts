import { readFileSync } from 'node:fs'
import { examples } from '@main/features/examples'
import { finish } from '@main/features/play/finish'
import { writeBookFile } from '@shared/formats/book-file'
import { puzzleOf } from '@shared/puzzle/books/book'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { isSolution } from '@shared/puzzle/rules'
import { expect, test } from 'vitest'
import { oneWorker } from '../../support/solving'

test('every grid has an example', () => {
  const grids = new Set(examples().map(({ puzzle }) => puzzle.grid))
  expect(grids).toEqual(new Set(GRIDS.map(({ name }) => name)))
})

test.each(examples())('$name has a title, and is saved as it was read', ({ name, book }) => {
  expect(book.title).not.toBe('')
  expect(writeBookFile(book)).toBe(readFileSync(`resources/examples/${name}.polydance`, 'utf8'))
})

test.each(['soma', 'tangram', 'pentomino-pictures'])(
  'each of a dozen or more figures of %s has a solution',
  async (name) => {
    const { book } = examples().find((each) => each.name === name)
    expect(book.figures.length).toBeGreaterThanOrEqual(12)
    for (const puzzle of book.figures.map((figure) => puzzleOf(book, figure))) {
      expect(isSolution(puzzle, await finish(puzzle, oneWorker)), puzzle.title).toBe(true)
    }
  },
)
