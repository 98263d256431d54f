import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { moveFigure, removeFigure } from '@shared/puzzle/books/edits'
import { replaceBoard } from '@shared/puzzle/edits/board'
import { deckFor } from '@shared/puzzle/edits/deck'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { startStores } from '../../support/stores'
import { useCommandList } from '../../../src/renderer/base/commands/commands-store'
import { usePlay } from '../../../src/renderer/features/play/play-store'
import { usePlayHistory } from '../../../src/renderer/features/play/use-play-history'
import { piece, rectangle, squarePuzzle } from '../../support/solving'

vi.mock('electron', () => import('../../support/fake-electron'))

// prettier-ignore
const across = (y) => ({ piece: 'D', cells: [[0, y], [1, y]] })
const solution = [0, 1, 2, 3].map(across)
const cardWithout = (y) => ({ level: 1, placed: solution.toSpliced(y, 1), solution })

let folder, app
beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'polydance-'))
  app = await startStores(folder)
  const puzzle = squarePuzzle(rectangle(2, 4), [piece('D', rectangle(2, 1))])
  await app.files.openPuzzle({ ...puzzle, deck: deckFor(puzzle, [0, 1, 2].map(cardWithout)) })
})
afterEach(async () => {
  await app.settle()
  await app.quit()
  rmSync(folder, { recursive: true })
})

test('a game follows its figure when figures are moved or removed', () => {
  const [play, { store }] = [usePlay(), app]
  store.choose(2)
  play.move([across(1)])
  store.editBook((book) => moveFigure(book, 3, 0))
  expect([store.place, play.solved]).toEqual([3, true])
  store.editBook((book) => removeFigure(book, 3))
  expect([store.place, play.position]).toEqual([2, []])
  store.undo()
  expect([store.place, play.solved]).toEqual([3, true])
})

test('Undo in Play steps through its moves and its edits in order, and no further', () => {
  const [play, list] = [usePlay(), useCommandList()]
  const retitle = (title) => app.store.edit((puzzle) => ({ ...puzzle, title }))
  const state = () => [app.store.puzzle.title, app.store.puzzle.board, play.position.length]
  retitle('Before')
  list.register([{ id: 'undo' }, { id: 'redo' }])
  app.scope.run(usePlayHistory)
  const states = [state()]
  for (const step of [
    () => play.move([across(0)]),
    () => retitle('During'),
    () => play.move([across(0), across(1)]),
    () => app.store.edit((puzzle) => replaceBoard(puzzle, rectangle(2, 2))),
  ]) {
    step()
    states.push(state())
  }
  const walk = (id) => states.map(() => [state(), list.run(list.find(id))][0])
  expect(walk('undo')).toEqual(states.toReversed())
  expect(walk('redo')).toEqual(states)
})
