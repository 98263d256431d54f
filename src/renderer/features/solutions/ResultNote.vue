<script setup lang="ts">
import type { SearchStatus } from '@shared/api/search'
import { holdingOf } from '@shared/features/gallery/holding'
import { overlooksTurns } from '@shared/features/gallery/labels'
import { describeBest, describeProof } from '@shared/solver/search/best-wording'
import { computed } from 'vue'
import AppButton from '../../base/controls/AppButton.vue'
import { useGallery } from '../../state/gallery-store'
import { GOALS, lengthOf } from '../../state/goals'
import { useSearch } from '../../state/search-store'

// Says which solutions the gallery holds, unless it holds all. Offers the other goals when all would
// take long.

const ABOUT_TURNS =
  'They are ranked by mirrors. For turns too, solve for all and press Perfectly symmetric.'

const [search, gallery] = [useSearch(), useGallery()]

const length = computed(() =>
  search.status?.goal.type === 'all' && !gallery.showsKept ? lengthOf(search.status) : 'short',
)

function describe({ goal, summary, source }: SearchStatus): string | undefined {
  const holding = holdingOf(goal, summary, source?.shard)
  switch (holding.type) {
    case 'packing':
      return 'The best packing so far, not yet proven.'
    case 'best': {
      const [{ count, isProven }, hasScores] = [holding, gallery.scores.length > 0]
      const best = `${describeBest(count, isProven, hasScores)}, ${describeProof(isProven, hasScores)}.`
      return overlooksTurns(gallery.puzzle) ? `${best} ${ABOUT_TURNS}` : best
    }
    case 'shard':
      return 'The solutions of one shard.'
    case 'all':
      return undefined
    default:
      return goal.type === 'first' ? 'A few solutions, not all.' : 'The solutions found so far.'
  }
}

const note = computed(() => {
  const { status } = search
  if (gallery.showsKept) return `The kept solutions. ${gallery.keptElsewhere}`
  if (length.value === 'endless')
    return 'Listing all solutions would take far too long. You can look instead for:'
  if (length.value === 'long')
    return 'Listing all solutions will take a while. You can look instead for:'
  return status && status.summary.stored > 0 ? describe(status) : undefined
})
</script>

<template>
  <section v-if="note" aria-label="Kind of result" :class="{ offer: length !== 'short' }">
    <p>{{ note }}</p>
    <div v-if="length !== 'short'" class="goals">
      <AppButton
        v-for="goal in ['best', 'first'] as const"
        :key="goal"
        @click="search.solveFor(goal)"
      >
        {{ GOALS[goal].label }}
      </AppButton>
    </div>
  </section>
</template>

<style scoped>
section {
  color: var(--muted);
}
.offer {
  display: grid;
  gap: 8px;
  padding: 10px 12px;
  border-radius: var(--radius);
  background: var(--sunken);
  color: inherit;
}
.goals {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 6px;
}
</style>
