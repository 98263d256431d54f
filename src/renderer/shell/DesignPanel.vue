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
