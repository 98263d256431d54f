<script setup lang="ts">
import { X } from '@lucide/vue'
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue'
import IconButton from './IconButton.vue'
import { useOpenDialog } from './open-dialogs'

// It is open for as long as it is mounted: show it with `v-if`, and remove it on `close`.
// That is emitted at once. The element's own event comes a frame later, and a command that the user
// gave in that frame would be lost.
const { width = 440 } = defineProps<{
  title: string
  width?: number
  /**
   * Whether closing would throw work away. Esc then leaves the dialog open, by two means: older
   * Chromium lacks `closedby`, and newer Chromium lets a page prevent only the first `cancel`.
   */
  holdsWork?: boolean
}>()
const emit = defineEmits<{ close: [] }>()
useOpenDialog(() => emit('close'))

const titleId = useId()
const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value?.showModal())
// Closing, unlike removal, hands the focus back to where it was.
onBeforeUnmount(() => dialog.value?.close())
</script>

<template>
  <dialog
    ref="dialog"
    :style="{ width: `${width}px` }"
    :aria-labelledby="titleId"
    :closedby="holdsWork ? 'none' : undefined"
    @cancel.self.prevent="holdsWork || emit('close')"
    @close="emit('close')"
  >
    <h2 :id="titleId">{{ title }}</h2>
    <div class="content"><slot /></div>
    <footer v-if="$slots.actions"><slot name="actions" /></footer>
    <IconButton class="close" :icon="X" label="Close" @click="emit('close')" />
  </dialog>
</template>

<style scoped>
dialog {
  display: flex;
  flex-direction: column;
  max-width: calc(100vw - 48px);
  max-height: calc(100vh - 48px);
  padding: 0;
  border: 1px solid var(--line);
  border-radius: 14px;
  background: var(--panel);
  color: inherit;
  box-shadow: var(--shadow-high);
}
dialog:not([open]) {
  display: none;
}
dialog::backdrop {
  background: rgb(12 13 24 / 45%);
}
h2 {
  padding: 18px 56px 10px 20px;
  font-size: 15px;
}
.content {
  padding: 4px 20px 20px;
  overflow: auto;
}
footer {
  display: flex;
  justify-content: flex-end;
  gap: 8px;
  padding: 0 20px 18px;
}
.close {
  position: absolute;
  top: 14px;
  right: 14px;
}
</style>
