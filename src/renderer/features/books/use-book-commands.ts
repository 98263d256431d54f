import { ArrowDownNarrowWide, Copy, Plus, Printer, Sparkles, Trash2 } from '@lucide/vue'
import { InputError } from '@shared/input-error'
import { type Figure, figureOf } from '@shared/puzzle/books/book'
import { addFigures, moveFigure, removeFigure, sortByLevel } from '@shared/puzzle/books/edits'
import { emptyPuzzle } from '@shared/puzzle/puzzle'
import { watch } from 'vue'
import { bridge } from '../../base/bridge'
import { afterTyping } from '../../base/commands/after-typing'
import { type Command, isEnabled } from '../../base/commands/command'
import { useCommandList, useCommands } from '../../base/commands/commands-store'
import { useNotices } from '../../base/controls/notices-store'
import { useDocument } from '../../state/document-store'
import { useFigures } from '../../state/figures-store'
import { pasted } from '../../state/read-incoming'
import { useView } from '../../state/view-store'
import { useExport } from '../export/export-store'
import { useVerdicts } from './verdicts-store'

/** The Book menu. The two callbacks show the generators, and put the focus on the figure's name. */
export function useBookCommands(makeFigures: () => void, rename: () => void): void {
  const [store, figures, verdicts] = [useDocument(), useFigures(), useVerdicts()]
  const [views, notices, exporter, list] = [useView(), useNotices(), useExport(), useCommandList()]
  const hasSeveral = (): boolean => store.book.figures.length > 1
  const hasEarlier = (): boolean => store.place > 0
  const hasLater = (): boolean => store.place < store.book.figures.length - 1

  function insert(figure: Figure, place: number): void {
    store.editBook((book) => addFigures(book, [figure], place), place)
  }

  function addBlank(): void {
    const { grid, pieces, figures: all } = store.book
    insert(figureOf(pieces, { ...emptyPuzzle(grid), pieces }), all.length)
    views.show('design')
  }

  async function pasteFigure(): Promise<void> {
    const text = await bridge.document.clipboardText()
    if (!text.trim()) throw new InputError('The clipboard holds no text. Copy a drawn board first.')
    await figures.join([pasted(text)])
  }

  function printBook(): unknown {
    exporter.choose({ what: exporter.layout })
    return list.find('export')?.run()
  }

  const move = (step: number) => () =>
    store.editBook((book) => moveFigure(book, store.place, store.place + step))

  // Sorting waits for the last verdict, and is given up when another document is opened.
  watch(
    [() => verdicts.wantsAll && verdicts.pending === 0, () => store.opened],
    ([isReady, opened], [, before]) => {
      if (!isReady && opened === before) return
      verdicts.wantsAll = false
      if (opened !== before) return
      const unsorted = store.book
      store.editBook((book) =>
        sortByLevel(
          book,
          book.figures.map((_, place) => verdicts.at(place)?.level),
        ),
      )
      if (store.book === unsorted) notices.tell('The figures are already in order of level.')
    },
  )

  const sections: Command[][] = [
    [
      {
        id: 'add-figure',
        label: 'Add a figure',
        key: 'CmdOrCtrl+Shift+N',
        icon: Plus,
        run: addBlank,
      },
      {
        id: 'paste-figure',
        label: 'Paste as a new figure',
        key: 'CmdOrCtrl+Shift+V',
        run: pasteFigure,
      },
      {
        id: 'join-files',
        label: 'Add figures from files…',
        run: async () => figures.join(await bridge.document.chooseSeveral()),
      },
      {
        id: 'make-figures',
        label: 'Make cards or a ladder…',
        key: 'CmdOrCtrl+G',
        icon: Sparkles,
        enabled: () => store.book.pieces.length > 0,
        run: makeFigures,
      },
    ],
    [
      {
        id: 'duplicate-figure',
        label: 'Duplicate the figure',
        key: 'CmdOrCtrl+D',
        icon: Copy,
        run: () => insert({ ...store.figure }, store.place + 1),
      },
      {
        id: 'rename-figure',
        label: 'Rename the figure',
        key: 'F2',
        enabled: () => verdicts.inSight.length > 0,
        run: rename,
      },
      {
        id: 'remove-figure',
        label: 'Remove the figure',
        icon: Trash2,
        enabled: hasSeveral,
        run: () => store.editBook((book) => removeFigure(book, store.place)),
      },
    ],
    [
      {
        id: 'figure-earlier',
        label: 'Move it earlier',
        key: 'Alt+Left',
        enabled: hasEarlier,
        run: move(-1),
      },
      {
        id: 'figure-later',
        label: 'Move it later',
        key: 'Alt+Right',
        enabled: hasLater,
        run: move(1),
      },
      {
        id: 'sort-figures',
        label: 'Sort by level',
        icon: ArrowDownNarrowWide,
        enabled: hasSeveral,
        run: () => (verdicts.wantsAll = !verdicts.wantsAll),
      },
    ],
    [
      {
        id: 'previous-figure',
        label: 'Previous figure',
        key: 'PageUp',
        enabled: hasEarlier,
        run: () => store.choose(store.place - 1),
      },
      {
        id: 'next-figure',
        label: 'Next figure',
        key: 'PageDown',
        enabled: hasLater,
        run: () => store.choose(store.place + 1),
      },
    ],
    [{ id: 'export-booklet', label: 'Print the book…', icon: Printer, run: printBook }],
  ]
  useCommands(
    sections.flatMap((commands, section) =>
      commands.map((command) => ({
        ...command,
        menu: 'Book',
        section,
        enabled: () => !store.cover && isEnabled(command),
        run: afterTyping(command.run),
      })),
    ),
  )
}
