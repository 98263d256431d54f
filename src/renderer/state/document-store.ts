import type { NamedCover } from '@shared/cover/problem'
import { checkEdit } from '@shared/features/editor/check-edit'
import { followCutting } from '@shared/features/editor/cutting/cut-pieces'
import { type Book, bookOf, type Figure, puzzleOf } from '@shared/puzzle/books/book'
import { withFigure, withPuzzle } from '@shared/puzzle/books/edits'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { emptyPuzzle, type Puzzle } from '@shared/puzzle/puzzle'
import type { Subject } from '@shared/solver/search/subject'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { sameData } from '../base/same-data'

const UNDO_STEPS = 1000

/** A book and the place of its chosen figure. They change together, so that no watcher sees half. */
interface Page {
  readonly book: Book
  readonly place: number
}

/** Undo goes back to `before`, and Redo to `after`, whichever figure has been chosen since. */
interface Step {
  readonly before: Page
  readonly after: Page
}

export type Content =
  { readonly book: Book; readonly place?: number } | { readonly cover: NamedCover }

/**
 * The open document and its history. A book is immutable and never a Vue proxy, so it can be
 * compared by identity and sent to another process as it is.
 */
export const useDocument = defineStore('document', () => {
  const blank = bookOf(emptyPuzzle(GRIDS[0].name))
  const page = shallowRef<Page>({ book: blank, place: 0 })
  /** Set when the document is an exact cover problem. The book is then empty, and takes no edits. */
  const cover = shallowRef<NamedCover | null>(null)
  /** The name of the file that it came from or was saved to. Only the main process knows the path. */
  const fileName = ref<string | null>(null)
  /** Rises whenever another document is loaded. */
  const opened = ref(0)
  /** Rises whenever another figure is shown, also one of another document. */
  const shown = ref(0)

  /** The book as it was opened or saved, or null when it is stored nowhere. */
  const saved = shallowRef<Book | null>(blank)
  const past = shallowRef<readonly Step[]>([])
  const future = shallowRef<readonly Step[]>([])

  const book = computed(() => page.value.book)
  const place = computed(() => page.value.place)
  const figure = computed(() => book.value.figures[place.value])
  /** The chosen figure's puzzle, with any open cells still on its board. */
  const puzzle = computed(() => puzzleOf(book.value, figure.value))
  const subject = computed<Subject>(() =>
    cover.value ? { type: 'cover', cover: cover.value } : { type: 'puzzle', puzzle: puzzle.value },
  )

  function turnTo(next: Page): void {
    const isAnother =
      next.book.figures[next.place] !== figure.value &&
      (next.place !== place.value || next.book.figures.length !== book.value.figures.length)
    page.value = next
    if (isAnother) shown.value++
  }

  /**
   * One undo step, unless nothing changes. A result that is no valid book is refused. The chosen
   * figure stays chosen wherever it moves, unless `chosen` gives the place of another.
   */
  function editBook(change: (book: Book) => Book, chosen?: number): void {
    if (cover.value) return
    const before = page.value
    const changed = change(before.book)
    if (sameData(changed, before.book)) return
    checkEdit(before.book, changed)
    const moved = changed.figures.indexOf(figure.value)
    const wanted = chosen ?? (moved >= 0 ? moved : before.place)
    const after = { book: changed, place: Math.min(wanted, changed.figures.length - 1) }
    past.value = [...past.value, { before, after }].slice(-UNDO_STEPS)
    future.value = []
    turnTo(after)
  }

  function edit(change: (puzzle: Puzzle) => Puzzle): void {
    if (cover.value) return
    const changed = followCutting(puzzle.value, change(puzzle.value))
    if (!sameData(changed, puzzle.value)) editBook((old) => withPuzzle(old, place.value, changed))
  }

  function editFigure(change: (figure: Figure) => Figure): void {
    editBook((old) => withFigure(old, place.value, change(figure.value)))
  }

  function step(from: typeof past, to: typeof past, side: keyof Step): void {
    const last = from.value.at(-1)
    if (!last) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, last]
    turnTo(last[side])
  }

  function load(content: Content, origin: { fileName: string | null; dirty: boolean }): void {
    const { book: next = blank, place: wanted = 0 } = 'book' in content ? content : {}
    page.value = { book: next, place: Math.min(wanted, next.figures.length - 1) }
    cover.value = 'cover' in content ? content.cover : null
    fileName.value = origin.fileName
    saved.value = origin.dirty ? null : next
    past.value = []
    future.value = []
    opened.value++
    shown.value++
  }

  /** `written` may be older than `book`, since editing goes on while a file is written. */
  function markSaved(written: Book, savedAs: string): void {
    saved.value = written
    fileName.value = savedAs
  }

  return {
    book,
    /** Of the chosen figure, from 0. */
    place,
    figure,
    puzzle,
    cover,
    subject,
    fileName,
    name: computed(() => fileName.value ?? (book.value.title || 'Untitled')),
    opened,
    shown,
    dirty: computed(() => !sameData(book.value, saved.value)),
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    /** Choosing a figure is no edit. A place that the book lacks is ignored. */
    choose(wanted: number): void {
      if (wanted in book.value.figures) turnTo({ book: book.value, place: wanted })
    },
    edit,
    editFigure,
    editBook,
    undo: () => step(past, future, 'before'),
    redo: () => step(future, past, 'after'),
    load,
    markSaved,
  }
})
