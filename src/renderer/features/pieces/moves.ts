import type { Moves } from '@shared/puzzle/grids/cells'
import type { Grid } from '@shared/puzzle/grids/grid'

/** The usual moves come first. A hand can turn a solid over, but cannot make its mirror image. */
export function movesLabels({ isSolid }: Grid): Readonly<Record<Moves, string>> {
  return isSolid
    ? { rotate: 'Turn any way', free: 'Turn, or use the mirror image', fixed: 'Slide only' }
    : { free: 'Turn and flip', rotate: 'Turn only', fixed: 'Slide only' }
}
