import { pinToLift } from '@shared/features/tracing/dead-end'
import type { PlacedPiece, Puzzle } from '@shared/puzzle/puzzle'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import { useOperation } from '../../base/use-operation'
import { useVariant } from '../../state/variant-store'
import { useTracing } from './tracing-store'

/** What has been found out about the pins as they lie. */
type Finding =
  | { readonly type: 'whole'; readonly rest: readonly PlacedPiece[] }
  | { readonly type: 'hint'; readonly piece: PlacedPiece; readonly rest: readonly PlacedPiece[] }
  /** `lift` is undefined while that is not known, and null when lifting one pin is not enough. */
  | { readonly type: 'dead-end'; readonly lift?: PlacedPiece | null }

/** How long to look for the pin that is in the way. */
const PATIENCE_MILLISECONDS = 5000

/** "One more piece" and "Whole answer". A hint becomes a pin, but the whole answer is only shown. */
export const useAnswer = defineStore('answer', () => {
  const [variant, tracing] = [useVariant(), useTracing()]
  const finding = shallowRef<Finding | null>(null)
  const [search, secondLook] = [useOperation(), useOperation()]
  let timer: ReturnType<typeof setTimeout> | undefined

  function forget(): void {
    search.cancel()
    secondLook.cancel()
    clearTimeout(timer)
    finding.value = null
  }

  async function explainDeadEnd(): Promise<void> {
    finding.value = { type: 'dead-end' }
    timer = setTimeout(secondLook.cancel, PATIENCE_MILLISECONDS)
    const isSolvable = async (puzzle: Puzzle): Promise<boolean> =>
      (await secondLook.start(bridge.play.finish, puzzle)) !== null
    finding.value = {
      type: 'dead-end',
      lift: (await pinToLift(variant.puzzle, isSolvable)) ?? null,
    }
  }

  async function ask(want: 'hint' | 'whole'): Promise<void> {
    tracing.settle()
    // Hints and the whole answer all come from one solution.
    const known = finding.value?.type === 'dead-end' ? undefined : finding.value?.rest
    forget()
    const rest = known ?? (await search.start(bridge.play.finish, variant.puzzle))
    if (!rest) return explainDeadEnd()
    if (want === 'whole' || rest.length === 0) finding.value = { type: 'whole', rest }
    else {
      tracing.pin(rest[0])
      finding.value = { type: 'hint', piece: rest[0], rest: rest.slice(1) }
    }
  }

  watch([() => variant.puzzle, () => tracing.isOn], forget, { flush: 'sync' })

  return { finding, searching: computed(() => search.running.value), ask, forget }
})
