import type { Clues } from '@shared/features/clues/clues'
import { messageOf } from '@shared/input-error'
import type { PlacedPiece, Puzzle } from '@shared/puzzle/puzzle'
import { type Ref, shallowRef } from 'vue'
import { bridge } from '../../base/bridge'
import { useOperation } from '../../base/use-operation'

export interface ClueSearch {
  readonly running: boolean
  /** While it runs, the best so far. */
  readonly clues?: Clues
  readonly refusal?: string
}

/** Looks for a solution's clues until they are found or the caller is unmounted. */
export function useClues(
  puzzle: Puzzle,
  solution: readonly PlacedPiece[],
): { search: Readonly<Ref<ClueSearch>>; stop: () => void } {
  const search = shallowRef<ClueSearch>({ running: true })
  const { start, stop } = useOperation()
  const showProgress = (clues: Clues): void => void (search.value = { running: true, clues })
  start(bridge.clues.find, { puzzle, solution }, showProgress).then(
    (clues) => (search.value = { running: false, clues }),
    (error: unknown) => (search.value = { running: false, refusal: messageOf(error) }),
  )
  return { search, stop }
}
