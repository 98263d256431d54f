<script setup lang="ts">
import { Maximize2 } from '@lucide/vue'
import { scoreLabel } from '@shared/features/gallery/labels'
import { kindsInContact } from '@shared/puzzle/measures'
import { formatCount } from '@shared/wording'
import { computed, watch } from 'vue'
import { useCommands } from '../../base/commands/commands-store'
import { useGallery } from '../../state/gallery-store'
import { useSearch } from '../../state/search-store'
import { useView } from '../../state/view-store'
import AbsenceNote from './AbsenceNote.vue'
import ApartNote from './ApartNote.vue'
import FilterChips from './FilterChips.vue'
import QuietSelect from './QuietSelect.vue'
import ResultNote from './ResultNote.vue'
import SolutionList from './SolutionList.vue'
import SubsetList from './SubsetList.vue'
import SymmetrySection from './SymmetrySection.vue'
import { useAbsence } from './use-absence'

const gallery = useGallery()
const search = useSearch()
const views = useView()
const absence = useAbsence()

/** With none kept, the Kept chip is still needed to switch that filter off. */
const hasRows = computed(() => !!gallery.overview?.total || gallery.showsKept)
/** With just one kind of piece to choose, or one choice that works, there is nothing to group. */
const subsets = computed(() => {
  const counts = gallery.overview?.subsets
  const isFiltered = gallery.query.filters.length > 0
  return counts && (counts.groups.length > 1 || (isFiltered && gallery.puzzle.pieces.length > 1))
    ? counts
    : null
})
/** There is a contact for every pair of pieces, so only those in use are offered. */
const contacts = computed(() => {
  const { filters, sort } = gallery.query
  const ids = new Set([...filters.flatMap((each) => (each.type === 'score' ? each.id : [])), sort])
  return [...ids]
    .filter(kindsInContact)
    .map((id) => ({ id, label: scoreLabel(gallery.puzzle, id) }))
})
const sorts = computed(() => [
  { value: 'symmetry', label: gallery.scores.length > 0 ? 'Most symmetric first' : 'Fixed order' },
  ...[...gallery.quantities, ...contacts.value].map((quantity) => ({
    ...quantity,
    value: quantity.id,
    label: `${quantity.label}, highest first`,
  })),
  { value: 'found', label: 'Order found' },
])

const shortfall = computed(() => {
  const { overview } = gallery
  const { summary } = search
  if (!overview || !summary) return null
  if (overview.listed < overview.matching) {
    return `Too many to put in order: the first ${formatCount(overview.listed)} are listed.`
  }
  if (gallery.showsKept || search.status?.goal.type !== 'all') return null
  if (search.state === 'running' && !summary.overflow) return null
  return summary.stored < summary.distinct
    ? `${formatCount(summary.stored)} of the ${formatCount(summary.distinct)} found are stored.`
    : null
})

useCommands([
  {
    id: 'widen-gallery',
    label: 'Widen the gallery',
    key: 'W',
    icon: Maximize2,
    menu: 'View',
    section: 60,
    enabled: () => hasRows.value,
    checked: () => views.wide,
    run: () => (views.wide = !views.wide),
  },
])
watch(hasRows, (now) => now || (views.wide = false))
</script>

<template>
  <div class="gallery" :class="{ wide: views.wide }">
    <ResultNote class="kind" />
    <div v-if="gallery.overview && hasRows" class="controls">
      <SymmetrySection />
      <FilterChips />
      <ApartNote v-if="gallery.overview.levels" :levels="gallery.overview.levels" />
      <SubsetList v-if="subsets" :subsets />
    </div>
    <div v-if="gallery.overview && hasRows" class="results">
      <header>
        <h2 aria-live="polite" :aria-busy="search.state === 'running'">
          {{ formatCount(gallery.overview.matching) }} of {{ formatCount(gallery.overview.total) }}
        </h2>
        <QuietSelect
          label="Sort"
          :options="sorts"
          :chosen="gallery.query.sort"
          @choose="(sort) => gallery.change({ sort })"
        />
      </header>
      <p v-if="shortfall" class="shortfall muted">{{ shortfall }}</p>
      <AbsenceNote v-if="absence" class="rest" :absence />
      <SolutionList v-else class="rest" />
    </div>
    <AbsenceNote v-else-if="absence" class="results" :absence />
  </div>
</template>

<style scoped>
.gallery {
  display: grid;
  grid-template: 'kind' auto 'controls' auto 'results' minmax(200px, 1fr) / minmax(0, 1fr);
}
.wide {
  grid-template: 'kind results' auto 'controls results' minmax(0, 1fr) / 360px minmax(0, 1fr);
}
.kind {
  grid-area: kind;
}
.controls {
  display: grid;
  grid-area: controls;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 10px;
  padding: 12px 16px 0;
}
.wide .controls {
  overflow: auto;
  border-right: 1px solid var(--line);
}
.results {
  display: flex;
  flex-direction: column;
  grid-area: results;
  align-items: stretch;
  min-height: 0;
}
.results.absence {
  align-items: center;
}
header {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: 8px 12px 2px 16px;
}
.wide header {
  padding-top: 14px;
}
h2 {
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.shortfall {
  padding: 0 16px 4px;
  font-size: 12px;
}
.rest {
  flex: 1 1 0;
  min-height: 0;
}
</style>
