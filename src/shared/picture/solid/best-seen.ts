import { oncePer, remembered } from '../../once-per'
import { orientations } from '../../puzzle/grids/cells'
import type { Cell } from '../../puzzle/grids/grid'
import { cheapest } from '../../puzzle/grids/plane'
import type { Piece } from '../../puzzle/puzzle'
import { DEFAULT_STYLE } from '../style'
import type { View } from '../view'
import { hiddenCount } from './bodies-picture'

/** Counting hidden cells takes time by the square of their number. A larger piece stays as it is. */
const MOST_CELLS_TURNED = 64

function bestTurn(view: View, { cells, moves }: Piece): readonly Cell[] {
  const stays = moves === 'fixed' || cells.length > MOST_CELLS_TURNED
  const turns = [...orientations(view.grid, cells, stays ? 'fixed' : 'rotate').values()]
  return cheapest(turns, (shape) => {
    const layers = new Set(shape.map(([, , z]) => z)).size
    // One layer of balls is seen from above.
    if (layers === 1 && view.grid.isRound) return 0
    return cells.length * hiddenCount(view, shape, DEFAULT_STYLE) + layers
  })
}

/** A list of pieces asks again after every edit. */
const knownTurns = oncePer<Piece, Map<string, readonly Cell[]>>(() => new Map())

/** A solid piece turned, if it may turn, to hide the fewest cells and then to have the fewest layers. */
export function bestSeen(view: View, piece: Piece): readonly Cell[] {
  return remembered(knownTurns(piece), `${view.grid.name} ${view.turned}`, () =>
    bestTurn(view, piece),
  )
}
