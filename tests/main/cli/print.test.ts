import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readBookFile } from '@shared/formats/book-file'
import { puzzleOf } from '@shared/puzzle/books/book'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { polydance, scratchFolder } from '../../support/command-line'
import { answersHold } from '../../support/read-book'
import { readPdf } from '../../support/read-exports'

const folder = scratchFolder()
const path = (name) => join(folder, name)
const pagesOf = (name) => readPdf(readFileSync(path(name)))

function written(name, content) {
  writeFileSync(path(name), content)
  return path(name)
}

test('book prints a PDF, and first warns of a figure with no solution', () => {
  const { status, stderr } = polydance([
    'book',
    'example:mutilated-chessboard',
    '--title',
    'Odd',
    '-o',
    path('odd.pdf'),
  ])
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/warning: figure 1 .* has no solution\n$/),
  ])
  expect(pagesOf('odd.pdf')[0].text[0]).toBe('Odd')
  expect(pagesOf('odd.pdf').at(-1).text).toContain('No solution')
})

test('a ladder keeps its instructions and cover, and prints in any layout', () => {
  const cover = written('cover.png', PNG.sync.write(new PNG({ width: 2, height: 2 })))
  const file = path('ladder.polydance')
  polydance([
    'ladder',
    'example:scott',
    '--to',
    '4',
    '--instructions',
    'Climb.',
    '--cover',
    cover,
    '-o',
    file,
  ])
  expect(polydance(['export', file, '--booklet', '-o', path('b.pdf')]).stderr).toBe('')
  const [front, rules] = pagesOf('b.pdf')
  expect([front.text[0], front.marks.at(-1).isImage, rules.text[1]]).toEqual([
    'ladder',
    true,
    'Climb.',
  ])

  polydance(['export', file, '--layout', 'worksheet', '--figures', '2', '-o', path('w.pdf')])
  const { book } = readBookFile(readFileSync(file, 'utf8'))
  expect(answersHold(pagesOf('w.pdf'), [puzzleOf(book, book.figures[1])])).toEqual([true])
})

test.each([
  [['--layout', 'poster'], 'booklet, cards, worksheet, article'],
  [['--layout', 'cards', '--top', '3'], '--layout prints a book'],
  [['--booklet', '--cover', written('words.png', 'no picture')], 'words.png: the cover picture'],
])('%j is refused', (flags, message) => {
  const { status, stderr } = polydance(['export', 'example:scott', ...flags, '-o', path('no.pdf')])
  expect([status, stderr, existsSync(path('no.pdf'))]).toEqual([
    2,
    expect.stringContaining(message),
    false,
  ])
})
