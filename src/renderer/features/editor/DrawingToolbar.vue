<script setup lang="ts">
import type { PaintingMode } from '@shared/features/editor/symmetric-painting'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { useResizeObserver } from '@vueuse/core'
import { computed, reactive, ref, useTemplateRef, watch } from 'vue'
import type { Command } from '../../base/commands/command'
import CommandMenu from '../../base/commands/CommandMenu.vue'
import { withKey } from '../../base/commands/keys'
import AppButton from '../../base/controls/AppButton.vue'
import { useSize } from '../../base/stage/use-size'
import { useStageCommands } from '../../base/stage/use-stage-commands'
import type { EditorTool } from './editor-tools'

// One row: the tools that this puzzle needs, as far as there is room, and a menu of the others.
const props = defineProps<{
  puzzle: Puzzle
  tools: readonly EditorTool[]
  modes: readonly PaintingMode[]
  /** Changes with the drawing. */
  fitKey: unknown
  inDialog: boolean
}>()
const toolId = defineModel<string>('toolId', { required: true })
const mode = defineModel<number>('mode', { required: true })

/** In pixels: what the menu, the symmetry and the bars' edges take of the row. */
const KEPT_WIDTH = 182

const commands = props.tools.map((tool) => ({
  ...tool,
  id: `tool-${tool.id}`,
  menu: 'Tools' as const,
  section: 10,
  checked: () => toolId.value === tool.id,
  run: () => (toolId.value = tool.id),
}))
const nextMode: Command = {
  id: 'next-painting-mode',
  label: 'Next painting symmetry',
  key: 'Y',
  menu: 'Tools',
  section: 20,
  run: () => (mode.value = (mode.value + 1) % props.modes.length),
}
useStageCommands([...commands, nextMode], props.inDialog)

const row = useSize(useTemplateRef('row'))
const buttons = useTemplateRef<HTMLElement[]>('buttons')
/** By the tools' labels. A folded tool's button is hidden but laid out, so that it has a width. */
const widths = reactive(new Map<string | undefined, number>())
useResizeObserver(
  computed(() => [...(buttons.value ?? [])]),
  (entries) => {
    for (const { target, contentRect } of entries) {
      widths.set((target as HTMLElement).dataset.label, contentRect.width)
    }
  },
)

const current = computed(() => commands.find((tool) => tool.checked()) ?? commands[0])
/** The tool that last came out of the menu. It stays, so that a click does not shift the row. */
const guest = ref<string>()
const shown = computed(() => {
  const wanted = new Set([
    current.value,
    ...commands.filter(({ id }) => id === guest.value),
    commands[0],
    ...commands.filter((tool) => tool.isNeededBy?.(props.puzzle)),
    ...commands.filter((tool) => tool.isUsual),
  ])
  let room = row.value.width - KEPT_WIDTH
  for (const tool of wanted) {
    const width = widths.get(tool.label) ?? 0
    if (width <= room || tool === current.value) room -= width
    else wanted.delete(tool)
  }
  return wanted
})
watch([shown, () => props.fitKey], ([, key], [before, keyBefore]) => {
  if (key !== keyBefore) guest.value = undefined
  if (!before.has(current.value)) guest.value = current.value.id
})

const modeItems = computed(() =>
  props.modes.map(({ label }, i) => ({
    id: label,
    label,
    checked: () => mode.value === i,
    run: () => (mode.value = i),
  })),
)
</script>

<template>
  <div ref="row" class="row" role="group" aria-label="Drawing tools">
    <div class="floating tools">
      <span
        v-for="tool in commands"
        :key="tool.id"
        ref="buttons"
        :class="{ folded: !shown.has(tool) }"
        :data-label="tool.label"
      >
        <AppButton
          variant="quiet"
          class="tool"
          :aria-label="tool.label"
          :title="withKey(tool.purpose, tool.key)"
          :aria-pressed="tool.checked()"
          @click="tool.run"
        >
          <component :is="tool.icon" :size="16" aria-hidden="true" />{{ tool.word }}
        </AppButton>
      </span>
      <CommandMenu aria-label="More tools" :items="commands.filter((tool) => !shown.has(tool))" />
    </div>
    <div v-if="!current.ignoresSymmetry" class="floating symmetry" :class="{ on: mode > 0 }">
      <CommandMenu
        heading="Repeat each stroke by"
        :title="withKey(`Repeat each stroke: ${modes[mode].label}`, nextMode.key)"
        :items="modeItems"
      >
        Symmetry {{ mode > 0 ? 'on' : 'off' }}
      </CommandMenu>
    </div>
  </div>
</template>

<style scoped>
/* The symmetry keeps its column, so that the tools stay put when it goes. */
.row {
  display: grid;
  grid-template-columns: 1fr auto minmax(118px, 1fr);
  width: 100%;
  font-size: 12px;
  pointer-events: none;
}
.floating {
  gap: 0;
  pointer-events: auto;
}
.tools {
  grid-column: 2;
}
span {
  display: flex;
}
.folded {
  position: absolute;
  visibility: hidden;
}
button.tool {
  gap: 4px;
  padding: 0 6px 0 5px;
}
.symmetry {
  justify-self: start;
  margin-left: 6px;
  color: var(--muted);
}
.symmetry.on {
  background: var(--accent-soft);
  color: var(--accent-text);
}
</style>
