import { readFileSync } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { judgeFigures } from '@main/features/books/judge'
import { makeDeck } from '@main/features/challenges/make-deck'
import { renderExport } from '@main/features/export/render-export'
import { choiceFigure } from '@shared/features/books/choices'
import { posedPuzzle } from '@shared/features/books/posed'
import { printedBook } from '@shared/features/books/printed'
import { bookJob } from '@shared/features/export/job'
import { DEFAULT_EXPORT_OPTIONS, LAYOUTS, PAPER_NAMES } from '@shared/features/export/options'
import { exportPages } from '@shared/features/export/pages'
import { readBookFile } from '@shared/formats/book-file'
import { FINISHES } from '@shared/picture/style'
import { bookOf, figureOf } from '@shared/puzzle/books/book'
import { bookWithDeck } from '@shared/puzzle/books/from-deck'
import { deckFor } from '@shared/puzzle/edits/deck'
import { captionKept } from '@shared/puzzle/edits/kept-captions'
import { isSolution } from '@shared/puzzle/rules'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { randomPuzzle } from '../../../support/random-puzzles'
import { withSomeRules } from '../../../support/random-rules'
import { answersHold, answersIn, piecesIn } from '../../../support/read-book'
import { loopsOf, readPdf, sizeOf, spansOf } from '../../../support/read-exports'
import { fixture } from '../../../support/reading'
import {
  dominoes,
  exported,
  lopsided,
  piece,
  puzzleOf,
  rectangle,
} from '../../../support/small-puzzles'
import { example, oneWorker } from '../../../support/solving'

async function jobFor(book, options = {}) {
  const verdicts = []
  for await (const verdict of judgeFigures(book, oneWorker, { seconds: 60 })) verdicts.push(verdict)
  const all = {
    ...DEFAULT_EXPORT_OPTIONS,
    what: 'booklet',
    format: 'pdf',
    transparent: true,
    ...options,
  }
  return bookJob(printedBook(book, verdicts, all.figures), all)
}

const printed = async (book, options?) =>
  readPdf(await buffer(renderExport(await jobFor(book, options))))
const puzzlesOf = (book) => book.figures.map((figure) => posedPuzzle(book, figure))
const textIn = (pages) => pages.flatMap(({ text }) => text).join(' ')
const allHold = (count) => new Array(count).fill(true)

/** Boxes for any number of dominoes. */
function boxes(sizes, rest = {}) {
  const pieces = [{ ...piece('D', rectangle(2, 1), 0, null), color: '#3366cc' }]
  const figures = sizes.map(([width, height]) =>
    figureOf(pieces, {
      ...puzzleOf('square', rectangle(width, height), pieces),
      title: `Box ${width} by ${height}`,
    }),
  )
  return { title: 'Boxes', grid: 'square', pieces, figures, ...rest }
}

const several = (count) => Array.from({ length: count }, (_, i) => [2 + (i % 3), 2 + 2 * (i % 2)])

/** One shape, and three sets of pentominoes that fill it. */
function shapeCard() {
  const pieces = pieceSetNamed('pentominoes').pieces()
  const puzzle = puzzleOf('square', rectangle(5, 3), pieces)
  const figures = ['FPU', 'LNV', 'LTY'].map((names) =>
    choiceFigure(
      pieces,
      puzzle,
      pieces.map(({ name }) => Number(names.includes(name))),
      { title: 'Card 1' },
    ),
  )
  return { title: 'Shapes', grid: 'square', pieces, figures }
}

describe('every printed answer is a solution', () => {
  test.each([1, 20, 200])('in a booklet of %i figures', async (count) => {
    const book = boxes(several(count))
    const pages = await printed(book)
    expect(answersIn(pages).map(({ label }) => label)).toEqual(
      book.figures.map((_, i) => `${i + 1}`),
    )
    expect(answersHold(pages, puzzlesOf(book))).toEqual(allHold(count))
  })

  test.each(['square', 'triangle', 'hex'])('on the cards of random %s puzzles', async (grid) => {
    let checked = 0
    for (let seed = 0; seed < 8; seed++) {
      const puzzle = withSomeRules(randomPuzzle(grid, seed, 8), seed)
      // Colours are painted as shapes too, and could not be told from pieces.
      if (puzzle.board.cellColors || puzzle.pieces.some(({ cellColors }) => cellColors)) continue
      const { cards } = await makeDeck(puzzle, 4, oneWorker, { seed }).catch(() => ({ cards: [] }))
      if (cards.length === 0) continue
      const deck = bookWithDeck({ ...puzzle, deck: deckFor(puzzle, cards) }).book
      const book = { ...deck, figures: deck.figures.slice(1) }
      const pages = await printed(book, { what: 'cards' })
      expect(answersHold(pages, puzzlesOf(book))).toEqual(allHold(cards.length))
      checked += cards.length
    }
    expect(checked).toBeGreaterThan(0)
  })

  const calendar = example('calendar')
  const day = (i) => ({
    ...bookOf(calendar).figures[0],
    open: calendar.sweep.map((cells) => cells[i]),
  })
  test.each([
    ['of sticks', bookOf(example('welded-4x4'))],
    ['of a calendar’s days', { ...bookOf(calendar), figures: [day(0), day(7)] }],
  ])('on a worksheet %s', async (_, book) => {
    const answers = answersIn(await printed(book, { what: 'worksheet' }))
    const holds = puzzlesOf(book).map((puzzle, i) =>
      isSolution(
        puzzle,
        piecesIn(answers[i], puzzle).map((cells) => ({ piece: '', cells })),
      ),
    )
    expect(holds).toEqual(allHold(book.figures.length))
  })

  test('in the booklet of an old deck, which holds just its cards', async () => {
    const { book } = readBookFile(fixture('deck-v1.polydance'))
    const pages = await printed(book)
    expect(answersIn(pages)).toHaveLength(3)
    expect(answersHold(pages, puzzlesOf(book).slice(1))).toEqual(allHold(3))
    expect(answersIn(await printed(book, { figures: '1-4' }))).toHaveLength(4)
  })

  test('on a shape card, which is one board with lettered sets', async () => {
    const book = shapeCard()
    const pages = await printed(book, { what: 'cards' })
    expect(pages[0].text.slice(0, 5)).toEqual(['1', 'A', 'B', 'C', 'Shapes'])
    expect(pages[0].shapes).toHaveLength(1 + 3 * 3)
    expect(answersIn(pages).map(({ label }) => label)).toEqual(['1A', '1B', '1C'])
    expect(answersHold(pages, puzzlesOf(book))).toEqual(allHold(3))
  })

  test('and the check sees one that is not', async () => {
    const book = boxes([
      [2, 2],
      [2, 2],
    ])
    const [free, other] = puzzlesOf(book)
    const pinned = (cells) => ({ ...other, placed: [{ piece: 'D', cells }] })
    const pages = await printed(book)
    const verdicts = [rectangle(2, 1), rectangle(1, 2)].map(
      (cells) => answersHold(pages, [free, pinned(cells)])[1],
    )
    expect(verdicts.sort()).toEqual([false, true])
  })
})

describe('a booklet', () => {
  test('has a cover, the rules and pieces, the figures and the answers', async () => {
    const pages = await printed(boxes(several(7)))
    expect(pages.map(({ text }) => text[0])).toEqual(['Boxes', 'How to play', '1', '7', 'Answers'])
    expect(pages[1].text).toContain('D any number')
    expect(pages.slice(1).map(({ text }) => text.at(-1))).toEqual(
      [2, 3, 4, 5].map((n) => `Page ${n}`),
    )
    expect(await printed(boxes(several(7)), { answers: false })).toHaveLength(4)
  })

  test('gives the layers of solids room, with fewer answers to a page', async () => {
    const { book } = readBookFile(readFileSync('resources/examples/soma.polydance', 'utf8'))
    const job = await jobFor({ ...book, figures: book.figures.slice(0, 8) })
    const pagesWith = (more) => exportPages({ ...job, options: { ...job.options, ...more } }).count
    const without = pagesWith({ answers: false })
    expect([pagesWith({ solid: 'whole' }), pagesWith({})]).toEqual([without + 1, without + 2])
  })

  test('has the user’s words, however long the instructions', async () => {
    const lines = Array.from({ length: 90 }, (_, i) => `Rule ${i}.`)
    const book = boxes(several(2), { printing: { instructions: lines.join('\n') } })
    book.figures[1] = { ...book.figures[1], note: 'Ask Ωμέγα (or <b>)' }
    for (const what of ['booklet', 'cards', 'worksheet']) {
      const text = (await printed(book, { what })).flatMap((page) => page.text)
      expect(text.filter((line) => line.startsWith('Rule'))).toEqual(lines)
      expect(text).toContain('Ask Ωμέγα (or <b>)')
      expect(text.join()).not.toContain('Cover each')
    }
  })

  test('takes a picture for its cover, and refuses a damaged one', async () => {
    const png = PNG.sync.write(new PNG({ width: 4, height: 3 }))
    const covered = (bytes) =>
      boxes(several(1), {
        printing: { cover: `data:image/png;base64,${bytes.toString('base64')}` },
      })
    expect((await printed(covered(png)))[0].marks.filter(({ isImage }) => isImage)).toHaveLength(1)
    await expect(printed(covered(png.subarray(0, 50)))).rejects.toThrow('the cover picture')
  })

  test('names the figure that keeps it from its true size', async () => {
    const job = await jobFor(
      boxes([
        [2, 2],
        [10, 10],
        [4, 2],
      ]),
      { trueSize: true, cellSize: 25 },
    )
    expect(exportPages(job).warnings).toEqual([
      expect.stringMatching(/^cells of 25 mm.*; figure 2 .*needs the most room$/),
    ])
  })

  test('at true size has as many figures to a page as fit', async () => {
    const book = boxes(new Array(3).fill([6, 3]))
    const pages = await printed(book, { trueSize: true, cellSize: 25 })
    expect(pages.slice(2, 4).map(({ shapes }) => shapes.map(sizeOf))).toEqual([
      [
        [150, 75],
        [150, 75],
      ],
      [[150, 75]],
    ])
  })

  test.each([
    [8, 8, 4],
    [10, 6, 4],
    [20, 3, 3.9],
    [3, 20, 2.7],
  ])(
    'of %i×%i boards has cells of %d mm, and fewer to a page are no smaller',
    async (width, height, least) => {
      const cells = rectangle(width, height)
      const placed = [{ piece: 'A', cells }]
      const [figure] = bookOf({ ...puzzleOf('square', cells, [piece('A', cells)]), placed }).figures
      const pieces = [{ ...piece('A', cells), color: '#3366cc' }]
      const book = printedBook(
        { title: '', grid: 'square', pieces, figures: new Array(12).fill(figure) },
        [],
      )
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
          const { marks } = await exportPages(bookJob(book, options)).at(2)
          const boards = marks.filter(({ fill }) => fill === '#3366cc')
          expect(boards).toHaveLength(cardsPerPage)
          const cell = sizeOf(loopsOf(boards[0].path).flat())[0] / width
          expect(cell, `${cardsPerPage} to a page of ${paper}`).toBeGreaterThan(before - 0.05)
          before = cell
        }
      }
    },
  )
})

test('cards have a cut mark at both ends of each edge', async () => {
  const [page] = await printed(boxes(several(9)), { what: 'cards', cardsPerPage: 9 })
  const lines = page.marks.at(-1).loops
  const upright = lines.filter(([a, b]) => a[0] === b[0]).map(([[x]]) => x)
  expect(upright.sort((a, b) => a - b)).toEqual([12, 12, 74, 74, 136, 136, 198, 198])
  expect(lines).toHaveLength(16)
})

test('a worksheet has a name line, and then enough pieces to cut out, at the boards’ scale', async () => {
  const pages = await printed(
    boxes([
      [2, 2],
      [12, 2],
      [3, 4],
    ]),
    { what: 'worksheet' },
  )
  const boards = pages
    .filter(({ text }) => text[0] === 'Name')
    .flatMap(({ shapes }) => shapes.map(sizeOf))
  const cell = boards[0][0] / 2
  expect(boards.map(([width]) => Math.round((100 * width) / cell))).toEqual([200, 1200, 300])
  const toCut = pages
    .filter(({ text }) => text[0] === 'Pieces to cut out')
    .flatMap(({ shapes }) => shapes)
  expect(toCut).toHaveLength(12)
  for (const shape of toCut) expect(sizeOf(shape)[0]).toBeCloseTo(2 * cell, 1)
})

test('a worksheet’s tangram is large enough for small hands, with no line inside a piece', async () => {
  const { book } = readBookFile(readFileSync('resources/examples/tangram.polydance', 'utf8'))
  const pages = await printed({ ...book, figures: book.figures.slice(4, 6) }, { what: 'worksheet' })
  const [toCut] = pages.filter(({ text }) => text[0] === 'Pieces to cut out')
  expect(toCut.shapes).toHaveLength(7)
  expect(Math.min(...toCut.shapes.flatMap(sizeOf))).toBeGreaterThanOrEqual(16)
  expect(
    toCut.marks.flatMap(({ loops = [] }) => loops).filter(({ length }) => length === 2),
  ).toEqual([])
})

test('a figure for an article has the chosen columns, its captions, and nothing else', async () => {
  const [page, ...more] = await printed(boxes(new Array(6).fill([2, 1])), {
    what: 'article',
    columns: 2,
  })
  expect([page.text, more]).toEqual([new Array(6).fill('Box 2 by 1'), []])
  expect(new Set(page.shapes.map((shape) => spansOf(shape)[0][0])).size).toBe(2)
  expect(page.size[1]).toBeLessThan(120)
})

test.each([
  { sizes: [[10, 5], [20, 5], [10, 10], [14, 10]], least: 4.5 },
  { sizes: [[4, 2], [4, 4], [10, 2]], least: 7 },
  { sizes: [[2, 30], [4, 30]], least: 6 },
])('an article draws the boxes $sizes large, at one scale, within a page', async ({ sizes, least }) => {
  const [page, ...more] = await printed(boxes(sizes), { what: 'article' })
  const cells = page.shapes.map((shape) => Math.min(...spansOf(shape).map(([from, to]) => to - from)))
  expect(more).toEqual([])
  expect(Math.min(...cells)).toBeGreaterThan(least)
  expect(Math.max(...cells) - Math.min(...cells)).toBeLessThan(0.05)
  expect(page.size[0]).toBeLessThan(172.1)
  expect(page.text).toEqual(sizes.map(([width, height]) => `Box ${width} by ${height}`))
}) // prettier-ignore

test('a long article goes on to further pages, none higher than a journal’s text', async () => {
  const pages = await printed(boxes(several(12)), { what: 'article', columns: 1 })
  expect(pages.length).toBeGreaterThan(1)
  expect(pages.flatMap(({ text }) => text)).toHaveLength(12)
  for (const { size } of pages) expect(size[1]).toBeLessThan(242.1)
})

test('a kept solution’s caption is printed wherever the solution is', async () => {
  const upright = [0, 1, 2].map((x) => ({
    piece: 'D',
    cells: [
      [x, 0],
      [x, 1],
    ],
  }))
  const puzzle = captionKept({ ...dominoes, keptSolutions: [upright, lopsided.pieces] }, 1, 'Askew')
  for (const what of ['solution', 'contact-sheet']) {
    expect(readPdf(await exported({ what, format: 'pdf' }, { puzzle }))[0].text).toContain('Askew')
  }
  expect((await printed(bookOf(puzzle), { what: 'article' }))[0].text).toEqual(['(a)', 'Askew'])
})

test('a figure with no solution needs consent and is marked, and a blank one is left out', async () => {
  const book = boxes([
    [2, 2],
    [3, 3],
    [0, 0],
  ])
  expect(exportPages(await jobFor(book))).toMatchObject({
    warnings: [
      'figure 3 ("Box 0 by 0") is blank, and is left out',
      'figure 2 ("Box 3 by 3") has no solution',
    ],
    proviso: 'Include 1 unsolved figure',
  })
  expect((await printed(book)).at(-1).text.slice(1, 4)).toEqual([
    '1 · Box 2 by 2',
    '2 · Box 3 by 3',
    'No solution',
  ])
  expect(exportPages(await jobFor(book, { figures: '1' }))).toMatchObject({
    warnings: [],
    proviso: undefined,
  })
})

test.each(['0', '2-1', 'one', '1,,2', '1-3'])('figures "%s" of two are refused', (named) => {
  expect(() => printedBook(boxes(several(2)), [], named)).toThrow(/as in "1-6, 9"|no figure 3/)
})

test('a sheet speaks only of what it shows', async () => {
  const unused = { ...piece('Zed', rectangle(3, 1), 0), moves: 'fixed' }
  const oneSided = {
    ...piece(
      'Ell',
      [
        [0, 0],
        [1, 0],
        [0, 1],
      ],
      0,
      1,
    ),
    moves: 'rotate',
  }
  const sheetOf = async (...more) => {
    const puzzle = { ...dominoes, pieces: [...dominoes.pieces, ...more] }
    return textIn(
      readPdf(await exported({ what: 'puzzle-sheet', format: 'pdf' }, { puzzle, count: 0 })),
    )
  }
  expect(await sheetOf(unused)).toBe('Dominoes Cover the board. Pieces may be turned and flipped.')
  expect(await sheetOf(oneSided)).toMatch(/otherwise under them. optional do not flip$/)
  expect(textIn(await printed(shapeCard()))).toContain('The pieces F L P N T U V Y Shapes')
})

test.each(LAYOUTS)('in every style, all of the %s lies on its paper', async (what) => {
  const book = { ...shapeCard(), title: 'A title that goes on and on '.repeat(9) }
  const job = await jobFor(book, { what })
  for (const style of FINISHES) {
    const pages = exportPages({ ...job, options: { ...job.options, style } })
    for (let page = 0; page < pages.count; page++) {
      const { bounds, marks } = await pages.at(page)
      const points = marks.flatMap(
        ({ path, at }) =>
          path?.match(/[^MLCZ ]+/g).map((point) => point.split(',').map(Number)) ?? [[at.x, at.y]],
      )
      expect(
        points.every(([x, y]) => x > 0 && y > 0 && x < bounds.width && y < bounds.height),
      ).toBe(true)
    }
  }
})
