import {
  handleOf,
  heldBy,
  type HeldPiece,
  isAway,
  nextWay,
  snapHeld,
  waysAt,
} from '@shared/features/editor/held-piece'
import { layPiece, leftToLay, liftLaid, Tabletop } from '@shared/features/editor/laying'
import { landedPicture, shownCells } from '@shared/features/editor/marks'
import { messageOf } from '@shared/input-error'
import { highlightMarks } from '@shared/picture/guides'
import type { Picture } from '@shared/picture/picture'
import { inksOf } from '@shared/picture/style'
import { pinAt, pinPiece, unpin } from '@shared/puzzle/edits/pins'
import { keySet } from '@shared/puzzle/grids/cells'
import type { Grid, Point } from '@shared/puzzle/grids/grid'
import type { PlacedPiece, Puzzle } from '@shared/puzzle/puzzle'
import { Occupancy } from '@shared/puzzle/rules'
import { useEventListener } from '@vueuse/core'
import { computed, onScopeDispose, type Ref, watch, watchEffect } from 'vue'
import { useCommands } from '../../base/commands/commands-store'
import { useNotices } from '../../base/controls/notices-store'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useDocument } from '../../state/document-store'
import { onPieceDragged } from '../../state/piece-drag-store'
import { useEditor } from './editor-store'
import { heldCommands, turnByMouse, turningKeys } from './held-commands'

interface Pinning {
  /** The puzzle without the pin that is in the hand. */
  readonly remaining: Readonly<Ref<Puzzle>>
  readonly preview: Readonly<Ref<Picture | null>>
  readonly tip: Readonly<Ref<string | undefined>>
  /** Drops the piece in the hand, or lifts a pin with the select tool. */
  intercept(at: Point, byMouse: boolean): boolean
  turn(): void
}

/** Carries the editor's held piece at `pointer`, a point of the grid's plane, and pins or lays it. */
export function usePinning(pointer: () => Point | null): Pinning {
  const [store, editor, notices] = [useDocument(), useEditor(), useNotices()]
  const style = usePictureStyle()
  const grid = (): Grid => editor.view.grid

  const isLaying = computed(() => leftToLay(store.puzzle) > 0)
  const remaining = computed(() => {
    const from = editor.holding?.from
    if (!from) return store.puzzle
    return isLaying.value ? liftLaid(store.puzzle, from) : unpin(store.puzzle, [from])
  })
  const room = computed(() =>
    isLaying.value
      ? new Tabletop(remaining.value)
      : new Occupancy(remaining.value, remaining.value.placed),
  )
  const landing = computed(() => {
    const at = editor.holding && pointer()
    if (!at || !editor.holding) return null
    const { held, grip = { x: 0, y: 0 } } = editor.holding
    return snapHeld(grid(), held, { x: at.x + grip.x, y: at.y + grip.y }, room.value)
  })

  const preview = computed(() => {
    if (!landing.value) return null
    const { cells } = landing.value
    const { view } = editor
    const picture = landedPicture(store.puzzle, landing.value, style.value, view)
    if (!room.value.misfit(landing.value)) return picture
    const faded = picture.marks.map((mark) => ({ ...mark, opacity: 0.55 }))
    const warning = highlightMarks(view, shownCells(view, cells), inksOf(style.value).broken, 0.15)
    return { ...picture, marks: [...faded, ...warning] }
  })

  const tip = computed(() => {
    if (!editor.holding) {
      const movesLaid = isLaying.value && editor.toolId === 'select'
      return movesLaid ? 'Drag the next piece from the list, or move one that is laid.' : undefined
    }
    const { held, dragged } = editor.holding
    const keys = `${turningKeys(grid(), held)} Esc cancels.`.trim()
    return `${dragged ? 'Let go' : 'Click or press Enter'} to ${isLaying.value ? 'lay' : 'pin'} ${held.piece}. ${keys}`
  })

  function letGo(): void {
    editor.holding = null
  }

  // Between two pieces the select tool is in hand, so that a press moves a piece and paints nothing.
  watch(
    () => isLaying.value && store.puzzle.placed.length > 0,
    (isMidway) => {
      const [from, to] = isMidway ? ['paint', 'select'] : ['select', 'paint']
      if (editor.toolId === from) editor.toolId = to
    },
  )

  function lay(puzzle: Puzzle, piece: PlacedPiece): void {
    store.edit(() => layPiece(puzzle, piece))
    if (isLaying.value) editor.toolId = 'select'
    else notices.tell('The figure is ready. Undo brings the pieces back.')
  }

  function drop(): void {
    const [holding, pin, puzzle] = [editor.holding, landing.value, remaining.value]
    if (!holding) return
    if (holding.dragged) letGo()
    if (!pin) return
    const { from } = holding
    const unmoved = from && keySet([...from.cells, ...pin.cells]).size === pin.cells.length
    if (unmoved) return letGo()
    try {
      if (isLaying.value) lay(puzzle, { ...from, ...pin })
      else if (from && isAway(puzzle, grid(), pin)) store.edit(() => puzzle)
      else store.edit(() => pinPiece(puzzle, { ...from, ...pin }))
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
    const cells = heldBy(grid(), from.cells, grid().cellAt(at))
    const held = { ...from, cells, moves: piece.moves }
    editor.holding = { held, dragged: byMouse, from, grip: gripOn(held, at) }
    return true
  }

  function gripOn({ cells }: HeldPiece, at: Point): Point {
    const { x, y } = handleOf(grid(), cells)
    return grid().isSolid ? { x: 0, y: 0 } : { x: x - at.x, y: y - at.y }
  }

  function change(move: (held: HeldPiece) => HeldPiece): void {
    if (editor.holding) editor.holding = { ...editor.holding, held: move(editor.holding.held) }
  }

  function takeNextWay(step: 1 | -1): boolean {
    const [{ holding }, at] = [editor, pointer()]
    if (!holding || !at || !landing.value) return false
    const ways = waysAt(grid(), holding.held, grid().cellAt(at), room.value)
    const way = nextWay(ways, landing.value, step)
    if (!way) return false
    const held = { ...holding.held, cells: way.cells }
    editor.holding = { ...holding, held, grip: gripOn(held, at) }
    return true
  }

  const holder = {
    view: () => editor.view,
    held: () => editor.holding?.held,
    change,
    nextWay: takeNextWay,
  }
  const enabled = (): boolean => editor.holding !== null
  useCommands([
    ...heldCommands('pin', holder),
    { id: 'drop-held', label: 'Put the piece back', key: 'Esc', enabled, run: letGo },
  ])
  watchEffect(() => (editor.landing = landing.value ?? undefined))
  onPieceDragged(({ name, cells, moves }) => {
    editor.holding = { held: { piece: name, cells, moves }, dragged: true }
  })
  useEventListener('pointerup', () => editor.holding?.dragged && drop())
  useEventListener('pointercancel', letGo)
  onScopeDispose(letGo)

  return { remaining, preview, tip, intercept, turn: () => turnByMouse(holder) }
}
