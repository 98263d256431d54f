<script setup lang="ts">
import { figureName, MOST_FIGURES } from '@shared/puzzle/books/book'
import { counted, formatCount } from '@shared/wording'
import { computed, ref, useTemplateRef, watch } from 'vue'
import CommandButton from '../../base/commands/CommandButton.vue'
import CommandMenu from '../../base/commands/CommandMenu.vue'
import { useNotices } from '../../base/controls/notices-store'
import { useDocument } from '../../state/document-store'
import FigureList from './FigureList.vue'
import FigureWords from './FigureWords.vue'
import GeneratorDialog from './GeneratorDialog.vue'
import { useBookCommands } from './use-book-commands'
import { useVerdicts } from './verdicts-store'

const FOLDED = ['make-figures', 'duplicate-figure', 'sort-figures', 'remove-figure']

const [store, verdicts, notices] = [useDocument(), useVerdicts(), useNotices()]
const isGenerating = ref(false)
const nameField = useTemplateRef('name')
useBookCommands(
  () => (isGenerating.value = true),
  () => nameField.value?.select(),
)

const count = computed(() => store.book.figures.length)
/** A document that is just one puzzle has nothing to show here. */
const isOnePuzzle = computed(
  () => count.value === 1 && !store.figure.note && store.puzzle.title === store.book.title,
)

function rename(title: string): void {
  store.editFigure((figure) => ({ ...figure, puzzle: { ...figure.puzzle, title } }))
}

function annotate(note: string): void {
  store.editFigure(({ note: _note, ...figure }) => (note ? { ...figure, note } : figure))
}

// The pieces belong to every figure, so an edit of them can cost figures that are out of sight.
watch(
  [() => store.book, () => store.opened],
  ([{ pieces, figures }, opened], [before, openedBefore]) => {
    const isSameBook = opened === openedBefore && figures.length === before.figures.length
    if (!isSameBook || pieces === before.pieces) return
    const lost = figures.filter(
      ({ puzzle }, i) =>
        i !== store.place && puzzle.placed.length < before.figures[i].puzzle.placed.length,
    )
    if (lost.length === 0) return
    notices.warn(
      `That took pins from ${counted(lost.length, 'other figure')}. Undo brings them back.`,
    )
  },
)
</script>

<template>
  <section v-if="!store.cover" aria-label="Book" :class="isOnePuzzle ? 'lone muted' : 'strip'">
    <header>
      <template v-if="!isOnePuzzle">
        <span
          class="place muted"
          :title="`A book holds up to ${formatCount(MOST_FIGURES)} figures`"
        >
          {{ formatCount(store.place + 1) }} of {{ formatCount(count) }}
        </span>
        <FigureWords
          ref="name"
          class="name"
          label="Figure’s name"
          :placeholder="figureName(store.figure, store.place)"
          :text="store.puzzle.title"
          @commit="rename"
        />
        <span v-if="verdicts.wantsAll" class="note muted" aria-live="polite">
          Sorting: {{ formatCount(verdicts.pending) }} to grade…
        </span>
        <FigureWords
          v-else
          class="note"
          label="Figure’s note"
          placeholder="Add a note"
          :text="store.figure.note ?? ''"
          @commit="annotate"
        />
      </template>
      <CommandButton id="add-figure" variant="quiet" aria-label="Add a figure">
        {{ isOnePuzzle ? 'Add a figure' : 'Add' }}
      </CommandButton>
      <CommandButton v-if="isOnePuzzle" id="make-figures" variant="quiet" />
      <template v-else>
        <CommandButton id="export-booklet" variant="quiet">Print…</CommandButton>
        <CommandMenu aria-label="More for the book" :items="FOLDED" />
      </template>
    </header>
    <FigureList v-if="!isOnePuzzle" @rename="nameField?.select()" />
  </section>
  <GeneratorDialog v-if="isGenerating" @close="isGenerating = false" />
</template>

<style scoped>
.lone {
  padding: 0 6px;
  border-top: 1px solid var(--line);
  font-size: 12px;
}
.strip {
  border-top: 1px solid var(--line);
  background: var(--panel);
}
header {
  display: flex;
  align-items: center;
}
.strip header {
  padding: 2px 6px 0 10px;
}
.strip header > :deep(button) {
  gap: 4px;
  font-size: 12px;
}
.place {
  margin-right: 4px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.name {
  flex: 2;
  max-width: 200px;
  font-weight: 650;
}
.note {
  flex: 3;
  overflow: hidden;
  white-space: nowrap;
}
</style>
