<script setup lang="ts">
import { useShortcuts } from './commands/use-shortcuts'
import { useHistoryCommands } from './document/use-history-commands'
import StatusBar from './shell/StatusBar.vue'
import TopBar from './shell/TopBar.vue'
import ViewPanes from './shell/ViewPanes.vue'

useShortcuts()
useHistoryCommands()
</script>

<template>
  <div class="window">
    <TopBar />
    <ViewPanes />
    <StatusBar />
  </div>
</template>

<style scoped>
.window {
  display: grid;
  grid-template: 52px minmax(0, 1fr) 36px / minmax(0, 1fr);
  height: 100vh;
}
</style>
