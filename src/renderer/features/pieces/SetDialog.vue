<script setup lang="ts">
import { addPieces, replacePieces } from '@shared/puzzle/edits/pieces'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { unitNoun, unitSize } from '@shared/puzzle/grids/units'
import { setsOfOrder } from '@shared/puzzle/sets/sets'
import { computed, ref, watch } from 'vue'
import AppButton from '../../base/controls/AppButton.vue'
import ModalDialog from '../../base/controls/ModalDialog.vue'
import NumberField from '../../base/controls/NumberField.vue'
import RefusalText from '../../base/controls/RefusalText.vue'
import SelectField from '../../base/controls/SelectField.vue'
import { useDocument } from '../../state/document-store'
import { useEdit } from '../../state/use-edit'

const emit = defineEmits<{ close: [] }>()
const store = useDocument()
const { refusal, tryEdit } = useEdit()

const grid = gridNamed(store.puzzle.grid)
const [first] = store.puzzle.pieces
const order = ref(
  Math.min(grid.highestOrder.free, first ? Math.ceil(first.cells.length / unitSize(grid)) : 5),
)
const orderLabel = `${unitNoun(grid).replace(/^./, (letter) => letter.toUpperCase())}s in a piece`
const variant = ref(0)
const sets = computed(() => setsOfOrder(grid, order.value))
watch(sets, ({ length }) => (variant.value %= length))

function use(combine: typeof addPieces): void {
  if (tryEdit((puzzle) => combine(puzzle, sets.value[variant.value].pieces()))) emit('close')
}
</script>

<template>
  <ModalDialog title="Choose or combine sets" @close="emit('close')">
    <div class="form">
      <label
        >{{ orderLabel }}
        <NumberField v-model="order" :label="orderLabel" :min="1" :max="grid.highestOrder.free"
      /></label>
      <label
        >Set
        <SelectField
          v-model="variant"
          label="Set"
          :options="sets.map(({ label }, value) => ({ label, value }))"
      /></label>
      <p v-if="grid.isSolid" class="muted">
        No hand can turn a solid into its mirror image, so such twins are two pieces. A free set has
        one of them, which may stand for either.
      </p>
      <p v-else class="muted">
        One-sided pieces turn but do not flip, so a shape and its mirror twin are two pieces.
      </p>
      <RefusalText :text="refusal" />
    </div>
    <template #actions>
      <AppButton v-if="store.puzzle.pieces.length > 0" @click="use(addPieces)"
        >Add to the pieces</AppButton
      >
      <AppButton variant="primary" @click="use(replacePieces)">Use this set</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.form {
  display: grid;
  gap: 10px;
}
label {
  display: grid;
  grid-template-columns: 120px 1fr;
  align-items: center;
}
</style>
