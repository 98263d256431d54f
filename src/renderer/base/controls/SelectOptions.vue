<script setup lang="ts" generic="Value extends string | number">
import { computed } from 'vue'

// The options of a select. Those that have a group come last, under its name.
const { options } = defineProps<{
  options: readonly { value: Value; label: string; group?: string }[]
}>()
const groups = computed(() => new Set(options.flatMap(({ group }) => group ?? [])))
const inGroup = (name?: string): typeof options => options.filter(({ group }) => group === name)
</script>

<template>
  <option v-for="{ value, label } in inGroup()" :key="value" :value>{{ label }}</option>
  <optgroup v-for="group in groups" :key="group" :label="group">
    <option v-for="{ value, label } in inGroup(group)" :key="value" :value>{{ label }}</option>
  </optgroup>
</template>
