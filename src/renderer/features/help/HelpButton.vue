<script setup lang="ts">
import type { Place } from '@shared/features/manual/page'
import { defineAsyncComponent, ref } from 'vue'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useCommands } from '../../base/commands/commands-store'
import { useManual } from '../../state/manual-store'
import { useView } from '../../state/view-store'
import ShortcutsDialog from './ShortcutsDialog.vue'

// The manual's text and its parser are no part of starting up.
const ManualDialog = defineAsyncComponent(() => import('./ManualDialog.vue'))

/** By view, the page about it. */
const PAGES: Readonly<Record<string, Place>> = {
  design: { path: 'guide/design.md' },
  solutions: { path: 'guide/solutions.md' },
  play: { path: 'guide/stuck.md', anchor: 'play' },
  dance: { path: 'guide/paper.md', anchor: 'watch-the-dance' },
}

const [manual, views] = [useManual(), useView()]
const listing = ref(false)

function openManual(): void {
  listing.value = false
  manual.place = PAGES[views.current] ?? PAGES.design
}

useCommands([
  { id: 'manual', label: 'Manual', key: 'Shift+F1', menu: 'Help', run: openManual },
  {
    id: 'shortcuts',
    label: 'Keyboard shortcuts',
    key: 'F1',
    otherKeys: ['?'],
    menu: 'Help',
    run: () => (listing.value = true),
  },
])
</script>

<template>
  <CommandButton id="manual" class="manual" variant="quiet">
    <span class="muted">Manual</span>
  </CommandButton>
  <Teleport to="body">
    <ShortcutsDialog v-if="listing" @close="listing = false" @manual="openManual" />
    <ManualDialog v-if="manual.place" :start="manual.place" @close="manual.place = null" />
  </Teleport>
</template>

<style scoped>
button.manual {
  height: 26px;
  margin-right: -8px;
}
</style>
