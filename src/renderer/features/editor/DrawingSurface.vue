<script setup lang="ts">
import { kaleidoscopeMarks, previewMarks } from '@shared/features/editor/marks'
import { kaleidoscope, paintingModes } from '@shared/features/editor/symmetric-painting'
import { type Action, affectedCells, perform } from '@shared/features/editor/tools'
import { InputError } from '@shared/input-error'
import { highlightMarks } from '@shared/picture/guides'
import type { Box, Mark, Picture } from '@shared/picture/picture'
import { inksOf } from '@shared/picture/style'
import { fromDrawn, toDrawn, viewOf } from '@shared/picture/view'
import { cellKey } from '@shared/puzzle/grids/cells'
import type { Cell, Point } from '@shared/puzzle/grids/grid'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { cellToward, middleOf } from '@shared/puzzle/grids/plane'
import { boardCells, type Puzzle } from '@shared/puzzle/puzzle'
import { useEventListener } from '@vueuse/core'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { shortcutKey } from '../../base/commands/keys'
import { SELECT_ALL } from '../../base/commands/select-all'
import { ARROWS } from '../../base/stage/arrows'
import PictureStage from '../../base/stage/PictureStage.vue'
import StageTip from '../../base/stage/StageTip.vue'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useStageCommands } from '../../base/stage/use-stage-commands'
import ColourPalette from './ColourPalette.vue'
import DrawingToolbar from './DrawingToolbar.vue'
import type { EditorTool } from './editor-tools'
import { useGesture } from './use-gesture'
import { useGridLines } from './use-grid-lines'

// Draws the board of `puzzle` by mouse or keyboard. A piece is drawn as the board of a scratch puzzle.
const props = defineProps<{
  label: string
  puzzle: Puzzle
  picture: Picture
  tools: readonly EditorTool[]
  fitKey?: unknown
  overlay?: Picture | null
  /** Follows the pointer in place of the tool's cursor. */
  carried?: Picture | null
  /** Whether a piece is in the hand, even while the pointer is off the stage. */
  carrying?: boolean
  tip?: string
  /** Sees each press first, and returns true to keep it from the tool. */
  intercept?: (at: Point, byMouse: boolean) => boolean
  inDialog?: boolean
}>()
const emit = defineEmits<{ edit: [puzzle: Puzzle]; refuse: [sentence: string]; turn: [] }>()
const toolId = defineModel<string>('toolId', { required: true })
const selection = defineModel<readonly Cell[]>('selection', { required: true })

/** The room shown around the origin while nothing is drawn. */
const BLANK_PAGE: Box = { x: -2, y: -2, width: 12, height: 10 }
const RIGHT_BUTTON = 2

const stage = useTemplateRef('stage')
const style = usePictureStyle()
const inks = computed(() => inksOf(style.value))
const grid = computed(() => gridNamed(props.puzzle.grid))
const turned = computed(() => props.puzzle.turned)
const view = computed(() => viewOf({ grid: grid.value.name, turned: turned.value }))
const tool = computed(() => props.tools.find(({ id }) => id === toolId.value) ?? props.tools[0])
const cells = computed(() => boardCells(props.puzzle.board))

/** A margin of free cells lets the board grow without a pan. */
const bounds = computed<Box>(() => {
  if (cells.value.length === 0) return BLANK_PAGE
  const { x, y, width, height } = props.picture.bounds
  return { x: x - 0.7, y: y - 0.7, width: width + 1.4, height: height + 1.4 }
})

function middle(): Point {
  const { x, y, width, height } = BLANK_PAGE
  if (cells.value.length > 0) return middleOf(grid.value, cells.value)
  return fromDrawn({ x: x + width / 2, y: y + height / 2 }, turned.value)
}

// The centre of symmetry is fixed when a mode is chosen, so that it does not wander while painting.
const mode = ref(0)
const modes = computed(() => paintingModes(grid.value, turned.value))
const centre = shallowRef(middle())
const mirrors = computed(() =>
  kaleidoscope(grid.value, modes.value[mode.value], [centre.value.x, centre.value.y, 0]),
)
watch(grid, () => (mode.value = 0), { flush: 'sync' })
watch([mode, () => props.fitKey], () => (centre.value = middle()))

/** Where the mouse or the keyboard's cursor is, in the grid's plane. */
const pointer = shallowRef<Point | null>(null)
const byKeyboard = ref(false)
const cursorCell = computed(() => pointer.value && grid.value.cellAt(pointer.value))
/** The board that the last gesture made. A board from undo or a paste may lie out of sight. */
let drawn = props.puzzle.board

function attempt(step: () => void): void {
  try {
    step()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    emit('refuse', error.message)
  }
}

function commit(action: Action): void {
  attempt(() => {
    const changed = perform(props.puzzle, action)
    drawn = changed.board
    if (changed !== props.puzzle) emit('edit', changed)
    const selects = action.type === 'select' || action.type === 'move'
    selection.value = selects ? affectedCells(action) : []
  })
}

const gesture = useGesture(commit)
watch([() => props.puzzle, toolId], gesture.cancel)
watch(
  () => props.puzzle.board,
  (board) => board !== drawn && stage.value?.keepInSight(),
  { flush: 'post' },
)

function begin(at: Point, erasing: boolean): void {
  if (props.intercept?.(at, !byKeyboard.value)) return
  const scene = { grid: grid.value, puzzle: props.puzzle, selection: selection.value, erasing }
  const start = tool.value.begin
  if (start) attempt(() => gesture.begin(start({ ...scene, images: mirrors.value.images }, at)))
}

function onMove(point: Point): void {
  if (byKeyboard.value && gesture.pending.value) return
  byKeyboard.value = false
  pointer.value = fromDrawn(point, turned.value)
  gesture.extend(pointer.value)
}

function onPress(point: Point, { button, altKey }: PointerEvent): void {
  gesture.cancel()
  onMove(point)
  begin(fromDrawn(point, turned.value), button === RIGHT_BUTTON || altKey)
}

function moveCursor(cell: Cell): Point {
  byKeyboard.value = true
  pointer.value = grid.value.centre(cell)
  stage.value?.reveal(toDrawn(pointer.value, turned.value))
  return pointer.value
}

function currentCell(): Cell {
  return cursorCell.value ?? grid.value.cellAt(middle())
}

/** Enter is a click at the cursor, and the arrows with Shift held are a drag. */
function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey) return
  const [arrow, cell] = [ARROWS[event.key], currentCell()]
  if (arrow) {
    if (event.shiftKey && !gesture.pending.value && !props.carried) begin(moveCursor(cell), false)
    const next = cellToward(grid.value, cell, fromDrawn(arrow, turned.value))
    gesture.extend(moveCursor(next), true)
  } else if (event.key === 'Enter' || event.key === ' ') {
    // A carried piece drops exactly where it is shown.
    begin(props.carried && pointer.value ? pointer.value : moveCursor(cell), false)
    gesture.finish()
  } else if (shortcutKey(event).toLowerCase() === 'x') {
    const siblings = grid.value.cellsAt(cell[0], cell[1])
    gesture.extend(moveCursor(siblings[((cell[2] ?? 0) + 1) % siblings.length]), true)
  } else return
  event.preventDefault()
}

useEventListener('keyup', ({ key }) => key === 'Shift' && byKeyboard.value && gesture.finish())
useEventListener('blur', gesture.cancel)

function selectBoard(): void {
  toolId.value = 'select'
  selection.value = cells.value
}

useStageCommands(
  [
    { ...SELECT_ALL, enabled: () => true, run: selectBoard },
    {
      id: 'select-board',
      label: 'Select all cells',
      key: 'A',
      menu: 'Tools',
      section: 30,
      run: selectBoard,
    },
    {
      id: 'erase-selection',
      label: 'Erase selected cells',
      key: 'Delete',
      otherKeys: ['Backspace'],
      menu: 'Tools',
      section: 30,
      enabled: () => selection.value.length > 0,
      run: () => commit({ type: 'mark', cells: selection.value, state: 'empty' }),
    },
    {
      id: 'cancel-gesture',
      label: 'Cancel',
      key: 'Esc',
      enabled: () => gesture.pending.value !== null || selection.value.length > 0,
      run: () => (gesture.pending.value ? gesture.cancel() : (selection.value = [])),
    },
  ],
  props.inDialog,
)

const { lines, look } = useGridLines(() => props.puzzle)
const layerOf = (marks: readonly Mark[]): Picture => ({ bounds: BLANK_PAGE, marks })
const guides = computed(() =>
  layerOf([
    ...(props.overlay?.marks ?? []),
    ...highlightMarks(view.value, selection.value, inks.value.axis, 0.22),
    ...kaleidoscopeMarks(mirrors.value, turned.value, inks.value),
  ]),
)
const live = computed(() => {
  if (props.carried) return props.carried
  const action = gesture.pending.value
  if (action) return layerOf(previewMarks(view.value, action, inks.value))
  if (!cursorCell.value || !tool.value.begin) return null
  return layerOf(
    highlightMarks(view.value, [cursorCell.value], inks.value.axis, byKeyboard.value ? 0.25 : 0.1),
  )
})

const KEYBOARD_TIP = 'Enter uses the tool. Shift and the arrows drag.'
const shownTip = computed(() => {
  if (props.tip) return props.tip
  const cell = byKeyboard.value && cursorCell.value
  return cell ? `Cell ${cellKey(cell)}. ${KEYBOARD_TIP}` : tool.value.tip
})

defineExpose({
  pointer,
  /** Takes the focus, and shows the keyboard's cursor. */
  focus() {
    stage.value?.focus()
    moveCursor(currentCell())
  },
})
</script>

<template>
  <PictureStage
    ref="stage"
    :label
    :layers="[lines, picture, guides, live]"
    :bounds
    :fit-key
    :in-dialog
    :drag-pans="!tool.begin && !carried"
    :cursor="carried ? 'grabbing' : 'crosshair'"
    :carrying
    @turn="emit('turn')"
    @press="onPress"
    @move="onMove"
    @release="gesture.finish"
    @cancel="gesture.cancel"
    @leave="pointer = byKeyboard ? pointer : null"
    @key="onKey"
    @look="look"
  >
    <DrawingToolbar v-model:tool-id="toolId" v-model:mode="mode" :tools :modes :in-dialog />
    <ColourPalette v-if="tool.id === 'colour'" :puzzle @edit="emit('edit', $event)" />
    <slot v-if="!gesture.pending.value" />
    <StageTip>{{ shownTip }}</StageTip>
  </PictureStage>
</template>
