<script setup lang="ts">
import { CircleCheck, CircleSlash, LoaderCircle } from '@lucide/vue'
import { leftToLay } from '@shared/features/editor/laying'
import { cellsStillUncut } from '@shared/features/editor/cutting/cut-pieces'
import { isLocked } from '@shared/features/gallery/buildable'
import { briefNamer } from '@shared/features/sweep/variants'
import { highlightMarks } from '@shared/picture/guides'
import { inksOf } from '@shared/picture/style'
import { boardCells } from '@shared/puzzle/puzzle'
import { fullestInWords, packingInWords } from '@shared/solver/search/fullest-wording'
import { counted, formatCount } from '@shared/wording'
import { computed, ref, useTemplateRef, watch } from 'vue'
import RefusalText from '../../base/controls/RefusalText.vue'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useSize } from '../../base/stage/use-size'
import { useDocument } from '../../state/document-store'
import { useVariant } from '../../state/variant-store'
import { useOverlay } from '../editor/editor-store'
import { useSweep } from '../sweep/sweep-store'
import BuildNote from './BuildNote.vue'
import { useLiveCount } from './use-live-count'

/** In pixels. A scrollbar that comes and goes is no reason to measure again. */
const SCROLLBAR_WIDTH = 10

const store = useDocument()
const variant = useVariant()
const sweep = useSweep()
const style = usePictureStyle()
const reading = useLiveCount()
/** A puzzle that is only begun has no solution, but that is no fault to show. */
const nextStep = computed(() => {
  const { board, pieces, placed } = variant.puzzle
  const left = placed.length > 0 ? leftToLay(variant.puzzle) : 0
  if (left > 0) return `Lay ${counted(left, 'more piece')} to finish the figure.`
  if (boardCells(board).length === 0) return 'Draw a board, or paste one.'
  if (pieces.length === 0) return 'Choose some pieces on the left, or divide the board into pieces.'
  const uncut = cellsStillUncut(variant.puzzle)
  return uncut > 0 ? `${counted(uncut, 'cell is', 'cells are')} in no piece yet.` : undefined
})
const count = computed(() => (nextStep.value ? undefined : reading.value.count))
const locked = computed(() => !!count.value?.buildable && isLocked(count.value.buildable))
const exactly = (distinct: bigint): boolean =>
  !!count.value?.exact && count.value.distinct === distinct

const headline = computed(() => {
  if (nextStep.value) return 'Nothing to count yet'
  if (!count.value) return reading.value.refusal ? 'Not counted' : 'Counting…'
  const { exact, distinct, fullest } = count.value
  if (distinct === 0n && fullest) return packingInWords(fullest)
  if (distinct === 0n) return exact ? 'No solution' : 'None found yet'
  if (!exact && distinct === 1n) return 'Has a solution'
  return `${exact ? '' : 'At least '}${counted(distinct, 'solution')}`
})

const detail = computed(() => {
  if (!count.value) return nextStep.value ?? ''
  const { exact, total, distinct, estimate, reason, fullest } = count.value
  if (fullest && (exact || !fullest.proven)) return `Fullest packing: ${fullestInWords(fullest)}.`
  if (!exact) {
    const guess = estimate ? `Estimate: roughly ${formatCount(estimate)}. ` : ''
    if (reading.value.counting) return `${guess}Still counting…`
    return guess + (distinct === 1n ? 'Solve looks for more.' : 'Solve counts them all.')
  }
  if (total === 0n) return reason
  return total === distinct
    ? 'Exact, as the board lies.'
    : `Exact. With turned and mirrored images, ${formatCount(total)}.`
})

// The count keeps the most room that it has needed for this figure, so that the controls below stay put.
const size = useSize(useTemplateRef('words'))
const tallest = ref(0)
watch([size, () => store.shown], ([now, shown], [before, shownBefore]) => {
  if (shown !== shownBefore || now.width > before.width + SCROLLBAR_WIDTH) tallest.value = 0
  if (shown === shownBefore) tallest.value = Math.max(tallest.value, now.height)
})

useOverlay((view) => {
  // The sweep's map has its own use for red.
  if (sweep.showsMap) return []
  const cells = count.value?.cells ?? []
  return highlightMarks(view, cells, inksOf(style.value).broken, 0.2)
})
</script>

<template>
  <section aria-label="Live count" :aria-busy="reading.counting">
    <h2>
      Live count
      <span v-if="variant.open" class="muted"
        >with {{ briefNamer(store.puzzle)(variant.open) }} open</span
      >
    </h2>
    <div :style="{ minHeight: `${tallest}px` }">
      <div ref="words" class="words" aria-live="polite">
        <p class="headline">
          <span>{{ headline }}</span>
          <LoaderCircle v-if="reading.counting" class="busy" :size="16" aria-hidden="true" />
          <CircleSlash v-else-if="exactly(0n)" class="none" :size="16" aria-hidden="true" />
          <CircleCheck
            v-else-if="exactly(1n) && !locked"
            class="one"
            :size="16"
            aria-hidden="true"
          />
        </p>
        <RefusalText v-if="reading.refusal" :text="reading.refusal" />
        <p v-else class="detail muted">{{ detail }}</p>
        <BuildNote v-if="count?.buildable" :buildable="count.buildable" />
      </div>
    </div>
  </section>
</template>

<style scoped>
section {
  padding: 18px 16px 6px;
  border-bottom: 1px solid var(--line);
  overflow-wrap: anywhere;
}
/* The headline and two lines, which hold most reasons. */
.words {
  min-height: 63px;
}
h2 span {
  font-weight: 400;
}

.headline {
  display: flex;
  align-items: center;
  gap: 8px;
  font-size: 19px;
  font-weight: 650;
}
.detail {
  font-size: 12px;
}
svg {
  flex: none;
}
.none {
  color: var(--danger);
}
.one {
  color: var(--good);
}
.busy {
  color: var(--muted);
}
</style>
