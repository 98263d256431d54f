import type { HeldPiece } from '@shared/features/editor/held-piece'
import type { Mark } from '@shared/picture/picture'
import { type View, viewOf } from '@shared/picture/view'
import type { Cell, Point } from '@shared/puzzle/grids/grid'
import type { PlacedPiece } from '@shared/puzzle/puzzle'
import { defineStore } from 'pinia'
import { computed, onScopeDispose, ref, shallowRef, watch } from 'vue'
import { useDocument } from '../../state/document-store'
import { EDITOR_TOOLS } from './editor-tools'
import { useDrawingView } from './use-drawing-view'

/** A piece on its way to being pinned. */
export interface Holding {
  readonly held: HeldPiece
  /** Whether letting go of the button drops it. If not, a click or Enter does. */
  readonly dragged: boolean
  /** The pin that was lifted to get it. */
  readonly from?: PlacedPiece
  /** From the pointer to the piece's handle, so that a lifted pin does not jump. */
  readonly grip?: Point
}

/** The state of the Design view that undo does not restore. */
export const useEditor = defineStore('editor', () => {
  const store = useDocument()
  const toolId = ref(EDITOR_TOOLS[0].id)
  /** Always cells of the board. */
  const selection = shallowRef<readonly Cell[]>([])
  /** Drawn over the board: one for each feature that has something to point out. */
  const overlays = shallowRef<readonly (() => readonly Mark[])[]>([])
  const holding = shallowRef<Holding | null>(null)
  /** Raise it to have the stage fit the board again. */
  const fits = ref(0)
  const fitKey = computed(() =>
    [store.shown, store.puzzle.grid, store.puzzle.turned, fits.value].join(),
  )
  /** Whether a solid's layers have room to grow in, and an empty one on top. */
  const hasRoom = ref(true)
  const drawingView = useDrawingView(
    () => store.puzzle,
    () => fitKey.value,
  )
  const view = computed(() =>
    hasRoom.value || !drawingView.value.grid.isSolid ? drawingView.value : viewOf(store.puzzle),
  )
  /** What the chosen tool shows on the board in place of the pins. */
  const toolPieces = shallowRef<readonly PlacedPiece[] | undefined>()
  /** Where the held piece would be pinned. */
  const landing = shallowRef<PlacedPiece | undefined>()

  // A move selects its cells again after this has run.
  watch([() => store.puzzle.board, () => store.shown], () => (selection.value = []), {
    flush: 'sync',
  })
  watch(
    () => store.puzzle,
    () => (holding.value = null),
    { flush: 'sync' },
  )
  watch([() => store.opened, () => store.puzzle.grid], () => (toolId.value = EDITOR_TOOLS[0].id))

  return { toolId, selection, overlays, holding, landing, toolPieces, fits, fitKey, hasRoom, view }
})

/** Draws these marks over the board for as long as the calling component is mounted. */
export function useOverlay(marks: (view: View) => readonly Mark[]): void {
  const editor = useEditor()
  const cached = computed(() => marks(editor.view))
  const overlay = (): readonly Mark[] => cached.value
  editor.overlays = [...editor.overlays, overlay]
  onScopeDispose(() => (editor.overlays = editor.overlays.filter((each) => each !== overlay)))
}
