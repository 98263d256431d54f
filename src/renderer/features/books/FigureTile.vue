<script setup lang="ts">
import { CircleSlash } from '@lucide/vue'
import { posedPuzzle } from '@shared/features/books/posed'
import { verdictInWords } from '@shared/features/books/verdict'
import { figurePicture } from '@shared/features/books/figure-picture'
import { pieceColours } from '@shared/picture/colours'
import { type Figure, figureName, isBlank } from '@shared/puzzle/books/book'
import { computed } from 'vue'
import PictureCanvas from '../../base/stage/PictureCanvas.vue'
import { emboldened } from '../../base/stage/thumbnail'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useDocument } from '../../state/document-store'
import { useVerdicts } from './verdicts-store'

const MOST_DOTS = 12

const { figure, place } = defineProps<{ figure: Figure; place: number }>()

const [store, verdicts] = [useDocument(), useVerdicts()]
const style = usePictureStyle()
// This keeps its value while another figure is edited, so the thumbnail is not painted again.
const puzzle = computed(() => posedPuzzle(store.book, figure))
const picture = computed(() => emboldened(figurePicture(puzzle.value, style.value)))
const name = computed(() => figureName(figure, place))
const verdict = computed(() => verdicts.at(place))
const standing = computed(() => {
  if (verdict.value) return verdictInWords(verdict.value)
  if (verdicts.isPending(place)) return 'Checking…'
  return isBlank(figure) ? 'No board' : 'No pieces'
})
/** Figures with one shape differ only in their pieces, which a dot each shows. */
const used = computed(() => {
  if (!figure.counts?.some(({ max }) => max === 0)) return []
  const colours = pieceColours(puzzle.value)
  const all = puzzle.value.pieces.flatMap(({ name, count }, entry) =>
    count.min > 0 ? { name, colour: colours[entry] } : [],
  )
  return all.length <= MOST_DOTS ? all : []
})
const tooltip = computed(() =>
  [name.value, used.value.map((piece) => piece.name).join(' '), figure.note, verdict.value?.reason]
    .filter(Boolean)
    .join('\n'),
)
</script>

<template>
  <div class="tile" role="option" :title="tooltip">
    <div class="picture" :data-number="place + 1">
      <PictureCanvas :picture :largest-scale="12" />
      <span v-if="used.length > 0" class="dots">
        <i v-for="({ colour }, i) in used" :key="i" :style="{ background: colour }" />
      </span>
    </div>
    <span class="name" dir="auto">{{ name }}</span>
    <span v-if="verdict?.solvable === false" class="standing none">
      <CircleSlash :size="11" aria-hidden="true" />{{ standing }}
    </span>
    <span v-else class="standing muted">{{ standing }}</span>
  </div>
</template>

<style scoped>
.tile {
  display: grid;
  grid-template: minmax(0, 1fr) auto auto / minmax(0, 1fr);
  padding: 4px 4px 2px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--panel);
  font-size: 11px;
  line-height: 14px;
  text-align: center;
  cursor: pointer;
}
.tile:hover {
  border-color: var(--line-strong);
}
.tile[aria-selected='true'] {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}
.picture::before {
  /* The number by which the Export dialog chooses it. The list tells a screen reader already. */
  content: attr(data-number) / '';
  position: absolute;
  top: -2px;
  left: 0;
  color: var(--muted);
  font-size: 10px;
}
.picture {
  position: relative;
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) auto;
}
.dots {
  display: grid;
  grid-auto-flow: column;
  grid-template-rows: repeat(6, 6px);
  align-self: center;
  gap: 1px;
  margin-left: 2px;
}
i {
  width: 6px;
  border-radius: 2px;
}
.name {
  margin-top: 2px;
  overflow: hidden;
  font-weight: 600;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.standing {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 3px;
  white-space: nowrap;
}
.none {
  color: var(--danger);
}
</style>
