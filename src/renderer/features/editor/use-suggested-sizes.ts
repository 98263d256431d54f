import type { Verdict } from '@shared/features/boards/search'
import { presetCells, roomySizes, suggestedSizes } from '@shared/features/editor/presets'
import { balanceOf } from '@shared/puzzle/balance'
import type { Preset } from '@shared/puzzle/grids/grid'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { emptyPuzzle, type Puzzle } from '@shared/puzzle/puzzle'
import { searchKey } from '@shared/puzzle/search-key'
import { computed, type Ref, shallowRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import { useOperation } from '../../base/use-operation'
import { useDocument } from '../../state/document-store'

export interface Suggestion {
  readonly sizes: readonly number[]
  /** The cells that it has beyond the pieces' area. */
  readonly spare: number
  /** Whether the pieces fit in it. Absent until it has been checked. */
  readonly verdict?: Verdict
}

const MOST_SUGGESTIONS = 4
/** Checks wait this long, so that they follow the live count and a run of edits gets one. */
const SETTLING_MILLISECONDS = 300

/** Sizes of a preset for the pieces, each checked by a short search. */
export function useSuggestedSizes(preset: Readonly<Ref<Preset | undefined>>): {
  area: Readonly<Ref<number>>
  suggestions: Readonly<Ref<readonly Suggestion[]>>
} {
  const store = useDocument()
  const suggestions = shallowRef<readonly Suggestion[]>([])
  const { start, cancel } = useOperation()
  const piecesAlone = computed<Puzzle>(() => {
    const { grid, pieces } = store.puzzle
    return { ...emptyPuzzle(grid), pieces }
  })
  /** The pieces' area with every copy, or with the required copies when there is no most. */
  const area = computed(() => {
    const { min, max } = balanceOf(store.puzzle).pieces
    return max === Infinity ? min : max
  })

  async function check(shape: Preset, { sizes, spare }: Suggestion): Promise<Verdict> {
    const puzzle = piecesAlone.value
    const cells = presetCells(gridNamed(puzzle.grid), shape, sizes)
    const board = spare > 0 ? { cells: [], optional: cells } : { cells, optional: [] }
    return start(bridge.boards.check, { ...puzzle, board })
  }

  watch(
    [preset, () => searchKey(piecesAlone.value)],
    ([shape], _, onCleanup) => {
      suggestions.value = []
      if (!shape) return
      const add = (all: readonly number[][]): void => {
        const more = all.map((sizes) => ({ sizes, spare: shape.area(sizes) - area.value }))
        suggestions.value = [...suggestions.value, ...more.slice(0, MOST_SUGGESTIONS)]
      }
      add(suggestedSizes(shape, area.value))
      const timer = setTimeout(async () => {
        for (let i = 0; i < suggestions.value.length; i++) {
          // A board past the solver's limits stays unchecked.
          const verdict = await check(shape, suggestions.value[i]).catch(() => 'undecided' as const)
          const all = suggestions.value.map((each, j) => (j === i ? { ...each, verdict } : each))
          suggestions.value = all
          const needsRoom = all.every((each) => each.verdict === 'none' && each.spare === 0)
          if (needsRoom) add(roomySizes(shape, area.value))
        }
      }, SETTLING_MILLISECONDS)
      onCleanup(() => {
        clearTimeout(timer)
        cancel()
      })
    },
    { immediate: true },
  )
  return { area, suggestions }
}
