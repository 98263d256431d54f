import { checkLimit, LIMITS } from '../../limits'
import { remembered } from '../../once-per'
import { cellKey, formKey, keySet, normalise, placeKey } from '../grids/cells'
import type { Cell, Grid } from '../grids/grid'
import { unitsWith } from '../grids/units'

const grown = new Map<string, Cell[][]>()

/** Every connected shape of `order` units, once up to turning and flipping, in a fixed order. */
export function freePolyforms(grid: Grid, order: number): Cell[][] {
  return remembered(grown, `${grid.name} ${order}`, () => grow(grid, order))
}

function grow(grid: Grid, order: number): Cell[][] {
  const forms = new Map<string, Cell[]>()
  const add = (cells: readonly Cell[]): void => {
    const key = formKey(grid, cells, 'free')
    if (!forms.has(key)) forms.set(key, normalise(cells, grid))
    checkLimit(forms.size, LIMITS.pieceKinds, 'kinds of piece')
  }
  if (order === 1) add(unitsWith(grid, grid.cellsAt(0, 0)[0])[0])
  for (const smaller of order > 1 ? freePolyforms(grid, order - 1) : []) {
    const own = keySet(smaller)
    const tried = new Set<string>()
    const around = smaller.flatMap((each) => grid.neighbours(each))
    for (const unit of around.flatMap((cell) => unitsWith(grid, cell))) {
      if (tried.has(placeKey(unit)) || unit.some((cell) => own.has(cellKey(cell)))) continue
      tried.add(placeKey(unit))
      add([...smaller, ...unit])
    }
  }
  return [...forms.values()]
}
