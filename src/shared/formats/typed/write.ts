import { InputError } from '../../input-error'
import { cellKey, keySet } from '../../puzzle/grids/cells'
import type { Cell } from '../../puzzle/grids/grid'
import { extent } from '../at-origin'
import { TYPED_GRIDS } from '../reading'
import { MOST_CHARACTERS } from './marks'

/** Cells as a typed board: `#`, `?` for those among `optional`, and dots for the gaps. A solid comes in layers. */
export function writeTypedBoard(
  grid: string,
  cells: readonly Cell[],
  optional: readonly Cell[],
): string {
  if (!TYPED_GRIDS.some((name) => name === grid)) {
    throw new InputError('Only squares, hexagons, cubes and balls can be copied as text.')
  }
  // A row of hexagons lies half a step to the right of the one above.
  const [step, shift] = grid === 'hex' ? [2, 1] : [1, 0]
  const placeOf = ([x, y, z = 0]: Cell): Cell => [step * x + shift * y, y, z]
  const places = cells.map(placeOf)
  const [[left, right], [top, bottom], [lowest, highest]] = [0, 1, 2].map((axis) =>
    extent(places, axis),
  )
  if ((right - left + 2) * (bottom - top + 2) * (highest - lowest + 1) > MOST_CHARACTERS) {
    throw new InputError('These cells lie too far apart to be copied as text.')
  }

  const [taken, isOptional] = [keySet(places), keySet(optional.map(placeOf))]
  const markAt = (column: number, y: number, z: number): string => {
    if ((column - shift * y) % step !== 0) return ' '
    const key = cellKey([column, y, z])
    if (!taken.has(key)) return '.'
    return isOptional.has(key) ? '?' : '#'
  }
  // Hexagons are known by the spaces between them, so a lone column gets a gap beside it.
  const width = grid === 'hex' && right - left < 2 && bottom > top ? 4 : right - left + 1
  const row = (y: number, z: number): string =>
    Array.from({ length: width }, (_, i) => markAt(left + i, y, z)).join('')
  const layer = (z: number): string =>
    Array.from({ length: bottom - top + 1 }, (_, i) => `${row(top + i, z).trimEnd()}\n`).join('')
  return Array.from({ length: highest - lowest + 1 }, (_, i) => layer(lowest + i)).join('\n')
}
