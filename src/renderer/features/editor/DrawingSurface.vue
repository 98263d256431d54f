<script setup lang="ts">
import { kaleidoscopeMarks, previewMarks, shownCells } from '@shared/features/editor/marks'
import { kaleidoscope, paintingModes } from '@shared/features/editor/symmetric-painting'
import { type Action, affectedCells, perform, unitAt } from '@shared/features/editor/tools'
import { InputError } from '@shared/input-error'
import { highlightMarks } from '@shared/picture/guides'
import { layersBounds } from '@shared/picture/layer-marks'
import type { Box, Mark, Picture } from '@shared/picture/picture'
import { inksOf } from '@shared/picture/style'
import { boundsOf, fromDrawn, toDrawn, type View } from '@shared/picture/view'
import { cellKey } from '@shared/puzzle/grids/cells'
import type { Cell, Point, Vector } from '@shared/puzzle/grids/grid'
import { cellInNextLayer, cellsNear, meanPlace } from '@shared/puzzle/grids/places'
import { cellToward } from '@shared/puzzle/grids/plane'
import { withoutUnits } from '@shared/puzzle/grids/units'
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
import { type EditorTool, tipFor } from './editor-tools'
import { LAYER_KEYS } from './held-commands'
import { useGesture } from './use-gesture'
import { useGridLines } from './use-grid-lines'

// Draws the board of `puzzle` by mouse or keyboard. A piece is drawn as the board of a scratch puzzle.
const props = defineProps<{
  label: string
  puzzle: Puzzle
  /** From `useDrawingView`. The pictures are drawn in it. */
  view: View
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
const grid = computed(() => props.view.grid)
const turned = computed(() => props.puzzle.turned)
const tool = computed(() => props.tools.find(({ id }) => id === toolId.value) ?? props.tools[0])
const cells = computed(() => boardCells(props.puzzle.board))

/** A margin of free cells lets the board grow without a pan. */
const bounds = computed<Box>(() => {
  const panels = layersBounds(props.view, 0.2)
  if (panels) return panels
  if (cells.value.length === 0) return BLANK_PAGE
  const { x, y, width, height } = props.picture.bounds
  return { x: x - 0.7, y: y - 0.7, width: width + 1.4, height: height + 1.4 }
})

function middle(): Vector {
  const { layers, place } = grid.value
  const lowest = layers?.cells().filter(([, , z]) => z === layers.panels[0].z)
  const drawnCells = cells.value.length > 0 ? cells.value : lowest
  if (drawnCells) return meanPlace(drawnCells.map(place))
  const { x, y, width, height } = BLANK_PAGE
  const at = fromDrawn({ x: x + width / 2, y: y + height / 2 }, turned.value)
  return [at.x, at.y, 0]
}

// The centre of symmetry is fixed when a mode is chosen, so that it does not wander while painting.
const mode = ref(0)
const modes = computed(() => paintingModes(grid.value, turned.value))
const centre = shallowRef(middle())
const mirrors = computed(() => kaleidoscope(grid.value, modes.value[mode.value], centre.value))
watch(
  () => grid.value.name,
  () => (mode.value = 0),
  { flush: 'sync' },
)
watch([mode, () => props.fitKey], () => (centre.value = middle()))

/** Where the mouse or the keyboard's cursor is, in the grid's plane. */
const pointer = shallowRef<Point | null>(null)
const byKeyboard = ref(false)
const isFine = ref(false)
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
// When a solid's panels move, the stage is fitted again, and the keyboard's cursor keeps its cell.
watch(grid, (now, before) => {
  if (now.layers && before.layers && pointer.value && byKeyboard.value) {
    pointer.value = now.centre(before.cellAt(pointer.value))
  }
})
const panelsKey = computed(() => [props.fitKey, JSON.stringify(grid.value.layers?.panels)].join())
watch(
  () => props.puzzle.board,
  (board) => {
    if (cells.value.length === 0) return
    stage.value?.keepInSight(boundsOf(props.view, cells.value, 0.1), board === drawn)
  },
  { flush: 'post' },
)

/** A `fine` press takes single cells, where a plain one takes whole units. */
function begin(at: Point, { erasing = false, fine = false } = {}): void {
  if (props.intercept?.(at, !byKeyboard.value)) return
  const own = fine ? withoutUnits(grid.value) : grid.value
  const scene = { grid: own, puzzle: props.puzzle, selection: selection.value, erasing }
  const start = tool.value.begin
  if (start) attempt(() => gesture.begin(start({ ...scene, images: mirrors.value.images }, at)))
}

function onMove(point: Point, { shiftKey }: PointerEvent): void {
  if (byKeyboard.value && gesture.pending.value) return
  isFine.value = shiftKey
  byKeyboard.value = false
  pointer.value = fromDrawn(point, turned.value)
  gesture.extend(pointer.value)
}

function onPress(point: Point, event: PointerEvent): void {
  gesture.cancel()
  onMove(point, event)
  const erasing = event.button === RIGHT_BUTTON || event.altKey
  begin(fromDrawn(point, turned.value), { erasing, fine: event.shiftKey })
}

function moveCursor(cell: Cell): Point {
  byKeyboard.value = true
  isFine.value = false
  pointer.value = grid.value.centre(cell)
  stage.value?.reveal(toDrawn(pointer.value, turned.value))
  return pointer.value
}

function currentCell(): Cell {
  const [{ layers }, cell] = [grid.value, cursorCell.value]
  if (cell && (layers?.shows(cell) ?? true)) return cell
  const [x, y] = middle()
  return layers ? cellsNear(grid.value, middle(), 0)[0] : grid.value.cellAt({ x, y })
}

/** Where a key takes the cursor. X leads on to the next cell with the same x and y. */
function cellAfter(event: KeyboardEvent, cell: Cell): Cell | undefined {
  const [arrow, letter] = [ARROWS[event.key], shortcutKey(event).toLowerCase()]
  if (arrow) return cellToward(grid.value, cell, fromDrawn(arrow, turned.value))
  const step = LAYER_KEYS[letter]
  if (!step) return undefined
  if (grid.value.isSolid) return cellInNextLayer(grid.value, cell, step)
  const siblings = grid.value.cellsAt(cell[0], cell[1])
  return siblings.at(((cell[2] ?? 0) + step) % siblings.length)
}

/** Enter is a click at the cursor, and moves with Shift held are a drag. */
function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey) return
  const cell = currentCell()
  const next = cellAfter(event, cell)
  if (next) {
    if (event.shiftKey && !gesture.pending.value && !props.carried) begin(moveCursor(cell))
    gesture.extend(moveCursor(next), true)
  } else if (event.key === 'Enter' || event.key === ' ') {
    // A carried piece drops exactly where it is shown.
    begin(props.carried && pointer.value ? pointer.value : moveCursor(cell), {
      fine: event.shiftKey,
    })
    gesture.finish()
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

const { lines, look } = useGridLines(() => props.view)
const layerOf = (marks: readonly Mark[]): Picture => ({ bounds: BLANK_PAGE, marks })
const guides = computed(() =>
  layerOf([
    ...(props.overlay?.marks ?? []),
    ...highlightMarks(props.view, selection.value, inks.value.axis, 0.22),
    ...kaleidoscopeMarks(props.view, mirrors.value, inks.value),
  ]),
)
const live = computed(() => {
  if (props.carried) return props.carried
  const action = gesture.pending.value
  if (action) return layerOf(previewMarks(props.view, action, inks.value))
  if (!pointer.value || !tool.value.begin) return null
  const own = isFine.value ? withoutUnits(grid.value) : grid.value
  const unit = unitAt({ grid: own, puzzle: props.puzzle }, pointer.value)
  const shown = shownCells(props.view, unit)
  return layerOf(highlightMarks(props.view, shown, inks.value.axis, byKeyboard.value ? 0.25 : 0.1))
})

const KEYBOARD_TIP = 'Enter uses the tool. Shift and the arrows drag.'
const shownTip = computed(() => {
  if (props.tip) return props.tip
  const cell = byKeyboard.value && cursorCell.value
  if (!cell) return tipFor(tool.value, grid.value)
  const layers = grid.value.isSolid ? ' X goes up a layer, and Z down.' : ''
  return `Cell ${cellKey(cell)}. ${KEYBOARD_TIP}${layers}`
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
    :fit-key="panelsKey"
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
    <template #top>
      <DrawingToolbar
        v-model:tool-id="toolId"
        v-model:mode="mode"
        :puzzle
        :tools
        :modes
        :fit-key
        :in-dialog
      />
      <ColourPalette v-if="tool.id === 'colour'" :puzzle @edit="emit('edit', $event)" />
    </template>
    <slot v-if="!gesture.pending.value" />
    <template #foot>
      <StageTip>{{ shownTip }}</StageTip>
      <slot v-if="!gesture.pending.value" name="foot" />
    </template>
  </PictureStage>
</template>
