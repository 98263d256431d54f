import { Hand } from '@shared/features/play/holding'
import { defineStore } from 'pinia'
import { shallowReactive, watch } from 'vue'
import { usePlay } from './play-store'

const useHandStore = defineStore('hand', () => {
  const play = usePlay()
  const hand = shallowReactive(new Hand(play))
  watch(
    () => play.position,
    () => hand.letGo(),
    { flush: 'sync' },
  )
  watch(
    () => play.puzzle.board,
    () => (hand.pointer = hand.home),
  )
  return { own: () => hand }
})

/** The player's hand, which the stage steers and the view of the whole follows. */
export function useHand(): Hand {
  return useHandStore().own()
}
