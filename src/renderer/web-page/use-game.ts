import { afterMove, NEW_GAME, positionOf, stepped } from '@shared/features/play/game'
import type { Table } from '@shared/features/play/holding'
import { isSolved, type Position } from '@shared/features/play/position'
import { progressInWords } from '@shared/features/play/wording'
import type { Hint } from '@shared/features/web-page/hinter'
import { legalPart, readSavedGame, writeSavedGame } from '@shared/features/web-page/saved-game'
import { areaCovered } from '@shared/puzzle/puzzle'
import { counted } from '@shared/wording'
import { computed, proxyRefs, shallowRef, watch } from 'vue'
import { recall, remember } from './memory'
import type { Posed } from './use-figures'
import { useHints } from './use-hints'

export interface PageGame extends Table {
  readonly solved: boolean
  /** The hint that was the last move. */
  readonly lastHint: Hint | undefined
  /** How the game stands. */
  readonly status: string
  canStep(step: 1 | -1): boolean
  /** Undoes a move, or redoes one. */
  step(step: 1 | -1): void
  hint(): void
}

function hintInWords({ takenBack: { length } }: Hint): string {
  const taken = length > 0 ? ` ${counted(length, 'piece')} had to go back.` : ''
  return `The hint is outlined.${taken}`
}

/** The game on one figure. It goes on from where the browser remembers it. */
export function useGame(posed: Posed): PageGame {
  const { figure, puzzle, key } = posed
  const saved = readSavedGame(recall(key))
  const start = legalPart(puzzle, saved.position)
  const game = shallowRef(start.length > 0 ? { history: [start], present: 0 } : NEW_GAME)
  const position = computed(() => positionOf(game.value))
  const lastHint = shallowRef<Hint>()
  const hasFailed = shallowRef(false)
  const hints = useHints(posed, () => position.value, onHint)

  const isLegal = computed(() => isSolved(puzzle, position.value))
  const solved = computed(
    () =>
      isLegal.value &&
      areaCovered([...puzzle.placed, ...position.value]) >= (hints.goal ?? Infinity),
  )

  function onHint(hint: Hint | undefined): void {
    if (solved.value) return
    hasFailed.value = !hint
    if (hint) game.value = afterMove(game.value, hint.position)
    lastHint.value = hint
  }

  /** A search that did not end at the export may never end here, so it waits until it is needed. */
  function prepare(): void {
    if (figure.open || (isLegal.value && puzzle.fullest)) hints.prepare()
  }

  function goTo(next = game.value): void {
    hints.cancel()
    lastHint.value = undefined
    hasFailed.value = false
    game.value = next
    prepare()
  }

  const status = computed(() => {
    if (solved.value) return 'Solved'
    if (hints.solvable === false) return 'This puzzle has no solution.'
    if (hints.awaited > 0) return 'Looking for a hint…'
    if (hasFailed.value) return 'No solution is known, so there is no hint.'
    if (lastHint.value) return hintInWords(lastHint.value)
    if (position.value.length === 0)
      return 'Drag a piece onto the board. Tap a chosen piece to turn it.'
    return progressInWords(puzzle, position.value, hints.goal)
  })

  let wasSolved = saved.solved
  watch([position, solved], () => {
    wasSolved ||= solved.value
    remember(key, writeSavedGame({ solved: wasSolved, position: position.value }))
  })
  prepare()

  return proxyRefs({
    puzzle,
    position,
    solved,
    lastHint,
    status,
    move: (next: Position) => goTo(afterMove(game.value, next)),
    canStep: (step: 1 | -1) => stepped(game.value, step) !== undefined,
    step: (step: 1 | -1) => goTo(stepped(game.value, step)),
    hint: () => void (solved.value || hints.ask()),
  })
}
