<script setup lang="ts">
import { mayFlip } from '@shared/features/editor/held-piece'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { computed } from 'vue'
import CommandButton from '../../base/commands/CommandButton.vue'
import StageToolbar from '../../base/stage/StageToolbar.vue'
import { usePlay } from './play-store'

/** By the commands' ids, the words on their buttons. */
const TURNS = {
  flat: { 'play-turn-back': 'Turn back', 'play-turn': 'Turn' },
  solid: { 'play-turn': 'Turn', 'play-tip': 'Tip forward', 'play-roll': 'Tip right' },
}

const play = usePlay()
const words = computed(() => {
  const grid = gridNamed(play.puzzle.grid)
  const flips = !grid.isSolid || play.puzzle.pieces.some((piece) => mayFlip(grid, piece))
  return {
    'play-next': 'Take',
    ...TURNS[grid.isSolid ? 'solid' : 'flat'],
    ...(flips && { 'play-flip': 'Flip' }),
    'play-way': 'Next way',
    'play-take-back': 'Take back',
  }
})
</script>

<template>
  <StageToolbar label="The piece in the hand" class="tools">
    <!-- The buttons leave the focus on the stage, so that the arrows go on steering. -->
    <CommandButton v-for="(word, id) in words" :id :key="id" variant="quiet" @mousedown.prevent>
      {{ word }}
    </CommandButton>
  </StageToolbar>
</template>

<style scoped>
.toolbar.tools {
  gap: 0;
  font-size: 12px;
}
.tools :deep(button) {
  gap: 4px;
  padding: 0 6px;
}
/* A narrow stage has room in one row for just the words. */
@container (width < 560px) {
  .tools :deep(svg) {
    display: none;
  }
}
</style>
