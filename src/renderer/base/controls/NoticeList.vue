<script setup lang="ts">
import { CircleAlert, Info, TriangleAlert, X } from '@lucide/vue'
import AppButton from './AppButton.vue'
import IconButton from './IconButton.vue'
import { useNotices } from './notices-store'

const ICONS = { error: CircleAlert, warning: TriangleAlert, message: Info }
const store = useNotices()
</script>

<template>
  <div class="notices">
    <div v-for="notice in store.notices" :key="notice.text" class="notice floating" role="alert">
      <component :is="ICONS[notice.tone]" :class="notice.tone" :size="16" aria-hidden="true" />
      <p>{{ notice.text }}</p>
      <AppButton v-if="notice.action" class="action" @click="store.attempt(notice.action.run)">
        {{ notice.action.label }}
      </AppButton>
      <IconButton :icon="X" label="Dismiss" @click="store.dismiss(notice)" />
    </div>
  </div>
</template>

<style scoped>
.notices {
  position: absolute;
  z-index: 10;
  inset: auto 16px 64px;
  display: grid;
  justify-items: center;
  gap: 8px;
  pointer-events: none;
}
.notice {
  gap: 10px;
  max-width: 560px;
  padding-left: 12px;
  box-shadow: var(--shadow-high);
  pointer-events: auto;
}
p {
  padding: 6px 0;
  overflow-wrap: anywhere;
  white-space: pre-line;
  user-select: text;
}
svg,
.action {
  flex: none;
}
.error {
  color: var(--danger);
}
.warning {
  color: var(--warning);
}
.message {
  color: var(--accent-text);
}
</style>
