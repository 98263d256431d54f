<script setup lang="ts">
import BoardPanel from '../features/editor/BoardPanel.vue'
import EditorWhole from '../features/editor/EditorWhole.vue'
import LiveCount from '../features/live-count/LiveCount.vue'
import SweepPanel from '../features/sweep/SweepPanel.vue'
import { useTracing } from '../features/tracing/tracing-store'
import TracingPanel from '../features/tracing/TracingPanel.vue'

const tracing = useTracing()
</script>

<template>
  <div>
    <TracingPanel v-if="tracing.isOn" />
    <EditorWhole />
    <LiveCount />
    <!-- The outlines of a sweep's groups would cross the answer. -->
    <SweepPanel v-if="!tracing.isOn" />
    <div v-show="!tracing.isOn"><BoardPanel /></div>
  </div>
</template>

<style scoped>
/* As tall as its content, so that a solid's whole stays in sight all the way down. */
div:has(> .board-whole) {
  align-self: start;
}
</style>
