<script setup lang="ts">
import { ref } from 'vue'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useCommands } from '../../base/commands/commands-store'
import SearchDetails from './SearchDetails.vue'
import SearchOutcome from './SearchOutcome.vue'
import SearchProgress from './SearchProgress.vue'
import StoredRuns from './StoredRuns.vue'

const dialog = ref<'details' | 'stored' | null>(null)

useCommands([
  {
    id: 'search-details',
    label: 'Search details…',
    key: 'CmdOrCtrl+I',
    menu: 'Search',
    run: () => (dialog.value = 'details'),
  },
  {
    id: 'stored-runs',
    label: 'Stored runs…',
    menu: 'Search',
    run: () => (dialog.value = 'stored'),
  },
])

/** Opening Stored runs closes Search details, whose `close` event must not close Stored runs. */
function close(closed: typeof dialog.value): void {
  if (dialog.value === closed) dialog.value = null
}
</script>

<template>
  <SearchOutcome />
  <SearchProgress />
  <CommandButton id="search-details" class="details" variant="quiet">
    <span class="muted">Search details</span>
  </CommandButton>
  <Teleport to="body">
    <SearchDetails v-if="dialog === 'details'" @close="close('details')" />
    <StoredRuns v-if="dialog === 'stored'" @close="close('stored')" />
  </Teleport>
</template>

<style scoped>
button.details {
  height: 26px;
  margin-right: -8px;
}
</style>
