import type { StartOperation } from '@shared/api/messages'
import { messageOf } from '@shared/input-error'
import { deckFor, editCards, moveCard, validCards } from '@shared/puzzle/edits/deck'
import type { Challenge } from '@shared/puzzle/puzzle'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import { useOperation } from '../../base/use-operation'
import { useDocument } from '../../state/document-store'
import { useVariant } from '../../state/variant-store'

const USUAL_COUNT = 20

/** The document's challenge cards, and the making of new ones. Each change is one undo step. */
export const useDeck = defineStore('deck', () => {
  const [store, variant] = [useDocument(), useVariant()]
  const count = shallowRef(USUAL_COUNT)
  const dealing = useOperation()
  /** The card that is being replaced, as the document holds it. It may be moved meanwhile. */
  let replaced: Challenge | undefined
  const shareDone = shallowRef(0)
  /** The share that is done, or null while no card is being made. */
  const progress = computed(() => (dealing.running.value ? shareDone.value : null))
  /** How the last request ended, if that needs saying. */
  const outcome = shallowRef<{ text: string; failed?: boolean } | null>(null)
  const cards = computed(() => validCards(variant.puzzle))

  async function deal<Input, Made>(
    operation: StartOperation<Input & { seed: number }, number, Made>,
    input: Input,
    take: (made: Made) => void,
  ): Promise<void> {
    shareDone.value = 0
    outcome.value = null
    const seed = Math.floor(Math.random() * 2 ** 32)
    try {
      take(await dealing.start(operation, { ...input, seed }, (share) => (shareDone.value = share)))
    } catch (error) {
      outcome.value = { text: messageOf(error), failed: true }
    }
  }

  function make(): Promise<void> {
    const { puzzle, name } = variant
    replaced = undefined
    return deal(bridge.challenges.make, { puzzle, count: count.value }, (made) => {
      const deck = { ...deckFor(puzzle, made.cards), ...(name && { variant: name }) }
      store.edit((current) => ({ ...current, deck }))
      outcome.value = made.reason ? { text: made.reason } : null
    })
  }

  function replace(place: number): Promise<void> {
    replaced = store.puzzle.deck?.cards[place]
    return deal(bridge.challenges.replace, { puzzle: variant.puzzle, place }, (card) =>
      store.edit((puzzle) =>
        editCards(puzzle, (all) => all.map((each) => (each === replaced ? card : each))),
      ),
    )
  }

  function abandon(): void {
    dealing.cancel()
    outcome.value = null
  }

  // Cards that are on their way are of no use to another puzzle, or in place of a card that is gone.
  watch([() => variant.key, () => store.opened], abandon, { flush: 'sync' })
  watch(
    () => store.puzzle.deck,
    (deck) => {
      outcome.value = null
      if (replaced && !deck?.cards.includes(replaced)) dealing.cancel()
    },
    { flush: 'sync' },
  )

  return {
    count,
    showsAnswers: shallowRef(false),
    progress,
    outcome,
    cards,
    /** Whether there is a deck, but for other rules. */
    isOutdated: computed(() => store.puzzle.deck !== undefined && cards.value.length === 0),
    make,
    replace,
    cancel: dealing.cancel,
    move: (from: number, to: number) => store.edit((puzzle) => moveCard(puzzle, from, to)),
    remove: (place: number) =>
      store.edit((puzzle) => editCards(puzzle, (all) => all.filter((_, i) => i !== place))),
    removeAll: () => store.edit((puzzle) => editCards(puzzle, () => [])),
  }
})
