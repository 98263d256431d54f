<script setup lang="ts">
import type { PaintingMode } from '@shared/features/editor/symmetric-painting'
import type { Command } from '../../base/commands/command'
import SelectField from '../../base/controls/SelectField.vue'
import CommandIcons from '../../base/stage/CommandIcons.vue'
import StageToolbar from '../../base/stage/StageToolbar.vue'
import { useStageCommands } from '../../base/stage/use-stage-commands'
import type { EditorTool } from './editor-tools'

const props = defineProps<{
  tools: readonly EditorTool[]
  modes: readonly PaintingMode[]
  inDialog: boolean
}>()
const toolId = defineModel<string>('toolId', { required: true })
const mode = defineModel<number>('mode', { required: true })

const commands: Command[] = [
  ...props.tools.map(({ id, label, key, otherKeys, icon }): Command => ({
    id: `tool-${id}`,
    label,
    key,
    otherKeys,
    icon,
    menu: 'Tools',
    section: 10,
    checked: () => toolId.value === id,
    run: () => (toolId.value = id),
  })),
  {
    id: 'next-painting-mode',
    label: 'Next painting symmetry',
    key: 'Y',
    menu: 'Tools',
    section: 20,
    run: () => (mode.value = (mode.value + 1) % props.modes.length),
  },
]
useStageCommands(commands, props.inDialog)
</script>

<template>
  <StageToolbar label="Drawing tools">
    <CommandIcons :commands />
    <SelectField
      v-model="mode"
      label="Symmetric painting"
      title="Repeat each stroke by symmetry (Y)"
      :class="{ active: mode > 0 }"
      :options="modes.map(({ label }, value) => ({ label, value }))"
    />
  </StageToolbar>
</template>

<style scoped>
select.field {
  margin-left: 4px;
  padding: 0 4px;
  border-color: transparent;
  background: var(--sunken);
  text-overflow: ellipsis;
}
select.active {
  background: var(--accent-soft);
  color: var(--accent-text);
}
</style>
