<script setup lang="ts">
import { openableCells, placeNamer } from '@shared/features/sweep/variants'
import { puzzleOf } from '@shared/puzzle/books/book'
import type { Cell } from '@shared/puzzle/grids/grid'
import { computed } from 'vue'
import type { Figures } from './use-figures'

const { figures, open } = defineProps<{ figures: Figures; open: readonly Cell[] }>()

const whole = computed(() => puzzleOf(figures.book, figures.book.figures[figures.place]))
const groups = computed(() => openableCells(whole.value))
const nameOf = computed(() => placeNamer(whole.value))

function choose(group: number, { target }: Event): void {
  const cell = groups.value[group][(target as HTMLSelectElement).selectedIndex]
  figures.leaveOpen(open.map((each, i) => (i === group ? cell : each)))
}
</script>

<template>
  <div class="variant">
    <select
      v-for="(cells, group) in groups"
      :key="group"
      class="field"
      :aria-label="`Open cell ${group + 1}`"
      :value="String(open[group])"
      @change="choose(group, $event)"
    >
      <option v-for="cell in cells" :key="String(cell)" :value="String(cell)">
        {{ nameOf([cell]) }}
      </option>
    </select>
    <button v-if="figures.today()" @click="figures.leaveOpen(figures.today() ?? open)">
      Today
    </button>
  </div>
</template>

<style scoped>
.variant {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}

/* A phone zooms in on a field with smaller letters. */
select {
  height: 36px;
  font-size: 16px;
}

button {
  min-height: 36px;
  color: var(--accent-text);
}
</style>
