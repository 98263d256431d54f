<script setup lang="ts">
defineProps<{ label: string }>()
</script>

<template>
  <div class="toolbar floating" role="group" :aria-label="label"><slot /></div>
</template>

<style scoped>
.toolbar {
  flex-wrap: wrap;
  justify-content: center;
}
</style>
