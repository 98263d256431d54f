<script setup lang="ts">
import { computed } from 'vue'
import BoardPanel from '../features/editor/BoardPanel.vue'
import EditorWhole from '../features/editor/EditorWhole.vue'
import LiveCount from '../features/live-count/LiveCount.vue'
import SweepPanel from '../features/sweep/SweepPanel.vue'
import { useTracing } from '../features/tracing/tracing-store'
import TracingPanel from '../features/tracing/TracingPanel.vue'
import { useDocument } from '../state/document-store'

const [store, tracing] = [useDocument(), useTracing()]
const order = computed(() =>
  store.puzzle.sweep.length > 0 ? ['sweep', 'board'] : ['board', 'sweep'],
)
</script>

<template>
  <div>
    <TracingPanel v-if="tracing.isOn" />
    <EditorWhole />
    <LiveCount />
    <div v-for="part in order" v-show="!tracing.isOn" :key="part" class="folds">
      <BoardPanel v-if="part === 'board'" />
      <!-- The outlines of a sweep's groups would cross the answer. -->
      <SweepPanel v-else-if="!tracing.isOn" />
    </div>
  </div>
</template>

<style scoped>
/* As tall as its content, so that a solid's whole stays in sight all the way down. */
div:has(> .board-whole) {
  align-self: start;
}
.folds > :deep(section) {
  padding: 6px 16px;
  border-bottom: 1px solid var(--line);
}
.folds > :deep(section > .content) {
  gap: 8px;
  padding-bottom: 8px;
}
</style>
