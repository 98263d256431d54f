<script setup lang="ts">
import { watch } from 'vue'
import { useCommands } from '../base/commands/commands-store'
import { SELECT_ALL } from '../base/commands/select-all'
import { useTypingRecord } from '../base/commands/typing'
import { useKeyHandover } from '../base/commands/use-key-handover'
import { useNativeMenu } from '../base/commands/use-native-menu'
import { useShortcuts } from '../base/commands/use-shortcuts'
import { useDoubleClickGuard } from '../base/controls/double-clicks'
import { closeDialogs } from '../base/controls/open-dialogs'
import DocumentQuestions from '../features/document/DocumentQuestions.vue'
import DropTarget from '../features/document/DropTarget.vue'
import { useFileCommands } from '../features/document/use-file-commands'
import { useHistoryCommands } from '../features/document/use-history-commands'
import { useRestoredDocument } from '../features/document/use-restored-document'
import { useTracing } from '../features/tracing/tracing-store'
import { useDocument } from '../state/document-store'
import StatusBar from './StatusBar.vue'
import TopBar from './TopBar.vue'
import ViewPanes from './ViewPanes.vue'

useDoubleClickGuard()
useKeyHandover()
useTypingRecord()
useShortcuts()
useNativeMenu()
useFileCommands()
useHistoryCommands()
useCommands([SELECT_ALL])
const restored = useRestoredDocument()
const [store, tracing] = [useDocument(), useTracing()]

// Whoever left pins goes on tracing: with the brush, a drag would change the board. This comes after
// the editor has put its usual tool in hand.
watch(
  () => store.opened,
  () => !store.cover && store.puzzle.placed.length > 0 && tracing.start(),
  { flush: 'post' },
)

// Open Recent, or a double click on a file, opens another document even behind a dialog.
watch(() => store.opened, closeDialogs, { flush: 'sync' })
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
