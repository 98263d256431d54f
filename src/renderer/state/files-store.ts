import type { Draft, Incoming, Offer } from '@shared/api/document'
import { findFigure } from '@shared/features/books/find-figure'
import { asShown, asStored } from '@shared/features/books/first-variant'
import { plainBook, writeBookFile } from '@shared/formats/book-file'
import { decodeText } from '@shared/formats/decode'
import { writeKnuthText } from '@shared/formats/knuth/write'
import type { Reading, ReadOptions } from '@shared/formats/read'
import { readingInWords } from '@shared/formats/reading-summary'
import { bookIn } from '@shared/formats/whole-book'
import { InputError, messageOf } from '@shared/input-error'
import { type Book, isBlank } from '@shared/puzzle/books/book'
import { takeDrawing } from '@shared/puzzle/edits/board'
import { boardCells, type Puzzle } from '@shared/puzzle/puzzle'
import { subjectKey } from '@shared/solver/search/job'
import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { bridge } from '../base/bridge'
import { useNotices } from '../base/controls/notices-store'
import { type Content, useDocument } from './document-store'
import { useFigures } from './figures-store'
import { useQuestion } from './question-store'
import { type ChosenReading, forPiecesOf, pasted, pickReading, readIncoming } from './read-incoming'
import { useSearch } from './search-store'
import { useVariant } from './variant-store'
import { useView } from './view-store'

const LIST = new Intl.ListFormat('en-GB')

/** A matrix is kept in Knuth's format, so that the next start need not ask again what it is. */
function coverTextOf({ subject, format }: Reading, bytes: Uint8Array): string {
  if (subject.type !== 'cover') return ''
  return format === 'matrix' ? writeKnuthText(subject.cover) : decodeText(bytes).text
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, i) => byte === b[i])
}

/** Reads an offered file once more. Null means that the file is the open document, just saved. */
type ReadAgain = () => Promise<Offer | null>

/** Opening and saving. A file is read whole, and only then may it replace the open document. */
export const useFiles = defineStore('files', () => {
  const store = useDocument()
  const notices = useNotices()
  const { ask, answer: answerQuestion } = useQuestion()

  /** The puzzle file that Save writes, or the checkpoint that a restart reopens. Otherwise null. */
  const ticket = ref<number | null>(null)
  /** An exact cover problem cannot be edited, so its draft is the text that it was read from. */
  const coverText = ref('')

  const fileText = computed(() =>
    store.cover ? coverText.value : writeBookFile(asStored(store.book)),
  )
  const draft = computed<Draft>(() => ({
    text: fileText.value,
    place: store.place,
    fileName: store.fileName,
    ticket: ticket.value,
    dirty: store.dirty,
  }))

  // "Undo takes that back" no longer holds after another edit, nor after Undo.
  watch(
    () => store.book,
    () => notices.expire(),
    { flush: 'sync' },
  )

  /** Resolves to whether the document is now saved. */
  async function saveTo(target: number | null, overwrite = false): Promise<boolean> {
    const { cover, book, place, opened } = store
    const content = cover ? { cover } : { book: asStored(book), place }
    const name = store.fileName?.replace(/\.[^.]*$/, '') ?? store.name
    const file = await bridge.document.save({ content, ticket: target, name, overwrite })
    if (!file) return false
    if (store.opened !== opened) {
      if (file === 'changed')
        notices.warn(`${name} was not saved: its file has been changed.`, { lasts: true })
      return false
    }
    if (file === 'changed') {
      const answer = await ask({ type: 'overwrite' })
      if (answer === 'overwrite') return saveTo(target, true)
      return answer === 'save-as' && saveTo(null)
    }
    if (file.converted) {
      notices.tell(`Saved a copy as ${file.fileName}.`)
      for (const warning of file.warnings) notices.warn(`${file.fileName}: ${warning}`)
      return false
    }
    store.markSaved(book, file.fileName)
    ticket.value = cover ? null : file.ticket
    return true
  }

  /** Asks about unsaved changes, and again if more were made while the file was being written. */
  async function mayReplace(): Promise<boolean> {
    while (store.dirty) {
      const answer = await ask({ type: 'discard' })
      if (answer !== 'save') return answer === 'discard'
      if (!(await saveTo(ticket.value))) return false
    }
    return true
  }

  /** Replaces the document. Any open question or notice was about the old one. */
  function load(content: Content, origin: { fileName: string | null; dirty: boolean }): void {
    answerQuestion(null)
    store.load(content, origin)
    ticket.value = null
    coverText.value = ''
    notices.clear()
  }

  function read(incoming: Incoming, options?: ReadOptions): Promise<ChosenReading | null> {
    return readIncoming(incoming, options).catch((error: unknown) =>
      refuse(`${incoming.label}: ${messageOf(error)}`),
    )
  }

  /** One refusal takes the place of the last, so that they do not pile up. */
  function refuse(message: string): never {
    notices.clear()
    throw new InputError(message)
  }

  /** Says what a text was taken for, and offers its other readings until the next edit. */
  function sayHowRead(
    reading: ChosenReading,
    offer: Incoming,
    outcome: string,
    takeOther: (other: ChosenReading) => Promise<void>,
  ): void {
    const { format, among = [] } = reading
    if (format !== 'typed' && among.length < 2) return
    const { book } = store
    async function run(): Promise<void> {
      const other = await pickReading(offer, among)
      if (other && store.book === book) await takeOther(other)
    }
    const action = among.length > 1 ? { label: 'Other readings…', run } : undefined
    notices.tell(`Read as ${readingInWords(reading)}. ${outcome}`.trim(), action)
  }

  /** `readAgain` is for a file that has no ticket, such as one that was dropped. */
  async function open(offer: Offer, readAgain?: ReadAgain): Promise<void> {
    if ('error' in offer) refuse(offer.error)
    const reading = await read(offer)
    if (!reading) return
    const wasDirty = store.dirty
    if (!(await mayReplace())) return
    // Saving the changes may have rewritten the very file that is being opened.
    if (wasDirty && !store.dirty) {
      const fresh = await (offer.ticket === null
        ? readAgain?.()
        : bridge.document.readAgain(offer.ticket))
      if (fresh === null) return
      const isSame = !fresh || ('bytes' in fresh && sameBytes(fresh.bytes, offer.bytes))
      if (!isSame || store.dirty) return open(fresh ?? offer, readAgain)
    }
    await replaceWith(reading, offer)
  }

  /** A typed drawing edits the chosen figure. Any other text is a document of its own. */
  async function paste(text: string): Promise<void> {
    const [offer, { opened }] = [pasted(text), store]
    const reading = await read(offer, forPiecesOf(store.puzzle))
    if (reading && store.opened === opened) await takePasted(reading, offer)
  }

  async function takePasted(reading: ChosenReading, offer: Incoming): Promise<void> {
    const { subject, format, warnings } = reading
    if (format !== 'typed' || subject.type !== 'puzzle' || store.cover) {
      if (await mayReplace()) await replaceWith(reading, offer)
      return
    }
    const hasBoard = boardCells(subject.puzzle.board).length > 0
    if (hasBoard && isBlank(store.figure) && store.book.figures.length > 1) {
      return useFigures().addRead([[offer, reading]])
    }
    const replacesPieces =
      (subject.puzzle.pieces.length > 0 && subject.puzzle.pieces !== store.puzzle.pieces) ||
      subject.puzzle.grid !== store.puzzle.grid
    const { placed, sweep, cellLabels } = store.puzzle
    const onOldBoard = [
      placed.length > 0 && 'pins',
      sweep.length > 0 && 'sweep groups',
      cellLabels.length > 0 && 'labels',
    ].filter((each) => each !== false)
    const before = store.book
    store.edit((puzzle) => takeDrawing(puzzle, subject.puzzle))
    const hasChanged = store.book !== before
    useView().show('design')
    notices.clear()
    const replaced = [hasBoard && 'the board', replacesPieces && 'the pieces'].filter(Boolean)
    const removed =
      hasBoard && onOldBoard.length > 0 ? `, and removed the ${LIST.format(onOldBoard)}` : ''
    const outcome = `Replaced ${replaced.join(' and ')}${removed}. Undo takes that back.`
    sayHowRead(reading, offer, outcome, (other) => {
      if (hasChanged) store.undo()
      return takePasted(other, offer)
    })
    notices.warnOfAll(warnings.map((warning) => `${offer.label}: ${warning}`))
  }

  async function replaceWith(reading: ChosenReading, offer: Incoming): Promise<void> {
    const { subject, format, fenced } = reading
    const { checkpoint, place } = offer
    let { warnings } = reading
    if (subject.type === 'cover') load({ cover: subject.cover }, offer)
    else {
      const { book, warnings: all } = bookIn(reading)
      warnings = all
      // A variant is stored without sweep groups, so a run that has groups searched the whole board.
      load({ book: checkpoint === undefined ? asShown(book) : book, place }, offer)
    }
    const isOwnFile = format === 'polydance' && !fenced
    ticket.value = isOwnFile || checkpoint !== undefined ? offer.ticket : null
    coverText.value = coverTextOf(reading, offer.bytes)
    sayHowRead(reading, offer, '', (other) => replaceWith(other, offer))
    notices.warnOfAll(
      warnings.map((warning) => `${offer.label}: ${warning}`),
      { lasts: true },
    )
    if (checkpoint !== undefined) await useSearch().openCheckpoint(checkpoint)
    if (offer.ticket !== null) await bridge.document.addToRecent(offer.ticket)
  }

  /** Opens a book that has no file, such as an example, unless the user declines. */
  async function openBook(book: Book): Promise<void> {
    if (await mayReplace()) load({ book: asShown(book) }, { fileName: null, dirty: false })
  }

  /** Shows a stored run with the figure that it is of. If the book has none, it replaces the book. */
  async function openStoredRun(name: string): Promise<void> {
    const variant = useVariant()
    const subject = await bridge.search.storedSubject(name)
    const found = subject.type === 'puzzle' && findFigure(store.book, subject.puzzle, store.place)
    if (found) {
      store.choose(found.place)
      variant.choose(found.open)
    } else if (subjectKey(subject) !== variant.key) {
      if (!(await mayReplace())) return
      const content = subject.type === 'cover' ? subject : plainBook(subject.puzzle)
      load(content, { fileName: null, dirty: false })
      if (subject.type === 'cover') coverText.value = writeKnuthText(subject.cover)
    }
    await useSearch().openStored(name)
  }

  return {
    draft,
    open,
    paste,
    openBook,
    openPuzzle: (puzzle: Puzzle) => openBook(plainBook(puzzle).book),
    openStoredRun,
    save: () => saveTo(ticket.value),
    saveAs: () => saveTo(null),
  }
})
