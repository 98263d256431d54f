<script setup lang="ts">
import { X } from '@lucide/vue'
import { onMounted, useTemplateRef } from 'vue'

defineProps<{ title: string }>()
const emit = defineEmits<{ close: [] }>()

const dialog = useTemplateRef('dialog')
const close = (): void => dialog.value?.close()
onMounted(() => dialog.value?.showModal())
</script>

<template>
  <dialog ref="dialog" :aria-label="title" @close="emit('close')" @click.self="close">
    <div class="heading">
      <h2>{{ title }}</h2>
      <button aria-label="Close" @click="close"><X :size="20" /></button>
    </div>
    <div class="body"><slot :close /></div>
  </dialog>
</template>

<style scoped>
dialog {
  display: flex;
  flex-direction: column;
  width: 640px;
  max-width: calc(100% - 20px);
  max-height: calc(100% - 20px);
  padding: 0;
  border: 1px solid var(--line);
  border-radius: 14px;
  background: var(--panel);
  box-shadow: var(--shadow-high);
  color: inherit;
}

dialog::backdrop {
  background: rgb(10 10 20 / 45%);
}

.heading {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: 6px 6px 2px 16px;
  font-size: 17px;
}

.body {
  overflow: auto;
  padding: 4px 16px 16px;
}
</style>
