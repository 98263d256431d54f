<script setup lang="ts">
import { boardPicture } from '@shared/picture/board-picture'
import { DEFAULT_STYLE } from '@shared/picture/style'
import { pictureSvg } from '@shared/picture/svg'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { computed } from 'vue'
import { useDark } from '../controls/use-dark'

const { puzzle } = defineProps<{ puzzle: Puzzle }>()

const dark = useDark()
const thumbnail = computed(() => {
  const svg = pictureSvg(boardPicture(puzzle, { ...DEFAULT_STYLE, dark: dark.value }))
  return `data:image/svg+xml,${encodeURIComponent(svg)}`
})
</script>

<template>
  <button type="button">
    <img :src="thumbnail" alt="" draggable="false" />
    <span>{{ puzzle.title }}</span>
  </button>
</template>

<style scoped>
button {
  display: flex;
  flex-direction: column;
  padding: 0;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: none;
  cursor: pointer;
}
button:hover {
  border-color: var(--accent);
}
img {
  width: 100%;
  height: 96px;
  padding: 8px;
  background: var(--stage);
  object-fit: contain;
}
span {
  width: 100%;
  margin: auto 0;
  padding: 6px 8px;
  font-size: 12px;
  line-height: 1.3;
}
</style>
