<script setup lang="ts">
import CommandButton from '../base/commands/CommandButton.vue'
import WelcomeButton from '../features/welcome/WelcomeButton.vue'
import DocumentTitle from './DocumentTitle.vue'
import { TOP_BAR_ACTIONS } from './views'
import ViewSwitch from './ViewSwitch.vue'
</script>

<template>
  <header>
    <DocumentTitle />
    <ViewSwitch />
    <div class="actions">
      <div class="history">
        <CommandButton id="undo" />
        <CommandButton id="redo" />
      </div>
      <WelcomeButton />
      <component :is="action" v-for="(action, index) in TOP_BAR_ACTIONS" :key="index" />
    </div>
  </header>
</template>

<style scoped>
header {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto 1fr;
  align-items: center;
  gap: 16px;
  padding: 0 16px 0 8px;
  border-bottom: 1px solid var(--line);
}
.actions {
  display: flex;
  align-items: center;
  justify-content: flex-end;
  gap: 8px;
}
.history {
  display: flex;
}
</style>
