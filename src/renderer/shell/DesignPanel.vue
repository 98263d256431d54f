<script setup lang="ts">
import BoardPanel from '../features/editor/BoardPanel.vue'
import EditorWhole from '../features/editor/EditorWhole.vue'
import LiveCount from '../features/live-count/LiveCount.vue'
import SweepPanel from '../features/sweep/SweepPanel.vue'
</script>

<template>
  <div>
    <EditorWhole />
    <LiveCount />
    <SweepPanel />
    <BoardPanel />
  </div>
</template>

<style scoped>
/* As tall as its content, so that a solid's whole stays in sight all the way down. */
div:has(> .board-whole) {
  align-self: start;
}
</style>
