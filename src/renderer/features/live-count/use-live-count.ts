import type { LiveCount } from '@shared/api/live-count'
import { messageOf } from '@shared/input-error'
import { type Ref, shallowRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import { useOperation } from '../../base/use-operation'
import { useVariant } from '../../state/variant-store'

export interface Reading {
  readonly count?: LiveCount
  readonly refusal?: string
  readonly counting: boolean
}

/** Edits that come faster than this, as from a held key, are counted once. */
const SETTLING_MILLISECONDS = 80

/** The number of solutions of the open puzzle, kept up for as long as the caller is mounted. */
export function useLiveCount(): Readonly<Ref<Reading>> {
  const variant = useVariant()
  const reading = shallowRef<Reading>({ counting: true })
  const { start, cancel } = useOperation()

  async function count(): Promise<void> {
    const showProgress = (soFar: LiveCount): void =>
      void (reading.value = { count: soFar, counting: true })
    reading.value = await start(bridge.liveCount.count, variant.puzzle, showProgress).then(
      (final) => ({ count: final, counting: false }),
      (error: unknown) => ({ refusal: messageOf(error), counting: false }),
    )
  }

  watch(
    // A reason may name a piece.
    () => variant.key + JSON.stringify(variant.puzzle.pieces.map(({ name }) => name)),
    (_key, _old, onCleanup) => {
      // Not even for a moment may the last puzzle's count pass for this one's.
      reading.value = { counting: true }
      const timer = setTimeout(() => void count(), SETTLING_MILLISECONDS)
      onCleanup(() => {
        clearTimeout(timer)
        cancel()
      })
    },
    { immediate: true },
  )

  return reading
}
