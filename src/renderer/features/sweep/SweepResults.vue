<script setup lang="ts">
import { Download, X } from '@lucide/vue'
import { mapCells, mapMarks } from '@shared/features/sweep/map'
import { fewestFirst, overviewOf, type Standing, standingOf } from '@shared/features/sweep/overview'
import { briefNamer, openCells, variantCount } from '@shared/features/sweep/variants'
import { highlightMarks } from '@shared/picture/guides'
import { inksOf } from '@shared/picture/style'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { formatCount } from '@shared/wording'
import { computed, ref } from 'vue'
import { useCommands } from '../../base/commands/commands-store'
import AppButton from '../../base/controls/AppButton.vue'
import SelectField from '../../base/controls/SelectField.vue'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useOverlay } from '../editor/editor-store'
import { useSweep } from './sweep-store'
import SweepTable from './SweepTable.vue'

const { puzzle } = defineProps<{ puzzle: Puzzle }>()
const sweep = useSweep()
useCommands([
  {
    id: 'save-sweep',
    label: 'Export the counts as CSV…',
    icon: Download,
    menu: 'File',
    section: 30,
    enabled: () => !sweep.running,
    run: sweep.saveTable,
  },
])
const style = usePictureStyle()

const variants = computed(() => variantCount(puzzle))
const progress = computed(
  () => `${formatCount(sweep.counts.length)} of ${formatCount(variants.value)} counted`,
)
const pickedCells = computed(() => sweep.picks.filter((cell) => cell !== undefined))

const listings = computed(() => {
  const only = (standing: Standing): typeof sweep.picked =>
    sweep.picked.filter((count) => standingOf(count) === standing)
  return { all: sweep.picked, impossible: only('impossible'), unique: only('unique') }
})
const listing = ref<keyof typeof listings.value | 'fewest'>('all')
const isCounted = computed(() => sweep.question === 'counts')
const allOptions = computed(() => [
  { value: 'all' as const, label: 'All, in order' },
  { value: 'fewest' as const, label: 'Fewest solutions first' },
  {
    value: 'impossible' as const,
    label: `Impossible (${formatCount(listings.value.impossible.length)})`,
  },
  { value: 'unique' as const, label: `Unique (${formatCount(listings.value.unique.length)})` },
])
const options = computed(() =>
  allOptions.value.filter(
    ({ value }) => isCounted.value || value === 'all' || value === 'impossible',
  ),
)
const rows = computed(() =>
  listing.value === 'fewest' ? [...sweep.picked].sort(fewestFirst) : listings.value[listing.value],
)

useOverlay((view) => {
  if (!sweep.showsMap) return []
  const inks = inksOf(style.value)
  return [
    ...highlightMarks(view, pickedCells.value, inks.axis, 0.25),
    ...mapMarks(puzzle, mapCells(puzzle, sweep.picked), inks, view),
  ]
})
</script>

<template>
  <div>
    <div v-if="sweep.running" class="line">
      <progress :value="sweep.counts.length" :max="variants" aria-label="Variants counted" />
      <p class="muted">{{ progress }}</p>
      <AppButton aria-label="Stop the sweep" @click="sweep.stop">Stop</AppButton>
    </div>
    <p v-else aria-live="polite">
      <template v-if="sweep.counts.length < variants">Stopped with {{ progress }}.</template>
      {{ overviewOf(sweep.counts) }}
    </p>
    <div class="line">
      <SelectField v-model="listing" label="Variants to list" :options />
      <AppButton
        v-if="pickedCells.length > 0"
        aria-pressed="true"
        title="List every variant again"
        @click="sweep.picks = []"
      >
        <span class="picks">{{ briefNamer(puzzle)(pickedCells) }}</span>
        <X :size="14" aria-hidden="true" />
      </AppButton>
    </div>
    <SweepTable
      :puzzle
      :rows
      :question="sweep.question"
      :opened="sweep.opened"
      @open="sweep.open(openCells(puzzle, $event))"
    />
    <p v-if="!isCounted" class="muted">
      On the board, a cross marks a cell that an impossible variant leaves open.
    </p>
    <p v-else class="muted">
      On the board, a cell shows
      {{ puzzle.sweep.length > 1 ? 'the fewest solutions' : 'the solutions' }} with it open. A cross
      marks an impossible variant, and a ring a unique one.
    </p>
  </div>
</template>

<style scoped>
.line {
  display: flex;
  align-items: center;
  gap: 8px;
}
.line > :first-child {
  flex: 1;
  min-width: 0;
}
progress {
  accent-color: var(--accent);
}
.picks {
  max-width: 90px;
  overflow: hidden;
  text-overflow: ellipsis;
}
</style>
