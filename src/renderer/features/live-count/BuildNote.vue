<script setup lang="ts">
import { type Buildable, buildableInWords, isLocked } from '@shared/features/gallery/buildable'
import { computed } from 'vue'

const { buildable } = defineProps<{ buildable: Buildable }>()
const words = computed(() => buildableInWords(buildable))
</script>

<template>
  <p class="muted">
    <strong :class="{ locked: isLocked(buildable) }">{{ words.verdict }}.</strong>
    {{ words.detail }}
  </p>
</template>

<style scoped>
p {
  margin-top: 6px;
  font-size: 12px;
}
strong {
  color: var(--text);
  font-weight: 650;
}
.locked {
  color: var(--danger);
}
</style>
