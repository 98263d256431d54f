<script setup lang="ts">
import BoardPanel from '../editor/BoardPanel.vue'
import LiveCount from '../live-count/LiveCount.vue'
import SweepPanel from '../sweep/SweepPanel.vue'
</script>

<template>
  <div>
    <LiveCount />
    <SweepPanel />
    <BoardPanel />
  </div>
</template>
