import { roomFor, viewInRoom } from '@shared/features/editor/drawing-room'
import type { View } from '@shared/picture/view'
import type { Cell } from '@shared/puzzle/grids/grid'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { boardCells, type Puzzle } from '@shared/puzzle/puzzle'
import { computed, type Ref } from 'vue'
import { sameData } from '../../base/same-data'

/**
 * The view in which a board is drawn on. It stays the same object for as long as nothing moves in it.
 * A solid's panels grow with the board, and shrink only on a new `fitKey`.
 */
export function useDrawingView(puzzle: () => Puzzle, fitKey?: () => unknown): Readonly<Ref<View>> {
  const state = computed<{ key: unknown; room: Cell[]; view: View }>((last) => {
    const [now, key] = [puzzle(), fitKey?.()]
    const isSameDrawing =
      last?.key === key && last?.view.grid.name === now.grid && last.view.turned === now.turned
    const kept = isSameDrawing ? last.room : []
    const room = roomFor(gridNamed(now.grid), [...kept, ...boardCells(now.board)])
    const view = viewInRoom(now, room)
    const panelsOf = ({ grid }: View): unknown => grid.layers?.panels
    const isStill = isSameDrawing && sameData(panelsOf(view), panelsOf(last.view))
    return { key, room, view: isStill ? last.view : view }
  })
  return computed(() => state.value.view)
}
