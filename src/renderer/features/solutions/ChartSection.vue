<script setup lang="ts">
import { Info } from '@lucide/vue'
import { scoreLabel, scoresInWords } from '@shared/features/gallery/labels'
import type { UpTo } from '@shared/puzzle/symmetries'
import { useMediaQuery } from '@vueuse/core'
import { computed } from 'vue'
import FoldSection from '../../base/controls/FoldSection.vue'
import IconButton from '../../base/controls/IconButton.vue'
import { useGallery } from '../../state/gallery-store'
import { useManual } from '../../state/manual-store'
import { useSearch } from '../../state/search-store'
import { useView } from '../../state/view-store'
import HeatMapPlot from './HeatMapPlot.vue'
import QuietSelect from './QuietSelect.vue'

// The heat map, which is folded until it has something to show and the room to show it.
const { hasRoom } = defineProps<{ hasRoom: boolean }>()

/** Fewer solutions are quicker to look through than to plot. */
const FEWEST_TO_PLOT = 40
const MODES: readonly { value: UpTo; label: string }[] = [
  { value: 'symmetry', label: 'Up to symmetry' },
  { value: 'rotation', label: 'Up to rotation' },
  { value: 'none', label: 'All orientations' },
]

const ABOUT_SCORES = { path: 'guide/solutions.md', anchor: 'scores' }

const [gallery, manual, search, views] = [useGallery(), useManual(), useSearch(), useView()]
const isWindowTall = useMediaQuery('(height >= 780px)')

const hasScores = computed(() => gallery.scores.length > 0)
/** Goes by the search's count, so that no filter folds the chart. */
const isNeeded = computed(
  () =>
    hasScores.value &&
    (search.summary?.stored ?? 0) >= FEWEST_TO_PLOT &&
    hasRoom &&
    (isWindowTall.value || views.wide),
)
const summary = computed(() =>
  hasScores.value ? '' : gallery.axes.map((id) => scoreLabel(gallery.puzzle, id)).join(' · '),
)
const options = computed(() =>
  gallery.quantities.map(({ id, label, group }) => ({ value: id, label, group })),
)

/** Choosing the other axis's score swaps the two. */
function setAxis(place: number, id: string): void {
  const { axes } = gallery
  gallery.axes = axes.map((each, i) => (i === place ? id : each === id ? axes[place] : each))
}
</script>

<template>
  <FoldSection :name="hasScores ? 'Symmetry' : 'Chart'" :is-needed :summary class="section">
    <template v-if="hasScores" #beside>
      <QuietSelect
        v-if="gallery.overview?.searchedUpTo === 'symmetry'"
        label="Solutions shown"
        :options="MODES"
        :chosen="gallery.query.upTo"
        @choose="(upTo) => gallery.change({ upTo })"
      />
      <IconButton
        class="about muted"
        :icon="Info"
        label="About the scores"
        :tooltip="`${scoresInWords(gallery.puzzle)} Click for more.`"
        @click="manual.place = ABOUT_SCORES"
      />
    </template>
    <p v-if="!hasScores" class="muted">
      This board has no symmetry, so its solutions have no scores.
    </p>
    <div class="chart">
      <HeatMapPlot v-if="gallery.overview?.heatMap" :map="gallery.overview.heatMap" />
      <QuietSelect
        v-for="(id, place) in gallery.axes"
        :key="place"
        :class="place === 0 ? 'across' : 'upward'"
        :label="place === 0 ? 'Score across' : 'Score upward'"
        :options
        :chosen="id"
        @choose="setAxis(place, $event)"
      />
    </div>
  </FoldSection>
</template>

<style scoped>
.section {
  flex: none;
}
.section .about {
  height: 28px;
  margin: 0 -6px 0 -4px;
}
p {
  font-size: 12px;
}
.chart {
  position: relative;
  height: clamp(150px, 21vh, 240px);
  margin-top: -4px;
}
/* The names of the axes, in the corners that the plot leaves free. */
.chart > .quiet-select {
  position: absolute;
  max-width: 50%;
  height: 20px;
  font-size: 11px;
  font-weight: 600;
}
.across {
  right: -4px;
  bottom: 0;
}
.upward {
  top: 0;
  left: -6px;
}
</style>
