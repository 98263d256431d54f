import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { inflateRawSync } from 'node:zlib'
import { readWebBook } from '@shared/features/web-page/book-json'
import { puzzleOf } from '@shared/puzzle/books/book'
import { isSolution } from '@shared/puzzle/rules'
import { expect, test } from 'vitest'
import { polydance, scratchFolder } from '../../support/command-line'

const folder = scratchFolder()

function exported(command) {
  const output = join(folder, 'page.html')
  const { status, stderr } = polydance([...command.split(' '), '-o', output])
  expect(status, stderr).toBe(0)
  const html = readFileSync(output, 'utf8')
  const [, packed] = /<script id="book"[^>]*>([^<]*)/.exec(html)
  return {
    html,
    stderr,
    book: readWebBook(inflateRawSync(Buffer.from(packed, 'base64')).toString()),
  }
}

test.each([
  ['export example:scott', 1],
  ['book example:scott example:pentominoes-3x20', 2],
  ['challenges example:pentominoes-3x20 --cards 2', 2],
  ['ladder example:scott --figures 1-2', 2],
])('%s writes a page with an answer for each figure', (command, length) => {
  const { book, stderr } = exported(command)
  expect(stderr).toBe('')
  const holds = book.figures.map((figure) => isSolution(puzzleOf(book, figure), figure.answer))
  expect(holds).toEqual(Array(length).fill(true))
})

test('a page carries the licences of its script, and so does the command line', () => {
  const { html } = exported('export example:scott')
  for (const text of [html, readFileSync('out/main/NOTICES.txt', 'utf8')])
    for (const name of ['@vue/runtime-core', '@lucide/vue', 'fflate'])
      expect(text).toContain(`\n${name} `)
  expect(html).toContain(readFileSync('LICENSE', 'utf8').trim())
})

test('a figure with no solution is named in a warning, and marked', () => {
  const { book, stderr } = exported('export example:mutilated-chessboard')
  expect(stderr.match(/has no solution/g)).toHaveLength(1)
  expect(book.figures[0].solvable).toBe(false)
})

test('a calendar offers every date, unless --open fixes one', () => {
  const [free, fixed] = ['', ' --open Oct,6'].map((flag) =>
    exported(`export example:calendar${flag}`),
  )
  expect([free.stderr, free.book.figures[0].open.length]).toEqual(['', 2])
  const { open, puzzle, solvable } = fixed.book.figures[0]
  const labels = puzzle.cellLabels.flatMap((label) => (label.open ? label.text : []))
  expect([open, labels, solvable]).toEqual([undefined, ['Oct', '6'], true])
})

test.each([
  ['--top 3', 'a web page takes any solution'],
  ['--booklet', 'a booklet is written as .pdf, not .html'],
])('%s is refused for a page', (flags, cause) => {
  const output = join(folder, 'refused.html')
  const { status, stderr } = polydance([
    'export',
    'example:scott',
    '-o',
    output,
    ...flags.split(' '),
  ])
  expect([status, existsSync(output)]).toEqual([2, false])
  expect(stderr).toContain(cause)
})
