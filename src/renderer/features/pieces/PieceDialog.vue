<script setup lang="ts">
import { Undo2 } from '@lucide/vue'
import { pieceColours } from '@shared/picture/colours'
import { layerMarks } from '@shared/picture/layer-marks'
import { piecePicture } from '@shared/picture/piece-picture'
import { inksOf } from '@shared/picture/style'
import { addDrawnPieces, reshapePiece } from '@shared/puzzle/edits/pieces'
import { regions, usualMoves } from '@shared/puzzle/grids/cells'
import type { Cell } from '@shared/puzzle/grids/grid'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { emptyPuzzle, type Puzzle } from '@shared/puzzle/puzzle'
import { counted } from '@shared/wording'
import { useEventListener } from '@vueuse/core'
import { computed, ref, shallowRef } from 'vue'
import type { Command } from '../../base/commands/command'
import AppButton from '../../base/controls/AppButton.vue'
import ModalDialog from '../../base/controls/ModalDialog.vue'
import { useNotices } from '../../base/controls/notices-store'
import RefusalText from '../../base/controls/RefusalText.vue'
import CommandIcons from '../../base/stage/CommandIcons.vue'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useStageCommands } from '../../base/stage/use-stage-commands'
import WholeView from '../../base/stage/WholeView.vue'
import { useDocument } from '../../state/document-store'
import { useEdit } from '../../state/use-edit'
import DrawingSurface from '../editor/DrawingSurface.vue'
import { EDITOR_TOOLS } from '../editor/editor-tools'
import { useDrawingView } from '../editor/use-drawing-view'
import { movesLabels } from './moves'

const { which } = defineProps<{ which: number | 'new' }>()
const emit = defineEmits<{ close: [] }>()

const store = useDocument()
const notices = useNotices()
const style = usePictureStyle()
const { refusal, tryEdit } = useEdit()
const tools = EDITOR_TOOLS.filter(({ boardOnly }) => !boardOnly)
const toolId = ref(tools[0].id)
const selection = shallowRef<readonly Cell[]>([])

const grid = gridNamed(store.puzzle.grid)
const old = which === 'new' ? undefined : store.puzzle.pieces[which]
/** The piece is the board of a scratch puzzle. These are its states so far, the present one last. */
const drafts = shallowRef<readonly Puzzle[]>([
  {
    ...emptyPuzzle(store.puzzle.grid),
    turned: store.puzzle.turned,
    board: { cells: old?.cells ?? [], optional: [], cellColors: old?.cellColors },
  },
])
const draft = computed(() => drafts.value[drafts.value.length - 1])
const cells = computed(() => draft.value.board.cells)
/** The separate shapes of a new drawing, each of which could be a piece. */
const shapes = computed(() => (which === 'new' ? regions(grid, cells.value) : []))
const cellColors = computed(() => draft.value.board.cellColors)
const view = useDrawingView(() => draft.value)
const body = computed(() => ({
  cells: cells.value,
  fill: which === 'new' ? inksOf(style.value).hatch : pieceColours(store.puzzle)[which],
  cellColors: cellColors.value,
  divided: true,
}))
const picture = computed(() => {
  const { fill, cellColors } = body.value
  const { bounds, marks } = piecePicture(view.value, cells.value, fill, style.value, { cellColors })
  return { bounds, marks: [...layerMarks(view.value, cells.value, style.value), ...marks] }
})

function show(states: readonly Puzzle[]): void {
  drafts.value = states
  selection.value = []
  refusal.value = ''
}

const commands: Command[] = [
  {
    id: 'undo-stroke',
    label: 'Undo stroke',
    key: 'CmdOrCtrl+Z',
    icon: Undo2,
    enabled: () => drafts.value.length > 1,
    run: () => show(drafts.value.slice(0, -1)),
  },
]
useStageCommands(commands, true)

const holdsWork = computed(() => drafts.value.length > 1 && cells.value.length > 0)

useEventListener('keydown', (event) => {
  if (event.key !== 'Escape' || !holdsWork.value) return
  // The stage may yet use the key, to cancel a stroke or a selection.
  setTimeout(() => event.defaultPrevented || (refusal.value = 'To discard this, press Cancel.'))
})

/** Adds the shapes, and tells their moves unless every piece has the usual ones. */
function add(added: readonly (readonly Cell[])[]): void {
  const before = store.puzzle.pieces
  if (!tryEdit((puzzle) => addDrawnPieces(puzzle, added, cellColors.value))) return
  emit('close')
  const { pieces } = store.puzzle
  if (pieces.every(({ moves }) => moves === usualMoves(grid))) return
  const fresh = pieces.slice(before.length)
  const described = fresh.map(
    ({ name, moves }) => `${name} (${movesLabels(grid)[moves].toLowerCase()})`,
  )
  notices.tell(`Added ${described.join(', ') || 'a copy of a piece that was listed already'}.`)
}

function save(): void {
  if (which === 'new') return add([cells.value])
  if (tryEdit((puzzle) => reshapePiece(puzzle, which, cells.value, cellColors.value))) emit('close')
}
</script>

<template>
  <ModalDialog
    :title="which === 'new' ? 'Draw a piece' : 'Redraw the piece'"
    :width="grid.isSolid ? 920 : 640"
    :holds-work
    @close="emit('close')"
  >
    <div class="views">
      <DrawingSurface
        v-model:tool-id="toolId"
        v-model:selection="selection"
        class="drawing"
        label="Piece"
        in-dialog
        :puzzle="draft"
        :view
        :picture
        :tools
        @edit="show([...drafts, $event])"
        @refuse="refusal = $event"
      />
      <WholeView v-if="grid.isSolid" label="The whole piece" :puzzle="draft" :bodies="[body]" />
    </div>
    <template #actions>
      <div class="state">
        <CommandIcons :commands />
        <span class="muted">{{ counted(cells.length, 'cell') }}</span>
        <RefusalText :text="refusal" />
      </div>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <template v-if="shapes.length > 1">
        <AppButton @click="save">Add as one piece</AppButton>
        <AppButton variant="primary" @click="add(shapes)"
          >Add {{ counted(shapes.length, 'piece') }}</AppButton
        >
      </template>
      <AppButton v-else variant="primary" :disabled="cells.length === 0" @click="save">
        {{ which === 'new' ? 'Add piece' : 'Save piece' }}
      </AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.views {
  display: flex;
  height: 440px;
  overflow: hidden;
  border-radius: 10px;
  background: var(--stage);
}
.drawing {
  flex: 1;
}
.whole-view {
  width: 28%;
  border-left: 1px solid var(--line);
}
.state {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 8px;
}
span {
  white-space: nowrap;
}
</style>
