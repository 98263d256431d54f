import { type Conflict, visitHittingSets } from './hitting-sets'

// A *rival* is any other solution, and its *conflict* is our solution's pieces that it lacks. Pins rule
// out a rival just when they hit its conflict, so the fewest clues are a minimum hitting set. Rivals
// may be countless, but few are needed: a search is asked for one only when some pins hit all the
// conflicts that are known.

/** The solution's pieces are numbered from 0. Either function may throw to end the work. */
export interface Oracle {
  /** The conflict of a rival that these pins leave, if they leave one. */
  rival(pins: readonly number[]): Promise<Conflict | undefined>
  pause(): Promise<void>
}

export interface Findings {
  /** All of one size, and each leaves no rival. None if even pinning every piece leaves one. */
  readonly sets: readonly (readonly number[])[]
  /** Whether it is proven that no fewer will do. */
  readonly proven: boolean
  /** Whether there is no other set of this size. */
  readonly exhaustive: boolean
}

const MOST_ALTERNATIVES = 60

/** Calls `report` with ever better findings, so that the work may be ended at any time. */
export async function fewestClues(
  pieceCount: number,
  oracle: Oracle,
  report: (findings: Findings) => void,
): Promise<void> {
  const pieces = Array.from({ length: pieceCount }, (_, piece) => piece)
  const conflicts: Conflict[] = []
  let best: readonly number[] = pieces

  /** A short conflict rules out more, and the searches that shorten it have most pieces pinned. */
  async function shortened(conflict: Conflict): Promise<Conflict> {
    let shortest = conflict
    for (const piece of conflict) {
      const loose = new Set(shortest)
      if (!loose.delete(piece) || loose.size === 0) continue
      shortest = (await oracle.rival(pieces.filter((each) => !loose.has(each)))) ?? shortest
    }
    return shortest
  }

  async function suffice(pins: readonly number[]): Promise<boolean> {
    const pinned = new Set(pins)
    if (conflicts.some((conflict) => !conflict.some((piece) => pinned.has(piece)))) return false
    const conflict = await oracle.rival(pins)
    if (conflict) conflicts.push(await shortened(conflict))
    return !conflict
  }

  /** Takes pins that suffice as the best so far, and pulls out each that the others make needless. */
  async function improve(pins: readonly number[]): Promise<void> {
    const adopt = (fewer: readonly number[]): void => {
      best = fewer
      report({ sets: [best], proven: false, exhaustive: false })
    }
    adopt(pins)
    for (const pin of pins) {
      const others = best.filter((each) => each !== pin)
      if (await suffice(others)) adopt(others)
    }
  }

  const eachSufficient = (
    most: () => number,
    take: (pins: readonly number[]) => unknown,
  ): Promise<void> =>
    visitHittingSets({
      conflicts,
      most,
      pause: oracle.pause,
      visit: async (pins) => void ((await suffice(pins)) && (await take(pins))),
    })

  if (await oracle.rival(pieces)) return report({ sets: [], proven: true, exhaustive: true })
  await improve(pieces)
  await eachSufficient(() => best.length - 1, improve)

  const sets = [best]
  const hasRoom = (): boolean => sets.length < MOST_ALTERNATIVES
  const reportProven = (exhaustive: boolean): void =>
    report({ sets: [...sets], proven: true, exhaustive })
  reportProven(false)
  await eachSufficient(
    () => (hasRoom() ? best.length : -1),
    (pins) => {
      if (pins.some((pin) => !best.includes(pin))) sets.push(pins)
      reportProven(false)
    },
  )
  reportProven(hasRoom())
}
