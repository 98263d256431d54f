<script setup lang="ts">
import { fewLeftOut, type Subset } from '@shared/features/gallery/subsets'
import { computed } from 'vue'
import PictureCanvas from '../../base/stage/PictureCanvas.vue'
import type { KindPicture } from './use-kind-pictures'

// A set of pieces as a row of small pictures: its own, or those that it leaves out.
const { subset, kinds } = defineProps<{ subset: Subset; kinds: readonly KindPicture[] }>()

/** More would be too small to tell apart. */
const MOST_PICTURES = 12

const leftOut = computed(() => fewLeftOut(kinds, subset))
const parts = computed(() => leftOut.value ?? subset)
</script>

<template>
  <span class="pieces">
    <span v-if="leftOut || subset.length === 0" class="muted">
      {{ leftOut ? 'All but' : 'No piece' }}
    </span>
    <template v-for="{ kind, copies } in parts.slice(0, MOST_PICTURES)" :key="kind">
      <PictureCanvas :picture="kinds[kind].picture" :style="{ width: `${kinds[kind].width}px` }" />
      <small v-if="copies > 1" class="copies">×{{ copies }}</small>
    </template>
    <small v-if="parts.length > MOST_PICTURES">+{{ parts.length - MOST_PICTURES }}</small>
  </span>
</template>

<style scoped>
.pieces {
  display: flex;
  align-items: center;
  gap: 5px;
  min-width: 0;
  overflow: hidden;
  white-space: nowrap;
}
canvas {
  min-width: 0;
}
small {
  color: var(--muted);
  font-size: 11px;
}
.copies {
  margin: 0 2px 0 -3px;
}
</style>
