import type { Verdict } from '@shared/features/boards/search'
import { posedPuzzle } from '@shared/features/books/posed'
import { presetCells, roomySizes, suggestedSizes } from '@shared/features/editor/presets'
import { onSuggestedBoard, piecesArea } from '@shared/features/editor/suggested-board'
import { withPuzzle } from '@shared/puzzle/books/edits'
import type { Preset } from '@shared/puzzle/grids/grid'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { emptyPuzzle, type Puzzle } from '@shared/puzzle/puzzle'
import { searchKey } from '@shared/puzzle/search-key'
import { computed, type Ref, shallowRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import { useOperation } from '../../base/use-operation'
import { useDocument } from '../../state/document-store'
import { useVariant } from '../../state/variant-store'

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
  take: (sizes: readonly number[]) => void
} {
  const store = useDocument()
  const suggestions = shallowRef<readonly Suggestion[]>([])
  const { start, cancel } = useOperation()
  const variant = useVariant()
  const openCount = computed(() => variant.open?.length ?? 0)
  /** What the pieces cover, and the cells that stay open. */
  const area = computed(() => piecesArea(store.puzzle) + openCount.value)
  /** Changes when other sizes may suit. The board itself plays no part. */
  const key = computed(() => {
    const { grid, pieces, sweep } = store.puzzle
    const groups = variant.open ? JSON.stringify([sweep, variant.open]) : ''
    return searchKey({ ...emptyPuzzle(grid), pieces }) + groups
  })

  function withSizes(shape: Preset, sizes: readonly number[]): Puzzle {
    const cells = presetCells(gridNamed(store.puzzle.grid), shape, sizes)
    return onSuggestedBoard(store.puzzle, cells, openCount.value > 0)
  }

  /** It checks the very figure that taking the suggestion would give. */
  async function check(shape: Preset, { sizes }: Suggestion): Promise<Verdict> {
    const alone = { ...store.book, figures: [store.figure] }
    const book = withPuzzle(alone, 0, withSizes(shape, sizes))
    return start(bridge.boards.check, { ...posedPuzzle(book, book.figures[0]), fullest: false })
  }

  function take(sizes: readonly number[]): void {
    const shape = preset.value
    if (shape) store.edit(() => withSizes(shape, sizes))
  }

  watch(
    [preset, key],
    ([shape], _, onCleanup) => {
      suggestions.value = []
      const { pieces } = store.puzzle
      // One copy of one piece is a set that has only been begun.
      const isLone = pieces.length === 1 && pieces[0].count.max === 1
      if (!shape || isLone || area.value === openCount.value) return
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
  return { area, suggestions, take }
}
