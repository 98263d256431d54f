import * as v from 'valibot'
import { SEPARATORS } from '../../formats/csv'
import { InputError } from '../../input-error'
import { FINISHES, PALETTES, type PictureStyle, SOLID_VIEWS } from '../../picture/style'
import { CELL_SIZES } from '../../puzzle/books/book'
import { formatCount } from '../../wording'

export const EXPORT_FORMATS = [
  'svg',
  'png',
  'pdf',
  'dxf',
  'stl',
  '3mf',
  'html',
  'csv',
  'json',
] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]

/** Whether a cutting file in this format is a model for a 3-D printer. */
export function isModel(format: ExportFormat): boolean {
  return format === 'stl' || format === '3mf'
}

/** The kinds that print a book's figures. */
export const LAYOUTS = ['booklet', 'cards', 'worksheet', 'article'] as const
export type Layout = (typeof LAYOUTS)[number]

const KINDS = [
  'solution',
  'assembly',
  'contact-sheet',
  'puzzle-sheet',
  ...LAYOUTS,
  'web-page',
  'cutting-file',
  'table',
] as const
export type ExportKind = (typeof KINDS)[number]

export function isLayout(kind: ExportKind): kind is Layout {
  return LAYOUTS.some((layout) => layout === kind)
}

/** Whether it holds a book's figures, and not one puzzle and its solutions. */
export function takesBook(kind: ExportKind): boolean {
  return isLayout(kind) || kind === 'web-page'
}

export type Setting = Exclude<keyof ExportOptions, 'what' | 'format'>

interface KindFacts {
  readonly label: string
  /** The most usual comes first. */
  readonly formats: readonly ExportFormat[]
  readonly needsSolution: boolean
  /** Those that can make a difference to it. `settingsInUse` adds those that go by the format. */
  readonly settings: readonly Setting[]
}

const DRAWN = ['style', 'palette', 'letters', 'transparent'] as const
const SCORED = [...DRAWN, 'tray', 'caption', 'overlay', 'solid'] as const
const PAGED = [...DRAWN, 'figures', 'answers', 'cardsPerPage', 'trueSize'] as const

export const EXPORT_KINDS: Readonly<Record<ExportKind, KindFacts>> = {
  solution: {
    label: 'Solution',
    formats: ['png', 'svg', 'pdf'],
    needsSolution: true,
    settings: [...SCORED, 'trueSize'],
  },
  assembly: {
    label: 'Assembly',
    formats: ['pdf'],
    needsSolution: true,
    settings: ['style', 'palette', 'transparent'],
  },
  'contact-sheet': {
    label: 'Contact sheet',
    formats: ['pdf', 'svg', 'png'],
    needsSolution: true,
    settings: [...SCORED, 'columns'],
  },
  'puzzle-sheet': {
    label: 'Puzzle sheet',
    formats: ['pdf', 'svg', 'png'],
    needsSolution: false,
    settings: [...DRAWN, 'paper', 'trueSize'],
  },
  booklet: { label: 'Booklet', formats: ['pdf'], needsSolution: false, settings: PAGED },
  cards: { label: 'Cards', formats: ['pdf'], needsSolution: false, settings: PAGED },
  worksheet: { label: 'Worksheet', formats: ['pdf'], needsSolution: false, settings: PAGED },
  article: {
    label: 'Article',
    formats: ['pdf', 'svg', 'png'],
    needsSolution: false,
    settings: [...DRAWN, 'figures', 'answers', 'columns', 'tray', 'caption'],
  },
  'web-page': {
    label: 'Web page',
    formats: ['html'],
    needsSolution: false,
    settings: ['style', 'palette', 'letters', 'figures'],
  },
  'cutting-file': {
    label: 'Cutting file',
    formats: ['svg', 'dxf', '3mf', 'stl'],
    needsSolution: false,
    settings: ['letters', 'cellSize', 'sheet', 'makesTray', 'labels', 'cellLines'],
  },
  table: { label: 'Table', formats: ['csv', 'json'], needsSolution: false, settings: [] },
}

export const MOST_COLUMNS = 20
export const PAPER_NAMES = ['a4', 'letter'] as const

function measure(name: string, least: number, most: number, unit: string): v.GenericSchema<number> {
  const message = `the ${name} must be from ${least} to ${formatCount(most)} ${unit}`
  return v.pipe(v.number(message), v.minValue(least, message), v.maxValue(most, message))
}

const sheetSide = measure('side of a sheet', 10, 10_000, 'mm')

export const exportOptionsSchema = v.object({
  what: v.picklist(KINDS),
  format: v.picklist(EXPORT_FORMATS),
  /** Pixels along the longer side. */
  pngSize: v.pipe(
    measure('PNG size', 16, 10_000, 'pixels'),
    v.integer('the PNG size must be a whole number of pixels'),
  ),
  style: v.picklist(FINISHES),
  palette: v.picklist(PALETTES),
  tray: v.boolean(),
  /** How the solution of a solid is shown. */
  solid: v.picklist(SOLID_VIEWS),
  letters: v.boolean(),
  transparent: v.boolean(),
  /** Whether solutions come with the title, their numbers and their scores. */
  caption: v.boolean(),
  /** The id of the board symmetry to show on solutions. */
  overlay: v.nullable(v.string()),
  paper: v.picklist(PAPER_NAMES),
  /** Millimetres between lattice points: a square's or a triangle's side, a hexagon's width. */
  cellSize: measure('cell size', CELL_SIZES.least, CELL_SIZES.most, 'mm'),
  /** Millimetres of material that the cutter takes away. */
  kerf: measure('kerf', 0, 10, 'mm'),
  /** Millimetres of play between two pieces, or a piece and the tray. */
  clearance: measure('clearance', 0, 10, 'mm'),
  /** The same for a model, since a printer needs more. */
  printClearance: measure('clearance', 0, 10, 'mm'),
  /** Millimetres that are cut off a model's edges. Null for as much as prints well. */
  bevel: v.nullable(measure('bevel', 0, 10, 'mm')),
  /** Of the model of a flat piece. */
  thickness: measure('thickness', 0.5, 500, 'mm'),
  /** Whether a cutting file has a tray besides the pieces. */
  makesTray: v.boolean(),
  /** The material that parts are nested on. Without one they lie in rows. */
  sheet: v.nullable(v.object({ width: sheetSide, height: sheetSide })),
  /** Whether the cells' labels are engraved, and the lines between cells. */
  labels: v.boolean(),
  cellLines: v.boolean(),
  /** Whether a sheet is printed at `cellSize`, and not as large as it will go. */
  trueSize: v.boolean(),
  cardsPerPage: v.pipe(
    measure('number to a page', 1, 12, 'cards'),
    v.integer('a page holds a whole number of cards'),
  ),
  /** Null for as many as suit the pictures. */
  columns: v.nullable(
    v.pipe(
      measure('number', 1, MOST_COLUMNS, 'columns'),
      v.integer('there must be a whole number of columns'),
    ),
  ),
  /** Which of a book's figures, as in "1-6, 9". Empty for all. */
  figures: v.string(),
  /** Whether a book's answers are printed. */
  answers: v.boolean(),
  /** What stands between the fields of CSV. */
  separator: v.picklist(SEPARATORS),
})

export type ExportOptions = v.InferOutput<typeof exportOptionsSchema>

export const DEFAULT_EXPORT_OPTIONS: ExportOptions = {
  what: 'solution',
  format: 'png',
  pngSize: 2000,
  style: 'flat',
  palette: 'colour',
  tray: false,
  solid: 'both',
  letters: false,
  transparent: false,
  caption: true,
  overlay: null,
  paper: 'a4',
  cellSize: 15,
  kerf: 0.15,
  clearance: 0,
  printClearance: 0.2,
  bevel: null,
  thickness: 5,
  makesTray: true,
  sheet: null,
  labels: true,
  cellLines: false,
  trueSize: false,
  cardsPerPage: 6,
  columns: null,
  figures: '',
  answers: true,
  separator: 'comma',
}

const NOUNS: Partial<Record<ExportKind, string>> = {
  assembly: 'set of assembly instructions',
  cards: 'deck of cards',
  article: 'figure',
}

/** The options, if each is in range and the format suits what is exported. */
export function checkExportOptions(data: unknown): ExportOptions {
  const result = v.safeParse(exportOptionsSchema, data)
  if (!result.success) throw new InputError(result.issues[0].message)
  const { what, format } = result.output
  const { label, formats } = EXPORT_KINDS[what]
  if (!formats.includes(format)) {
    const endings = formats.map((each) => `.${each}`).join(' or ')
    const name = NOUNS[what] ?? label.toLowerCase()
    throw new InputError(`a ${name} is written as ${endings}, not .${format}`)
  }
  return result.output
}

export function styleOf({ style, palette, tray, letters, solid }: ExportOptions): PictureStyle {
  return { finish: style, palette, tray, letters, solid, dark: false, onPaper: true }
}
