<script setup lang="ts">
import { Search } from '@lucide/vue'
import { useTemplateRef } from 'vue'

const { label, placeholder = undefined } = defineProps<{ label: string; placeholder?: string }>()
/** Enter asks for the first result. */
defineEmits<{ submit: [] }>()
const query = defineModel<string>({ required: true })

const input = useTemplateRef('input')
defineExpose({ focus: () => input.value?.focus() })
</script>

<template>
  <div class="search">
    <Search class="muted" :size="15" aria-hidden="true" />
    <input
      ref="input"
      v-model="query"
      class="field"
      type="search"
      spellcheck="false"
      :aria-label="label"
      :placeholder="placeholder ?? label"
      @keydown.enter.prevent="$emit('submit')"
    />
  </div>
</template>

<style scoped>
.search {
  position: relative;
  display: flex;
  align-items: center;
}
svg {
  position: absolute;
  left: 10px;
  pointer-events: none;
}
input.field {
  flex: 1;
  height: var(--search-height, 30px);
  padding-left: 32px;
}
input::placeholder {
  color: var(--muted);
}
</style>
