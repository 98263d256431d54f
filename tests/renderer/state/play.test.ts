import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { changeGrid } from '@shared/puzzle/edits/board'
import { deckFor } from '@shared/puzzle/edits/deck'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { startStores } from '../../support/stores'
import { useCommandList } from '../../../src/renderer/base/commands/commands-store'
import { useDeck } from '../../../src/renderer/features/challenges/deck-store'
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

test('a game follows its card when cards are moved or removed', () => {
  const [play, deck] = [usePlay(), useDeck()]
  play.chooseCard(1)
  play.move([across(1)])
  deck.move(2, 0)
  expect([play.place, play.solved]).toEqual([2, true])
  deck.remove(2)
  expect([play.place, play.position]).toEqual([null, []])
  app.store.undo()
  expect([play.place, play.solved]).toEqual([2, true])
})

test('a replacement follows its card when cards are moved', async () => {
  const deck = useDeck()
  vi.spyOn(window.polydance.challenges, 'replace').mockResolvedValue(cardWithout(3))
  const replacing = deck.replace(0)
  deck.move(0, 2)
  expect(deck.progress).toBe(0)
  await replacing
  expect(deck.cards).toEqual([1, 2, 3].map(cardWithout))
})

test('Undo in Play steps through its moves and its edits in order, and no further', () => {
  const [play, list] = [usePlay(), useCommandList()]
  const retitle = (title) => app.store.edit((puzzle) => ({ ...puzzle, title }))
  const state = () => [app.store.puzzle.title, app.store.puzzle.grid, play.position.length]
  retitle('Before')
  list.register([{ id: 'undo' }, { id: 'redo' }])
  app.scope.run(usePlayHistory)
  const states = [state()]
  for (const step of [
    () => play.move([across(0)]),
    () => retitle('During'),
    () => play.move([across(0), across(1)]),
    () => app.store.edit((puzzle) => changeGrid(puzzle, 'hex')),
  ]) {
    step()
    states.push(state())
  }
  const walk = (id) => states.map(() => [state(), list.run(list.find(id))][0])
  expect(walk('undo')).toEqual(states.toReversed())
  expect(walk('redo')).toEqual(states)
})
