<script setup lang="ts">
import { BookPlus } from '@lucide/vue'
import { derivedFigure } from '@shared/puzzle/books/book'
import { fittingKept } from '@shared/puzzle/edits/kept-fit'
import AppButton from '../../base/controls/AppButton.vue'
import { useDocument } from '../../state/document-store'
import { useFigures } from '../../state/figures-store'
import { useVariant } from '../../state/variant-store'

const [store, variant, figures] = [useDocument(), useVariant(), useFigures()]

/** Without a title, the figure is named after its open cells. */
function add(): void {
  const day = { ...store.puzzle, title: '', keptSolutions: fittingKept(variant.puzzle) }
  figures.add([derivedFigure(store.book.pieces, store.figure, day)])
}
</script>

<template>
  <AppButton
    v-if="variant.open"
    variant="quiet"
    :title="`Add ${variant.name} to the book`"
    @click="add"
  >
    <BookPlus :size="14" aria-hidden="true" />Add to book
  </AppButton>
</template>
