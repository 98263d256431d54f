import { InputError } from '../../../input-error'
import { shelve, type Size } from '../../../picture/arrange'
import { boxCorners, linePath, polygonPath } from '../../../picture/path'
import type { Mark, Picture, TextMark } from '../../../picture/picture'
import { pictureSvg } from '../../../picture/svg'
import { gridNamed } from '../../../puzzle/grids/grids'
import type { Puzzle } from '../../../puzzle/puzzle'
import { formatCount } from '../../../wording'
import type { ExportOptions } from '../options'
import type { Loop } from './cut-lines'
import { nest } from './nest'
import { boundsOfPart, type Part, slid } from './part'
import { cellColoursOf, partsOf } from './puzzle-parts'

/**
 * In the order of work. Some cutters go by the file's order and some by the colours' values, so those
 * rise too: a piece may lie in the waste of the tray, which is loose once the tray is cut.
 */
const LAYER_COLOURS = {
  engraving: '#000000',
  pieces: '#ff0000',
  tray: '#ff00ff',
  sheets: '#00ff00',
}

export interface Layer {
  readonly name: keyof typeof LAYER_COLOURS
  /** The lines of each part. They are closed, except for engraving. */
  readonly shapes: readonly (readonly Loop[])[]
  /** A preview draws these. For a file they become `letters`, since many cutters drop text. */
  readonly texts: readonly TextMark[]
  /** The closed outlines of each text. */
  readonly letters?: readonly (readonly Loop[])[]
}

/** What a cutter follows, in millimetres. */
export interface CuttingFile extends Size {
  readonly layers: readonly Layer[]
  /** What could not be done as it was asked for. */
  readonly warnings: readonly string[]
  /** How many parts are missing, because the sheet is too small for them. */
  readonly partsLeftOut: number
}

interface Arrangement extends Size {
  readonly parts: readonly Part[]
  /** The outlines of the sheets, if there are several. */
  readonly sheets: readonly Loop[]
  readonly warnings: readonly string[]
}

/** These are in millimetres. Some drivers engrave a line that is thicker than 0.025, and do not cut it. */
const HAIRLINE = 0.02
const PREVIEW_LINE = 0.2
const GAP = 3
const BETWEEN_SHEETS = 20

/** In rows, with no two parts' bounds overlapping. */
function inRows(parts: readonly Part[], gap: number): Arrangement {
  const sizes = parts.map(boundsOfPart)
  const area = sizes.reduce((sum, { width, height }) => sum + (width + gap) * (height + gap), 0)
  const shelves = shelve(sizes, Math.max(2 * (sizes[0].width + gap), Math.sqrt(area)), gap)
  return {
    width: shelves.width + 2 * gap,
    height: shelves.height + 2 * gap,
    parts: shelves.corners.map(({ x, y }, i) => slid(parts[i], { x: x + gap, y: y + gap })),
    sheets: [],
    warnings: [],
  }
}

/** The angles at which parts are nested: the grid's turns, and then each of those plus 90°. */
function turnsOn({ grid }: Puzzle): number[] {
  const turns = gridNamed(grid).isometries.filter(({ mirrored }) => !mirrored)
  return [
    ...new Set([0, 90].flatMap((start) => turns.map(({ degrees }) => (start + degrees) % 360))),
  ]
}

function onSheets(puzzle: Puzzle, parts: readonly Part[], sheet: Size, gap: number): Arrangement {
  const { sheets, tooLarge } = nest(parts, sheet, gap, turnsOn(puzzle))
  const inWords = ({ width, height }: Size): string =>
    `${formatCount(Math.ceil(width - 0.01))} × ${formatCount(Math.ceil(height - 0.01))} mm`
  const needs = (part: Part): string => {
    const { width, height } = boundsOfPart(part)
    return `${part.name} needs ${inWords({ width: width + 2 * gap, height: height + 2 * gap })}`
  }
  if (sheets.length === 0) {
    throw new InputError(
      `no part fits a sheet of ${inWords(sheet)}: ${needs(parts[parts.length - 1])}`,
    )
  }
  const warnings = tooLarge.map(
    (part) => `${needs(part)}, which is more than the sheet, so it is left out`,
  )
  const corners = sheets.map((_, i) => ({ x: i * (sheet.width + BETWEEN_SHEETS), y: 0 }))
  const several = `the parts take ${formatCount(sheets.length)} sheets, which lie side by side in green outlines that are not to be cut`
  return {
    width: corners[corners.length - 1].x + sheet.width,
    height: sheet.height,
    // The largest were laid first. A part in the hole of another is smaller, and must be cut before it.
    parts: sheets.flatMap((own, i) => own.map((part) => slid(part, corners[i])).reverse()),
    sheets: sheets.length > 1 ? corners.map((corner) => boxCorners({ ...corner, ...sheet })) : [],
    warnings: sheets.length > 1 ? [...warnings, several] : warnings,
  }
}

/** A part moves once its outer line is cut, so the lines within it come first. */
function innerFirst({ loops }: Part): Loop[] {
  const widthOf = (loop: Loop): number => boundsOfPart({ loops: [loop] }).width
  return [...loops].sort((a, b) => widthOf(a) - widthOf(b))
}

export function cuttingFile(puzzle: Puzzle, options: ExportOptions): CuttingFile {
  const { sheet, kerf } = options
  const [loose, gap] = [partsOf(puzzle, options), GAP + kerf]
  const { parts, sheets, ...rest } = sheet
    ? onSheets(puzzle, loose, sheet, gap)
    : inRows(loose, gap)
  const cut = (name: Part['layer']): Layer => ({
    name,
    shapes: parts.filter(({ layer }) => layer === name).map(innerFirst),
    texts: [],
  })
  const layers: Layer[] = [
    {
      name: 'engraving',
      shapes: parts.map(({ lines }) => lines).filter((lines) => lines.length > 0),
      texts: parts.flatMap(({ texts }) => texts),
    },
    cut('pieces'),
    cut('tray'),
    { name: 'sheets', shapes: sheets.map((outline) => [outline]), texts: [] },
  ]
  const numbers = cellColoursOf(puzzle).map((colour, i) => `${i + 1} is ${colour}`)
  const key = `the cells' colours are engraved as numbers, for you to paint: ${numbers.join(', ')}`
  return {
    ...rest,
    partsLeftOut: loose.length - parts.length,
    warnings: numbers.length > 0 ? [...rest.warnings, key] : rest.warnings,
    layers: layers.filter(({ shapes, texts }) => shapes.length + texts.length > 0),
  }
}

function layerMarks({ name, shapes, texts, letters = [] }: Layer, strokeWidth: number): Mark[] {
  const colour = LAYER_COLOURS[name]
  const pen = { type: 'path', stroke: colour, strokeWidth } as const
  const ink = { type: 'path', fill: colour, overlaps: true } as const
  const pathOf = name === 'engraving' ? linePath : polygonPath
  return [
    ...shapes.map((lines) => ({ ...pen, path: lines.map(pathOf).join('') })),
    ...letters.map((loops) => ({ ...ink, path: loops.map(polygonPath).join('') })),
    ...texts,
  ]
}

export function cuttingFilePicture({ width, height, layers }: CuttingFile): Picture {
  const marks = layers.flatMap((layer) => layerMarks(layer, PREVIEW_LINE))
  return { bounds: { x: 0, y: 0, width, height }, marks }
}

export function cuttingFileSvg({ width, height, layers }: CuttingFile, title: string): string {
  const groups = layers.map((layer) => ({ name: layer.name, marks: layerMarks(layer, HAIRLINE) }))
  const blank = { bounds: { x: 0, y: 0, width, height }, marks: [] }
  return pictureSvg(blank, { title, millimetres: true, layers: groups })
}
