<script setup lang="ts">
import { Pause, Play, SkipBack, StepForward } from '@lucide/vue'
import { sceneMarks } from '@shared/features/dance/scene-marks'
import { copiesLeft } from '@shared/features/play/position'
import { trayOf, trayPicture } from '@shared/features/play/tray'
import { solutionPicture } from '@shared/picture/solution-picture'
import { inksOf } from '@shared/picture/style'
import { viewOf } from '@shared/picture/view'
import { computed, onScopeDispose, watch } from 'vue'
import type { Command } from '../../base/commands/command'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useCommands } from '../../base/commands/commands-store'
import PictureStage from '../../base/stage/PictureStage.vue'
import StageToolbar from '../../base/stage/StageToolbar.vue'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useVariant } from '../../state/variant-store'
import { SPEEDS, useDance } from './dance-store'

const [variant, dance] = [useVariant(), useDance()]
const style = usePictureStyle()

watch(() => variant.puzzle, dance.prepare, { immediate: true })
onScopeDispose(dance.pause)

const tray = computed(() => trayOf(variant.puzzle, style.value))
const layers = computed(() => {
  const [{ puzzle }, { scene }] = [variant, dance]
  const pieces = scene?.pieces ?? []
  const marks = scene ? sceneMarks(viewOf(puzzle), tray.value, scene, inksOf(style.value)) : []
  return [
    solutionPicture(puzzle, [...puzzle.placed, ...pieces], style.value),
    trayPicture(tray.value, copiesLeft(puzzle, pieces), style.value),
    { bounds: tray.value.bounds, marks },
  ]
})

const goesOn = (): boolean => dance.scene !== null && dance.scene.event !== 'end'
const commands: Command[] = [
  {
    id: 'dance-restart',
    label: 'Restart',
    key: 'R',
    icon: SkipBack,
    enabled: () => dance.scene !== null,
    run: dance.restart,
  },
  {
    id: 'dance-play',
    label: 'Play or pause the dance',
    key: 'P',
    otherKeys: ['Space'],
    enabled: goesOn,
    run: () => (dance.playing ? dance.pause() : dance.play()),
  },
  {
    id: 'dance-step',
    label: 'Step',
    key: 'S',
    otherKeys: ['Right'],
    icon: StepForward,
    enabled: goesOn,
    run: dance.step,
  },
  {
    id: 'dance-slower',
    label: 'Slower',
    key: ',',
    enabled: () => dance.speed > 0,
    run: () => dance.speed--,
  },
  {
    id: 'dance-faster',
    label: 'Faster',
    key: '.',
    enabled: () => dance.speed < SPEEDS.length - 1,
    run: () => dance.speed++,
  },
]
useCommands(commands.map((command) => ({ ...command, menu: 'Tools', section: 10 })))
</script>

<template>
  <PictureStage label="Board" :layers :bounds="tray.bounds" :fit-key="tray" drag-pans>
    <template #top>
      <StageToolbar label="The dance">
        <CommandButton id="dance-restart" />
        <CommandButton id="dance-play" variant="quiet" class="play">
          <component :is="dance.playing ? Pause : Play" :size="16" aria-hidden="true" />
          {{ dance.playing ? 'Pause' : 'Play' }}
        </CommandButton>
        <CommandButton id="dance-step" variant="quiet" />
      </StageToolbar>
    </template>
  </PictureStage>
</template>

<style scoped>
.play {
  width: 78px;
}
</style>
