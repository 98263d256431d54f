<script setup lang="ts">
import { X } from '@lucide/vue'
import { highlightMarks } from '@shared/picture/guides'
import { inksOf } from '@shared/picture/style'
import { counted } from '@shared/wording'
import { computed } from 'vue'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useCommands } from '../../base/commands/commands-store'
import FoldSection from '../../base/controls/FoldSection.vue'
import { useFolds } from '../../base/controls/folds-store'
import IconButton from '../../base/controls/IconButton.vue'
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
const folds = useFolds()
const groups = computed(() => store.puzzle.sweep.length)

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
    enabled: () => groups.value > 0 && !sweep.running,
    run() {
      editor.toolId = 'sweep'
      folds.chosen.delete('Sweep')
      return sweep.start()
    },
  },
])
</script>

<template>
  <FoldSection
    name="Sweep"
    :is-needed="groups > 0 || editor.toolId === 'sweep'"
    :summary="groups > 0 ? counted(groups, 'group') : 'For calendars'"
  >
    <template v-if="sweep.swept" #beside>
      <CommandButton id="save-sweep" />
      <IconButton class="close" :icon="X" label="Close the counts" @click="sweep.close" />
    </template>
    <SweepResults v-if="sweep.swept" class="body" :puzzle="sweep.swept" />
    <SweepGroups v-else class="body" />
  </FoldSection>
</template>

<style scoped>
.close {
  margin-right: -8px;
}
.body {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}
.body :deep(p) {
  font-size: 12px;
}
</style>
