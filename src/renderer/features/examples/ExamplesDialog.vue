<script setup lang="ts">
import type { Example } from '@shared/api/examples'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { counted } from '@shared/wording'
import { computed } from 'vue'
import ModalDialog from '../../base/controls/ModalDialog.vue'
import { useNotices } from '../../base/controls/notices-store'
import PuzzleCard from '../../base/stage/PuzzleCard.vue'
import { useFiles } from '../../state/files-store'

const { examples } = defineProps<{ examples: readonly Example[] }>()
const emit = defineEmits<{ close: [] }>()

const files = useFiles()
const notices = useNotices()
const groups = computed(() =>
  GRIDS.map((grid) => ({
    grid,
    members: examples.filter(({ puzzle }) => puzzle.grid === grid.name),
  })).filter(({ members }) => members.length > 0),
)

function open({ book }: Example): void {
  emit('close')
  void notices.attempt(() => files.openBook(book))
}
</script>

<template>
  <ModalDialog title="Examples" :width="960" @close="$emit('close')">
    <section v-for="{ grid, members } in groups" :key="grid.name">
      <h3 class="muted">{{ grid.label }} grid</h3>
      <div class="cards">
        <PuzzleCard
          v-for="example in members"
          :key="example.name"
          :puzzle="example.puzzle"
          @click="open(example)"
        >
          {{ example.book.title }}
          <span v-if="example.book.figures.length > 1" class="muted">
            {{ counted(example.book.figures.length, 'figure') }}
          </span>
        </PuzzleCard>
      </div>
    </section>
  </ModalDialog>
</template>

<style scoped>
section + section {
  margin-top: 16px;
}
span {
  display: block;
}
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
  gap: 8px;
  margin-top: 6px;
}
</style>
