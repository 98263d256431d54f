<script setup lang="ts">
import { Dices } from '@lucide/vue'
import { randomVariant } from '@shared/features/sweep/variants'
import AppButton from '../../base/controls/AppButton.vue'
import { useDocument } from '../../state/document-store'
import { useVariant } from '../../state/variant-store'

const emit = defineEmits<{ chosen: [] }>()
const [store, variant] = [useDocument(), useVariant()]

function roll(): void {
  variant.choose(
    randomVariant(store.puzzle, variant.open, (bound) => Math.floor(bound * Math.random())),
  )
  emit('chosen')
}
</script>

<template>
  <AppButton variant="quiet" aria-label="Pick a variant at random" @click="roll">
    <Dices :size="14" aria-hidden="true" />Random
  </AppButton>
</template>
