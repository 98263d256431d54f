<script setup lang="ts">
import { CircleHelp, LayoutGrid } from '@lucide/vue'
import { puzzleInstructions } from '@shared/features/export/instructions'
import type { WebBook } from '@shared/features/web-page/web-book'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { computed, shallowRef } from 'vue'
import FigureGame from './FigureGame.vue'
import FigureList from './FigureList.vue'
import HowToPlay from './HowToPlay.vue'
import PageDialog from './PageDialog.vue'
import { useFigures } from './use-figures'
import VariantChoice from './VariantChoice.vue'

const { book } = defineProps<{ book: WebBook }>()

const figures = useFigures(book)
const isBook = book.figures.length > 1
const dialog = shallowRef<'figures' | 'help'>()

const darkness = matchMedia('(prefers-color-scheme: dark)')
const dark = shallowRef(darkness.matches)
darkness.addEventListener('change', () => (dark.value = darkness.matches))
const look = computed(() => ({ ...book.style, dark: dark.value }))

const figure = computed(() => figures.posed.figure)
const caption = computed(() => {
  const { label, puzzle } = figure.value
  if (!isBook) return puzzle.title
  return puzzle.title ? `${label}. ${puzzle.title}` : `Figure ${label}`
})
const texts = computed(() =>
  [figure.value.note, book.instructions ?? puzzleInstructions(figures.posed.puzzle)].filter(
    Boolean,
  ),
)
/** The maker's words open the book, and then leave the room to the boards. The help has them too. */
const isOpening = computed(() => book.instructions !== undefined && figures.place === 0)
const shownTexts = computed(() =>
  book.instructions && !isOpening.value ? texts.value.slice(0, -1) : texts.value,
)
const solvedCount = computed(
  () => book.figures.filter((_, place) => figures.wasSolved(place)).length,
)
</script>

<template>
  <header>
    <div class="titles">
      <div>
        <h1 dir="auto" :class="{ above: caption }">{{ book.title }}</h1>
        <h2 v-if="caption">
          <bdi>{{ caption }}</bdi>
        </h2>
      </div>
      <button v-if="isBook" @click="dialog = 'figures'"><LayoutGrid :size="19" />Figures</button>
      <button aria-label="How to play" @click="dialog = 'help'"><CircleHelp :size="21" /></button>
    </div>
    <div
      v-if="shownTexts.length > 0"
      class="texts muted"
      :class="{ opening: isOpening }"
      tabindex="0"
    >
      <p v-for="text in shownTexts" :key="text" class="words" dir="auto">{{ text }}</p>
    </div>
    <VariantChoice v-if="figure.open" :figures :open="figure.open" />
  </header>
  <FigureGame
    :key="`${figures.place} ${figures.posed.key}`"
    :posed="figures.posed"
    :look
    :has-next="figures.place + 1 < book.figures.length"
    @next="figures.choose(figures.place + 1)"
  />
  <PageDialog
    v-if="dialog === 'figures'"
    v-slot="{ close }"
    :title="`Figures: ${solvedCount} of ${book.figures.length} done`"
    @close="dialog = undefined"
  >
    <FigureList :figures :look @choose="(figures.choose($event), close())" />
  </PageDialog>
  <PageDialog v-if="dialog === 'help'" title="How to play" @close="dialog = undefined">
    <HowToPlay :texts :is-solid="gridNamed(book.grid).isSolid" />
  </PageDialog>
</template>

<style scoped>
header {
  display: grid;
  grid-area: header;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
  padding: 4px 4px 8px 14px;
}

.titles {
  display: flex;
  align-items: center;
}

.titles div {
  flex: 1;
  min-width: 0;
}

h1,
h2 {
  overflow: hidden;
  font-size: 18px;
  line-height: 1.25;
  text-overflow: ellipsis;
  white-space: nowrap;
}

h1.above {
  color: var(--muted);
  font-size: 12px;
  font-weight: 500;
}

.texts {
  max-height: max(2.9em, 9vh);
  overflow: auto;
  padding-right: 10px;
  font-size: 13px;
}

.opening {
  max-height: 25vh;
}

.variant {
  margin-top: 4px;
}

@media (min-aspect-ratio: 1) and (min-width: 540px) and (min-height: 560px) {
  header {
    padding: 12px 8px 12px 18px;
  }

  h1,
  h2 {
    max-height: 3.75em;
    overflow-wrap: anywhere;
    white-space: normal;
  }

  .texts {
    max-height: 25vh;
    font-size: 14px;
  }
}
</style>
