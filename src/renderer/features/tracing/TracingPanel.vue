<script setup lang="ts">
import { copiesLeft } from '@shared/features/play/position'
import { highlightMarks } from '@shared/picture/guides'
import type { Mark } from '@shared/picture/picture'
import { inksOf } from '@shared/picture/style'
import { cellPlace } from '@shared/puzzle/cell-place'
import type { Cell } from '@shared/puzzle/grids/grid'
import { gridNamed } from '@shared/puzzle/grids/grids'
import type { PlacedPiece } from '@shared/puzzle/puzzle'
import { counted } from '@shared/wording'
import { computed, onScopeDispose } from 'vue'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useCommands } from '../../base/commands/commands-store'
import AppButton from '../../base/controls/AppButton.vue'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useDocument } from '../../state/document-store'
import { useVariant } from '../../state/variant-store'
import { useOverlay } from '../editor/editor-store'
import { useAnswer } from './answer-store'
import { useTracing } from './tracing-store'

const [store, variant, tracing, answer] = [useDocument(), useVariant(), useTracing(), useAnswer()]
const style = usePictureStyle()
onScopeDispose(answer.forget)

const deadEnd = computed(() => (answer.finding?.type === 'dead-end' ? answer.finding : undefined))
const named = ({ piece, cells }: PlacedPiece): string =>
  `piece ${piece}, at ${cellPlace(variant.puzzle, cells[0])}`

const invitation = computed(() => {
  const { puzzle } = variant
  const left = copiesLeft(puzzle, [])
  // Several copies of one cell, as in a game with blockers, are put down first.
  const entry = puzzle.pieces.findIndex(
    ({ cells, count }, i) => cells.length === 1 && count.min > 1 && left[i].min > 0,
  )
  if (entry >= 0) {
    return `Click each cell where a ${puzzle.pieces[entry].name} stands on your board: ${left[entry].min} to go.`
  }
  if (puzzle.placed.length > 0) {
    return `${counted(puzzle.placed.length, 'piece')} laid. Trace another, or click one to lift it.`
  }
  const layers = gridNamed(puzzle.grid).isSolid ? ', layer by layer' : ''
  return `Drag over the cells of each piece that you have laid${layers}, and it drops in.`
})

const sentence = computed(() => {
  const { finding, searching } = answer
  if (searching) return 'Looking for a solution…'
  if (!finding) return tracing.refusal ?? tracing.advice?.sentence ?? invitation.value
  if (finding.type === 'hint') return `Next comes ${named(finding.piece)}.`
  if (finding.type === 'whole') {
    if (finding.rest.length === 0) return 'That is a solution: nothing is left to lay.'
    return `Here is a solution.${variant.puzzle.placed.length > 0 ? ' The pieces with a pin stay where they are.' : ''}`
  }
  if (variant.puzzle.placed.length === 0) return 'This puzzle has no solution.'
  if (finding.lift) return `No solution from here. There is one if you lift ${named(finding.lift)}.`
  return `No solution from here.${finding.lift === null ? ' Lifting one piece is not enough.' : ''}`
})

useOverlay((view) => {
  const inks = inksOf(style.value)
  const hinted = answer.finding?.type === 'hint' ? answer.finding.piece.cells : []
  // An owner knows a piece by its colour, so a piece that is pointed out gets no tint.
  const outline = (cells: readonly Cell[], ink: string): Mark[] =>
    highlightMarks(view, cells, ink, 0.25).filter((mark) => !('fill' in mark && mark.fill))
  return [
    ...highlightMarks(view, tracing.cells, inks.axis, 0.3),
    ...outline(hinted, inks.axis),
    ...outline(deadEnd.value?.lift?.cells ?? [], inks.broken),
  ]
})

const isWhole = (): boolean => answer.finding?.type === 'whole'
useCommands([
  {
    id: 'one-more-piece',
    label: 'One more piece',
    key: 'I',
    menu: 'Search',
    section: 5,
    run: () => answer.ask('hint'),
  },
  {
    id: 'whole-answer',
    label: 'Whole answer',
    key: 'Shift+I',
    menu: 'Search',
    section: 5,
    run: () => answer.ask('whole'),
  },
  {
    id: 'cancel-trace',
    label: 'Cancel the trace, or hide the answer',
    key: 'Esc',
    enabled: () => tracing.cells.length > 0 || answer.searching || isWhole(),
    run() {
      tracing.cancel()
      answer.forget()
    },
  },
])
</script>

<template>
  <section aria-label="Your board">
    <h2>Your board</h2>
    <p aria-live="polite" :class="{ fault: deadEnd || tracing.refusal }">{{ sentence }}</p>
    <div class="answers">
      <CommandButton id="one-more-piece" />
      <CommandButton id="whole-answer" variant="primary" />
    </div>
    <div class="others">
      <AppButton v-if="tracing.advice?.offer" @click="tracing.pin(tracing.advice.offer)">
        Pin {{ tracing.advice.offer.piece }}
      </AppButton>
      <CommandButton v-if="answer.searching || isWhole()" id="cancel-trace" variant="quiet">
        {{ answer.searching ? 'Stop looking' : 'Hide the answer' }}
      </CommandButton>
      <CommandButton v-if="store.puzzle.placed.length > 0" id="unpin-all" variant="quiet" />
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  gap: 8px;
  padding: 18px 16px 8px;
  border-bottom: 1px solid var(--line);
}
p {
  /* Room for three lines, so that the buttons stay under the pointer. */
  min-height: 61px;
  font-size: 14px;
  overflow-wrap: anywhere;
}
.fault {
  color: var(--danger);
}
.answers {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px;
}
.others {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  gap: 4px;
  min-height: 30px;
}
</style>
