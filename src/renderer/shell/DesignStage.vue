<script setup lang="ts">
import EditorStage from '../features/editor/EditorStage.vue'
import { useCuttingTools } from '../features/pieces/cutting/use-cutting-tools'
import SelectionActions from '../features/pieces/SelectionActions.vue'
import { useSweepTool } from '../features/sweep/use-sweep-tool'
import { useTraceTool } from '../features/tracing/use-trace-tool'

const addedTools = [useTraceTool(), ...useCuttingTools(), useSweepTool()]
</script>

<template>
  <EditorStage :added-tools><SelectionActions /></EditorStage>
</template>
