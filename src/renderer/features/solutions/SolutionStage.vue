<script setup lang="ts">
import { kindNames } from '@shared/features/gallery/labels'
import { solutionPicture } from '@shared/picture/solution-picture'
import { computed, useTemplateRef, watch } from 'vue'
import AppButton from '../../base/controls/AppButton.vue'
import PictureStage from '../../base/stage/PictureStage.vue'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useDocument } from '../../state/document-store'
import { useGallery } from '../../state/gallery-store'
import ScoreBar from './ScoreBar.vue'
import SolutionActions from './SolutionActions.vue'
import { useCellPicking } from './use-cell-picking'
import { useSolutionCommands } from './use-solution-commands'

const store = useDocument()

const gallery = useGallery()
const style = usePictureStyle()
const { marks, point, pick, onKey } = useCellPicking()
useSolutionCommands()

const picture = computed(() => {
  const { puzzle, current, overlay } = gallery
  if (!current) return solutionPicture(puzzle, puzzle.placed, style.value)
  return solutionPicture(puzzle, current.pieces, style.value, overlay ?? undefined)
})
const layers = computed(() => [picture.value, { ...picture.value, marks: marks.value }])
const fitKey = computed(() => JSON.stringify([store.shown, picture.value.bounds]))

const prompt = computed(() => {
  const kind = gallery.picking?.kind ?? null
  return kind === null
    ? 'Click a cell to hold its piece on it'
    : `Click the cell that ${kindNames(gallery.puzzle)[kind]} must cover`
})

const stage = useTemplateRef('stage')
watch(
  () => gallery.picking,
  (now) => now && stage.value?.focus(),
  { flush: 'post' },
)
</script>

<template>
  <PictureStage
    ref="stage"
    class="solution-stage"
    label="Solution"
    cursor="crosshair"
    :layers
    :bounds="picture.bounds"
    :fit-key
    :drag-pans="!gallery.picking"
    @press="point"
    @move="(at) => gallery.picking && point(at)"
    @release="pick"
    @key="onKey"
  >
    <div class="bar top">
      <div v-if="gallery.picking" class="floating prompt" aria-live="polite">
        {{ prompt }}
        <AppButton variant="quiet" title="Cancel (Esc)" @click="gallery.picking = null">
          Cancel
        </AppButton>
      </div>
      <ScoreBar v-else-if="gallery.current" :solution="gallery.current" />
    </div>
    <div v-if="gallery.current" class="bar bottom"><SolutionActions /></div>
  </PictureStage>
</template>

<style scoped>
.bar {
  position: absolute;
  right: 8px;
  left: 8px;
  display: flex;
  justify-content: center;
  pointer-events: none;
}
.bar > * {
  pointer-events: auto;
}
.top {
  top: 14px;
}
.bottom {
  bottom: 14px;
}
.prompt {
  gap: 8px;
  padding-left: 12px;
  color: var(--accent-text);
  font-weight: 600;
}

/* The zoom buttons stand above the bar where there is no room beside it. */
@container (width < 560px) {
  .solution-stage :deep(.zoom) {
    bottom: 60px;
  }
}
@container (560px <= width < 780px) {
  .solution-stage :deep(.zoom) {
    bottom: 60px;
    flex-direction: column-reverse;
  }
}
</style>
