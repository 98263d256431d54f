<script setup lang="ts">
import { CircleCheck } from '@lucide/vue'
import { figurePicture } from '@shared/features/books/figure-picture'
import type { PictureStyle } from '@shared/picture/style'
import { puzzleOf } from '@shared/puzzle/books/book'
import { computed, shallowRef } from 'vue'
import SvgPicture from './SvgPicture.vue'
import type { Figures } from './use-figures'

const AT_A_TIME = 60

const { figures, look } = defineProps<{ figures: Figures; look: PictureStyle }>()
const emit = defineEmits<{ choose: [place: number] }>()

const { book } = figures
const length = shallowRef(figures.place + AT_A_TIME)
const tiles = computed(() =>
  book.figures.slice(0, length.value).map((figure, place) => ({
    name: `${figure.label}. ${figure.puzzle.title}`.replace(/\. $/, ''),
    picture: figurePicture(puzzleOf(book, figure), look),
    isSolved: figures.wasSolved(place),
    verdict:
      figure.solvable === false && !figure.open
        ? 'No solution'
        : figure.level && `Level ${figure.level}`,
  })),
)
</script>

<template>
  <div class="figures">
    <button
      v-for="({ name, picture, isSolved, verdict }, place) in tiles"
      :key="place"
      :aria-current="place === figures.place"
      :autofocus="place === figures.place"
      @click="emit('choose', place)"
    >
      <span class="thumbnail"><SvgPicture :picture /></span>
      <bdi class="name">{{ name }}</bdi>
      <small v-if="isSolved" class="solved"><CircleCheck :size="14" />Solved</small>
      <small v-else class="muted">{{ verdict }}</small>
    </button>
    <button v-if="length < book.figures.length" @click="length += AT_A_TIME">Show more</button>
  </div>
</template>

<style scoped>
.figures {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(92px, 1fr));
  gap: 8px;
}

button {
  flex-direction: column;
  gap: 0;
  padding: 6px;
  background: var(--stage);
}

button[aria-current='true'] {
  box-shadow: 0 0 0 2px var(--accent);
}

.thumbnail {
  position: relative;
  width: 100%;
  height: 76px;
}

.name {
  max-width: 100%;
  overflow: hidden;
  font-size: 13px;
  text-overflow: ellipsis;
}

small {
  display: flex;
  align-items: center;
  gap: 3px;
  min-height: 18px;
  font-size: 12px;
  font-weight: 400;
}

.solved {
  font-weight: 600;
}

.solved svg {
  color: var(--good);
}
</style>
