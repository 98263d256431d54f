import { type Card, cardsOf } from '@shared/features/welcome/cards'
import { coverPuzzle } from '@shared/features/welcome/opening'
import type { PlacedPiece, Puzzle } from '@shared/puzzle/puzzle'
import { defineStore } from 'pinia'
import { shallowReactive, shallowRef } from 'vue'
import { bridge } from '../../base/bridge'
import type { OperationSlot } from '../../base/use-operation'

/** The welcome's cards and their pictures, which are kept for the next visit. */
export const useCards = defineStore('cards', () => {
  const cards = shallowRef<readonly Card[]>([])
  const covers = shallowReactive(
    new Map<Card, { puzzle: Puzzle; pieces?: readonly PlacedPiece[] }>(),
  )

  /** Looks for the solutions that the cards show one at a time, for as long as they are wanted. */
  async function load({ start }: OperationSlot, isWanted: () => boolean): Promise<void> {
    if (cards.value.length === 0) {
      cards.value = cardsOf(await bridge.examples.list())
      for (const card of cards.value) covers.set(card, { puzzle: coverPuzzle(card, new Date()) })
    }
    for (const card of cards.value) {
      const cover = covers.get(card)
      if (!isWanted() || !card.shelf.showsSolutions || !cover || cover.pieces) continue
      covers.set(card, { ...cover, pieces: (await start(bridge.play.finish, cover.puzzle)) ?? [] })
    }
  }

  return { cards, covers, load }
})
