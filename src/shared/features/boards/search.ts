import type { Cell } from '../../puzzle/grids/grid'
import { counted, formatDuration } from '../../wording'

/** What a board is to be. `new` boards are grown afresh, and `near` ones are the present one, changed. */
export interface BoardWishes {
  readonly from: 'new' | 'near'
  /** The ids of the symmetries that a new board must have. */
  readonly symmetries: readonly string[]
  /** For new boards: how many congruent ones the pieces are to fill at once. 1 unless given. */
  readonly copies?: number
  /** Whether it must have just one distinct solution. */
  readonly unique: boolean
  readonly limit: number
  readonly seed: number
  readonly seconds: number
}

export interface FoundBoard {
  /** The cells that must be covered. */
  readonly cells: readonly Cell[]
  /** Lower is more compact. */
  readonly sprawl: number
  /** For a board near the present one: how it differs. */
  readonly change?: { readonly removed: readonly Cell[]; readonly added: readonly Cell[] }
  /** How many of the present board's symmetries that change breaks. */
  readonly symmetriesLost?: number
}

/** The order of the results: the most symmetric changes first, and then the most compact boards. */
export function byLooks(a: FoundBoard, b: FoundBoard): number {
  return (a.symmetriesLost ?? 0) - (b.symmetriesLost ?? 0) || a.sprawl - b.sprawl
}

/** What a short search says of a puzzle. Unless `unique` is asked, one solution is `enough`. */
export type Verdict = 'none' | 'enough' | 'too-many' | 'undecided'

/** Where boards to try come from. It depends only on its seed and on the verdicts that it is told. */
export interface BoardSource {
  /** The next few boards to try, which may be none for now. Undefined when there are no more. */
  nextBatch(): FoundBoard[] | undefined
  learn(verdict: Verdict): void
}

export interface BoardSearch {
  /** In the order of `byLooks`. */
  readonly boards: readonly FoundBoard[]
  readonly tried: number
  /** Of those tried, how many took too long to decide. */
  readonly undecided: number
  /** Absent while it goes on. */
  readonly end?: 'limit' | 'time' | 'stopped' | 'exhausted'
}

export const MOST_COPIES = 3
const SHARES = ['', 'the area', 'half the area', 'a third of the area']

/** Why a search gave fewer boards than it was asked for, if that needs saying. */
export function shortfallOf(search: BoardSearch, wishes: BoardWishes): string | undefined {
  const { boards, tried, undecided, end } = search
  const isNear = wishes.from === 'near'
  if (!end || end === 'limit' || end === 'stopped') return undefined
  if (isNear && boards.length > 0) return undefined
  const goal = wishes.unique ? 'exactly one solution' : 'a solution'
  if (tried === 0 && end === 'exhausted') {
    return isNear
      ? 'No change of a few cells gives the board the area of the pieces.'
      : `No connected board with ${SHARES[wishes.copies ?? 1]} of the pieces has those symmetries.`
  }
  const few = boards.length === 0 ? 'None' : `Only ${boards.length}`
  const found = `${few} of the ${counted(tried, 'board')} tried ${boards.length > 1 ? 'have' : 'has'} ${goal}`
  const slow = undecided > 0 ? ` The search gave up on ${counted(undecided, 'board')}.` : ''
  return end === 'time'
    ? `${found}, and the time of ${formatDuration(wishes.seconds)} is up.${slow}`
    : `${found}, and no other ${isNear ? 'small change' : 'shape'} turned up.${slow}`
}

/** "Move 2 cells", "Add 1 cell", "Move 1 cell, remove 3". */
export function changeInWords({ removed, added }: NonNullable<FoundBoard['change']>): string {
  const moved = Math.min(removed.length, added.length)
  const rest = Math.abs(removed.length - added.length)
  const verb = removed.length > added.length ? 'Remove' : 'Add'
  if (moved === 0) return rest === 0 ? 'No change is needed' : `${verb} ${counted(rest, 'cell')}`
  return `Move ${counted(moved, 'cell')}${rest > 0 ? `, ${verb.toLowerCase()} ${rest}` : ''}`
}
