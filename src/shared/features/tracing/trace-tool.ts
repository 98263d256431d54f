import { cellKey } from '../../puzzle/grids/cells'
import type { Cell, Grid, Point } from '../../puzzle/grids/grid'
import { corners } from '../../puzzle/grids/plane'
import { between, distance } from '../../puzzle/grids/points'
import { withoutUnits } from '../../puzzle/grids/units'
import { isOnBoard } from '../../puzzle/rules'
import { affectedCells, paint, type Tool } from '../editor/tools'

/** A tile counts once the pointer has travelled in it for this share of its radius. */
const LEAST_TRAVEL = 0.4
/** In cells. */
const SAMPLE_STEP = 0.03

function radiusOf(grid: Grid, cell: Cell): number {
  return Math.min(...corners(grid, cell).map((corner) => distance(corner, grid.centre(cell))))
}

/** As the paintbrush, but a hand that cuts a corner or overshoots a little takes in no more tiles. */
export function traceTool(onStroke: (cells: readonly Cell[], erasing: boolean) => void): Tool {
  return (scene, at) => {
    const { grid, puzzle, erasing } = scene
    const stroke = paint({ ...scene, grid: withoutUnits(grid), images: (cell) => [cell] }, at)
    const travel = new Map([[cellKey(grid.cellAt(at)), Infinity]])
    let last = at

    function addTravel(point: Point, length: number): void {
      const key = cellKey(grid.cellAt(point))
      travel.set(key, (travel.get(key) ?? 0) + length)
    }

    const isMeant = (cell: Cell): boolean =>
      grid.drawnAs !== 'tiles' ||
      (travel.get(cellKey(cell)) ?? 0) >= LEAST_TRAVEL * radiusOf(grid, cell)

    return {
      extend(to, jump) {
        const length = distance(last, to)
        const steps = Math.ceil(length / SAMPLE_STEP)
        for (let i = 0.5; i < steps; i++) addTravel(between(last, to, i / steps), length / steps)
        if (jump) addTravel(to, Infinity)
        stroke.extend(to, jump)
        last = to
      },
      action() {
        const cells = affectedCells(stroke.action()).filter(
          (cell) => isOnBoard(puzzle, cell) && isMeant(cell),
        )
        return { type: 'call', cells, run: () => onStroke(cells, erasing) }
      },
    }
  }
}
