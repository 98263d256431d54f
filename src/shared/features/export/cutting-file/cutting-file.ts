import { InputError } from '../../../input-error'
import type { Size } from '../../../picture/arrange'
import { linePath, polygonPath } from '../../../picture/path'
import type { Mark, Picture, TextMark } from '../../../picture/picture'
import { pictureSvg } from '../../../picture/svg'
import { gridNamed } from '../../../puzzle/grids/grids'
import type { Puzzle } from '../../../puzzle/puzzle'
import { formatCount } from '../../../wording'
import type { ExportOptions } from '../options'
import { arrange } from './arrangement'
import type { Loop } from './cut-lines'
import { boundsOfPart, type Part } from './part'
import { colourKey, makingOf, piecePart, piecesToMake, trayParts } from './puzzle-parts'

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

/** These are in millimetres. Some drivers engrave a line that is thicker than 0.025, and do not cut it. */
const HAIRLINE = 0.02
const PREVIEW_LINE = 0.2
const GAP = 3

/** A part moves once its outer line is cut, so the lines within it come first. */
function innerFirst({ loops }: Part): Loop[] {
  const widthOf = (loop: Loop): number => boundsOfPart({ loops: [loop] }).width
  return [...loops].sort((a, b) => widthOf(a) - widthOf(b))
}

export function cuttingFile(puzzle: Puzzle, options: ExportOptions): CuttingFile {
  const grid = gridNamed(puzzle.grid)
  if (grid.isSolid) {
    throw new InputError(
      `solid pieces cannot be cut from a sheet, so a puzzle of ${grid.name}s is written as .stl or .3mf, not .${options.format}`,
    )
  }
  const making = makingOf(puzzle, options)
  const pieces = piecesToMake(puzzle, options).flatMap(({ piece, copies }) =>
    new Array<Part>(copies).fill(piecePart(puzzle, piece, making)),
  )
  const loose = [...(options.makesTray ? trayParts(puzzle, making) : []), ...pieces]
  const { parts, sheets, ...rest } = arrange(puzzle, loose, options.sheet, GAP + options.kerf)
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
  const several = `the parts take ${formatCount(sheets.length)} sheets, which lie side by side in green outlines that are not to be cut`
  return {
    ...rest,
    partsLeftOut: loose.length - parts.length,
    warnings: [...rest.warnings, ...(sheets.length > 0 ? [several] : []), ...colourKey(making)],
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
