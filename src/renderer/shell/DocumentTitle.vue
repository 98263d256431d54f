<script setup lang="ts">
import { retitle } from '@shared/puzzle/books/edits'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { useDocument } from '../state/document-store'

const store = useDocument()
const input = useTemplateRef('input')
const typed = ref('')
const placeholder = computed(() => store.fileName ?? 'Untitled')
const state = computed(() => (store.dirty ? 'Edited' : store.fileName ? 'Saved' : ''))

function reset(): void {
  typed.value = store.book.title
}

function commit(): void {
  if (typed.value === store.book.title) return
  store.editBook((book) => retitle(book, typed.value.trim()))
  reset()
}

function cancel(): void {
  reset()
  input.value?.blur()
}

watch([() => store.book.title, () => store.opened], reset, { immediate: true })
</script>

<template>
  <div class="document">
    <div class="title" :data-text="typed || placeholder">
      <input
        ref="input"
        v-model="typed"
        aria-label="Title"
        dir="auto"
        size="1"
        :placeholder
        :disabled="store.cover !== null"
        @blur="commit"
        @keydown.enter="input?.blur()"
        @keydown.esc="cancel"
      />
    </div>
    <span class="muted">{{ state }}</span>
  </div>
</template>

<style scoped>
.document {
  display: flex;
  align-items: baseline;
  gap: 4px;
  min-width: 0;
}
/* A hidden copy of the text gives the field its width. */
.title {
  display: grid;
  grid-template-columns: minmax(0, auto);
  min-width: 0;
  font-size: 15px;
  font-weight: 650;
}
.title::after {
  content: attr(data-text);
  overflow: hidden;
  visibility: hidden;
  white-space: pre;
}
.title::after,
input {
  grid-area: 1 / 1;
  padding: 4px 8px;
}
input {
  width: 100%;
  padding-right: 4px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  text-overflow: ellipsis;
}
input:enabled:hover {
  background: var(--sunken);
}
input::placeholder {
  color: var(--muted);
}
</style>
