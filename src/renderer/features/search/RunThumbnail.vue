<script setup lang="ts">
import { FileWarning, Table } from '@lucide/vue'
import type { CheckpointEntry } from '@shared/api/search'
import { thumbnailPicture } from '@shared/picture/page-picture'
import { useElementVisibility } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import PictureCanvas from '../../base/stage/PictureCanvas.vue'
import { emboldened } from '../../base/stage/thumbnail'
import { usePictureStyle } from '../../base/stage/use-picture-style'

const { run } = defineProps<{ run: CheckpointEntry }>()
const style = usePictureStyle()
// There may be hundreds of runs, so only those in sight are drawn.
const inSight = useElementVisibility(useTemplateRef('frame'))
const picture = computed(
  () => run.preview && emboldened(thumbnailPicture(run.preview, run.preview.placed, style.value)),
)
</script>

<template>
  <div ref="frame" class="thumbnail muted">
    <component :is="run.canOpen ? Table : FileWarning" v-if="!run.preview" aria-hidden="true" />
    <PictureCanvas v-else-if="inSight && picture" :picture />
  </div>
</template>

<style scoped>
.thumbnail {
  display: flex;
  flex: none;
  align-items: center;
  justify-content: center;
  width: 76px;
  height: 56px;
  padding: 2px;
  border-radius: var(--radius);
  background: var(--stage);
}
</style>
