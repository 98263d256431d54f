<script setup lang="ts">
import BoardPresets from './BoardPresets.vue'
import BoardSymmetries from './BoardSymmetries.vue'
import BoardTransforms from './BoardTransforms.vue'
import { useEditor } from './editor-store'

const editor = useEditor()
</script>

<template>
  <div class="board-panel">
    <BoardPresets />
    <!-- Its commands are named for a flat grid or for a solid. -->
    <BoardTransforms :key="String(editor.view.grid.isSolid)" />
    <BoardSymmetries />
  </div>
</template>

<style scoped>
.board-panel {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 22px;
  padding: 18px 16px;
}
.board-panel > section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}
</style>
