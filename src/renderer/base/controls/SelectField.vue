<script setup lang="ts" generic="Value extends string | number">
import SelectOptions from './SelectOptions.vue'

defineProps<{
  label: string
  options: readonly { value: Value; label: string; group?: string }[]
}>()
const chosen = defineModel<Value>({ required: true })
</script>

<template>
  <select v-model="chosen" class="field" :aria-label="label">
    <SelectOptions :options />
  </select>
</template>

<style scoped>
select {
  padding: 0 6px;
  text-overflow: ellipsis;
  cursor: pointer;
}
</style>
