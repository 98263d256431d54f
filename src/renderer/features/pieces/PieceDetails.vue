<script setup lang="ts">
import { Pencil, Pin, Trash2, X } from '@lucide/vue'
import { pieceColours } from '@shared/picture/colours'
import { canScale, scaledPieceFigure, SCALES } from '@shared/puzzle/books/scaled-piece'
import { changePieces, removePiece, renamePiece, replacePieces } from '@shared/puzzle/edits/pieces'
import type { Moves } from '@shared/puzzle/grids/cells'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { computed } from 'vue'
import ActionMenu from '../../base/controls/ActionMenu.vue'
import AppButton from '../../base/controls/AppButton.vue'
import IconButton from '../../base/controls/IconButton.vue'
import { useNotices } from '../../base/controls/notices-store'
import RefusalText from '../../base/controls/RefusalText.vue'
import { useDocument } from '../../state/document-store'
import { useFigures } from '../../state/figures-store'
import { useEdit } from '../../state/use-edit'
import CountFields from './CountFields.vue'
import { movesLabels } from './moves'
import { usePinByKeys } from './use-pin-by-keys'

const { which } = defineProps<{ which: number | 'all' }>()
defineEmits<{ redraw: [entry: number]; close: [] }>()

const store = useDocument()
const [figures, notices] = [useFigures(), useNotices()]
const pinByKeys = usePinByKeys()
const { refusal, tryEdit } = useEdit()

const grid = computed(() => gridNamed(store.puzzle.grid))
const pieces = computed(() => store.puzzle.pieces.filter((_, i) => which === 'all' || which === i))
const first = computed(() => pieces.value[0])
const count = computed(() => {
  const { min, max } = first.value.count
  return pieces.value.every((each) => each.count.min === min && each.count.max === max)
    ? { min, max }
    : null
})
const moves = computed(() =>
  pieces.value.every((each) => each.moves === first.value.moves) ? first.value.moves : '',
)

function change(settings: Parameters<typeof changePieces>[2]): void {
  tryEdit((puzzle) => changePieces(puzzle, which, settings))
}

/** A refused value needs no reset: showing the refusal renders the field again from the piece. */
function valueOf({ target }: Event): string {
  return (target as HTMLInputElement).value
}

function rename(entry: number, event: Event): void {
  tryEdit((puzzle) => renamePiece(puzzle, entry, valueOf(event)))
}

function addScaled(entry: number, scale: number): void {
  void notices.attempt(() =>
    figures.add([scaledPieceFigure(store.book, entry, scale)], { show: true }),
  )
}

function remove(): void {
  tryEdit((puzzle) => (which === 'all' ? replacePieces(puzzle, []) : removePiece(puzzle, which)))
}
</script>

<template>
  <div class="details" role="group" aria-label="Piece settings">
    <div class="row">
      <h3 v-if="which === 'all'" class="grow">All pieces</h3>
      <template v-else>
        <input
          type="color"
          aria-label="Colour"
          title="Colour"
          :value="pieceColours(store.puzzle)[which]"
          @change="change({ color: valueOf($event) })"
        />
        <input
          class="field grow"
          aria-label="Name"
          maxlength="40"
          :value="first.name"
          @change="rename(which, $event)"
        />
      </template>
      <IconButton :icon="X" label="Close settings" @click="$emit('close')" />
    </div>
    <CountFields :count @change="change({ count: $event })" />
    <select
      class="field"
      aria-label="Moves"
      :value="moves"
      @change="change({ moves: valueOf($event) as Moves })"
    >
      <option value="" hidden>Mixed moves</option>
      <option v-for="(label, value) in movesLabels(grid)" :key="value" :value>{{ label }}</option>
    </select>
    <ActionMenu
      v-if="which !== 'all' && canScale(grid)"
      label="Add to the book as a board"
      state="Add to the book as a board…"
      @choose="addScaled(which, Number($event))"
    >
      <option v-for="scale in SCALES" :key="scale" :value="scale">
        {{ scale }} times its size
      </option>
    </ActionMenu>
    <RefusalText :text="refusal" />
    <div v-if="which !== 'all'" class="row">
      <AppButton class="grow" @click="pinByKeys(first)"
        ><Pin :size="14" aria-hidden="true" /> Pin on board</AppButton
      >
      <IconButton :icon="Pencil" label="Redraw piece" @click="$emit('redraw', which)" />
      <IconButton :icon="Trash2" label="Remove piece" @click="remove" />
    </div>
    <AppButton v-else @click="remove"
      ><Trash2 :size="14" aria-hidden="true" /> Remove all pieces</AppButton
    >
  </div>
</template>

<style scoped>
.details {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  padding: 8px;
  border-radius: 10px;
  background: var(--sunken);
}
.row {
  display: flex;
  align-items: center;
  gap: 4px;
}
.row > .grow {
  flex: 1;
}
h3 {
  padding-left: 4px;
}
select {
  padding: 0 4px;
}
[type='color'] {
  flex: none;
  width: 30px;
  height: 30px;
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
}
::-webkit-color-swatch-wrapper {
  padding: 0;
}
::-webkit-color-swatch {
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
}
</style>
