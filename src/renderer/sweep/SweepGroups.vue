<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue'
import { highlightMarks } from '@shared/editor/guides'
import { inksOf } from '@shared/picture/style'
import { viewOf } from '@shared/picture/view'
import { labelCells, labelText, markGroup } from '@shared/sweep/groups'
import { counted } from '@shared/wording'
import { computed } from 'vue'
import CommandButton from '../commands/CommandButton.vue'
import AppButton from '../controls/AppButton.vue'
import IconButton from '../controls/IconButton.vue'
import { useDocument } from '../document/document-store'
import { useEditor, useOverlay } from '../editor/editor-store'
import RefusalText from '../pieces/RefusalText.vue'
import { useEdit } from '../pieces/use-edit'
import { usePictureStyle } from '../stage/use-picture-style'
import { useSweep } from './sweep-store'

const store = useDocument()
const editor = useEditor()
const sweep = useSweep()
const style = usePictureStyle()
const { refusal, tryEdit } = useEdit()

const groups = computed(() => store.puzzle.sweep)
const isMarking = (group: number): boolean => editor.toolId === 'sweep' && sweep.group === group

function mark(group: number): void {
  sweep.group = group
  editor.toolId = 'sweep'
}

/** The selected cells, if there are any, are the new group's first. */
function add(): void {
  const group = groups.value.length
  tryEdit((puzzle) => markGroup(puzzle, group, editor.selection, true))
  editor.selection = []
  mark(group)
}

function remove(group: number): void {
  tryEdit((puzzle) => markGroup(puzzle, group, puzzle.sweep[group], false))
}

function label(group: number, { target }: Event): void {
  const { value } = target as HTMLInputElement
  tryEdit((puzzle) => labelCells(puzzle, puzzle.sweep[group], value))
}

useOverlay(() => {
  const [view, { axis }] = [viewOf(store.puzzle), inksOf(style.value)]
  return groups.value.flatMap((cells, group) =>
    highlightMarks(view, cells, axis, isMarking(group) ? 0.25 : 0.07),
  )
})
</script>

<template>
  <div>
    <header>
      <h2>Sweep</h2>
      <AppButton variant="quiet" :aria-pressed="isMarking(groups.length)" @click="add">
        <Plus :size="16" aria-hidden="true" /> New group
      </AppButton>
    </header>
    <p v-if="groups.length === 0" class="muted">
      Mark groups of cells, such as months and days, and count every way to leave one of each open.
    </p>
    <div v-for="(cells, group) in groups" :key="group" class="group">
      <AppButton
        class="cells"
        :aria-pressed="isMarking(group)"
        :aria-label="`Group ${group + 1}: ${counted(cells.length, 'cell')}`"
        title="Mark this group's cells on the board"
        @click="mark(group)"
      >
        {{ counted(cells.length, 'cell') }}
      </AppButton>
      <input
        class="field"
        :aria-label="`Labels of group ${group + 1}`"
        title="The cells' labels in turn, with commas. 1..31 stands for those numbers."
        placeholder="Labels: Jan, Feb or 1..31"
        :value="labelText(store.puzzle, cells)"
        @change="label(group, $event)"
      />
      <IconButton :icon="Trash2" :label="`Remove group ${group + 1}`" @click="remove(group)" />
    </div>
    <RefusalText :text="refusal || sweep.refusal" />
    <CommandButton v-if="groups.length > 0" id="sweep" variant="plain" />
  </div>
</template>

<style scoped>
.group {
  display: flex;
  gap: 6px;
}
.cells {
  min-width: 72px;
}
input {
  flex: 1;
  text-overflow: ellipsis;
}
</style>
