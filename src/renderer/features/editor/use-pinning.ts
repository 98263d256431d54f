import { flipHeld, type HeldPiece, snapHeld, turnHeld } from '@shared/features/editor/held-piece'
import { messageOf } from '@shared/input-error'
import { highlightMarks } from '@shared/picture/guides'
import type { Picture } from '@shared/picture/picture'
import { placedPicture } from '@shared/picture/solution-picture'
import { inksOf } from '@shared/picture/style'
import { viewOf } from '@shared/picture/view'
import { pinAt, pinPiece, unpin } from '@shared/puzzle/edits/pins'
import { cellKey, keySet } from '@shared/puzzle/grids/cells'
import type { Grid, Point } from '@shared/puzzle/grids/grid'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { middleOf } from '@shared/puzzle/grids/plane'
import { boardCells, type Puzzle } from '@shared/puzzle/puzzle'
import { Occupancy } from '@shared/puzzle/rules'
import { useEventListener } from '@vueuse/core'
import { computed, onScopeDispose, type Ref } from 'vue'
import { useCommands } from '../../base/commands/commands-store'
import { useNotices } from '../../base/controls/notices-store'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useDocument } from '../../state/document-store'
import { onPieceDragged } from '../../state/piece-drag-store'
import { useEditor } from './editor-store'

interface Pinning {
  /** The puzzle without the pin that is in the hand. */
  readonly remaining: Readonly<Ref<Puzzle>>
  readonly preview: Readonly<Ref<Picture | null>>
  readonly tip: Readonly<Ref<string | undefined>>
  /** Drops the piece in the hand, or lifts a pin with the select tool. */
  intercept(at: Point, byMouse: boolean): boolean
  turn(): void
}

/** Carries the editor's held piece at `pointer`, a point of the grid's plane, and pins it. */
export function usePinning(pointer: () => Point | null): Pinning {
  const [store, editor, notices] = [useDocument(), useEditor(), useNotices()]
  const style = usePictureStyle()
  const grid = (): Grid => gridNamed(store.puzzle.grid)

  const remaining = computed(() =>
    unpin(store.puzzle, editor.holding?.from ? [editor.holding.from] : []),
  )
  const room = computed(() => new Occupancy(remaining.value, remaining.value.placed))
  const landing = computed(() => {
    const at = editor.holding && pointer()
    if (!at || !editor.holding) return null
    const { held, grip = { x: 0, y: 0 } } = editor.holding
    return snapHeld(grid(), held, { x: at.x + grip.x, y: at.y + grip.y }, room.value)
  })

  const preview = computed(() => {
    if (!landing.value) return null
    const { cells } = landing.value
    const view = viewOf(store.puzzle)
    const picture = placedPicture(store.puzzle, landing.value, style.value)
    if (!room.value.misfit(landing.value)) return picture
    const faded = picture.marks.map((mark) => ({ ...mark, opacity: 0.55 }))
    const warning = highlightMarks(view, cells, inksOf(style.value).broken, 0.15)
    return { ...picture, marks: [...faded, ...warning] }
  })

  const tip = computed(() => {
    if (!editor.holding) return undefined
    const { held, dragged } = editor.holding
    const keys = { free: 'R turns, F flips, ', rotate: 'R turns, ', fixed: '' }[held.moves]
    return `${dragged ? 'Let go' : 'Click or press Enter'} to pin ${held.piece}. ${keys}Esc cancels.`
  })

  function letGo(): void {
    editor.holding = null
  }

  function drop(): void {
    const [holding, pin, puzzle] = [editor.holding, landing.value, remaining.value]
    if (!holding) return
    if (holding.dragged) letGo()
    if (!pin) return
    const board = keySet(boardCells(puzzle.board))
    const isAway = !pin.cells.some((cell) => board.has(cellKey(cell)))
    const { from } = holding
    const unmoved = from && keySet([...from.cells, ...pin.cells]).size === pin.cells.length
    if (unmoved) return letGo()
    try {
      store.edit(() => (isAway && from ? puzzle : pinPiece(puzzle, { ...from, ...pin })))
    } catch (error) {
      notices.tell(messageOf(error))
    }
  }

  function intercept(at: Point, byMouse: boolean): boolean {
    if (editor.holding) {
      drop()
      return true
    }
    const lifts = editor.toolId === 'select' && editor.selection.length === 0
    const from = lifts && pinAt(store.puzzle, grid().cellAt(at))
    const piece = from && store.puzzle.pieces.find(({ name }) => name === from.piece)
    if (!from || !piece) return false
    const middle = middleOf(grid(), from.cells)
    const grip = { x: middle.x - at.x, y: middle.y - at.y }
    editor.holding = { held: { ...from, moves: piece.moves }, dragged: byMouse, from, grip }
    return true
  }

  function change(move: (held: HeldPiece) => HeldPiece): void {
    if (editor.holding) editor.holding = { ...editor.holding, held: move(editor.holding.held) }
  }

  const turn = (): void => change((held) => turnHeld(grid(), held))
  const enabled = (): boolean => editor.holding !== null
  useCommands([
    {
      id: 'turn-held',
      label: 'Turn the piece',
      key: 'R',
      enabled,
      run: turn,
    },
    {
      id: 'turn-held-back',
      label: 'Turn the piece back',
      key: 'Shift+R',
      enabled,
      run: () => change((held) => turnHeld(grid(), held, false)),
    },
    {
      id: 'flip-held',
      label: 'Flip the piece',
      key: 'F',
      enabled,
      run: () => change((held) => flipHeld(grid(), held, store.puzzle.turned)),
    },
    { id: 'drop-held', label: 'Put the piece back', key: 'Esc', enabled, run: letGo },
  ])
  onPieceDragged(({ name, cells, moves }) => {
    editor.holding = { held: { piece: name, cells, moves }, dragged: true }
  })
  useEventListener('pointerup', () => editor.holding?.dragged && drop())
  useEventListener('pointercancel', letGo)
  onScopeDispose(letGo)

  return { remaining, preview, tip, intercept, turn }
}
