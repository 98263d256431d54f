<script setup lang="ts">
import { Dices } from '@lucide/vue'
import { randomVariant } from '@shared/features/sweep/variants'
import IconButton from '../../base/controls/IconButton.vue'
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
  <IconButton :icon="Dices" label="Pick a variant at random" @click="roll" />
</template>
