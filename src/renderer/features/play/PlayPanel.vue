<script setup lang="ts">
import { CircleCheck } from '@lucide/vue'
import { cellsLeft } from '@shared/features/play/position'
import { progressInWords } from '@shared/features/play/wording'
import { counted } from '@shared/wording'
import { computed } from 'vue'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useDocument } from '../../state/document-store'
import BoardWhole from '../editor/BoardWhole.vue'
import { usePlay, type Verdict } from './play-store'
import { useHand } from './use-hand'

const KEYS = [
  ['P', 'Take the next loose piece'],
  ['Arrows', 'Move the piece, or the cursor'],
  ['R', 'Turn it (or click the right button)'],
  ['F', 'Flip it'],
  ['D', 'Next way that fits here'],
  ['Enter', 'Lay it, or lift a laid piece'],
  ['Delete', 'Take it back (or drag it away)'],
  ['Esc', 'Leave it where it was'],
]

const SOLID_KEYS = [
  ['P', 'Take the next loose piece'],
  ['D', 'Next way that fits here (or click the right button)'],
  ['R', 'Turn it on the table'],
  ['T', 'Tip it forward'],
  ['S', 'Tip it sideways'],
  ['Arrows', 'Move the piece, or the cursor'],
  ['X, Z', 'A layer up, or down'],
  ...KEYS.slice(-3),
]

const [store, play, hand] = [useDocument(), usePlay(), useHand()]
const keys = computed(() => (hand.grid.isSolid ? SOLID_KEYS : KEYS))
const pieces = computed(() => [...play.puzzle.placed, ...hand.lying])
const left = computed(() => cellsLeft(play.puzzle, play.position))

const progress = computed(() => {
  if (!play.playable) return 'Draw a board and choose its pieces in Design first.'
  if (play.solved) return `${counted(play.position.length, 'piece')} laid.`
  return progressInWords(play.puzzle, play.position, play.goal)
})

function sentence(verdict: Verdict): string {
  const impossible =
    play.position.length > 0
      ? 'This position cannot be finished. Take a piece back.'
      : 'This puzzle has no solution.'
  return {
    searching: 'Searching…',
    slow: 'This is taking a while. Wait, play on, or press Esc to stop the search.',
    possible: 'This position can be finished.',
    impossible,
    hinted: `The hint, ${play.position.at(-1)?.piece}, is marked on the board.`,
  }[verdict]
}
</script>

<template>
  <div class="play-panel">
    <BoardWhole class="whole" :puzzle="play.puzzle" :pieces :landing="hand.landing?.placed" />
    <section aria-label="Position" aria-live="polite">
      <h2 v-if="play.solved" class="solved"><CircleCheck :size="22" aria-hidden="true" />Solved</h2>
      <h2 v-else>Solve it by hand</h2>
      <p class="muted">{{ progress }}</p>
      <progress
        aria-hidden="true"
        :class="{ solved: play.solved }"
        :value="play.puzzle.board.cells.length - left"
        :max="play.puzzle.board.cells.length"
      />
      <CommandButton
        v-if="store.book.figures.length > 1"
        id="next-figure"
        :variant="play.solved ? 'primary' : 'plain'"
      />
    </section>
    <section aria-label="Help">
      <div class="buttons">
        <CommandButton id="play-check" variant="plain" />
        <CommandButton id="play-hint" variant="plain" />
        <CommandButton id="play-restart" variant="plain" />
      </div>
      <p class="verdict" :class="play.verdict" aria-live="polite">
        {{ play.verdict && !play.solved ? sentence(play.verdict) : '' }}
      </p>
    </section>
    <section>
      <h3>Keys</h3>
      <dl>
        <template v-for="[key, effect] in keys" :key>
          <dt>
            <kbd>{{ key }}</kbd>
          </dt>
          <dd class="muted">{{ effect }}</dd>
        </template>
      </dl>
    </section>
  </div>
</template>

<style scoped>
.play-panel,
section {
  display: grid;
  align-content: start;
  gap: 8px;
}
.play-panel {
  align-self: start;
  gap: 20px;
  padding: 18px 16px;
}
.whole {
  margin: -18px -16px 0;
}
h2 {
  display: flex;
  align-items: center;
  gap: 8px;
  font-size: 19px;
}
h2.solved svg {
  color: var(--good);
}
@media (prefers-reduced-motion: no-preference) {
  h2.solved svg {
    animation: arrive 0.5s ease-out;
  }
}
@keyframes arrive {
  from {
    scale: 0;
  }
  60% {
    scale: 1.3;
  }
}
progress {
  width: 100%;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  color: var(--accent);
}
progress.solved {
  color: var(--good);
}
progress::-webkit-progress-bar {
  background: var(--sunken);
}
progress::-webkit-progress-value {
  background: currentcolor;
}
.buttons {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}
.verdict {
  min-height: 2.9em;
  font-weight: 550;
}
.impossible {
  color: var(--danger);
}
dl {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 7px 10px;
  margin: 0;
}
dd {
  margin: 0;
}
</style>
