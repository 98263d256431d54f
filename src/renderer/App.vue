<script setup lang="ts">
import { useNativeMenu } from './commands/use-native-menu'
import { useShortcuts } from './commands/use-shortcuts'
import DocumentQuestions from './document/DocumentQuestions.vue'
import DropTarget from './document/DropTarget.vue'
import { useFileCommands } from './document/use-file-commands'
import { useHistoryCommands } from './document/use-history-commands'
import { useRestoredDocument } from './document/use-restored-document'
import StatusBar from './shell/StatusBar.vue'
import TopBar from './shell/TopBar.vue'
import ViewPanes from './shell/ViewPanes.vue'

useShortcuts()
useNativeMenu()
useFileCommands()
useHistoryCommands()
const restored = useRestoredDocument()
</script>

<template>
  <div v-if="restored" class="window">
    <TopBar />
    <ViewPanes />
    <StatusBar />
    <DropTarget />
  </div>
  <DocumentQuestions />
</template>

<style scoped>
.window {
  display: grid;
  grid-template: 52px minmax(0, 1fr) 36px / minmax(0, 1fr);
  height: 100vh;
}
</style>
