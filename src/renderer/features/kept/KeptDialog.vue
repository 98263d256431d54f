<script setup lang="ts">
import { removeKept } from '@shared/puzzle/edits/kept'
import { keptFits } from '@shared/puzzle/edits/kept-fit'
import { counted } from '@shared/wording'
import { computed, ref } from 'vue'
import AppButton from '../../base/controls/AppButton.vue'
import ModalDialog from '../../base/controls/ModalDialog.vue'
import { useDocument } from '../../state/document-store'
import KeptCard from './KeptCard.vue'

const CARDS_AT_A_TIME = 60

defineEmits<{ close: [] }>()

const store = useDocument()
const fits = computed(() => keptFits(store.puzzle))
const unfit = computed(() =>
  fits.value.flatMap(({ type }, index) => (type === 'fits' ? [] : index)),
)
const shown = ref(CARDS_AT_A_TIME)

function remove(indexes: readonly number[]): void {
  store.edit((puzzle) => removeKept(puzzle, indexes))
}
</script>

<template>
  <ModalDialog title="Kept solutions" :width="760" @close="$emit('close')">
    <p class="muted">
      They are saved with the puzzle until you remove them. One that does not fit returns to the
      gallery when the puzzle allows it again. A caption is printed with its solution.
    </p>
    <ul>
      <KeptCard
        v-for="(fit, index) in fits.slice(0, shown)"
        :key="index"
        :fit
        :index
        @remove="remove([index])"
      />
    </ul>
    <AppButton v-if="shown < fits.length" @click="shown += CARDS_AT_A_TIME">Show more</AppButton>
    <template #actions>
      <AppButton v-if="unfit.length > 0" @click="remove(unfit)">
        Remove the {{ counted(unfit.length, 'that does not fit', 'that do not fit') }}
      </AppButton>
      <AppButton variant="primary" autofocus @click="$emit('close')">Done</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 10px;
  margin: 12px 0;
  padding: 0;
}
</style>
