import { isSolved, type Position, withPinned } from '@shared/features/play/position'
import { cardPuzzle, validCards } from '@shared/puzzle/edits/deck'
import { areaCovered, boardCells, type Puzzle } from '@shared/puzzle/puzzle'
import { defineStore } from 'pinia'
import { computed, shallowReactive, shallowRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import { type OperationSlot, useOperation } from '../../base/use-operation'
import { onPuzzleChange } from '../../state/on-puzzle-change'
import { useVariant } from '../../state/variant-store'

/** What is known of the position at hand. A search is `slow` once it has outlasted `PATIENCE`. */
export type Verdict = 'searching' | 'slow' | 'possible' | 'impossible' | 'hinted'

const PATIENCE_MILLISECONDS = 1500

/** The position in Play, with a history that is apart from the document's. */
export const usePlay = defineStore('play', () => {
  const variant = useVariant()
  const history = shallowRef<readonly Position[]>([[]])
  const present = shallowRef(0)
  const verdict = shallowRef<Verdict | null>(null)
  const [question, goalSearch] = [useOperation(), useOperation()]
  let slowTimer: ReturnType<typeof setTimeout> | undefined

  const fullestAreas = shallowReactive(new WeakMap<Puzzle, number>())

  const cards = computed(() => validCards(variant.puzzle))
  /** The place in the deck of the card that is being played, or null for the whole puzzle. */
  const place = shallowRef<number | null>(null)
  const puzzle = computed(() => {
    const card = cards.value[place.value ?? -1]
    return card ? cardPuzzle(variant.puzzle, card) : variant.puzzle
  })
  const position = computed(() => history.value[present.value])
  const playable = computed(
    () => puzzle.value.pieces.length > 0 && boardCells(puzzle.value.board).length > 0,
  )
  /** The cells that a solution has to cover. With `fullest` it is null until a search has told. */
  const goal = computed(() => (puzzle.value.fullest ? (fullestAreas.get(puzzle.value) ?? null) : 0))
  const areaWith = (more: Position): number =>
    areaCovered([...puzzle.value.placed, ...position.value, ...more])
  const isLegal = computed(() => playable.value && isSolved(puzzle.value, position.value))
  const solved = computed(() => isLegal.value && goal.value !== null && areaWith([]) >= goal.value)
  const searching = computed(() => verdict.value === 'searching' || verdict.value === 'slow')
  const canUndo = computed(() => present.value > 0)
  const canRedo = computed(() => present.value < history.value.length - 1)

  function stopAsking(): void {
    question.cancel()
    clearTimeout(slowTimer)
    verdict.value = null
  }

  function goTo(step: number): void {
    stopAsking()
    present.value = step
  }

  function move(next: Position): void {
    history.value = [...history.value.slice(0, present.value + 1), next]
    goTo(present.value + 1)
    if (isLegal.value && goal.value === null) void learnGoal(goalSearch)
  }

  async function learnGoal({ start }: OperationSlot): Promise<void> {
    const asked = puzzle.value
    const pieces = (await start(bridge.play.finish, asked)) ?? []
    fullestAreas.set(asked, areaCovered([...asked.placed, ...pieces]))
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

  function chooseCard(chosen: number | null): void {
    place.value = chosen
    goTo(0)
    history.value = [[]]
  }

  onPuzzleChange(() => chooseCard(null))
  watch(
    () => variant.puzzle.deck,
    () => place.value !== null && chooseCard(null),
    { flush: 'sync' },
  )

  return {
    puzzle,
    cards,
    place,
    chooseCard,
    position,
    playable,
    solved,
    goal,
    verdict,
    searching,
    canUndo,
    canRedo,
    move,
    undo: () => goTo(present.value - 1),
    redo: () => goTo(present.value + 1),
    ask,
    stopAsking,
  }
})
