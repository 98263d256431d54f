<script setup lang="ts">
import { printedBook, printedRuns } from '@shared/features/books/printed'
import { bookRules } from '@shared/features/export/instructions'
import type { ExportKind } from '@shared/features/export/options'
import type { PrintedBook } from '@shared/features/export/printed-book'
import { InputError, outcomeOf } from '@shared/input-error'
import { withBookTitle, withCaption, withPrinting } from '@shared/puzzle/books/words'
import { computed, ref, useTemplateRef } from 'vue'
import AppButton from '../../base/controls/AppButton.vue'
import TextField from '../../base/controls/TextField.vue'
import { useDocument } from '../../state/document-store'
import { coverFrom } from './cover-picture'
import { useExport } from './export-store'

const CAPTIONS_AT_A_TIME = 40

// The user's own parts of a printed book or a web page. Each change is an edit of the document.
const { what, printed } = defineProps<{ what: ExportKind; printed: PrintedBook | undefined }>()
const emit = defineEmits<{ fail: [error: unknown] }>()

const [store, exporter] = [useDocument(), useExport()]
const picker = useTemplateRef('picker')
const shown = ref(CAPTIONS_AT_A_TIME)
/** These do not wait for the answers, since their coming would replace what is being typed. */
const usualRules = computed(() => {
  const unsolved = outcomeOf(() => printedBook(store.book, [], exporter.choices.figures))
  return unsolved instanceof InputError ? '' : bookRules(unsolved).join(' ')
})
/** The figures of a shape card share their caption. */
const runs = computed(() => printedRuns(store.book, [...store.book.figures.keys()]))

const textOf = ({ target }: Event): string => (target as HTMLInputElement).value.trim()
const nameOf = (run: readonly number[]): string =>
  run.length > 1 ? `${run[0] + 1}–${run[0] + run.length}` : `${run[0] + 1}`

function caption(run: readonly number[], field: 'title' | 'note', event: Event): void {
  store.editBook((book) => withCaption(book, run, field, textOf(event)))
}

/** The field starts with the usual rules, so that a greeting adds to them and does not replace them. */
function instruct(text: string): void {
  const own = text === usualRules.value ? '' : text
  store.editBook((book) => withPrinting(book, 'instructions', own))
}

function setCover(url: string): void {
  store.editBook((book) => withPrinting(book, 'cover', url))
}

function pickCover({ target }: Event): void {
  const input = target as HTMLInputElement
  const file = input.files?.[0]
  input.value = ''
  if (file) coverFrom(file).then(setCover, (error) => emit('fail', error))
}
</script>

<template>
  <div class="words">
    <template v-if="what !== 'article'">
      <label>
        Title
        <TextField
          :placeholder="printed?.title"
          :text="store.book.title"
          @change="store.editBook((book) => withBookTitle(book, textOf($event)))"
        />
      </label>
      <label>
        Instructions
        <TextField
          multiline
          :placeholder="usualRules"
          :text="store.book.printing?.instructions ?? usualRules"
          @change="instruct(textOf($event))"
        />
      </label>
    </template>
    <div v-if="what === 'booklet'" class="cover">
      <input
        ref="picker"
        hidden
        type="file"
        accept="image/png,image/jpeg,image/webp"
        @change="pickCover"
      />
      <AppButton @click="picker?.click()">Cover picture…</AppButton>
      <AppButton v-if="store.book.printing?.cover" variant="quiet" @click="setCover('')">
        Remove the picture
      </AppButton>
    </div>
    <p>Captions</p>
    <div v-for="run in runs.slice(0, shown)" :key="run[0]" class="caption">
      <span class="muted">{{ nameOf(run) }}</span>
      <TextField
        placeholder="Name"
        :aria-label="`Name of figure ${nameOf(run)}`"
        :text="store.book.figures[run[0]].puzzle.title"
        @change="caption(run, 'title', $event)"
      />
      <TextField
        placeholder="Note"
        :aria-label="`Note on figure ${nameOf(run)}`"
        :text="store.book.figures[run[0]].note ?? ''"
        @change="caption(run, 'note', $event)"
      />
    </div>
    <AppButton v-if="shown < runs.length" @click="shown += CAPTIONS_AT_A_TIME">Show more</AppButton>
  </div>
</template>

<style scoped>
.words,
label {
  display: grid;
  gap: 4px;
}
label,
.cover {
  margin-bottom: 8px;
}
.cover {
  display: flex;
  gap: 6px;
}
.caption {
  display: grid;
  grid-template-columns: minmax(22px, auto) 1fr 1fr;
  align-items: center;
  gap: 4px;
  font-variant-numeric: tabular-nums;
}
</style>
