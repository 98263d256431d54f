<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue'
import { useDocument } from '../../state/document-store'

// A figure's name or note. It is taken on Enter or on leaving the field, and Esc drops what was typed.
const { text } = defineProps<{ text: string; label: string }>()
const emit = defineEmits<{ commit: [text: string] }>()

const store = useDocument()
const input = useTemplateRef('input')
const typed = ref('')

function reset(): void {
  typed.value = text
}

function commit(): void {
  const words = typed.value.trim()
  reset()
  if (words !== text) emit('commit', words)
}

function cancel(): void {
  reset()
  input.value?.blur()
}

watch([() => text, () => store.shown], reset, { immediate: true })
defineExpose({ select: () => (input.value?.focus(), input.value?.select()) })
</script>

<template>
  <input
    ref="input"
    v-model="typed"
    :aria-label="label"
    dir="auto"
    @blur="commit"
    @keydown.enter="input?.blur()"
    @keydown.esc="cancel"
  />
</template>

<style scoped>
input {
  width: 0;
  height: 26px;
  padding: 0 6px;
  border: 0;
  border-radius: 6px;
  background: none;
  text-overflow: ellipsis;
}
input:hover {
  background: var(--sunken);
}
input::placeholder {
  color: var(--muted);
}
</style>
