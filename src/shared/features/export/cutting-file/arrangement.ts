import { InputError } from '../../../input-error'
import { shelve, type Size } from '../../../picture/arrange'
import { boxCorners } from '../../../picture/path'
import { gridNamed } from '../../../puzzle/grids/grids'
import type { Puzzle } from '../../../puzzle/puzzle'
import { formatCount } from '../../../wording'
import type { Loop } from './cut-lines'
import { nest } from './nest'
import { boundsOfPart, type Part, slid } from './part'

interface Arrangement extends Size {
  readonly parts: readonly Part[]
  /** The outlines of the sheets, if there are several. */
  readonly sheets: readonly Loop[]
  readonly warnings: readonly string[]
}

/** In millimetres. */
const BETWEEN_SHEETS = 20

/** In rows, with no two parts' bounds overlapping. The tray's parts share the first. */
function inRows(parts: readonly Part[], gap: number): Arrangement {
  const sizes = parts.map(boundsOfPart)
  const area = sizes.reduce((sum, { width, height }) => sum + (width + gap) * (height + gap), 0)
  const tray = sizes.filter((_, i) => parts[i].layer === 'tray')
  const trayWidth = tray.reduce((sum, { width }) => sum + width + gap, 0)
  const shelves = shelve(sizes, Math.max(trayWidth, Math.sqrt(area)), gap)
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
  const turns = gridNamed(grid).isometries.filter(({ mirrored, axis }) => !mirrored && !axis)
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
  return {
    width: corners[corners.length - 1].x + sheet.width,
    height: sheet.height,
    // The largest were laid first. A part in the hole of another is smaller, and must be cut before it.
    parts: sheets.flatMap((own, i) => own.map((part) => slid(part, corners[i])).reverse()),
    sheets: sheets.length > 1 ? corners.map((corner) => boxCorners({ ...corner, ...sheet })) : [],
    warnings,
  }
}

/** The parts, `gap` apart: nested on sheets of this size, or in rows if there is none. */
export function arrange(
  puzzle: Puzzle,
  parts: readonly Part[],
  sheet: Size | null,
  gap: number,
): Arrangement {
  if (parts.length === 0) throw new InputError('there are no pieces to make')
  return sheet ? onSheets(puzzle, parts, sheet, gap) : inRows(parts, gap)
}
