import type { Disassembly } from '@shared/puzzle/apart/moves'
import type { PlacedPiece } from '@shared/puzzle/puzzle'
import { usePreferredReducedMotion, useRafFn } from '@vueuse/core'
import { computed, type Ref, shallowRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import { useNotices } from '../../base/controls/notices-store'
import { useOperation } from '../../base/use-operation'

const SECONDS_PER_MOVE = 0.8

export interface MovePlayer {
  /** Null while the moves are being looked for. */
  readonly disassembly: Readonly<Ref<Disassembly | null>>
  /** How many moves of taking apart have been made. Between two it is a fraction. */
  readonly made: Readonly<Ref<number>>
  /** The number of moves at which the pieces will come to rest. */
  readonly goal: Readonly<Ref<number>>
  /** Whether the last motion was toward the solution. */
  readonly isBuilding: Readonly<Ref<boolean>>
  slideTo(made: number): void
  jumpTo(made: number): void
}

/** Fetches the moves of these pieces, unless they are null, and animates them. */
export function useMoves(pieces: Readonly<Ref<readonly PlacedPiece[] | null>>): MovePlayer {
  const notices = useNotices()
  const { start, cancel } = useOperation()
  const motion = usePreferredReducedMotion()
  const disassembly = shallowRef<Disassembly | null>(null)
  const [position, goal] = [shallowRef(0), shallowRef(0)]
  const isBuilding = shallowRef(false)

  const { pause, resume } = useRafFn(
    ({ delta }) => {
      const [left, step] = [goal.value - position.value, delta / 1000 / SECONDS_PER_MOVE]
      position.value = Math.abs(left) > step ? position.value + Math.sign(left) * step : goal.value
      if (position.value === goal.value) pause()
    },
    { immediate: false },
  )

  function slideTo(made: number): void {
    goal.value = Math.max(0, Math.min(disassembly.value?.moves.length ?? 0, made))
    if (goal.value !== position.value) isBuilding.value = goal.value < position.value
    resume()
  }

  function jumpTo(made: number): void {
    slideTo(made)
    position.value = goal.value
  }

  watch(
    pieces,
    async (now) => {
      disassembly.value = null
      jumpTo(0)
      isBuilding.value = false
      if (!now) return cancel()
      try {
        disassembly.value = await start(bridge.gallery.moves, now)
      } catch (error) {
        notices.fail(error)
      }
    },
    { immediate: true },
  )

  /** Each move starts and ends gently or, for those who want less motion, is made at one stroke. */
  const made = computed(() => {
    const [whole, part] = [Math.floor(position.value), position.value % 1]
    return whole + (motion.value === 'reduce' ? Math.round(part) : part * part * (3 - 2 * part))
  })

  return { disassembly, made, goal, isBuilding, slideTo, jumpTo }
}
