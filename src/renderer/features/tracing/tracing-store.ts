import {
  adviceOn,
  addStroke,
  rubOut,
  type Trace,
  tracedPiece,
} from '@shared/features/tracing/trace'
import { pinPiece } from '@shared/puzzle/edits/pins'
import { reconcile } from '@shared/puzzle/edits/reconcile'
import type { Cell } from '@shared/puzzle/grids/grid'
import type { PlacedPiece } from '@shared/puzzle/puzzle'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { useDocument } from '../../state/document-store'
import { useVariant } from '../../state/variant-store'
import { useEditor } from '../editor/editor-store'

export const TRACE_ID = 'trace'

/** The piece that is being traced. A calendar's open cells are off the board, so no trace takes them. */
export const useTracing = defineStore('tracing', () => {
  const [store, variant, editor] = [useDocument(), useVariant(), useEditor()]
  const cells = shallowRef<readonly Cell[]>([])
  const refusal = shallowRef<string | undefined>()
  const trace = computed<Trace>(() => ({ puzzle: variant.puzzle, cells: cells.value }))

  const isOn = computed(() => editor.toolId === TRACE_ID)

  function cancel(): void {
    cells.value = []
    refusal.value = undefined
  }

  function stroke(drawn: readonly Cell[], erasing: boolean): void {
    const next = (erasing ? rubOut : addStroke)(trace.value, drawn)
    store.edit((puzzle) => reconcile({ ...puzzle, placed: next.puzzle.placed }))
    cells.value = next.cells
    refusal.value = next.refusal
  }

  function pin(piece: PlacedPiece): void {
    store.edit((puzzle) => pinPiece(puzzle, piece))
  }

  /** Pins the marked cells if they are a whole piece, and otherwise drops them. */
  function settle(): void {
    const piece = tracedPiece(variant.puzzle, cells.value)
    if (piece) pin(piece)
    cancel()
  }

  watch([() => variant.puzzle, () => editor.toolId], cancel, { flush: 'sync' })
  watch(isOn, (now) => (editor.hasRoom = !now), { flush: 'sync' })

  return {
    isOn,
    cells,
    refusal,
    advice: computed(() => (cells.value.length > 0 ? adviceOn(trace.value) : undefined)),
    start: () => void (editor.toolId = TRACE_ID),
    stroke,
    pin,
    settle,
    cancel,
  }
})
