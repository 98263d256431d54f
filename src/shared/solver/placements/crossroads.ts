import type { Crowding } from '../../cover/kernel/pruning'
import { CROSSROADS, meetingPoints } from '../../puzzle/measurer'
import type { Formulation } from './formulation'
import type { Layout } from './layout'

/** A limit on crossroads for the engines: a crossroads is a point that too many placements touch. */
export function crossroadsLimit(
  layout: Layout,
  { placements, holes }: Formulation,
  most: number,
): Crowding {
  const points = meetingPoints(layout.grid, layout.cells)
  const pointsOfCell = layout.cells.map((): number[] => [])
  points.forEach((cells, point) => cells.forEach((cell) => pointsOfCell[cell].push(point)))
  const touchedBy = (placement: number): number[] => [
    ...new Set([...layout.cellsOf(placement)].flatMap((cell) => pointsOfCell[cell])),
  ]
  const room = points.map(() => CROSSROADS - 1)
  for (const point of layout.pins.flatMap(touchedBy)) room[point]--
  return { spots: [...Array.from(placements, touchedBy), ...holes.map(() => [])], room, most }
}
