<script setup lang="ts">
import type { LevelsSoFar } from '@shared/api/gallery'
import { NO_TURNING } from '@shared/puzzle/apart/wording'
import { counted, formatCount } from '@shared/wording'
import AppButton from '../../base/controls/AppButton.vue'
import { useGallery } from '../../state/gallery-store'

// Says what the moves of a solution are, and how far taking the solutions apart has come.

const { levels } = defineProps<{ levels: LevelsSoFar }>()
const gallery = useGallery()
</script>

<template>
  <section aria-label="Taking apart" class="muted">
    <div v-if="levels.done < levels.total" class="progress">
      <span>
        {{ gallery.stopsTakingApart ? 'Stopped' : 'Taking apart' }}:
        {{ formatCount(levels.done) }} of {{ formatCount(levels.total) }} done
      </span>
      <AppButton @click="gallery.stopsTakingApart = !gallery.stopsTakingApart">
        {{ gallery.stopsTakingApart ? 'Go on' : 'Stop' }}
      </AppButton>
    </div>
    <p>
      “Moves” is the fewest slides that free some of the pieces, and 0 means locked.
      {{ NO_TURNING }}
    </p>
    <p v-if="levels.unknown > 0">
      Unknown: {{ counted(levels.unknown, 'solution has', 'solutions have') }} too many positions to
      search. No filter on moves lets those through.
    </p>
  </section>
</template>

<style scoped>
section {
  display: grid;
  gap: 4px;
  padding-bottom: 4px;
  font-size: 12px;
}
.progress {
  display: flex;
  align-items: center;
  justify-content: space-between;
  font-variant-numeric: tabular-nums;
}
</style>
