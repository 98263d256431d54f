// What the welcome shows. A product's name is only ever a word to search by.

import type { PictureStyle } from '../../picture/style'

export interface Entry {
  /** The name of a file in `resources/examples`. */
  readonly example: string
  /** One line under the title. */
  readonly note?: string
  /** How its picture is drawn. */
  readonly finish?: PictureStyle['finish']
  /** What else finds it. */
  readonly words?: string
}

export interface Shelf {
  readonly title: string
  readonly note: string
  /** Whether its puzzles open ready for tracing, and a calendar on today. */
  readonly isOwned?: boolean
  /** Whether its cards show a solution, which then has to be quick to find. */
  readonly showsSolutions?: boolean
  /** What else finds all that is on it. */
  readonly words?: string
  readonly entries: readonly Entry[]
}

const BEADS = 'Kanoodle Lonpos balls spheres'

// prettier-ignore
export const SHELVES: readonly Shelf[] = [
  {
    title: 'Puzzles that people own',
    note: 'Stuck? Pick yours, trace the pieces that you have laid, and get one more or the whole answer.',
    isOwned: true,
    showsSolutions: true,
    entries: [
      { example: 'beads-5x11', note: 'The flat tray', finish: 'beads', words: `${BEADS} 11x5` },
      { example: 'pyramid-of-55', note: 'Five layers', words: `${BEADS} 3D` },
      { example: 'pentomino-ladder', note: 'From 5×3 to 5×12', words: 'Katamino pentominoes pentaminos' },
      { example: 'calendar', note: 'Opens on today', words: 'a puzzle a day daily date month' },
      { example: 'tangram', note: 'Seven pieces', words: 'tangrams' },
      { example: 'soma', note: '3×3×3', words: '3D' },
      { example: 'seven-blockers', note: 'On 6×6', words: 'Genius Square pegs' },
    ],
  },
  {
    title: 'Books of figures',
    note: 'One set of pieces and many shapes, to play or to print.',
    showsSolutions: true,
    words: 'booklet worksheet',
    entries: [
      { example: 'pentomino-pictures', words: 'pentominoes animals' },
      { example: 'tangram' },
      { example: 'soma' },
      { example: 'pentomino-ladder' },
    ],
  },
  {
    title: 'The paper’s puzzles',
    note: 'From Donald Knuth’s Dancing Links.',
    words: 'Knuth Dancing Links',
    entries: [
      { example: 'scott', words: 'pentominoes 8x8' },
      { example: 'pentominoes-6x10' },
      { example: 'pentominoes-5x12' },
      { example: 'pentominoes-4x15' },
      { example: 'pentominoes-3x20' },
      { example: 'dudeney', words: 'pentominoes 8x8' },
      { example: 'y-15x15' },
      { example: 'one-sided-3x30' },
      { example: 'one-sided-9x10' },
      { example: 'mutilated-chessboard', words: 'dominoes' },
      { example: 'hexiamond-rhombus', words: 'hexiamonds' },
      { example: 'obeirne-hexagon', words: 'hexiamonds' },
      ...[...'HJLNY'].map((left) => ({ example: `tetrasticks-5x5-no-${left}` })),
      { example: 'welded-4x4' },
      { example: 'unwelded-5x5' },
      { example: 'aztec-diamond' },
    ],
  },
  {
    title: 'Large sets and solids',
    note: 'Hundreds of pieces, or three dimensions.',
    entries: [
      { example: 'heptiamonds-7x12' },
      { example: 'hexominoes-11x19-plus-1' },
      { example: 'heptominoes-23x33' },
      { example: 'octominoes-51x58' },
      { example: 'pentominoes-3x4x5', words: '3D' },
    ],
  },
]

/** For the examples that are on no other. */
export const LAST_SHELF: Omit<Shelf, 'entries'> = {
  title: 'More puzzles',
  note: 'Other grids, and coloured cells.',
}
