<script setup lang="ts">
import { familyOf, perfectInWords } from '@shared/features/gallery/labels'
import { gridNamed } from '@shared/puzzle/grids/grids'
import type { Solution } from '@shared/puzzle/solution'
import { plainLabel, UPRIGHT_MIRRORS } from '@shared/puzzle/symmetries'
import { counted, formatCount } from '@shared/wording'
import { computed } from 'vue'
import AppButton from '../../base/controls/AppButton.vue'
import { useGallery } from '../../state/gallery-store'
import QuietSelect from './QuietSelect.vue'

// Each score out of its maximum. Choosing one marks its symmetry on the large view.
const { solution } = defineProps<{ solution: Solution }>()
const gallery = useGallery()

const UNMARKED = { value: 'none', label: 'Mark none' }

const isSolid = computed(() => gridNamed(gallery.puzzle.grid).isSolid)
const scores = computed(() =>
  gallery.scores.map((symmetry) => {
    const [score, most] = [solution.scores[symmetry.id], solution.borders].map(formatCount)
    return {
      value: symmetry.id,
      label: `${symmetry.label.replace('°', '°:')} ${score} / ${most}`,
      meaning: `${plainLabel(gallery.puzzle, symmetry)}: ${score} of the ${most} borders between pieces match. Click to mark the rest.`,
      group: isSolid.value ? familyOf(symmetry) : undefined,
    }
  }),
)
/** A solid's scores with long names stay in the menu. */
const buttons = computed(() =>
  scores.value.filter(({ value }) =>
    (isSolid.value ? UPRIGHT_MIRRORS : gallery.axes).includes(value),
  ),
)
const others = computed(() => scores.value.filter((score) => !buttons.value.includes(score)))
const isOtherMarked = computed(() => others.value.some(({ value }) => value === gallery.overlay))

const heading = computed(() => {
  if (gallery.number) return `Solution ${formatCount(gallery.number)}`
  return gallery.showsKept && !gallery.isCurrentKept ? 'No longer kept' : 'No longer listed'
})

const perfect = computed(() => perfectInWords(gallery.puzzle, solution))
const verdict = computed(() => {
  const marked = gallery.scores.find(({ id }) => id === gallery.overlay)
  if (!marked) return null
  const broken = solution.borders - solution.scores[marked.id]
  const what = marked.mirrored ? 'the mirror' : 'the turn'
  const breaks =
    broken === 0 ? 'No border breaks' : counted(broken, 'border breaks', 'borders break')
  const other = others.value.find(({ value }) => value === marked.id)
  return `${other ? `${other.label} · ` : ''}${breaks} ${what}`
})
</script>

<template>
  <div v-if="scores.length > 0 || !gallery.number" class="scores" role="group" aria-label="Scores">
    <div class="floating">
      <h2 :class="{ number: gallery.number }">{{ heading }}</h2>
      <AppButton
        v-for="{ value, label, meaning } in buttons"
        :key="value"
        variant="quiet"
        :title="meaning"
        :aria-pressed="gallery.overlay === value"
        @click="gallery.overlay = gallery.overlay === value ? null : value"
      >
        {{ label }}
      </AppButton>
      <QuietSelect
        v-if="others.length > 0"
        label="Other scores"
        :placeholder="buttons.length > 0 ? 'More' : 'Scores'"
        :class="{ marked: isOtherMarked }"
        :options="isOtherMarked ? [UNMARKED, ...others] : others"
        :chosen="gallery.overlay"
        :shows-choice="false"
        @choose="gallery.overlay = $event === UNMARKED.value ? null : $event"
      />
    </div>
    <p v-if="verdict" class="muted">{{ verdict }}</p>
    <p v-else-if="perfect" class="muted perfect">{{ perfect }}</p>
  </div>
</template>

<style scoped>
.scores {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  justify-items: center;
  font-variant-numeric: tabular-nums;
}
.floating {
  max-width: 100%;
}
h2 {
  padding: 4px 10px;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
p {
  margin-top: 4px;
  padding: 0 6px;
  border-radius: 6px;
  background: var(--stage);
  font-size: 12px;
  text-align: center;
}
/* It takes no room, so that the picture stays still from one solution to the next. */
.perfect {
  height: 0;
  margin-top: 0;
  line-height: 22px;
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

/* The bar of actions has the number too. */
@container (width < 560px) {
  .number {
    display: none;
  }
  .scores {
    font-size: 12px;
  }
}
</style>
