import {
  checkSizeWishes,
  sizesUpTo,
  type SizeTable,
  type SizeWishes,
  withTablePieces,
} from '@shared/features/boards/sizes'
import { messageOf } from '@shared/input-error'
import { emptyPuzzle, type Puzzle } from '@shared/puzzle/puzzle'
import { searchKey } from '@shared/puzzle/search-key'
import { type Ref, shallowRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import { useOperation } from '../../base/use-operation'

/** The last table that was completed. Taking a box closes the dialog, and people come back for more. */
let last: { key: string; wishes: SizeWishes; table: SizeTable } | undefined

function keyOf(puzzle: Puzzle, wishes: SizeWishes): string {
  const { grid, pieces } = withTablePieces(puzzle, wishes)
  return `${wishes.shape} ${wishes.max.join()} ${searchKey({ ...emptyPuzzle(grid), pieces })}`
}

/** The wishes of the last table, if that was for these pieces. */
export function lastWishes(puzzle: Puzzle): SizeWishes | undefined {
  return last && last.key === keyOf(puzzle, last.wishes) ? last.wishes : undefined
}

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
    async (asked) => {
      cancel()
      refusal.value = ''
      const show = (soFar: SizeTable): void => void (table.value = soFar)
      try {
        checkSizeWishes(puzzle, asked)
        const key = keyOf(puzzle, asked)
        if (last?.key === key) return show(last.table)
        show({ solvable: sizesUpTo(asked.max).map(() => null) })
        const found = await start(bridge.sizes.find, { puzzle, wishes: asked }, show)
        if (found.end === 'complete') last = { key, wishes: asked, table: found }
        show(found)
      } catch (error) {
        table.value = null
        refusal.value = messageOf(error)
      }
    },
    { immediate: true },
  )
  return { table, refusal, stop }
}
