<script setup lang="ts">
import { leftToLay } from '@shared/features/editor/laying'
import { boardPicture } from '@shared/picture/board-picture'
import { boardCells } from '@shared/puzzle/puzzle'
import {
  type ComponentInstance,
  computed,
  onMounted,
  useTemplateRef,
  watch,
  watchEffect,
} from 'vue'
import { useNotices } from '../../base/controls/notices-store'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useDocument } from '../../state/document-store'
import DrawingSurface from './DrawingSurface.vue'
import { useEditor } from './editor-store'
import { EDITOR_TOOLS, type EditorTool } from './editor-tools'
import { useCopyCells } from './use-copy-cells'
import { usePinning } from './use-pinning'

const { addedTools } = defineProps<{ addedTools: readonly EditorTool[] }>()

const store = useDocument()
const editor = useEditor()
const notices = useNotices()
const style = usePictureStyle()
useCopyCells()

const surface = useTemplateRef<ComponentInstance<typeof DrawingSurface>>('surface')
const { remaining, preview, tip, intercept, turn } = usePinning(
  () => surface.value?.pointer ?? null,
)
// Select and Pan stay last.
const tools = [...EDITOR_TOOLS.slice(0, -2), ...addedTools, ...EDITOR_TOOLS.slice(-2)]
const tool = computed(() =>
  editor.holding ? undefined : tools.find(({ id }) => id === editor.toolId),
)
const picture = computed(
  () => tool.value?.picture?.() ?? boardPicture(remaining.value, style.value, editor.view),
)
watchEffect(() => (editor.toolPieces = tool.value?.pieces?.()))
const overlay = computed(() => ({
  bounds: picture.value.bounds,
  marks: editor.overlays.flatMap((marks) => marks()),
}))

// A piece taken up by its button is steered by the keys, so the stage needs the focus.
const steered = computed(() => editor.holding?.dragged === false)
watch(steered, (now) => now && surface.value?.focus(), { flush: 'post' })
onMounted(() => steered.value && surface.value?.focus())
</script>

<template>
  <DrawingSurface
    ref="surface"
    v-model:tool-id="editor.toolId"
    v-model:selection="editor.selection"
    label="Board"
    :puzzle="store.puzzle"
    :picture
    :tools
    :view="editor.view"
    :fit-key="editor.fitKey"
    :overlay
    :carried="preview"
    :carrying="editor.holding !== null"
    :tip="tip || tool?.tipForNow?.()"
    :intercept="(at, byMouse) => tool?.intercept?.(at) || intercept(at, byMouse)"
    @edit="(changed) => store.edit(() => changed)"
    @turn="turn"
    @refuse="notices.tell"
  >
    <div v-if="boardCells(store.puzzle.board).length === 0 && !editor.holding" class="blank">
      <h2>Draw a board</h2>
      <p class="muted">Drag across the grid, paste a drawing, or pick a shape on the right.</p>
      <p v-if="leftToLay(store.puzzle) > 0" class="muted">
        Or drag the pieces here, and lay them out as a figure.
      </p>
    </div>
    <template #foot><slot /></template>
  </DrawingSurface>
</template>

<style scoped>
.blank {
  position: absolute;
  top: 16px;
  left: 50%;
  width: max-content;
  padding: 10px 18px;
  border-radius: var(--radius);
  background: var(--stage);
  text-align: center;
  translate: -50%;
  pointer-events: none;
}
h2 {
  font-size: 15px;
}
</style>
