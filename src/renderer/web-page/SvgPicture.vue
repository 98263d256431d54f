<script setup lang="ts">
import type { Box, Picture } from '@shared/picture/picture'
import { pictureSvg } from '@shared/picture/svg'
import { computed, useTemplateRef, watchPostEffect } from 'vue'

// A picture that fills its parent. `shown` is the part to show, if not its own bounds.
const { picture, shown = undefined } = defineProps<{ picture: Picture; shown?: Box }>()

const holder = useTemplateRef('holder')
const svg = computed(
  () => new DOMParser().parseFromString(pictureSvg(picture), 'image/svg+xml').documentElement,
)

watchPostEffect(() => holder.value?.replaceChildren(svg.value))
watchPostEffect(() => {
  if (shown)
    svg.value.setAttribute('viewBox', `${shown.x} ${shown.y} ${shown.width} ${shown.height}`)
})
</script>

<template>
  <span ref="holder" class="picture" aria-hidden="true" />
</template>

<style>
.picture,
.picture svg {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  pointer-events: none;
}
</style>
