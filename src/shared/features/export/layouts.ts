// The ways to print a book. Each is a sequence of the same few kinds of page.

import { scaleToFit, type Size } from '../../picture/arrange'
import { linesOf } from '../../picture/paragraph'
import { gridNamed } from '../../puzzle/grids/grids'
import { answerPages } from './answers'
import { articlePages } from './article'
import { cover } from './cover'
import { loosePictures } from './for-players'
import { bookRules } from './instructions'
import type { Pages } from './job'
import { type ExportOptions, type Layout, styleOf } from './options'
import { type PanelPages, panelPages } from './panel-pages'
import { countsToCut, takesStock } from './piece-counts'
import { type Entry, type PrintedBook, problemsOf, unsolvedProviso } from './printed-book'
import { flow } from './puzzle-sheet'
import { rulesPages } from './rules-pages'
import { type Leaf, PAPER_MARGIN, PAPERS, PUPILS_PARAGRAPH, roomOn, sheet } from './sheet'

/** A card shows even the whole set, unless it has more pieces than this. */
const MOST_ON_CARD = 24
/** Cards reach nearer to the paper's edge, and leave just room for the cut marks. */
const CARD_MARGIN = 12

/** In millimetres. A solid's pieces cannot be cut out, so they need not match its figures. */
const SOLID_CELL = 12

interface Laid {
  readonly leaves: readonly Leaf[]
  readonly warnings?: readonly string[]
}

function answers(book: PrintedBook, { paper, scale }: PanelPages, options: ExportOptions): Leaf[] {
  return options.answers ? answerPages(book, paper, scale, styleOf(options)) : []
}

/** The leaves with the title and their page numbers at the foot. */
function numbered(leaves: readonly Leaf[], first: number, { title }: PrintedBook): Leaf[] {
  return leaves.map((leaf, i) => ({
    ...leaf,
    frame: { ...leaf.frame, runningTitle: title, footer: `Page ${first + i}` },
  }))
}

function booklet(book: PrintedBook, options: ExportOptions): Laid {
  const style = styleOf(options)
  const showsPieces = (entry: Entry): boolean => !takesStock(book, entry)
  const panels = panelPages(
    book.entries,
    { style, showsPieces, frame: { margin: PAPER_MARGIN } },
    options,
  )
  const { paper, leaves, warnings } = panels
  const inside = [...rulesPages(book, paper, style), ...leaves, ...answers(book, panels, options)]
  return { leaves: [cover(book, paper, style), ...numbered(inside, 2, book)], warnings }
}

function cards(book: PrintedBook, options: ExportOptions): Laid {
  const style = styleOf(options)
  const showsPieces = (entry: Entry): boolean =>
    !takesStock(book, entry) || entry.problems[0].puzzle.pieces.length <= MOST_ON_CARD
  const wishes = { style, showsPieces, cardOf: book.title, frame: { margin: CARD_MARGIN } }
  const panels = panelPages(book.entries, wishes, options)
  const leaflet = [...rulesPages(book, panels.paper, style), ...answers(book, panels, options)]
  return { leaves: [...panels.leaves, ...numbered(leaflet, 1, book)], warnings: panels.warnings }
}

function worksheet(book: PrintedBook, options: ExportOptions): Laid {
  const style = styleOf(options)
  const text = book.instructions ?? bookRules(book).join(' ')
  const width = PAPERS[options.paper].width - 2 * PAPER_MARGIN
  const isLong =
    linesOf(text, width, { ...PUPILS_PARAGRAPH, mostLines: Infinity }).length >
    PUPILS_PARAGRAPH.mostLines
  const heading = { title: book.title, paragraph: isLong ? undefined : text }

  const [{ puzzle }] = problemsOf(book)
  const pieces = loosePictures(puzzle, countsToCut(book), style, { everyCopy: true })
  const subtitle =
    'Print this page at the same size as the others, and the pieces will fit the boards.'
  const { isSolid } = gridNamed(puzzle.grid)
  const frame = {
    margin: PAPER_MARGIN,
    heading: isSolid ? { title: 'The pieces' } : { title: 'Pieces to cut out', subtitle },
  }
  const cutOut = (paper: Size): number => {
    const room = roomOn(paper, frame)
    return pieces.reduce((most, { bounds }) => Math.min(most, scaleToFit(bounds, room)), Infinity)
  }
  const showsPieces = (entry: Entry): boolean => !takesStock(book, entry)
  const wishes = {
    style,
    showsPieces,
    cutOut: isSolid ? undefined : cutOut,
    frame: { margin: PAPER_MARGIN, nameLine: true, heading },
  }
  const panels = panelPages(book.entries, wishes, options)
  const { paper, scale, warnings } = panels
  const toCut =
    pieces.length > 0
      ? flow(
          null,
          pieces,
          roomOn(paper, frame),
          Math.min(isSolid ? SOLID_CELL : scale, cutOut(paper)),
        )
      : []
  const leaves = [
    ...(isLong ? rulesPages(book, paper, style) : []),
    ...panels.leaves,
    ...toCut.map((draw) => ({ size: paper, frame, draw })),
    ...answers(book, panels, options),
  ]
  return { leaves: numbered(leaves, 1, book), warnings }
}

const LAY_OUT: Readonly<Record<Layout, (book: PrintedBook, options: ExportOptions) => Laid>> = {
  booklet,
  cards,
  worksheet,
  article: (book, options) => ({ leaves: articlePages(book, options) }),
}

export function bookPages(book: PrintedBook, layout: Layout, options: ExportOptions): Pages {
  const { leaves, warnings = [] } = LAY_OUT[layout](book, options)
  return {
    count: leaves.length,
    warnings: [...book.warnings, ...warnings],
    proviso: unsolvedProviso(book),
    at: async (page) => sheet(leaves[page].size, leaves[page].frame, leaves[page].draw(), options),
  }
}
