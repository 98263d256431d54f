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
  <PictureStage
    ref="stage"
    label="Solution"
    cursor="crosshair"
    :layers
    :bounds="picture.bounds"
    :fit-key
    :drag-pans="!gallery.picking"
    :hides-picture="mode !== null && mode !== 'layers'"
    @press="point"
    @move="(at) => gallery.picking && point(at)"
    @release="pick"
    @key="onKey"
  >
    <template #top>
      <div v-if="gallery.picking" class="floating prompt" aria-live="polite">
        {{ prompt }}
        <AppButton variant="quiet" title="Cancel (Esc)" @click="gallery.picking = null">
          Cancel
        </AppButton>
      </div>
      <ScoreBar v-else-if="gallery.current" :solution="gallery.current" />
      <WholeView
        v-if="mode"
        v-model:angle="solid.angle"
        class="solid"
        :class="mode"
        label="The whole solution"
        :puzzle="gallery.puzzle"
        v-bind="scene"
        :letters="mode === 'moves'"
        needs-shift
      />
    </template>
    <template v-if="gallery.current" #foot>
      <SolidControls v-if="mode" :mode :player />
      <SolutionActions v-else />
    </template>
    <template #bottom><SolutionActions v-if="gallery.current && mode" /></template>
  </PictureStage>
</template>

<style scoped>
.solid {
  flex: 1 1 0;
  min-height: 0;
}
/* It shares the room with the layers. */
.solid.layers {
  flex-grow: 0.7;
}
.prompt {
  gap: 8px;
  padding-left: 12px;
  color: var(--accent-text);
  font-weight: 600;
}
</style>
