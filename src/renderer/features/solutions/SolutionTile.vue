<script setup lang="ts">
import { Star } from '@lucide/vue'
import { perfectScores } from '@shared/features/export/captions'
import { quantityOf, scoreLabel, shortLabel } from '@shared/features/gallery/labels'
import { thumbnailPicture } from '@shared/picture/page-picture'
import { isKept } from '@shared/puzzle/edits/kept'
import { LEVEL } from '@shared/puzzle/measures'
import type { Solution } from '@shared/puzzle/solution'
import { UPRIGHT_MIRRORS } from '@shared/puzzle/symmetries'
import { formatCount } from '@shared/wording'
import { computed } from 'vue'
import { sameData } from '../../base/same-data'
import PictureCanvas from '../../base/stage/PictureCanvas.vue'
import { emboldened } from '../../base/stage/thumbnail'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useGallery } from '../../state/gallery-store'

/** The letters of a measure's name that a caption has room for. */
const SHORT_NAME = 5

// Without a solution it is a blank that holds the place of one on its way.
const { place, solution = undefined } = defineProps<{ place: number; solution?: Solution }>()
const gallery = useGallery()
const style = usePictureStyle()

/** The same solution comes again with every look, and need not be painted again. */
const pieces = computed<Solution['pieces'] | undefined>((before) =>
  sameData(before, solution?.pieces) ? before : solution?.pieces,
)
const picture = computed(
  () => pieces.value && emboldened(thumbnailPicture(gallery.puzzle, pieces.value, style.value)),
)
const kept = computed(() => !!pieces.value && isKept(gallery.puzzle, pieces.value))

/** The score or measure that gave the solution its place, where that is not symmetry order. */
const sortedBy = computed(() => {
  const { sort } = gallery.query
  if (sort === 'perfect') return solution && perfectScores(gallery.puzzle, solution).at(0)?.id
  return ['symmetry', 'found'].includes(sort) ? undefined : sort
})
/** The heat map's scores, with the one that the list is sorted by in place of the second. */
const scores = computed(() => {
  const [{ axes }, first] = [gallery, sortedBy.value]
  if (!solution) return []
  // Symmetry order goes by all the upright mirrors, of which a solid has three.
  const upright = UPRIGHT_MIRRORS.filter((id) => id in solution.scores)
  const plotted = axes.every((id) => upright.includes(id))
    ? [...new Set([...axes, ...upright])]
    : axes
  return (first && !axes.includes(first) ? [first, axes[0]] : plotted).map((id) => {
    const symmetry = gallery.scores.find((each) => each.id === id)
    const word = id === LEVEL.id ? 'moves' : id.slice(0, SHORT_NAME)
    const short = symmetry ? shortLabel(symmetry) : word
    return {
      id,
      short,
      degrees: symmetry?.degrees,
      score: quantityOf(gallery.puzzle, solution, id),
    }
  })
})
/** On a board with no symmetry, measures stay out of the caption until the list goes by one. */
const captioned = computed(() => {
  const isFiltered = gallery.query.filters.some(({ type }) => type === 'score')
  return gallery.scores.length > 0 || sortedBy.value || isFiltered ? scores.value : []
})
const name = computed(() =>
  [
    `Solution ${formatCount(place + 1)}`,
    ...scores.value.map(
      ({ id, score }) => `${scoreLabel(gallery.puzzle, id)} ${score ?? 'unknown'}`,
    ),
    ...(kept.value ? ['kept'] : []),
  ].join(', '),
)
</script>

<template>
  <div class="tile" role="option" :title="name" :aria-busy="!picture">
    <div class="picture"><PictureCanvas v-if="picture" :picture /></div>
    <span class="caption" aria-hidden="true">
      <span v-for="{ id, short, degrees, score } in captioned" :key="id">
        <i v-if="!short" :style="{ rotate: `${degrees}deg` }" />
        {{ short }} {{ score ?? '?' }}
      </span>
      <template v-if="captioned.length === 0">{{ formatCount(place + 1) }}</template>
    </span>
    <span class="spoken">{{ name }}</span>
    <Star v-if="kept" class="star" :size="14" aria-hidden="true" />
  </div>
</template>

<style scoped>
.tile {
  position: absolute;
  display: grid;
  grid-template: minmax(0, 1fr) 17px / minmax(0, 1fr);
  padding: 4px 2px 3px;
  border: 1px solid var(--line);
  border-radius: 10px;
  cursor: pointer;
}
.tile:hover {
  border-color: var(--line-strong);
  background: var(--stage);
}
.tile[aria-selected='true'] {
  border-color: var(--accent);
  box-shadow: 0 0 0 1.25px var(--accent);
}
/* A score that does not fit drops out whole. */
.caption {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  gap: 4px 7px;
  overflow: hidden;
  color: var(--muted);
  font-size: 11px;
  white-space: nowrap;
  word-spacing: -0.5px;
}
i {
  display: inline-block;
  width: 10px;
  border-top: 2px solid var(--accent);
  vertical-align: 3px;
}
.spoken {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
}
.star {
  position: absolute;
  top: 4px;
  right: 4px;
  box-sizing: content-box;
  padding: 2px;
  border-radius: 50%;
  background: var(--panel);
  color: var(--accent-text);
  fill: currentcolor;
}
</style>
