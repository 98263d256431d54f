<script setup lang="ts">
import { optionCount } from '@shared/cover/problem'
import { coverSolutionLines } from '@shared/formats/cover-solution'
import type { Reading } from '@shared/formats/read'
import { readingSizes } from '@shared/formats/reading-summary'
import { computed } from 'vue'
import PuzzleCard from '../../base/stage/PuzzleCard.vue'

// One way to read a text, as a button with a small preview.
const PIECES_SHOWN = 14
const OPTIONS_SHOWN = 5

const { reading } = defineProps<{ reading: Reading }>()

const puzzle = computed(() =>
  reading.subject.type === 'puzzle' ? reading.subject.puzzle : undefined,
)

const options = computed(() => {
  if (reading.subject.type !== 'cover') return []
  const { cover } = reading.subject
  const shown = Math.min(OPTIONS_SHOWN, optionCount(cover.problem))
  return coverSolutionLines(cover, [...Array(shown).keys()])
})

const size = computed(() => readingSizes(reading).join(' · '))
</script>

<template>
  <PuzzleCard :puzzle="puzzle" :pieces-shown="PIECES_SHOWN">
    <template #preview>
      <span class="options">{{ options.join('\n') }}</span>
    </template>
    <span class="line">{{ reading.meaning }}</span>
    <span class="line muted">{{ size }}</span>
  </PuzzleCard>
</template>

<style scoped>
.line {
  display: block;
}
.options {
  height: 80px;
  overflow: hidden;
  font: 11px / 16px monospace;
  text-align: left;
  white-space: pre;
}
</style>
