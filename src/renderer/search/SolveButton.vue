<script setup lang="ts">
import CommandButton from '../commands/CommandButton.vue'
import { useCommands } from '../commands/commands-store'
import { afterTyping } from '../document/after-typing'
import { useSearch } from './search-store'

const solve = afterTyping(useSearch().solve)
useCommands([
  { id: 'solve', label: 'Solve', key: 'CmdOrCtrl+Return', menu: 'Search', section: 0, run: solve },
])
</script>

<template>
  <CommandButton id="solve" variant="primary" />
</template>
