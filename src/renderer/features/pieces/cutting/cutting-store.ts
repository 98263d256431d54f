import { cuttingIn, withCutting } from '@shared/features/editor/cutting/cut-pieces'
import type { Cutting, PlacedPiece } from '@shared/puzzle/puzzle'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { sameData } from '../../../base/same-data'
import { useDocument } from '../../../state/document-store'
import { useView } from '../../../state/view-store'
import { useEditor } from '../../editor/editor-store'

export const BRUSH_ID = 'piece-brush'

/** How the chosen figure's board is cut. */
export const useCutting = defineStore('cutting', () => {
  const store = useDocument()
  const cutting = computed(() => cuttingIn(store.puzzle))

  /** One undo step, after which the pieces are the regions. */
  function recut(change: (cutting: Cutting) => Cutting): void {
    const next = change(cutting.value)
    if (sameData(next, cutting.value)) return
    const isOnlySlit = sameData(next.regions, cutting.value.regions)
    store.edit((puzzle) => (isOnlySlit ? { ...puzzle, cutting: next } : withCutting(puzzle, next)))
  }

  /** Shows a solution in Design, ready to be cut differently. The pieces stay as they are. */
  function reopen(solution: readonly PlacedPiece[]): void {
    const regions = solution.map(({ cells }) => cells)
    store.edit((puzzle) => ({ ...puzzle, cutting: { regions, slits: [] } }))
    useView().show('design')
    useEditor().toolId = BRUSH_ID
  }

  return { cutting, recut, reopen }
})
