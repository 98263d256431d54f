import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findFigure } from '@shared/features/books/find-figure'
import { withClues } from '@shared/features/clues/clues'
import { markGroup } from '@shared/features/sweep/groups'
import { writeBurrTools } from '@shared/formats/burrtools/write'
import { puzzleOf } from '@shared/puzzle/books/book'
import { withPiecesUsed } from '@shared/puzzle/books/edits'
import { moveCells, replaceBoard, transformBoard } from '@shared/puzzle/edits/board'
import { chequer, removeColours } from '@shared/puzzle/edits/colours'
import { toggleFullest } from '@shared/puzzle/edits/fullest'
import { changePieces, replacePieces } from '@shared/puzzle/edits/pieces'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { emptyPuzzle } from '@shared/puzzle/puzzle'
import { isSolution } from '@shared/puzzle/rules'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { eventually } from '../../support/eventually'
import { dialog } from '../../support/fake-electron'
import { startStores } from '../../support/stores'
import { cuttingIn, placedOn, withCutting } from '@shared/features/editor/cutting/cut-pieces'
import { useFigures } from '../../../src/renderer/state/figures-store'
import { useVariant } from '../../../src/renderer/state/variant-store'
import { rectangle } from '../../support/solving'

vi.mock('electron', () => import('../../support/fake-electron'))

let folder, app
beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'polydance-'))
  app = await startStores(folder)
  await app.files.openPuzzle(emptyPuzzle('square'))
})
afterEach(async () => {
  await app.settle()
  await app.quit()
  rmSync(folder, { recursive: true })
})

async function restart() {
  await app.settle()
  await app.quit()
  app = await startStores(folder)
}

async function saveAs(name) {
  dialog.savePath = join(folder, name)
  await app.files.saveAs()
  return readFileSync(dialog.savePath, 'utf8')
}

const file = (fileName, text) => ({
  bytes: new TextEncoder().encode(text),
  label: fileName,
  fileName,
  ticket: null,
  dirty: false,
})
const example = (name) =>
  file(`${name}.polydance`, readFileSync(`resources/examples/${name}.polydance`, 'utf8'))
const titles = () => app.store.book.figures.map(({ puzzle }) => puzzle.title)
const warnings = () =>
  app.notices.notices.filter(({ tone }) => tone === 'warning').map(({ text }) => text)
const countsAt = (place) =>
  puzzleOf(app.store.book, app.store.book.figures[place]).pieces.map(({ count }) => count)

describe('joining', () => {
  test('an empty window takes the first set, and whatever does not fit is named, in one undo step', async () => {
    await useFigures().join([
      example('scott'),
      file('bar.txt', '#####\n#####\n'),
      example('calendar'),
      { error: 'gone.txt: there is no such file' },
      file('empty.txt', ' '),
    ])
    expect([titles().slice(1), app.store.book.pieces.length]).toEqual([['bar'], 12])
    expect(warnings().join('\n').split('\n')).toEqual([
      'gone.txt: there is no such file',
      'empty.txt: the file is empty',
      expect.stringMatching(/^calendar.polydance: it was left out, since its pieces differ/),
    ])
    app.store.undo()
    expect([titles(), app.store.book.pieces, app.store.canUndo]).toEqual([[''], [], false])
  })

  test('a solved drawing that is pasted into a blank figure gets own counts, and leaves the set alone', async () => {
    await app.files.open(example('scott'))
    const { pieces, figures } = app.store.book
    const blank = {
      puzzle: { ...figures[0].puzzle, title: 'Mine', board: { cells: [], optional: [] } },
    }
    app.store.editBook((book) => ({ ...book, figures: [...figures, blank] }), 1)
    const pasting = app.files.paste('UUF.\nUFFF\nUU.F\n')
    await app.settle()
    if (app.questions.question) await app.answer(1)
    await pasting
    expect(app.store.book.pieces).toBe(pieces)
    expect([
      titles()[1],
      app.store.puzzle.pieces.filter(({ count }) => count.max > 0).map(({ name }) => name),
    ]).toEqual(['Mine', ['F', 'U']])
  })

  test('the problems of a BurrTools file open as a book', async () => {
    const pieces = pieceSetNamed('trominoes').pieces()
    const xml = writeBurrTools({ ...replaceBoard(emptyPuzzle('square'), rectangle(3, 2)), pieces })
    void app.files.open(file('two.xmpuzzle', xml.replace(/<problem[ >][^]*<\/problem>/, '$&$&')))
    await eventually(() => expect(app.questions.question?.type).toBe('problem'))
    await app.answer('all')
    await eventually(() => expect(app.store.book.figures).toHaveLength(2))
  })
})

test('a book of version 3 opens whole, and Save As says what another format leaves out', async () => {
  const text = readFileSync('tests/fixtures/formats/book-v3.polydance', 'utf8')
  await app.files.open(file('book.polydance', text))
  expect([app.store.book.title, titles(), warnings()]).toEqual([
    'Dominoes',
    ['Square', 'Card 1', '', 'Cut'],
    [],
  ])
  expect(JSON.parse(await saveAs('copy.polydance'))).toEqual(JSON.parse(text))
  await saveAs('one.dlx')
  expect(warnings()).toEqual([expect.stringContaining('holds only “Square”')])
})

test('leaving a piece out, or "As many as fit", changes the counts of one figure only', async () => {
  await app.files.open(example('scott'))
  const { store } = app
  const before = countsAt(0)
  useFigures().add([{ ...store.figure }, { ...store.figure }], { show: true })
  store.editFigure((figure) => withPiecesUsed(store.book, figure, 0, false))
  store.edit((puzzle) => changePieces(puzzle, 1, { count: { min: 2, max: 2 } }))
  store.choose(2)
  store.edit(toggleFullest)
  expect([
    countsAt(0),
    countsAt(1)
      .slice(0, 3)
      .map(({ max }) => max),
    countsAt(2)[0],
  ]).toEqual([before, [0, 2, 1], { min: 0, max: 1 }])
  store.edit(toggleFullest)
  expect(countsAt(2)).toEqual(before)
})

describe('a calendar', () => {
  beforeEach(() => app.files.open(example('calendar')))
  const chooseOct6 = () =>
    useVariant().choose([app.store.puzzle.sweep[0][9], app.store.puzzle.sweep[1][5]])

  test('is saved for older releases until a day is chosen, which then outlasts a restart and a turn', async () => {
    expect([useVariant().name, JSON.parse(await saveAs('c.polydance')).version]).toEqual([
      'Jan 1',
      1,
    ])
    chooseOct6()
    await restart()
    app.store.edit((puzzle) => transformBoard(puzzle, gridNamed('square').isometries[1]))
    expect(useVariant().name).toBe('Oct 6')
    useVariant().choose()
    await restart()
    expect(useVariant().open).toBeUndefined()
  })

  test('is found again from the puzzle of another day', () => {
    chooseOct6()
    const { puzzle, open } = useVariant()
    app.store.undo()
    expect(findFigure(app.store.book, puzzle, 0)).toEqual({ place: 0, open })
    expect(findFigure(app.store.book, replaceBoard(puzzle, rectangle(2, 2)), 0)).toBeUndefined()
  })

  test('keeps the labels of its open cells when it gets clues', () => {
    const { puzzle } = useVariant()
    expect(withClues(puzzle, []).cellLabels).toEqual(puzzle.cellLabels)
  })

  test('loses the labels of a group that is removed, and keeps the day of the other', () => {
    chooseOct6()
    app.store.edit((puzzle) => markGroup(puzzle, 0, puzzle.sweep[0], false))
    expect([app.store.puzzle.cellLabels.length, useVariant().name]).toEqual([31, '6'])
  })
})

describe('a cutting', () => {
  // prettier-ignore
  const regions = [[[0, 0], [0, 1], [1, 1], [2, 1]], [[1, 0], [2, 0]], [[3, 0], [3, 1]]]
  const names = () => app.store.puzzle.pieces.map(({ name }) => name)

  function expectWhole() {
    const { puzzle } = app.store
    const laid = cuttingIn(puzzle).regions.map((region) => placedOn(puzzle, region))
    expect([laid.length, isSolution(puzzle, laid)]).toEqual([regions.length, true])
  }

  beforeEach(() => {
    app.store.edit((puzzle) =>
      withCutting(replaceBoard(puzzle, rectangle(4, 2)), { regions, slits: [regions[0].slice(2)] }),
    )
  })

  test('turns, flips and moves with the board, also when its pieces are one-sided', () => {
    app.store.edit((puzzle) => changePieces(puzzle, 'all', { moves: 'rotate' }))
    for (const isometry of gridNamed('square').isometries) {
      app.store.edit((puzzle) => transformBoard(puzzle, isometry))
      app.store.edit((puzzle) => moveCells(puzzle, puzzle.board.cells, 3, -1))
      expectWhole()
      expect([names(), cuttingIn(app.store.puzzle).slits.length]).toEqual([['A', 'B'], 1])
    }
  })

  test('gives its pieces the colours of the board, and takes them off again', () => {
    const coloured = () => app.store.puzzle.pieces.map(({ cellColors }) => cellColors !== undefined)
    app.store.edit(chequer)
    expectWhole()
    expect([names(), coloured()]).toEqual([
      ['A', 'B'],
      [true, true],
    ])
    app.store.edit(removeColours)
    expect(coloured()).toEqual([false, false])
  })

  test('leaves pieces alone that did not come of it', () => {
    const pieces = pieceSetNamed('tetrominoes').pieces()
    app.store.edit((puzzle) => chequer(replacePieces(puzzle, pieces)))
    app.store.edit(removeColours)
    expect(app.store.puzzle.pieces).toEqual(pieces)
  })

  test('outlasts a restart, in a file that older releases read', async () => {
    await restart()
    expectWhole()
    expect(JSON.parse(await saveAs('cut.polydance')).version).toBe(1)
  })
})
