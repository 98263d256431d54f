<script setup lang="ts">
import { isFolded } from '@shared/features/gallery/labels'
import { polygonPath } from '@shared/picture/path'
import { boardCells } from '@shared/puzzle/puzzle'
import { boardSymmetries, isScored, plainLabel } from '@shared/puzzle/symmetries'
import { counted } from '@shared/wording'
import { computed } from 'vue'
import FoldSection from '../../base/controls/FoldSection.vue'
import { useDocument } from '../../state/document-store'

const store = useDocument()
const symmetries = computed(() => boardSymmetries(store.puzzle).filter(isScored))
const folded = computed(() => symmetries.value.filter((each) => isFolded(store.puzzle, each)))
const shown = computed(() => symmetries.value.filter((each) => !folded.value.includes(each)))

const summary = computed(() => {
  const all = symmetries.value
  if (all.length < 2) return all[0] ? plainLabel(store.puzzle, all[0]) : 'None'
  return all.some(({ mirrored }) => mirrored) ? 'Mirrors and turns' : 'Turns'
})

/** The crystallographers' signs: a lens for a half turn, else a polygon with a corner for each step. */
function turnSign(degrees: number): string {
  if (degrees === 180) return 'M0-6Q6 0 0 6Q-6 0 0-6'
  const angles = Array.from(
    { length: 360 / degrees },
    (_, step) => (step * degrees * Math.PI) / 180,
  )
  return polygonPath(angles.map((angle) => ({ x: 6 * Math.sin(angle), y: -6 * Math.cos(angle) })))
}
</script>

<template>
  <FoldSection name="Symmetries" :summary>
    <template v-if="symmetries.length > 0">
      <ul aria-label="Symmetries of the board">
        <li v-for="each in shown" :key="each.id">
          <svg viewBox="-7 -7 14 14" aria-hidden="true">
            <path v-if="each.axis" d="M-6 3L-2-3H6L2 3Z" />
            <path v-else-if="each.mirrored" d="M-6 0H6" :transform="`rotate(${each.degrees})`" />
            <path v-else :d="turnSign(each.degrees)" />
          </svg>
          {{ plainLabel(store.puzzle, each) }}
        </li>
      </ul>
      <details v-if="folded.length > 0" class="muted">
        <summary>{{ counted(folded.length, 'other symmetry', 'other symmetries') }}</summary>
        <p v-for="{ id, label } in folded" :key="id">{{ label }}</p>
      </details>
    </template>
    <p v-else-if="boardCells(store.puzzle.board).length === 0" class="muted">
      They appear here as you draw.
    </p>
    <p v-else class="muted">
      None. To keep a board symmetric as you paint, switch on Symmetry in the toolbar.
    </p>
  </FoldSection>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(126px, 1fr));
  gap: 5px 8px;
  margin: 0;
  padding: 0;
  font-size: 12px;
}
li {
  display: flex;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}
details {
  font-size: 12px;
}
summary {
  cursor: pointer;
}
svg {
  flex: none;
  width: 14px;
  fill: none;
  stroke: var(--accent-text);
  stroke-linecap: round;
  stroke-width: 1.4;
}
</style>
