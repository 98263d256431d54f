<script setup lang="ts">
import { kindNames } from '@shared/features/gallery/labels'
import { sceneInMotion } from '@shared/picture/move-picture'
import { solutionPicture } from '@shared/picture/solution-picture'
import { wholeBodies } from '@shared/picture/whole-picture'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { hasLevel } from '@shared/puzzle/measures'
import type { PlacedPiece } from '@shared/puzzle/puzzle'
import { computed, useTemplateRef, watch } from 'vue'
import AppButton from '../../base/controls/AppButton.vue'
import { sameData } from '../../base/same-data'
import PictureStage from '../../base/stage/PictureStage.vue'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import WholeView from '../../base/stage/WholeView.vue'
import { useDocument } from '../../state/document-store'
import { useGallery } from '../../state/gallery-store'
import ScoreBar from './ScoreBar.vue'
import { type SolidMode, useSolidView } from './solid-view-store'
import SolidControls from './SolidControls.vue'
import SolutionActions from './SolutionActions.vue'
import { useCellPicking } from './use-cell-picking'
import { useMoves } from './use-moves'
import { useSolutionCommands } from './use-solution-commands'

const store = useDocument()
const solid = useSolidView()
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

const grid = computed(() => gridNamed(gallery.puzzle.grid))
/** Null on a flat grid. Cells are picked, and symmetries marked, on the layers. */
const mode = computed<SolidMode | null>(() => {
  if (!grid.value.isSolid) return null
  if (gallery.picking || gallery.overlay) return 'layers'
  const hasMoves = hasLevel(grid.value) && gallery.current
  return solid.mode === 'moves' && !hasMoves ? 'whole' : solid.mode
})
/** The same solution comes again with every look, which must not start its moves again. */
const pieces = computed<readonly PlacedPiece[]>((before) => {
  const now = gallery.current?.pieces ?? gallery.puzzle.placed
  return before && sameData(before, now) ? before : now
})
const player = useMoves(computed(() => (mode.value === 'moves' ? pieces.value : null)))
const scene = computed(() => {
  const { puzzle } = gallery
  if (mode.value !== 'moves') {
    const apart = mode.value === 'whole' ? solid.apart : 0
    return { bodies: wholeBodies(puzzle, pieces.value, style.value, apart) }
  }
  const moves = player.disassembly.value?.moves ?? []
  return sceneInMotion({ puzzle, pieces: pieces.value, moves }, player.made.value, style.value)
})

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
  <div class="solution-stage" :class="mode">
    <PictureStage
      v-if="mode === null || mode === 'layers'"
      ref="stage"
      class="board"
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
    />
    <WholeView
      v-if="mode"
      v-model:angle="solid.angle"
      class="solid"
      label="The whole solution"
      :puzzle="gallery.puzzle"
      v-bind="scene"
      :letters="mode === 'moves'"
      needs-shift
    />
    <div class="bar top">
      <div v-if="gallery.picking" class="floating prompt" aria-live="polite">
        {{ prompt }}
        <AppButton variant="quiet" title="Cancel (Esc)" @click="gallery.picking = null">
          Cancel
        </AppButton>
      </div>
      <ScoreBar v-else-if="gallery.current" :solution="gallery.current" />
    </div>
    <div v-if="gallery.current" class="bar bottom">
      <SolidControls v-if="mode" :mode :player />
      <SolutionActions />
    </div>
  </div>
</template>

<style scoped>
.solution-stage {
  position: relative;
  overflow: hidden;
  background: var(--stage);
  container-type: inline-size;
}
.solution-stage > .board {
  position: absolute;
  inset: 0;
}
.solid {
  position: absolute;
  top: 56px;
  height: calc(100% - 160px);
}
.moves > .solid {
  height: calc(100% - 190px);
}
/* The whole reaches into the margin that the layers keep free. */
.layers > .solid {
  height: 32%;
}
.layers > .board {
  inset: 32% 0 40px;
}
.bar {
  position: absolute;
  right: 8px;
  left: 8px;
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: 6px;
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

/* Beside a solid's controls. */
.layers :deep(.zoom) {
  bottom: 20px;
}

/* The zoom buttons stand above the bar where there is no room beside it. */
@container (width < 560px) {
  .solution-stage:not(.layers) :deep(.zoom) {
    bottom: 60px;
  }
}
@container (560px <= width < 780px) {
  .solution-stage:not(.layers) :deep(.zoom) {
    bottom: 60px;
    flex-direction: column-reverse;
  }
}
</style>
