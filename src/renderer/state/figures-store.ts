import type { Incoming, Offer } from '@shared/api/document'
import { asShown } from '@shared/features/books/first-variant'
import type { Reading } from '@shared/formats/read'
import { bookIn } from '@shared/formats/whole-book'
import { InputError, outcomeOf } from '@shared/input-error'
import { type Book, type Figure, figureName, isBlank } from '@shared/puzzle/books/book'
import { fillOrAdd } from '@shared/puzzle/books/edits'
import { figuresFor, namedAfter, withSetOf } from '@shared/puzzle/books/join'
import { counted } from '@shared/wording'
import { defineStore } from 'pinia'
import { useNotices } from '../base/controls/notices-store'
import { useDocument } from './document-store'
import { forPiecesOf, readIncoming } from './read-incoming'
import { useView } from './view-store'

/** The figures of what was read, for the book's pieces. Of a drawing, the board alone will do. */
function figuresIn(
  book: Book,
  read: Book,
  { format }: Reading,
  warn: (text: string) => void,
): Figure[] {
  if (read.figures.every(isBlank)) throw new InputError('it has no board')
  const figures = outcomeOf(() => figuresFor(book, read, { mayLack: true }))
  if (!(figures instanceof InputError)) return figures
  if (format !== 'typed' || read.grid !== book.grid) throw figures
  warn(`only its board was taken, since ${figures.message}`)
  return figuresFor(book, { ...read, pieces: [] }, { mayLack: true })
}

/** Adding to the book. Each addition is one undo step, and first fills a chosen figure that is blank. */
export const useFigures = defineStore('figures', () => {
  const [store, notices] = [useDocument(), useNotices()]

  /** With `show` the first of the new figures is chosen. `base` is the book that they are for. */
  function add(figures: readonly Figure[], { show = false, base = store.book } = {}): void {
    const { book, first } = fillOrAdd(base, Math.min(store.place, base.figures.length - 1), figures)
    store.editBook(() => book, show ? first : undefined)
    if (figures.length > 1) notices.tell(`Added ${counted(figures.length, 'figure')} to the book.`)
    else if (!show) notices.tell(`Added “${figureName(figures[0], first)}” to the book.`)
  }

  /** Adds what was read from some files or a paste. Whatever does not fit is named and left out. */
  function addRead(read: readonly [Incoming, Reading][], faults: readonly string[] = []): void {
    let base = store.book
    const [figures, warnings] = [[] as Figure[], [...faults]]
    for (const [{ fileName, label }, reading] of read) {
      const warn = (text: string): void => void warnings.push(`${fileName ?? label}: ${text}`)
      const refusal = outcomeOf(() => {
        const whole = bookIn(reading)
        const other = namedAfter(asShown(whole.book), fileName?.replace(/\.[^.]*$/, '') ?? '')
        const book = figures.length > 0 && other.grid !== base.grid ? base : withSetOf(base, other)
        figures.push(...figuresIn(book, other, reading, warn))
        base = book
        whole.warnings.forEach(warn)
      })
      if (refusal instanceof InputError) warn(`it was left out, since ${refusal.message}`)
    }
    if (figures.length > 0) {
      add(figures, { show: true, base })
      useView().show('design')
    }
    notices.warnOfAll(warnings)
  }

  /** Adds the figures of files, or of a paste, in order. */
  async function join(offers: readonly Offer[]): Promise<void> {
    const { opened } = store
    const [read, faults] = [[] as [Incoming, Reading][], [] as string[]]
    for (const offer of offers) {
      if ('error' in offer) {
        faults.push(offer.error)
        continue
      }
      try {
        const reading = await readIncoming(offer, forPiecesOf(store.book), true)
        if (reading) read.push([offer, reading])
      } catch (error) {
        if (!(error instanceof InputError)) throw error
        faults.push(`${offer.fileName ?? offer.label}: ${error.message}`)
      }
      if (store.opened !== opened) return
    }
    addRead(read, faults)
  }

  return { add, addRead, join }
})
