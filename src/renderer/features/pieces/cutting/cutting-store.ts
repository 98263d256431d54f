import { cuttingIn, placedOn, withCutting } from '@shared/features/editor/cutting/cut-pieces'
import { tracedPiece } from '@shared/features/tracing/trace'
import type { Cutting, PlacedPiece } from '@shared/puzzle/puzzle'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { sameData } from '../../../base/same-data'
import { useDocument } from '../../../state/document-store'
import { useQuestion } from '../../../state/question-store'
import { useVariant } from '../../../state/variant-store'
import { useView } from '../../../state/view-store'
import { useEditor } from '../../editor/editor-store'
import { useTracing } from '../../tracing/tracing-store'

export const BRUSH_ID = 'piece-brush'

/** How the chosen figure's board is cut. */
export const useCutting = defineStore('cutting', () => {
  const store = useDocument()
  const cutting = computed(() => cuttingIn(store.puzzle))

  const laid = computed(() =>
    cutting.value.regions.flatMap((region) => placedOn(store.puzzle, region) ?? []),
  )
  /** How many of the pieces are not cut on the board, so that a stroke would remove them. */
  const uncut = computed(() => {
    const names = new Set(laid.value.map(({ piece }) => piece))
    return store.puzzle.pieces
      .filter(({ name }) => !names.has(name))
      .reduce((sum, { count }) => sum + Math.max(1, count.max ?? count.min), 0)
  })

  /** Someone who is stuck drags over a piece to show where it lies, and means to keep the others. */
  async function askFirst(next: Cutting): Promise<void> {
    const traced =
      next.regions.length === 1 ? tracedPiece(useVariant().puzzle, next.regions[0]) : undefined
    const answer = await useQuestion().ask({
      type: 'cut',
      pieces: uncut.value,
      traced: traced?.piece,
    })
    if (answer === 'discard') store.edit((puzzle) => withCutting(puzzle, next))
    if (answer !== 'pin' || !traced) return
    const tracing = useTracing()
    tracing.start()
    tracing.pin(traced)
  }

  /** One undo step, after which the pieces are the regions. */
  function recut(change: (cutting: Cutting) => Cutting): void {
    const next = change(cutting.value)
    if (sameData(next, cutting.value)) return
    const isOnlySlit = sameData(next.regions, cutting.value.regions)
    if (isOnlySlit) store.edit((puzzle) => ({ ...puzzle, cutting: next }))
    else if (uncut.value > 0) void askFirst(next)
    else store.edit((puzzle) => withCutting(puzzle, next))
  }

  /** Shows a solution in Design, ready to be cut differently. The pieces stay as they are. */
  function reopen(solution: readonly PlacedPiece[]): void {
    const regions = solution.map(({ cells }) => cells)
    store.edit((puzzle) => ({ ...puzzle, cutting: { regions, slits: [] } }))
    useView().show('design')
    useEditor().toolId = BRUSH_ID
  }

  return { cutting, laid, uncut, recut, reopen }
})
