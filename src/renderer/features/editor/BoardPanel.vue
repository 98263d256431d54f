<script setup lang="ts">
import BoardPresets from './BoardPresets.vue'
import BoardSymmetries from './BoardSymmetries.vue'
import BoardTransforms from './BoardTransforms.vue'
import { useEditor } from './editor-store'

const editor = useEditor()
</script>

<template>
  <BoardPresets />
  <!-- Its commands are named for a flat grid or for a solid. -->
  <BoardTransforms :key="String(editor.view.grid.isSolid)" />
  <BoardSymmetries />
</template>
