<script setup lang="ts">
import { highlightMarks } from '@shared/picture/guides'
import { inksOf } from '@shared/picture/style'
import { useCommands } from '../../base/commands/commands-store'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useDocument } from '../../state/document-store'
import { useVariant } from '../../state/variant-store'
import { useEditor, useOverlay } from '../editor/editor-store'
import { useSweep } from './sweep-store'
import SweepGroups from './SweepGroups.vue'
import SweepResults from './SweepResults.vue'

const store = useDocument()
const editor = useEditor()
const sweep = useSweep()
const variant = useVariant()
const style = usePictureStyle()

// The cells that the live count leaves open.
useOverlay((view) => {
  const marks = highlightMarks(view, variant.open ?? [], inksOf(style.value).axis, 0.25)
  // On the map a tint means few solutions, so there they are only outlined.
  return sweep.showsMap ? marks.filter((mark) => !('fill' in mark && mark.fill)) : marks
})

useCommands([
  {
    id: 'sweep',
    label: 'Count every combination',
    key: 'Shift+W',
    menu: 'Puzzle',
    enabled: () => store.puzzle.sweep.length > 0 && !sweep.running,
    run() {
      editor.toolId = 'sweep'
      return sweep.start()
    },
  },
])
</script>

<template>
  <section aria-label="Sweep">
    <SweepResults v-if="sweep.swept" :puzzle="sweep.swept" />
    <SweepGroups v-else />
  </section>
</template>

<style scoped>
section {
  padding: 12px 16px 16px;
  border-bottom: 1px solid var(--line);
}
section > * {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}
section :deep(header) {
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin: 0 -8px -6px 0;
}
section :deep(p) {
  font-size: 12px;
}
</style>
