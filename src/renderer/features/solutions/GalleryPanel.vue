<script setup lang="ts">
import { Maximize2 } from '@lucide/vue'
import { scoreLabel } from '@shared/features/gallery/labels'
import { kindsInContact } from '@shared/puzzle/measures'
import { counted, formatCount } from '@shared/wording'
import { computed, watch } from 'vue'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useCommands } from '../../base/commands/commands-store'
import { useGallery } from '../../state/gallery-store'
import { useSearch } from '../../state/search-store'
import { useView } from '../../state/view-store'
import AbsenceNote from './AbsenceNote.vue'
import ApartNote from './ApartNote.vue'
import ChartSection from './ChartSection.vue'
import FilterChips from './FilterChips.vue'
import QuietSelect from './QuietSelect.vue'
import ResultNote from './ResultNote.vue'
import SolutionList from './SolutionList.vue'
import SubsetList from './SubsetList.vue'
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
  ...(gallery.scores.length > 0 ? [{ value: 'perfect', label: 'Perfect symmetries first' }] : []),
  ...[...gallery.quantities, ...contacts.value].map((quantity) => ({
    ...quantity,
    value: quantity.id,
    label: `${quantity.label}, highest first`,
  })),
  { value: 'found', label: 'Order found' },
])

const tally = computed(() => {
  const { matching = 0, total = 0 } = gallery.overview ?? {}
  return matching === total
    ? counted(total, 'solution')
    : `${formatCount(matching)} of ${formatCount(total)}`
})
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
    <div v-if="gallery.overview && hasRows" class="controls">
      <div class="sections">
        <SubsetList v-if="subsets" :subsets />
        <ChartSection :has-room="views.wide || !subsets" />
        <ApartNote v-if="gallery.overview.levels" :levels="gallery.overview.levels" />
      </div>
      <FilterChips class="filters" />
    </div>
    <section class="results" aria-label="Gallery">
      <header v-if="gallery.overview && hasRows">
        <h2 aria-live="polite" :aria-busy="search.state === 'running'">{{ tally }}</h2>
        <QuietSelect
          label="Sort"
          :options="sorts"
          :chosen="gallery.query.sort"
          @choose="(sort) => gallery.change({ sort })"
        />
        <CommandButton id="widen-gallery" />
      </header>
      <ResultNote class="note" />
      <p v-if="hasRows && shortfall" class="note muted">{{ shortfall }}</p>
      <AbsenceNote v-if="absence" class="rest" :absence />
      <SolutionList v-else class="rest" />
    </section>
  </div>
</template>

<style scoped>
/* The results never shrink. Where room is short the sections scroll, and after them the filters. */
.gallery,
.controls,
.sections,
.results {
  display: flex;
  flex-direction: column;
}
.controls {
  --subsets-height: 34vh;
  min-height: 70px;
}
.sections {
  flex: 0 1000 auto;
  gap: 2px;
  min-height: 37px;
  padding: 7px 16px 2px;
  overflow: hidden auto;
}
.filters {
  min-height: 33px;
  max-height: 106px;
  padding: 4px 16px;
  overflow: hidden auto;
}
.results {
  flex: 1 0 auto;
  min-width: 0;
}
/* Room for two lines of tiles. */
.rest {
  flex: 1 0 auto;
  height: 232px;
}
.wide {
  flex-direction: row;
}
.wide .controls {
  --subsets-height: none;
  flex: 0 0 380px;
  min-width: 0;
  padding-bottom: 8px;
  border-right: 1px solid var(--line);
}
.wide .filters {
  max-height: none;
}
.wide .results {
  flex: 1;
}
header {
  display: flex;
  align-items: center;
  padding: 4px 10px 2px 16px;
}
h2 {
  flex: 1;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.note {
  margin: 0 16px 4px;
  font-size: 12px;
}
.note:first-child {
  margin-top: 12px;
}
</style>
