import { InputError, outcomeOf } from '../../../../input-error'
import type { Size } from '../../../../picture/arrange'
import { pieceColours } from '../../../../picture/colours'
import { movePath, polygonPath } from '../../../../picture/path'
import type { Mark, Picture } from '../../../../picture/picture'
import { orientationKeys } from '../../../../puzzle/cell-colours'
import type { Grid, Point } from '../../../../puzzle/grids/grid'
import { gridNamed } from '../../../../puzzle/grids/grids'
import type { Piece, Puzzle } from '../../../../puzzle/puzzle'
import { formatCount } from '../../../../wording'
import type { ExportOptions } from '../../options'
import { arrange } from '../arrangement'
import type { Loop } from '../cut-lines'
import { type Part, turned } from '../part'
import { colourKey, makingOf, pieceName, piecesToMake } from '../puzzle-parts'
import { checkBevel } from './bevel'
import type { Model } from './model'
import { pieceBody } from './piece-model'
import { trayModel } from './tray-model'

/** In millimetres: room for a brim round each part. */
const GAP = 5
/**
 * The least clearance, in millimetres. Without any, an outline could not tell the two sides of a place
 * where a piece touches itself at a corner.
 */
const HAIRLINE = 1e-6
/** Down to 0.7 of the size, which halves the parts' area. */
const SMALLER_SHARES = [0.95, 0.9, 0.85, 0.8, 0.75, 0.7]

/** A copy of a model on the plate. It is turned clockwise about its origin, which then slides to `at`. */
export interface PlacedModel {
  readonly model: Model
  readonly radians: number
  readonly at: Point
}

/** What a printer makes, in millimetres. */
export interface Plate extends Size {
  readonly parts: readonly PlacedModel[]
  /** The outlines of the plates, if there are several. */
  readonly sheets: readonly Loop[]
  /** What could not be done as it was asked for. */
  readonly warnings: readonly string[]
  /** How many parts are missing, because the plate is too small for them. */
  readonly partsLeftOut: number
}

/** Takes a point of the model, as seen from above, to its place on the plate. */
export function motionOf({ radians, at }: Omit<PlacedModel, 'model'>): (point: Point) => Point {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)]
  return ({ x, y }) => ({ x: at.x + x * cos - y * sin, y: at.y + x * sin + y * cos })
}

/** The model, moved as its footprint was. */
function following(model: Model, footprint: readonly Loop[]): PlacedModel {
  const heading = ([[a, b]]: readonly Loop[]): number => Math.atan2(b.y - a.y, b.x - a.x)
  const radians = heading(footprint) - heading(model.footprint)
  const corner = motionOf({ radians, at: { x: 0, y: 0 } })(model.footprint[0][0])
  const { x, y } = footprint[0][0]
  return { model, radians, at: { x: x - corner.x, y: y - corner.y } }
}

function mirrorWarnings(grid: Grid, pieces: readonly Piece[]): string[] {
  const needsMirror = (piece: Piece): boolean =>
    orientationKeys(grid, piece).length >
    orientationKeys(grid, { ...piece, moves: 'rotate' }).length
  const names = grid.isSolid ? pieces.filter(needsMirror).map(({ name }) => `"${name}"`) : []
  if (names.length === 0) return []
  return [
    `a solution may use the mirror image of ${names.join(', ')}, but only the hand that is drawn is printed`,
  ]
}

function arrangedPlate(puzzle: Puzzle, asked: ExportOptions): Plate {
  const grid = gridNamed(puzzle.grid)
  const clearance = Math.max(asked.printClearance, HAIRLINE)
  const options = { ...asked, kerf: 0, clearance, cellLines: asked.cellLines && !grid.isSolid }
  const wanted = piecesToMake(puzzle, options)
  checkBevel(grid, options)
  const making = makingOf(puzzle, options)

  // Parts come back from the nesting under their names.
  const models = new Map<string, Model>()
  const footprintOf = (name: string, layer: Part['layer'], model: Model): Part => {
    models.set(name, model)
    return turned({ name, layer, loops: model.footprint, lines: [], texts: [] }, 0)
  }
  const tray = options.makesTray ? trayModel(puzzle, making) : undefined
  const colours = pieceColours(puzzle)
  const loose = [
    ...(tray ? [footprintOf(`the ${tray.model.name.toLowerCase()}`, 'tray', tray.model)] : []),
    ...wanted.flatMap(({ piece, copies }) => {
      const colour = colours[puzzle.pieces.indexOf(piece)]
      const model = { ...pieceBody(puzzle, piece, colour, making), name: piece.name, colour }
      return new Array<Part>(copies).fill(footprintOf(pieceName(piece), 'pieces', model))
    }),
  ]

  const { parts, sheets, warnings, ...size } = arrange(puzzle, loose, options.sheet, GAP)
  return {
    ...size,
    sheets,
    parts: parts.map(({ name, loops }) => following(models.get(name) as Model, loops)),
    partsLeftOut: loose.length - parts.length,
    warnings: [
      ...warnings,
      ...(tray?.warnings ?? []),
      ...mirrorWarnings(
        grid,
        wanted.map(({ piece }) => piece),
      ),
      ...colourKey(making),
    ],
  }
}

/** A smaller cell size, in whole millimetres, at which all the parts fit one plate. */
function sizeForOnePlate(puzzle: Puzzle, options: ExportOptions): number | undefined {
  const sizes = new Set(SMALLER_SHARES.map((share) => Math.floor(share * options.cellSize)))
  return [...sizes].find((cellSize) => {
    const plate = outcomeOf(() => arrangedPlate(puzzle, { ...options, cellSize }))
    return !(plate instanceof InputError) && plate.sheets.length === 0 && plate.partsLeftOut === 0
  })
}

export function plateOf(puzzle: Puzzle, options: ExportOptions): Plate {
  const plate = arrangedPlate(puzzle, options)
  const { length } = plate.sheets
  if (length === 0) return plate
  const size = length === 2 ? sizeForOnePlate(puzzle, options) : undefined
  const several = `the parts take ${formatCount(length)} plates, which lie side by side`
  const warning = size ? `${several}; with cells of ${size} mm they fit on one` : several
  return { ...plate, warnings: [warning, ...plate.warnings] }
}

/** The plate as seen from above. */
export function platePicture({ width, height, parts, sheets }: Plate): Picture {
  const outlines = sheets.map((outline): Mark => ({
    type: 'path',
    path: polygonPath(outline),
    stroke: '#8a8f9c',
    strokeWidth: 0.5,
  }))
  const marks = parts.flatMap((part) => {
    const move = motionOf(part)
    const degrees = (part.radians * 180) / Math.PI
    return part.model.fromAbove.map((mark) =>
      mark.type === 'text'
        ? { ...mark, at: move(mark.at), degrees }
        : { ...mark, path: movePath(mark.path, move) },
    )
  })
  return { bounds: { x: 0, y: 0, width, height }, marks: [...outlines, ...marks] }
}
