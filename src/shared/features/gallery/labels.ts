import { oncePer } from '../../once-per'
import { cellPlace } from '../../puzzle/cell-place'
import { gridNamed } from '../../puzzle/grids/grids'
import { kindsOf } from '../../puzzle/kinds'
import {
  hasLevel,
  kindsInContact,
  LEVEL,
  measureOf,
  measuresOn,
  PIECE_COUNT,
} from '../../puzzle/measures'
import type { Puzzle } from '../../puzzle/puzzle'
import type { Solution } from '../../puzzle/solution'
import {
  isMirror,
  plainLabel,
  sidesSwapped,
  type SymmetryName,
  UPRIGHT_MIRRORS,
} from '../../puzzle/symmetries'
import { perfectScores, scoredSymmetries } from '../export/captions'
import type { Filter, ScoreFilter } from './query'
import { fewLeftOut, type Subset } from './subsets'

const FRACTIONS: Readonly<Record<number, string>> = { 60: '⅙', 90: '¼', 120: '⅓', 180: '½' }

/** The board's scores: hsym, vsym and zsym, the other mirrors, then the turns. */
export const scoresOffered = oncePer((puzzle: Puzzle): SymmetryName[] =>
  [...scoredSymmetries(puzzle)].sort((a, b) => Number(isMirror(b)) - Number(isMirror(a))),
)

/** Whether lists set a score apart from those that most people want. A cube has 26 scores. */
export function isFolded({ grid }: Pick<Puzzle, 'grid'>, { id }: SymmetryName): boolean {
  return gridNamed(grid).isSolid && !UPRIGHT_MIRRORS.includes(id)
}

/** The heading under which a menu of a solid's many symmetries lists this one. */
export function familyOf({ mirrored, degrees }: SymmetryName): string {
  if (mirrored) return 'Mirrors'
  return degrees === 180 ? 'Half turns' : degrees % 120 === 0 ? 'Third turns' : 'Quarter turns'
}

interface Quantity {
  readonly id: string
  readonly label: string
  /** The heading under which a menu lists it, at its end. */
  readonly group?: string
}

export const OTHER_SYMMETRIES = 'Other symmetries'

/** All that solutions can be filtered, sorted and plotted by, but for the contacts. */
export const quantitiesOffered = oncePer((puzzle: Puzzle): Quantity[] => [
  ...scoresOffered(puzzle).map((score) =>
    isFolded(puzzle, score) ? { ...score, group: OTHER_SYMMETRIES } : score,
  ),
  ...measuresOn(gridNamed(puzzle.grid)),
  PIECE_COUNT,
  ...(hasLevel(gridNamed(puzzle.grid)) ? [LEVEL] : []),
])

/** What the heat map plots until the user chooses: the first two scores or, with none, measures. */
export function usualAxes(puzzle: Puzzle): string[] {
  const scores = scoresOffered(puzzle)
  const measures = measuresOn(gridNamed(puzzle.grid)).filter(({ isCostly }) => !isCostly)
  return (scores.length > 0 ? scores : [...measures, PIECE_COUNT]).slice(0, 2).map(({ id }) => id)
}

/** One of the solution's scores or measures. Null if it is not known. */
export function quantityOf(
  puzzle: Puzzle,
  { scores, pieces, level = null }: Solution,
  id: string,
): number | null {
  if (id === LEVEL.id) return level
  return scores[id] ?? measureOf(puzzle, pieces, id)
}

const kindsIn = oncePer((puzzle: Puzzle) => kindsOf(puzzle))

/** By kind: the names of its pieces. */
export const kindNames = oncePer((puzzle: Puzzle): string[] =>
  kindsIn(puzzle).map(({ entries }) => entries.map((each) => puzzle.pieces[each].name).join('/')),
)

export function scoreLabel(puzzle: Puzzle, id: string): string {
  const pair = kindsInContact(id)?.map((kind) => kindNames(puzzle)[kind])
  if (pair) return `Contact of ${pair.join(' and ')}`
  return quantitiesOffered(puzzle).find((each) => each.id === id)?.label ?? id
}

/** For a thumbnail: "h" or "½ turn". A diagonal mirror has no short name, and is drawn instead. */
export function shortLabel({ id, mirrored, degrees, axis }: SymmetryName): string | null {
  if (UPRIGHT_MIRRORS.includes(id)) return id[0]
  if (!mirrored) return `${FRACTIONS[degrees]} turn`
  if (!axis) return null
  return degrees === 0 ? 'mirror' : 'centre'
}

function rangeLabel({ min, max }: ScoreFilter): string {
  if (min === null) return `≤ ${max}`
  if (max === null) return `≥ ${min}`
  return min === max ? `= ${min}` : `${min}–${max}`
}

/** "Just F, L ×2", or "All but X" where that is shorter. */
export function subsetLabel(puzzle: Puzzle, subset: Subset): string {
  const names = kindNames(puzzle)
  const leftOut = fewLeftOut(kindsIn(puzzle), subset)
  const parts = (leftOut ?? subset).map(({ kind, copies }) =>
    copies > 1 ? `${names[kind]} ×${copies}` : names[kind],
  )
  return `${leftOut ? 'All but' : 'Just'} ${parts.join(', ') || 'no piece'}`
}

export function filterLabel(puzzle: Puzzle, filter: Filter): string {
  switch (filter.type) {
    case 'score':
      return `${scoreLabel(puzzle, filter.id)} ${rangeLabel(filter)}`
    case 'perfect':
      if (filter.under === 'any') return 'Perfectly symmetric'
      return `Perfect ${scoreLabel(puzzle, filter.under).toLowerCase()}`
    case 'mirrored':
      return `Mirrored pieces ≥ ${filter.least}`
    case 'piece':
      return `${filter.used ? 'Uses' : 'Omits'} ${kindNames(puzzle)[filter.kind]}`
    case 'covers':
      return `${kindNames(puzzle)[filter.kind]} covers ${cellPlace(puzzle, filter.cell)}`
    case 'subset':
      return subsetLabel(puzzle, filter.subset)
    case 'kept':
      return 'Kept'
  }
}

const LIST = new Intl.ListFormat('en-GB')

/** What the board's scores are, in a sentence that spells out hsym, vsym and zsym where it has them. */
export function scoresInWords(puzzle: Puzzle): string {
  const ids = scoresOffered(puzzle).flatMap(({ id }) => (UPRIGHT_MIRRORS.includes(id) ? id : []))
  if (ids.length === 0) {
    return 'A score counts the borders between pieces that match after a mirror or turn.'
  }
  const mirrors = LIST.format(ids.map((id) => `a ${sidesSwapped(puzzle, id)}`))
  return `${LIST.format(ids)} ${ids.length > 1 ? 'count' : 'counts'} the pieces' borders that match in ${mirrors} mirror.`
}

/** "Perfect score: quarter turn", or empty. */
export function perfectInWords(puzzle: Puzzle, solution: Solution): string {
  const names = perfectScores(puzzle, solution).map((each) =>
    plainLabel(puzzle, each).toLowerCase(),
  )
  if (names.length === 0) return ''
  const shown = names.length > 3 ? [...names.slice(0, 2), 'others'] : names
  return `Perfect ${names.length > 1 ? 'scores' : 'score'}: ${LIST.format(shown)}`
}

/** Whether symmetry order may pass over a pinwheel. It goes by mirrors, and copies can make a turn. */
export function overlooksTurns(puzzle: Puzzle): boolean {
  const scores = scoresOffered(puzzle)
  const hasCopies = kindsIn(puzzle).some(
    ({ entries }) => entries.length > 1 || (puzzle.pieces[entries[0]].count.max ?? Infinity) > 1,
  )
  return hasCopies && scores.some(isMirror) && scores.some(({ mirrored }) => !mirrored)
}
