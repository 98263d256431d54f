import type { Moves } from '@shared/puzzle/grids/cells'

export const MOVES_LABELS: Readonly<Record<Moves, string>> = {
  free: 'Turn and flip',
  rotate: 'Turn only',
  fixed: 'Slide only',
}
