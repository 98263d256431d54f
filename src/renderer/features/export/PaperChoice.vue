<script setup lang="ts">
import type { ExportOptions } from '@shared/features/export/options'
import SegmentedControl from '../../base/controls/SegmentedControl.vue'

const PAPERS = [
  { value: 'a4', label: 'A4' },
  { value: 'letter', label: 'Letter' },
] as const

const paper = defineModel<ExportOptions['paper']>({ required: true })
</script>

<template>
  <SegmentedControl v-model="paper" label="Paper" :options="PAPERS" />
</template>
