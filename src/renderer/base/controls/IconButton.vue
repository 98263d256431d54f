<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import type { Component } from 'vue'
import AppButton from './AppButton.vue'

const { tooltip = undefined } = defineProps<{ icon: Component; label: string; tooltip?: string }>()
</script>

<template>
  <AppButton
    variant="quiet"
    class="icon-button"
    :aria-label="label"
    :title="tooltip ?? label"
    :removes="icon === Trash2"
  >
    <component :is="icon" :size="16" aria-hidden="true" />
  </AppButton>
</template>

<style scoped>
button.icon-button {
  width: 30px;
  padding: 0;
}
</style>
