<script setup lang="ts">
import { gridNamed } from '@shared/puzzle/grids/grids'
import type { Solution } from '@shared/puzzle/solution'
import { UPRIGHT_MIRRORS } from '@shared/puzzle/symmetries'
import { counted, formatCount } from '@shared/wording'
import { computed } from 'vue'
import AppButton from '../../base/controls/AppButton.vue'
import { useGallery } from '../../state/gallery-store'
import QuietSelect from './QuietSelect.vue'

// Each score out of its maximum. Choosing one marks its symmetry on the large view.
const { solution } = defineProps<{ solution: Solution }>()
const gallery = useGallery()

const UNMARKED = { value: 'none', label: 'Mark none' }

const scores = computed(() =>
  gallery.scores.map(({ id, label }) => ({
    value: id,
    label: `${label.replace('°', '°:')} ${formatCount(solution.scores[id])} / ${formatCount(solution.borders)}`,
  })),
)
/** A solid's scores with long names stay in the menu. */
const buttons = computed(() =>
  scores.value.filter(({ value }) =>
    (gridNamed(gallery.puzzle.grid).isSolid ? UPRIGHT_MIRRORS : gallery.axes).includes(value),
  ),
)
const others = computed(() => scores.value.filter((score) => !buttons.value.includes(score)))
const isOtherMarked = computed(() => others.value.some(({ value }) => value === gallery.overlay))

const heading = computed(() => {
  if (gallery.number) return `Solution ${formatCount(gallery.number)}`
  return gallery.showsKept && !gallery.isCurrentKept ? 'No longer kept' : 'No longer listed'
})

const verdict = computed(() => {
  const marked = gallery.scores.find(({ id }) => id === gallery.overlay)
  if (!marked) return null
  const broken = solution.borders - solution.scores[marked.id]
  const what = marked.mirrored ? 'the mirror' : 'the turn'
  if (broken === 0) return `No border breaks ${what}`
  return `${counted(broken, 'border breaks', 'borders break')} ${what}`
})
</script>

<template>
  <div class="floating scores" role="group" aria-label="Scores">
    <h2>{{ heading }}</h2>
    <AppButton
      v-for="{ value, label } in buttons"
      :key="value"
      variant="quiet"
      title="Mark this symmetry, and the borders that break it"
      :aria-pressed="gallery.overlay === value"
      @click="gallery.overlay = gallery.overlay === value ? null : value"
    >
      {{ label }}
    </AppButton>
    <QuietSelect
      v-if="others.length > 0"
      label="Other scores"
      placeholder="More"
      :class="{ marked: isOtherMarked }"
      :options="isOtherMarked ? [UNMARKED, ...others] : others"
      :chosen="gallery.overlay"
      @choose="gallery.overlay = $event === UNMARKED.value ? null : $event"
    />
    <span v-if="verdict" class="muted verdict">{{ verdict }}</span>
  </div>
</template>

<style scoped>
.scores {
  flex-wrap: wrap;
  justify-content: center;
  row-gap: 0;
  font-variant-numeric: tabular-nums;
}
h2,
.verdict {
  padding: 4px 10px;
  white-space: nowrap;
}
.scores button,
.quiet-select {
  height: 27px;
}
.scores .marked {
  background: var(--accent-soft);
  color: var(--accent-text);
}
</style>
