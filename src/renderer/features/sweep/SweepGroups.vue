<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { markGroup } from '@shared/features/sweep/groups'
import { highlightMarks } from '@shared/picture/guides'
import { inksOf } from '@shared/picture/style'
import { computed } from 'vue'
import CommandButton from '../../base/commands/CommandButton.vue'
import AppButton from '../../base/controls/AppButton.vue'
import RefusalText from '../../base/controls/RefusalText.vue'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useDocument } from '../../state/document-store'
import { useEditor, useOverlay } from '../editor/editor-store'
import GroupRow from './GroupRow.vue'
import { useSweep } from './sweep-store'

const store = useDocument()
const editor = useEditor()
const sweep = useSweep()
const style = usePictureStyle()

const groups = computed(() => store.puzzle.sweep)
const isMarking = (group: number): boolean => editor.toolId === 'sweep' && sweep.group === group

function mark(group: number): void {
  sweep.group = group
  editor.toolId = 'sweep'
}

/** The selected cells, if there are any, are the new group's first. */
function add(): void {
  const group = groups.value.length
  store.edit((puzzle) => markGroup(puzzle, group, editor.selection, true))
  editor.selection = []
  mark(group)
}

useOverlay((view) => {
  const { axis } = inksOf(style.value)
  return groups.value.flatMap((cells, group) =>
    highlightMarks(view, cells, axis, isMarking(group) ? 0.25 : 0.07),
  )
})
</script>

<template>
  <div>
    <p v-if="groups.length === 0" class="muted">
      Mark groups of cells, such as months and days, and count every way to leave one of each open.
    </p>
    <GroupRow
      v-for="(_, group) in groups"
      :key="group"
      :group
      :marking="isMarking(group)"
      @mark="mark(group)"
    />
    <AppButton variant="quiet" class="new" :aria-pressed="isMarking(groups.length)" @click="add">
      <Plus :size="16" aria-hidden="true" /> New group
    </AppButton>
    <RefusalText :text="sweep.refusal" />
    <template v-if="groups.length > 0">
      <CommandButton id="sweep" variant="plain" />
      <label class="muted">
        <input v-model="sweep.onlySolvable" type="checkbox" />
        Only whether each is solvable
      </label>
    </template>
  </div>
</template>

<style scoped>
.new {
  justify-self: start;
  margin: -4px 0 -2px -8px;
}
label {
  display: flex;
  align-items: center;
  gap: 6px;
  font-size: 12px;
}
input {
  margin: 0;
}
</style>
