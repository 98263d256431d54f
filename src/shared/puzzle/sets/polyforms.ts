import { checkLimit, LIMITS } from '../../limits'
import { remembered } from '../../once-per'
import { cellKey, formKey, keySet, normalise } from '../grids/cells'
import type { Cell, Grid } from '../grids/grid'

const grown = new Map<string, Cell[][]>()

/** Every connected shape of `order` cells, once up to turning and flipping, in a fixed order. */
export function freePolyforms(grid: Grid, order: number): Cell[][] {
  return remembered(grown, `${grid.name} ${order}`, () => grow(grid, order))
}

function grow(grid: Grid, order: number): Cell[][] {
  const forms = new Map<string, Cell[]>()
  const add = (cells: Cell[]): void => {
    const key = formKey(grid, cells, 'free')
    if (!forms.has(key)) forms.set(key, normalise(cells))
    checkLimit(forms.size, LIMITS.pieceKinds, 'kinds of piece')
  }
  if (order === 1) add(grid.cellsAt(0, 0).slice(0, 1))
  for (const smaller of order > 1 ? freePolyforms(grid, order - 1) : []) {
    const taken = keySet(smaller)
    for (const cell of smaller.flatMap((each) => grid.neighbours(each))) {
      if (!taken.has(cellKey(cell))) add([...smaller, cell])
      taken.add(cellKey(cell))
    }
  }
  return [...forms.values()]
}
