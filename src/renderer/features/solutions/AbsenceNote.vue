<script setup lang="ts">
import { counted } from '@shared/wording'
import CommandButton from '../../base/commands/CommandButton.vue'
import AppButton from '../../base/controls/AppButton.vue'
import { useGallery } from '../../state/gallery-store'
import { useView } from '../../state/view-store'
import type { Absence } from './use-absence'

defineProps<{ absence: Absence }>()
const gallery = useGallery()
const views = useView()
</script>

<template>
  <div class="absence">
    <h2>{{ absence.title }}</h2>
    <p class="muted">{{ absence.advice }}</p>
    <CommandButton v-if="absence.remedy === 'solve'" id="solve" variant="plain">
      Find the solutions
    </CommandButton>
    <AppButton v-else-if="absence.remedy === 'design'" @click="views.show('design')">
      Change the puzzle
    </AppButton>
    <AppButton v-else-if="absence.remedy" @click="gallery.change({ filters: [] })">
      Clear the filters
    </AppButton>
    <AppButton
      v-if="gallery.keptCount > 0 && !gallery.showsKept && !gallery.overview?.total"
      @click="gallery.addFilter({ type: 'kept' })"
    >
      Browse {{ counted(gallery.keptCount, 'kept solution') }}
    </AppButton>
  </div>
</template>

<style scoped>
.absence {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 6px;
  padding: 16px 28px;
  text-align: center;
}
h2 {
  font-size: 15px;
}
p {
  max-width: 320px;
  margin-bottom: 6px;
  user-select: text;
}
</style>
