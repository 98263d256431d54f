<script setup lang="ts">
import { LARGEST_SIZE } from '@shared/features/editor/presets'
import NumberField from '../../base/controls/NumberField.vue'

// The sizes of a board, as in "10 × 6". A `qualifier` goes before each field's name: "Greatest width".
const { qualifier = undefined } = defineProps<{ measures: readonly string[]; qualifier?: string }>()
const sizes = defineModel<readonly number[]>({ required: true })

function resize(axis: number, size: number): void {
  sizes.value = sizes.value.map((old, i) => (i === axis ? size : old))
}
</script>

<template>
  <div class="sizes">
    <template v-for="(measure, axis) in measures" :key="axis">
      <span v-if="axis > 0" class="muted" aria-hidden="true">×</span>
      <NumberField
        :model-value="sizes[axis]"
        :label="qualifier ? `${qualifier} ${measure.toLowerCase()}` : measure"
        :title="measure"
        :min="1"
        :max="LARGEST_SIZE"
        @update:model-value="resize(axis, $event)"
      />
    </template>
  </div>
</template>

<style scoped>
.sizes {
  display: flex;
  align-items: center;
  gap: 3px;
  min-width: 0;
}
.sizes > input {
  padding: 0 2px 0 7px;
}
</style>
