import type { Picture } from '../../picture/picture'
import { pieceThumbnail } from '../../picture/piece-thumbnail'
import type { PictureStyle } from '../../picture/style'
import { viewOf } from '../../picture/view'
import type { Grid } from '../../puzzle/grids/grid'
import { presetCells } from './presets'

const COLOUR = '#9f9af5'
const NO_FRAME = { width: 0, height: 0 }

/** A few cells of a grid, by which people know it: a preset at a small size. */
export function gridSample(grid: Grid, style: PictureStyle): Picture {
  // A rectangle would show nothing of a grid that cuts its squares.
  const slanting = grid.units && grid.presets.find(({ measures }) => measures.length === 1)
  const preset = slanting ?? grid.presets[0]
  const sizes = preset.measures.map(() => 2)
  const cells = presetCells(grid, preset, sizes)
  const piece = { name: '', cells, count: { min: 1, max: 1 }, moves: 'fixed' } as const
  return pieceThumbnail(viewOf({ grid: grid.name, turned: false }), piece, COLOUR, style, NO_FRAME)
}
