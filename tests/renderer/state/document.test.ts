import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { seededRandom } from '@shared/cover/random'
import { asStored } from '@shared/features/books/first-variant'
import { markGroup } from '@shared/features/sweep/groups'
import { readBookFile, writeBookFile } from '@shared/formats/book-file'
import { writePuzzleFile } from '@shared/formats/puzzle-file'
import { InputError, outcomeOf } from '@shared/input-error'
import {
  addFigures,
  moveFigure,
  removeFigure,
  withFigure,
  withOpen,
  withOwnCounts,
} from '@shared/puzzle/books/edits'
import { changeGrid, paintCells, replaceBoard, transformBoard } from '@shared/puzzle/edits/board'
import { chequer } from '@shared/puzzle/edits/colours'
import { toggleFullest } from '@shared/puzzle/edits/fullest'
import { addDrawnPiece, changePieces, replacePieces } from '@shared/puzzle/edits/pieces'
import { pinPiece } from '@shared/puzzle/edits/pins'
import { gridNamed, GRIDS } from '@shared/puzzle/grids/grids'
import { emptyPuzzle } from '@shared/puzzle/puzzle'
import { pieceSetNamed, pieceSets } from '@shared/puzzle/sets/sets'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { eventually } from '../../support/eventually'
import { dialog } from '../../support/fake-electron'
import { startStores } from '../../support/stores'

vi.mock('electron', () => import('../../support/fake-electron'))

let folder, app
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'polydance-'))))
afterEach(async () => {
  await app.quit()
  rmSync(folder, { recursive: true })
})

const textOf = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined)
const titleIn = (path) => JSON.parse(textOf(path)).title
const titled = (title) => writePuzzleFile({ ...emptyPuzzle('square'), title })
const retitle = (title) => app.store.edit((puzzle) => ({ ...puzzle, title }))

function write(name, title) {
  writeFileSync(join(folder, name), titled(title))
  return join(folder, name)
}

async function restart(file?: string) {
  await app.settle()
  await app.quit()
  app = await startStores(folder, file)
}

async function save() {
  void app.files.save()
  await app.settle()
}

test('opening the edited file again and answering Save shows what was saved', async () => {
  const path = write('a.polydance', 'Old')
  app = await startStores(folder, path)
  for (const reopen of [app.offer, restart]) {
    const title = `${app.store.puzzle.title}er`
    retitle(title)
    await reopen(path)
    await app.answer('save')
    expect([app.store.puzzle.title, titleIn(path), app.store.dirty]).toEqual([title, title, false])
  }
})

test("Save asks before it replaces another program's changes, also after a restart", async () => {
  const path = write('a.polydance', 'Old')
  app = await startStores(folder, path)
  retitle('Mine')
  write('a.polydance', 'Theirs')
  await restart()
  await save()
  await app.answer(null)
  expect([titleIn(path), app.store.dirty]).toEqual(['Theirs', true])
  await save()
  await app.answer('overwrite')
  expect([titleIn(path), app.store.dirty]).toEqual(['Mine', false])
})

test('two quick saves are not taken for a change from outside', async () => {
  const path = write('a.polydance', 'Old')
  app = await startStores(folder, path)
  const saves = ['One', 'Two'].map((title) => (retitle(title), app.files.save()))
  await app.settle()
  expect(app.questions.question).toBeNull()
  expect([await Promise.all(saves), titleIn(path)]).toEqual([[true, true], 'Two'])
})

test('a paste that waits for an answer ends with its document', async () => {
  app = await startStores(folder)
  const pasting = app.files.paste('0 1 1\n1 0 0\n')
  await eventually(() => expect(app.questions.question?.type).toBe('reading'))
  await app.offer(write('a.polydance', 'Other'))
  await pasting
  expect([app.questions.question, app.store.dirty]).toEqual([null, false])
})

test('square pieces never reach a triangle puzzle', async () => {
  app = await startStores(folder)
  app.store.edit((puzzle) => changeGrid(puzzle, 'triangle'))
  const pieces = pieceSetNamed('tetrominoes').pieces()
  expect(() => app.store.edit((puzzle) => ({ ...puzzle, pieces }))).toThrow(InputError)
  expect(app.store.puzzle.pieces).toEqual([])
})

const STEPS = 200
const PASTES = ['###\n#.#\n###\n', 'AAB\nABB\nCCC\n']

/** Some are refused for some puzzles, and the last for most. */
function randomEdit(pick) {
  const cellsOf = ({ grid }) => gridNamed(grid).cellsAt(pick([0, 1, 2]), pick([0, 1]))
  const block = ({ grid }) =>
    [0, 1, 2, 3, 4, 5].flatMap((i) => gridNamed(grid).cellsAt(i % 3, i % 2))
  return pick([
    (p) => ({ ...p, title: pick(['A', 'B', 'C', '']) }),
    (p) => paintCells(p, cellsOf(p), pick(['required', 'optional', 'empty'])),
    (p) => replaceBoard(p, block(p)),
    (p) => transformBoard(p, pick(gridNamed(p.grid).isometries)),
    (p) => changeGrid(p, pick(GRIDS).name),
    (p) => replacePieces(p, pick(pieceSets(gridNamed(p.grid), pick([1, 2, 3]))).pieces()),
    (p) => addDrawnPiece(p, cellsOf(p)),
    (p) => changePieces(p, 'all', { count: { min: pick([0, 2]), max: pick([2, null]) } }),
    (p) => pinPiece(p, { piece: p.pieces[0]?.name, cells: p.pieces[0]?.cells ?? cellsOf(p) }),
    (p) => markGroup(p, pick([0, 1]), block(p).slice(pick([0, 2, 4])), pick([true, true, false])),
    chequer,
    toggleFullest,
    (p) => ({ ...p, pieces: pieceSets(pick(GRIDS), 2)[0].pieces() }),
  ])
}

function randomBookEdit(pick, place) {
  const anywhere = (book) => pick([...book.figures.keys()])
  const figure = (change) => (book) => withFigure(book, place, change(book.figures[place], book))
  return pick([
    (book) => addFigures(book, [{ ...book.figures[place] }], anywhere(book)),
    (book) => addFigures(book, [{ ...pick(book.figures), note: pick(['Easy', 'Hard']) }]),
    (book) => removeFigure(book, anywhere(book)),
    (book) => moveFigure(book, place, anywhere(book)),
    (book) => ({ ...book, title: pick(['Animals', '']) }),
    figure((own, book) => withOwnCounts(book, own)),
    figure((own) =>
      own.puzzle.sweep.length > 0 ? withOpen(own, own.puzzle.sweep.map(pick)) : own,
    ),
    figure((own) => withOpen(own, undefined)),
  ])
}

// The model is what a user would keep in mind: the text of each file, the versions that Undo and Redo
// lead to, the document's file, and the content that the window last saw in it.
test.each([1, 2, 3])('the file and the draft hold what is on screen: seed %i', async (seed) => {
  const random = seededRandom(seed)
  const pick = (choices) => choices[random(choices.length)]
  const paths = ['a', 'b', 'c'].map((name) => write(`${name}.polydance`, name))
  const disk = new Map(paths.map((path) => [path, textOf(path)]))
  // Reading puts the fields in the order that a saved file has.
  const asFile = (text) => writeBookFile(readBookFile(text).book)
  const onScreen = () => asFile(writeBookFile(asStored(app.store.book)))
  let model

  function expectLoaded(path, text = disk.get(path)) {
    model = { path, seen: text, saved: text, text, past: [], future: [] }
  }

  function expectEdit(before) {
    if (app.store.book === before.book) return
    const text = onScreen()
    const step = { past: [model.text, before.place], future: [text, app.store.place] }
    model = { ...model, text, past: [...model.past, step], future: [] }
  }

  function expectStep(from, to) {
    if (model[from].length === 0) return
    const step = model[from].pop()
    model[to].push(step)
    model.text = step[from][0]
    expect(app.store.place).toBe(step[from][1])
  }

  async function answer(type, choices) {
    expect(app.questions.question?.type).toBe(type)
    const given = pick(choices)
    await app.answer(given)
    return given
  }

  /** Answers whatever a save asks, and tells whether the document should now be saved. */
  async function followSave(path) {
    const isChanged = path && ![undefined, model.seen, model.text].includes(disk.get(path))
    const given = isChanged
      ? await answer('overwrite', ['overwrite', 'save-as', null])
      : 'overwrite'
    const target = given && ((given === 'overwrite' && path) || dialog.savePath)
    if (!target) return false
    disk.set(target, model.text)
    model = { ...model, path: target, seen: model.text, saved: model.text }
    return true
  }

  async function followLeaving() {
    if (model.text === model.saved) return true
    const given = await answer('discard', ['save', 'save', 'discard', null])
    return given === 'save' ? followSave(model.path) : given === 'discard'
  }

  const existing = () => pick(paths.filter((path) => disk.get(path)))
  const now = () => ({ book: app.store.book, place: app.store.place })
  const edit = () => {
    const before = now()
    if (random(3) === 0) app.store.editBook(randomBookEdit(pick, before.place))
    else outcomeOf(() => app.store.edit(randomEdit(pick)))
    expectEdit(before)
  }
  const actions = {
    edit,
    choose: () => app.store.choose(random(app.store.book.figures.length)),
    editTwice: () => [edit(), edit()],
    editThrice: () => [edit(), edit(), edit()],
    undo: () => [app.store.undo(), expectStep('past', 'future')],
    redo: () => [app.store.redo(), expectStep('future', 'past')],
    async paste() {
      const before = now()
      let isOver = false
      const pasting = app.files
        .paste(pick(PASTES))
        .finally(() => (isOver = true))
        .catch((error) => expect(error.message).toMatch(/share one grid/))
      while (!isOver && !app.questions.question) await app.settle()
      if (app.questions.question) await answer('reading', [1, null])
      await pasting
      expectEdit(before)
    },
    async save() {
      await save()
      await followSave(model.path)
    },
    async saveAs() {
      await app.files.saveAs()
      await followSave(null)
    },
    async editWhileSaving() {
      if (!model.path || disk.get(model.path) !== model.seen) return
      void app.files.save()
      await followSave(model.path)
      edit()
    },
    async open() {
      const path = pick([disk.get(model.path) ? model.path : existing(), existing()])
      await app.offer(path)
      if (await followLeaving()) expectLoaded(path)
    },
    async create() {
      void app.files.openPuzzle(emptyPuzzle('square'))
      await app.settle()
      if (await followLeaving()) expectLoaded(null, titled(''))
    },
    async restart() {
      const [path, isUnsaved] = [pick([undefined, existing()]), model.text !== model.saved]
      await restart(path)
      if (isUnsaved || (model.path && !disk.get(model.path))) {
        model = { ...model, saved: undefined, past: [], future: [] }
      } else expectLoaded(model.path, disk.get(model.path) ?? model.text)
      if (path && (await followLeaving())) expectLoaded(path)
    },
    changeOutside() {
      const path = pick([model.path ?? paths[0], ...paths])
      // The first file is never deleted, so that there is always one to open.
      if (path !== paths[0] && random(5) === 0) rmSync(path, { force: true })
      else write(basename(path), `Outside ${random(1e6)}`)
      disk.set(path, textOf(path))
    },
  }

  app = await startStores(folder, paths[0])
  expectLoaded(paths[0])
  for (let step = 1; step <= STEPS; step++) {
    const name = pick(Object.keys(actions))
    dialog.savePath = pick([...paths, null])
    await actions[name]()
    await app.settle()
    const draft = JSON.parse(textOf(join(folder, 'user-data/draft.json')))
    const dirty = model.text !== model.saved
    expect(
      {
        screen: onScreen(),
        shownAs: [app.store.fileName, app.store.dirty, document.title.startsWith('•')],
        draft: [asFile(draft.text), draft.path, draft.dirty],
        files: paths.map(textOf),
        question: app.questions.question,
        errors: app.notices.notices.filter(({ tone }) => tone === 'error'),
      },
      `step ${step}, ${name}`,
    ).toEqual({
      screen: model.text,
      shownAs: [model.path && basename(model.path), dirty, dirty],
      draft: [model.text, model.path, dirty],
      files: [...disk.values()],
      question: null,
      errors: [],
    })
  }
})

test('what a notice says of an edit goes with Undo, and a lasting warning stays', async () => {
  app = await startStores(folder)
  await app.files.paste('####\n####')
  app.notices.warn('The settings could not be read.', { lasts: true })
  app.notices.fail('That cannot be done.')
  expect(app.notices.notices[0].text).toContain('Undo takes that back')
  app.store.undo()
  expect(app.notices.notices.map(({ text }) => text)).toEqual(['The settings could not be read.'])
})
