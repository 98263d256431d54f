<script setup lang="ts">
import { scoreLabel, scoresInWords } from '@shared/features/gallery/labels'
import { rangeOf } from '@shared/features/gallery/query'
import type { UpTo } from '@shared/puzzle/symmetries'
import { computed } from 'vue'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useGallery } from '../../state/gallery-store'
import { useManual } from '../../state/manual-store'
import HeatMapPlot from './HeatMapPlot.vue'
import QuietSelect from './QuietSelect.vue'
import RangeFields from './RangeFields.vue'

const MODES: readonly { value: UpTo; label: string }[] = [
  { value: 'symmetry', label: 'Up to symmetry' },
  { value: 'rotation', label: 'Up to rotation' },
  { value: 'none', label: 'All orientations' },
]

const ABOUT_SCORES = { path: 'guide/solutions.md', anchor: 'scores' }

const [gallery, manual] = [useGallery(), useManual()]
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
  <section aria-label="Symmetry">
    <header>
      <h2>Symmetry</h2>
      <QuietSelect
        v-if="gallery.scores.length > 0 && gallery.overview?.searchedUpTo === 'symmetry'"
        label="Solutions shown"
        :options="MODES"
        :chosen="gallery.query.upTo"
        @choose="(upTo) => gallery.change({ upTo })"
      />
      <CommandButton id="widen-gallery" />
    </header>
    <p v-if="gallery.scores.length === 0" class="muted">
      This board has no symmetry, so its solutions have no scores.
    </p>
    <p v-else class="muted meaning">
      {{ scoresInWords(gallery.puzzle) }}
      <a
        href="#"
        aria-label="More about scores"
        draggable="false"
        @click.prevent="manual.place = ABOUT_SCORES"
        >More</a
      >
    </p>
    <template v-if="options.length > 0">
      <HeatMapPlot v-if="gallery.overview?.heatMap" :map="gallery.overview.heatMap" />
      <div class="ranges">
        <div v-for="(id, place) in gallery.axes" :key="place" class="range">
          <QuietSelect
            v-if="options.length > 1"
            :label="place === 0 ? 'Score across' : 'Score upward'"
            :options
            :chosen="id"
            @choose="setAxis(place, $event)"
          />
          <span v-else class="muted">{{ options[0].label }}</span>
          <RangeFields
            :label="scoreLabel(gallery.puzzle, id)"
            :model-value="rangeOf(gallery.query, id)"
            @update:model-value="gallery.addFilter"
          />
        </div>
      </div>
    </template>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
}
header {
  display: flex;
  align-items: center;
  margin-right: -6px;
}
h2 {
  flex: 1;
}
.meaning {
  font-size: 12px;
}
a {
  color: var(--accent-text);
  white-space: nowrap;
}
.ranges {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 4px;
  font-size: 12px;
}
.range {
  display: flex;
  align-items: center;
  gap: 3px;
}
.range > .muted {
  margin-right: 4px;
}
.range > .quiet-select {
  margin-left: -6px;
}
</style>
