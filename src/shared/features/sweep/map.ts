import { oncePer } from '../../once-per'
import { highlightMarks } from '../../picture/guides'
import { textWidth } from '../../picture/lettering'
import { circlePath, polygonPath } from '../../picture/path'
import type { Mark } from '../../picture/picture'
import { crossPath, tickPath } from '../../picture/signs'
import { cellSpot, type Spot } from '../../picture/spots'
import type { Inks } from '../../picture/style'
import { type View, viewOf } from '../../picture/view'
import { cellKey, keySet } from '../../puzzle/grids/cells'
import type { Cell } from '../../puzzle/grids/grid'
import type { Puzzle } from '../../puzzle/puzzle'
import { formatCount } from '../../wording'
import { type Standing, standingOf, totalOf } from './overview'
import { openCells, type VariantResult } from './variants'

/** What the map says of a cell, over the variants that leave it open. */
export interface MapCell {
  readonly cell: Cell
  /** The fewest solutions that any of those variants has. */
  fewest: bigint
  /** If not, `fewest` only tells whether they all have a solution. */
  readonly isCounted: boolean
  readonly standings: Set<Standing>
}

export function mapCells(puzzle: Puzzle, counts: readonly VariantResult[]): MapCell[] {
  const cells = new Map<string, MapCell>()
  // Tens of thousands of variants name the same few cells.
  const keyOf = oncePer(cellKey)
  for (const count of counts) {
    const [standing, total] = [standingOf(count), totalOf(count)]
    for (const cell of openCells(puzzle, count.variant)) {
      const entry = cells.get(keyOf(cell)) ?? {
        cell,
        fewest: total,
        isCounted: 'total' in count,
        standings: new Set(),
      }
      if (total < entry.fewest) entry.fewest = total
      if (standing) entry.standings.add(standing)
      cells.set(keyOf(cell), entry)
    }
  }
  return [...cells.values()]
}

function crossMark({ at, radius }: Spot, inks: Inks): Mark {
  const path = crossPath(at, 0.55 * radius)
  return { type: 'path', path, stroke: inks.broken, strokeWidth: 0.24 * radius }
}

function tickMark({ at, radius }: Spot, inks: Inks): Mark {
  const path = tickPath(at, 0.55 * radius)
  return { type: 'path', path, stroke: inks.axis, strokeWidth: 0.24 * radius }
}

function cellMarks(view: View, entry: MapCell, labelled: boolean, inks: Inks): Mark[] {
  const { at, radius } = cellSpot(view, entry.cell)
  const isSegment = view.grid.drawnAs === 'strokes'
  // A label has the middle of its cell, so the figure goes under it.
  const drop = (isSegment ? 1.45 : 0.66) * radius
  const spot = labelled
    ? { at: { x: at.x, y: at.y + drop }, radius: (isSegment ? 0.6 : 0.34) * radius }
    : { at, radius: (isSegment ? 1 : 0.62) * radius }
  const backing: Mark = { type: 'path', path: circlePath(spot.at, spot.radius), fill: inks.paper }
  const ring: Mark = {
    type: 'path',
    path: circlePath(at, 0.88 * radius),
    stroke: inks.text,
    strokeWidth: 0.1 * radius,
  }
  const text = formatCount(entry.fewest)
  const size = Math.min(1.3 * spot.radius, (1.5 * radius) / textWidth(text))
  const figure: Mark = { type: 'text', text, at: spot.at, size, fill: inks.text, align: 'middle' }
  return [
    ...(isSegment ? [backing] : []),
    ...(entry.standings.has('unique') ? [ring] : []),
    entry.standings.has('impossible')
      ? crossMark(spot, inks)
      : entry.isCounted
        ? figure
        : tickMark(spot, inks),
  ]
}

function tintMark(view: View, cell: Cell, ink: string, opacity: number): Mark[] {
  if (view.grid.drawnAs === 'strokes') return highlightMarks(view, [cell], ink, opacity)
  return [{ type: 'path', path: polygonPath(view.corners(cell)), fill: ink, opacity }]
}

/** Each cell bears its figure, a tick or a cross, and is tinted the more deeply the rarer its solutions. */
export function mapMarks(
  puzzle: Puzzle,
  cells: readonly MapCell[],
  inks: Inks,
  view = viewOf(puzzle),
): Mark[] {
  const labelled = keySet(puzzle.cellLabels.map(({ cell }) => cell))
  const ranks = [...new Set(cells.map(({ fewest }) => fewest))].sort((a, b) => Number(b - a))
  return cells.flatMap((entry) => {
    const rarity = ranks.indexOf(entry.fewest) / Math.max(1, ranks.length - 1)
    return [
      ...(entry.fewest === 0n
        ? tintMark(view, entry.cell, inks.broken, 0.14)
        : tintMark(view, entry.cell, inks.axis, 0.04 + 0.3 * rarity)),
      ...cellMarks(view, entry, labelled.has(cellKey(entry.cell)), inks),
    ]
  })
}
