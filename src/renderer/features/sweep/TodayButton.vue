<script setup lang="ts">
import { CalendarCheck } from '@lucide/vue'
import { cellsOfDate } from '@shared/features/sweep/today'
import { useNow } from '@vueuse/core'
import { computed } from 'vue'
import AppButton from '../../base/controls/AppButton.vue'
import { useDocument } from '../../state/document-store'
import { useVariant } from '../../state/variant-store'

// Shown for a calendar that is set to another day.
const emit = defineEmits<{ chosen: [] }>()
const [store, variant] = [useDocument(), useVariant()]
const now = useNow({ interval: 60_000 })
const today = computed(() => cellsOfDate(store.puzzle, now.value))

function choose(): void {
  variant.choose(today.value)
  emit('chosen')
}
</script>

<template>
  <AppButton v-if="today && String(today) !== String(variant.open)" variant="quiet" @click="choose">
    <CalendarCheck :size="14" aria-hidden="true" />Today
  </AppButton>
</template>
