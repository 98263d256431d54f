<script setup lang="ts">
import { withCounts, withOwnCounts, withPiecesUsed } from '@shared/puzzle/books/edits'
import AppButton from '../../base/controls/AppButton.vue'
import { useDocument } from '../../state/document-store'

const store = useDocument()

function toggle(): void {
  store.editFigure((figure) =>
    figure.counts ? withCounts(figure, undefined) : withOwnCounts(store.book, figure),
  )
}

function useAll(isUsed: boolean): void {
  store.editFigure((figure) => withPiecesUsed(store.book, figure, 'all', isUsed))
}
</script>

<template>
  <div v-if="store.book.figures.length > 1 || store.figure.counts" class="own-counts">
    <label
      title="Counts then belong to this figure. Shapes, names and colours are always the book’s."
    >
      <input type="checkbox" :checked="!!store.figure.counts" @change="toggle" />
      Only some in this figure
    </label>
    <template v-if="store.figure.counts">
      <AppButton variant="quiet" aria-label="Use all pieces" @click="useAll(true)">All</AppButton>
      <AppButton variant="quiet" aria-label="Use none of the pieces" @click="useAll(false)"
        >None</AppButton
      >
    </template>
  </div>
</template>

<style scoped>
.own-counts {
  display: flex;
  flex: none;
  align-items: center;
  height: 22px;
  font-size: 12px;
}
label {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}
input {
  margin: 0;
}
.own-counts > button {
  height: 22px;
  padding: 0 4px;
  color: var(--accent-text);
}
</style>
