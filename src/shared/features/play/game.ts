import type { Position } from './position'

/** The positions so far, and the place among them of the one on the board. */
export interface Game {
  readonly history: readonly Position[]
  readonly present: number
}

export const NEW_GAME: Game = { history: [[]], present: 0 }

export function positionOf({ history, present }: Game): Position {
  return history[present]
}

/** The moves that were undone are forgotten. */
export function afterMove({ history, present }: Game, next: Position): Game {
  return { history: [...history.slice(0, present + 1), next], present: present + 1 }
}

/** One move back, or forward again. Undefined if there is no such move. */
export function stepped({ history, present }: Game, step: 1 | -1): Game | undefined {
  return history[present + step] && { history, present: present + step }
}
