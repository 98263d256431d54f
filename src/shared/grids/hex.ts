import type { Cell, Grid } from './grid'
import { latticeGeometry, triangularLattice } from './lattice'

// prettier-ignore
const geometry = latticeGeometry(triangularLattice, 3, [
  {
    centre: [0, 0],
    vertices: [[1, -2], [2, -1], [1, 1], [-1, 2], [-2, 1], [-1, -1]],
    neighbours: [[1, -1], [1, 0], [0, 1], [-1, 1], [-1, 0], [0, -1]],
  },
])

/** `[x, y]` is the hexagon, a corner uppermost, around that point of the triangular lattice. */
export const hex: Grid = {
  name: 'hex',
  label: 'Hex',
  formSuffix: 'hexes',
  drawnAs: 'tiles',
  ...geometry,
  cellAt(point) {
    const guess = triangularLattice.fromPlane(point).map((value) => Math.floor(value + 0.5))
    const distance = (cell: Cell): number => {
      const { x, y } = geometry.centre(cell)
      return Math.hypot(x - point.x, y - point.y)
    }
    return geometry
      .neighbours(guess)
      .reduce((best, cell) => (distance(cell) < distance(best) ? cell : best), guess)
  },
  claims: () => [],
}
