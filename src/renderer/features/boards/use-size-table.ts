import {
  checkSizeWishes,
  sizesUpTo,
  type SizeTable,
  type SizeWishes,
} from '@shared/features/boards/sizes'
import { messageOf } from '@shared/input-error'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { type Ref, shallowRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import { useOperation } from '../../base/use-operation'

/** Fills in a table whenever the wishes change, until the caller is unmounted. Null if they are refused. */
export function useSizeTable(
  puzzle: Puzzle,
  wishes: Readonly<Ref<SizeWishes>>,
): { table: Readonly<Ref<SizeTable | null>>; refusal: Readonly<Ref<string>>; stop: () => void } {
  const table = shallowRef<SizeTable | null>(null)
  const refusal = shallowRef('')
  const { start, stop, cancel } = useOperation()

  watch(
    wishes,
    async () => {
      cancel()
      refusal.value = ''
      const show = (soFar: SizeTable): void => void (table.value = soFar)
      try {
        checkSizeWishes(puzzle, wishes.value)
        show({ solvable: sizesUpTo(wishes.value.max).map(() => null) })
        show(await start(bridge.sizes.find, { puzzle, wishes: wishes.value }, show))
      } catch (error) {
        table.value = null
        refusal.value = messageOf(error)
      }
    },
    { immediate: true },
  )
  return { table, refusal, stop }
}
