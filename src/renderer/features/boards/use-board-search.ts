import type { BoardSearch, BoardWishes } from '@shared/features/boards/search'
import { messageOf } from '@shared/input-error'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { type Ref, shallowRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import { useOperation } from '../../base/use-operation'

const BEGUN: BoardSearch = { boards: [], tried: 0, undecided: 0 }

/** Looks for boards whenever the wishes change, until the caller is unmounted. */
export function useBoardSearch(
  puzzle: Puzzle,
  wishes: Readonly<Ref<BoardWishes>>,
): { search: Readonly<Ref<BoardSearch>>; refusal: Readonly<Ref<string>>; stop: () => void } {
  const search = shallowRef(BEGUN)
  const refusal = shallowRef('')
  const { start, stop } = useOperation()

  watch(
    wishes,
    async () => {
      search.value = BEGUN
      refusal.value = ''
      const show = (soFar: BoardSearch): void => void (search.value = soFar)
      try {
        show(await start(bridge.boards.find, { puzzle, wishes: wishes.value }, show))
      } catch (error) {
        show({ ...search.value, end: 'stopped' })
        refusal.value = messageOf(error)
      }
    },
    { immediate: true },
  )
  return { search, refusal, stop }
}
