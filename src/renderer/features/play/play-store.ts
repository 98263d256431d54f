import { afterMove, type Game, NEW_GAME, positionOf, stepped } from '@shared/features/play/game'
import { isSolved, type Position, withPinned } from '@shared/features/play/position'
import { areaCovered, boardCells } from '@shared/puzzle/puzzle'
import { defineStore } from 'pinia'
import { computed, shallowReactive, shallowRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import { type OperationSlot, useOperation } from '../../base/use-operation'
import { useDocument } from '../../state/document-store'
import { useVariant } from '../../state/variant-store'

/** What is known of the position at hand. A search is `slow` after `PATIENCE_MILLISECONDS`. */
export type Verdict = 'searching' | 'slow' | 'possible' | 'impossible' | 'hinted'

const PATIENCE_MILLISECONDS = 1500

/**
 * The position in Play, with a history that is apart from the document's. Each figure has a game of its
 * own, and so has each version of the puzzle: undoing an edit brings back the game that it ended.
 */
export const usePlay = defineStore('play', () => {
  const [store, variant] = [useDocument(), useVariant()]
  const verdict = shallowRef<Verdict | null>(null)
  const [question, goalSearch] = [useOperation(), useOperation()]
  let slowTimer: ReturnType<typeof setTimeout> | undefined

  /** Both by `gameKey`. */
  const games = shallowReactive(new Map<string, Game>())
  const fullestAreas = shallowReactive(new Map<string, number>())

  const puzzle = computed(() => variant.puzzle)
  /** A position names its pieces, so the names count as well as the rules. */
  const gameKey = computed(
    () => variant.key + JSON.stringify(puzzle.value.pieces.map(({ name }) => name)),
  )
  const game = computed(() => games.get(gameKey.value) ?? NEW_GAME)
  const position = computed(() => positionOf(game.value))
  const playable = computed(
    () => puzzle.value.pieces.length > 0 && boardCells(puzzle.value.board).length > 0,
  )
  /** The cells that a solution has to cover. With `fullest`, null until a search finds the most. */
  const goal = computed(() =>
    puzzle.value.fullest ? (fullestAreas.get(gameKey.value) ?? null) : 0,
  )
  const areaWith = (more: Position): number =>
    areaCovered([...puzzle.value.placed, ...position.value, ...more])
  const isLegal = computed(() => playable.value && isSolved(puzzle.value, position.value))
  const solved = computed(() => isLegal.value && goal.value !== null && areaWith([]) >= goal.value)
  const searching = computed(() => verdict.value === 'searching' || verdict.value === 'slow')
  const canUndo = computed(() => stepped(game.value, -1) !== undefined)
  const canRedo = computed(() => stepped(game.value, 1) !== undefined)

  function stopAsking(): void {
    question.cancel()
    clearTimeout(slowTimer)
    verdict.value = null
  }

  function goTo(next: Game | undefined): void {
    stopAsking()
    if (next) games.set(gameKey.value, next)
  }

  function move(next: Position): void {
    goTo(afterMove(game.value, next))
    if (isLegal.value && goal.value === null) void learnGoal(goalSearch)
  }

  async function learnGoal({ start }: OperationSlot): Promise<void> {
    const [asked, key] = [puzzle.value, gameKey.value]
    const pieces = (await start(bridge.play.finish, asked)) ?? []
    fullestAreas.set(key, areaCovered([...asked.placed, ...pieces]))
  }

  /** Finds out whether the position can be finished. For a hint, it lays a piece of that finish. */
  async function ask(want: 'verdict' | 'hint'): Promise<void> {
    stopAsking()
    verdict.value = 'searching'
    slowTimer = setTimeout(() => (verdict.value = 'slow'), PATIENCE_MILLISECONDS)
    let rest: Position | null
    try {
      if (goal.value === null) await learnGoal(question)
      rest = await question.start(bridge.play.finish, withPinned(puzzle.value, position.value))
    } finally {
      stopAsking()
    }
    if (!rest || areaWith(rest) < (goal.value ?? 0)) verdict.value = 'impossible'
    else if (want === 'verdict') verdict.value = 'possible'
    else {
      move([...position.value, ...rest.slice(0, 1)])
      verdict.value = 'hinted'
    }
  }

  function forgetGames(): void {
    stopAsking()
    games.clear()
    fullestAreas.clear()
  }

  watch(gameKey, stopAsking, { flush: 'sync' })
  watch(() => store.opened, forgetGames, { flush: 'sync' })

  return {
    puzzle,
    position,
    playable,
    solved,
    goal,
    verdict,
    searching,
    canUndo,
    canRedo,
    move,
    undo: () => goTo(stepped(game.value, -1)),
    redo: () => goTo(stepped(game.value, 1)),
    ask,
    stopAsking,
  }
})
