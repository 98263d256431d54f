<script setup lang="ts">
import { balanceOf, formatArea } from '@shared/puzzle/balance'
import { mayLeaveGaps, toggleFullest, whyFullestIsIdle } from '@shared/puzzle/edits/fullest'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { unitNoun, unitSize } from '@shared/puzzle/grids/units'
import { counted } from '@shared/wording'
import { computed } from 'vue'
import { useCommands } from '../../base/commands/commands-store'
import { useNotices } from '../../base/controls/notices-store'
import { sameData } from '../../base/same-data'
import { useDocument } from '../../state/document-store'
import { useVariant } from '../../state/variant-store'

const [variant, notices] = [useVariant(), useNotices()]
const store = useDocument()
const balance = computed(() => balanceOf(variant.puzzle))

/** The part of the bar that is filled: the smaller area over the larger. */
const share = computed(() => {
  const { board, pieces, excess } = balance.value
  if (excess === 0) return board.max > 0 && pieces.max > 0 ? 1 : 0
  return excess > 0 ? board.max / pieces.min : pieces.max / board.min
})

const verdict = computed(() => {
  const { excess } = balance.value
  if (excess === 0 || share.value === 0) return ''
  return `${counted(Math.abs(excess), 'cell')} ${excess > 0 ? 'too many' : 'too few'} in the pieces`
})

const grid = computed(() => gridNamed(store.puzzle.grid))

const isOffered = computed(() => store.puzzle.fullest || mayLeaveGaps(variant.puzzle))

const idleBecause = computed(() => whyFullestIsIdle(store.puzzle))

/** What the last switch said, which the next one takes back. */
let told = ''

function toggle(): void {
  const before = store.puzzle
  store.edit(toggleFullest)
  const { fullest, board, pieces } = store.puzzle
  const counts = pieces.every(({ count }) => count.max === null)
    ? 'Any number of copies may be used.'
    : 'Pieces may now stay out.'
  const changes = [
    !sameData(board.cells, before.board.cells) &&
      (fullest ? 'Cells may now stay empty.' : 'Every cell must be covered again.'),
    !sameData(pieces, before.pieces) && (fullest ? counts : 'The counts are exact again.'),
  ]
  notices.retract(told)
  told = changes.filter(Boolean).join(' ')
  if (told) notices.tell(told)
}

// Areas that agree may still leave no solution, so the menu always has the switch.
useCommands([
  {
    id: 'fullest',
    label: 'As many as fit',
    menu: 'Puzzle',
    section: 20,
    checked: () => !!store.puzzle.fullest,
    run: toggle,
  },
])
</script>

<template>
  <section aria-label="Balance">
    <h2>Balance</h2>
    <div class="bar">
      <div :class="{ even: balance.excess === 0 }" :style="{ width: `${100 * share}%` }" />
    </div>
    <p class="muted">
      Board {{ formatArea(balance.board) }} · pieces {{ formatArea(balance.pieces) }}
    </p>
    <p v-if="grid.units" class="muted">A {{ unitNoun(grid) }} is {{ unitSize(grid) }} cells</p>
    <p v-if="verdict" class="verdict">{{ verdict }}</p>
    <label v-if="isOffered" title="Only the solutions that cover the most cells count">
      <input type="checkbox" role="switch" :checked="store.puzzle.fullest" @change="toggle" />
      As many as fit
    </label>
    <p v-if="idleBecause" class="verdict">This has no effect while {{ idleBecause }}.</p>
  </section>
</template>

<style scoped>
section {
  margin-top: 10px;
}
.bar {
  margin: 7px 0;
  overflow: hidden;
  border-radius: 3px;
  background: var(--sunken);
}
.bar div {
  height: 6px;
  background: var(--warning);
}
.bar .even {
  background: var(--good);
}
p {
  font-size: 12px;
}
label {
  display: flex;
  align-items: center;
  gap: 4px;
  margin-top: 6px;
}
.verdict {
  color: var(--warning);
}
</style>
