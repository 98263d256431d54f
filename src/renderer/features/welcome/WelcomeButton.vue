<script setup lang="ts">
import CommandButton from '../../base/commands/CommandButton.vue'
import { useCommands } from '../../base/commands/commands-store'
import { useView } from '../../state/view-store'

const views = useView()

useCommands([
  {
    id: 'welcome',
    label: 'Puzzles',
    key: 'CmdOrCtrl+Shift+O',
    menu: 'File',
    section: 0,
    checked: () => views.isWelcome,
    run: () => (views.isWelcome ? views.leaveWelcome() : views.welcome()),
  },
])
</script>

<template>
  <CommandButton id="welcome" variant="quiet" />
</template>
