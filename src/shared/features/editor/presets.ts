import { InputError } from '../../input-error'
import { checkLimit, LIMITS } from '../../limits'
import type { Cell, Grid, Preset } from '../../puzzle/grids/grid'

export const LARGEST_SIZE = 400

/** Few pieces fit in a narrower strip, so none is suggested unless the area is small. */
const NARROWEST = 3

export function presetCells(grid: Grid, preset: Preset, sizes: readonly number[]): Cell[] {
  if (!sizes.every((size) => Number.isInteger(size) && size >= 1 && size <= LARGEST_SIZE)) {
    throw new InputError(`A size is a whole number from 1 to ${LARGEST_SIZE}.`)
  }
  checkLimit(preset.area(sizes), LIMITS.boardCells, 'board cells')
  const reach = 2 * Math.max(...sizes)
  const [width, depth, layers] = preset.limits?.(sizes) ?? [reach + 1, reach + 1, 1]
  const cells: Cell[] = []
  for (let y = 0; y < depth; y++) {
    for (let x = 0; x < width; x++) {
      for (let z = 0; z < layers; z++) {
        cells.push(...grid.cellsAt(x, y, z).filter((cell) => preset.holds(cell, sizes)))
      }
    }
  }
  return cells
}

/** Sizes with exactly this area, the squarest first, or else the squarest with room to spare. */
export function suggestedSizes(preset: Preset, area: number): number[][] {
  if (area < 1 || area > LIMITS.boardCells) return []
  const lengths = Array.from({ length: LARGEST_SIZE }, (_, i) => i + 1)
  const roomy = (sizesOf: (length: number) => number[]): number[][] =>
    lengths
      .map(sizesOf)
      .filter((sizes) => preset.area(sizes) >= area)
      .slice(0, 1)
  const even = roomy((length) => preset.measures.map(() => length))
  if (preset.measures.length === 1 || even.length === 0) return even
  const [side] = even[0]
  const between = (least: number, most: number): number[] =>
    lengths.slice(Math.max(1, least) - 1, most)
  // The sizes after the width. A box is listed from its longest side down, and may be one layer thin.
  const others =
    preset.measures.length === 2
      ? between(Math.min(NARROWEST, side - 1), side).map((height) => [height])
      : between(1, side).flatMap((layers) =>
          between(layers, Math.ceil(Math.sqrt(area / layers))).map((depth) => [depth, layers]),
        )
  const oblong = others
    .reverse()
    .flatMap((rest) => roomy((width) => [width, ...rest]))
    .filter(([width, next]) => width >= next)
  const exact = oblong.filter((sizes) => preset.area(sizes) === area)
  if (exact.length > 0) return exact
  const byArea = (a: number[], b: number[]): number => preset.area(a) - preset.area(b)
  const thick = oblong.filter(([, , layers]) => layers === undefined || layers >= side - 1)
  return (preset.measures.length > 2 ? thick.sort(byArea) : thick).slice(0, 2)
}

/** Where no size with exactly this area will do: the squarest with a little more. */
export function roomySizes(preset: Preset, area: number): number[][] {
  return suggestedSizes(preset, area + 1)
}
