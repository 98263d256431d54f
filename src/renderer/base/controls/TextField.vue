<script setup lang="ts">
import { ref, watch } from 'vue'

// What is being typed stays put while the rest of the page changes. Listen for `change`, which
// also comes before Esc closes a dialog.
const { text, multiline } = defineProps<{ text: string; multiline?: boolean }>()
const typed = ref(text)
watch(
  () => text,
  () => (typed.value = text),
)

const leave = ({ target }: Event): void => (target as HTMLElement).blur()
</script>

<template>
  <textarea
    v-if="multiline"
    v-model="typed"
    class="field"
    dir="auto"
    rows="5"
    @keydown.esc="leave"
  />
  <input v-else v-model="typed" class="field" dir="auto" type="text" @keydown.esc="leave" />
</template>

<style scoped>
.field {
  width: 100%;
}
textarea.field {
  height: auto;
  padding: 6px 10px;
  resize: vertical;
}
</style>
