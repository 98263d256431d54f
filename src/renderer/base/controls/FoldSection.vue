<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { computed, watch } from 'vue'
import { useFolds } from './folds-store'

// A section that is open if the document needs it, until the user opens or folds it. Folded content
// stays mounted, so that its commands go on working. The slot `beside` shows in either state.
const props = defineProps<{ name: string; isNeeded?: boolean; summary?: string }>()

const { chosen } = useFolds()
const isOpen = computed(() => chosen.get(props.name) ?? props.isNeeded)
// The user's choice was made for the document as it was.
watch(
  () => props.isNeeded,
  () => chosen.delete(props.name),
)
</script>

<template>
  <section :aria-label="name">
    <header>
      <h2>
        <button type="button" :aria-expanded="isOpen" @click="chosen.set(name, !isOpen)">
          <ChevronRight :size="14" aria-hidden="true" />{{ name }}
        </button>
      </h2>
      <span class="summary muted">{{ isOpen ? '' : summary }}</span>
      <slot name="beside" :is-open />
    </header>
    <div v-show="isOpen" class="content"><slot :is-open /></div>
  </section>
</template>

<style scoped>
section,
.content {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}
header {
  display: flex;
  align-items: center;
  gap: 4px;
  min-height: 28px;
}
button {
  display: flex;
  align-items: center;
  gap: 2px;
  margin-left: -6px;
  padding: 4px 6px 4px 2px;
  border: 0;
  border-radius: 6px;
  background: none;
  white-space: nowrap;
}
button:hover {
  background: var(--hover);
}
svg {
  color: var(--muted);
}
[aria-expanded='true'] svg {
  rotate: 90deg;
}
.summary {
  flex: 1;
  min-width: 0;
  overflow: hidden;
  font-size: 12px;
  text-align: right;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
