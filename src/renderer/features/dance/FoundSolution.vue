<script setup lang="ts">
import type { Scene } from '@shared/features/dance/dance'
import { thumbnailPicture } from '@shared/picture/page-picture'
import { formatCount } from '@shared/wording'
import { computed } from 'vue'
import PictureCanvas from '../../base/stage/PictureCanvas.vue'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useVariant } from '../../state/variant-store'

const { scene } = defineProps<{ scene: Scene }>()
const variant = useVariant()
const style = usePictureStyle()
const picture = computed(() =>
  thumbnailPicture(variant.puzzle, [...variant.puzzle.placed, ...scene.pieces], style.value),
)
</script>

<template>
  <figure>
    <PictureCanvas :picture />
    <figcaption class="muted">No. {{ formatCount(scene.solutions) }}</figcaption>
  </figure>
</template>

<style scoped>
figure {
  margin: 0;
  font-size: 11px;
  text-align: center;
}
canvas {
  height: 80px;
}
</style>
