<script setup lang="ts">
import { moveAsDrawn } from '@shared/picture/move-picture'
import { dragged } from '@shared/picture/solid/camera'
import { assemblyOf } from '@shared/puzzle/apart/moves'
import { NO_MOVES } from '@shared/puzzle/apart/wording'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { hasLevel } from '@shared/puzzle/measures'
import { counted, formatCount } from '@shared/wording'
import { computed } from 'vue'
import type { Command } from '../../base/commands/command'
import { useCommands } from '../../base/commands/commands-store'
import { withKey } from '../../base/commands/keys'
import SegmentedControl from '../../base/controls/SegmentedControl.vue'
import { ARROWS, DEGREES_PER_KEY } from '../../base/stage/arrows'
import { useGallery } from '../../state/gallery-store'
import MoveControls from './MoveControls.vue'
import { type SolidMode, useSolidView } from './solid-view-store'
import type { MovePlayer } from './use-moves'

// Chooses how a solid is shown, and has the controls of that choice.
const { mode, player } = defineProps<{ mode: SolidMode; player: MovePlayer }>()

const MODES = [
  { value: 'whole', label: 'Whole', key: 'H' },
  { value: 'layers', label: 'Layers', key: 'L' },
  { value: 'moves', label: 'Moves', key: 'M' },
] as const
const APART_STEP = 0.2

const [gallery, solid] = [useGallery(), useSolidView()]
const isOffered = (value: SolidMode): boolean =>
  value !== 'moves' || hasLevel(gridNamed(gallery.puzzle.grid))
const modes = computed(() =>
  MODES.filter(({ value }) => isOffered(value)).map((each) => ({
    ...each,
    tooltip: withKey(each.label, each.key),
  })),
)

/** A symmetry is marked on the layers, so leaving them takes the mark off. */
function show(value: SolidMode): void {
  solid.mode = value
  if (value !== 'layers') gallery.overlay = gallery.picking = null
}

function pull(by: number): void {
  show('whole')
  solid.apart = Math.max(0, Math.min(1, Math.round(100 * (solid.apart + by)) / 100))
}

const commands: Command[] = [
  ...MODES.map(({ value, label, key }) => ({
    id: `show-${value}`,
    label: `Show the ${label.toLowerCase()}`,
    key,
    menu: 'View' as const,
    enabled: () => isOffered(value),
    checked: () => mode === value,
    run: () => show(value),
  })),
  { id: 'pull-apart', label: 'Pull apart', key: ']', menu: 'View', run: () => pull(APART_STEP) },
  {
    id: 'push-together',
    label: 'Push together',
    key: '[',
    menu: 'View',
    run: () => pull(-APART_STEP),
  },
  ...Object.entries(ARROWS).map(([name, arrow = { x: 0, y: 0 }]) => {
    const way = name.replace('Arrow', '')
    return {
      id: `turn-solid-${way.toLowerCase()}`,
      label: `Turn the solid ${way.toLowerCase()}`,
      key: `Shift+${way}`,
      run: () => (solid.angle = dragged(solid.angle, arrow, DEGREES_PER_KEY)),
    }
  }),
]
useCommands(commands.map((command) => ({ section: 57, ...command })))

/** The move under way or just made, in the direction that it was last played. */
const sentence = computed(() => {
  const [disassembly, pieces] = [player.disassembly.value, gallery.current?.pieces]
  if (!disassembly || !pieces) return 'Looking for the moves…'
  const { outcome, moves } = disassembly
  if (outcome !== 'apart') return NO_MOVES[outcome]
  const [made, isBuilding] = [player.made.value, player.isBuilding.value]
  const number = Math.ceil(isBuilding ? moves.length - made : made)
  const move = (isBuilding ? assemblyOf(moves) : moves)[number - 1]
  if (!move) return `It comes apart in ${counted(moves.length, 'move')}.`
  const step = `${formatCount(number)} of ${formatCount(moves.length)}`
  return `${isBuilding ? 'Putting together' : 'Taking apart'}, ${step}: ${moveAsDrawn({ puzzle: gallery.puzzle, pieces, moves }, move)}`
})
</script>

<template>
  <p v-if="mode === 'moves'" class="sentence" aria-live="polite">{{ sentence }}</p>
  <div class="floating solid-controls" role="group" aria-label="How the solid is shown">
    <SegmentedControl
      :model-value="mode"
      label="Show"
      :options="modes"
      @update:model-value="show"
    />
    <label v-if="mode === 'whole'" title="Pull apart (] and [)">
      <span class="muted">Pull apart</span>
      <input v-model.number="solid.apart" type="range" min="0" max="1" step="0.01" />
    </label>
    <MoveControls v-else-if="mode === 'moves'" :player />
  </div>
</template>

<style scoped>
.sentence {
  /* Above the controls, with room for two lines, so that the solid keeps its size. */
  display: grid;
  order: 1;
  align-content: end;
  width: 100%;
  min-height: 42px;
  padding: 2px 10px;
  border-radius: var(--radius);
  background: var(--stage);
  font-variant-numeric: tabular-nums;
  font-weight: 600;
  text-align: center;
}
.solid-controls {
  min-width: 0;
}
label {
  display: flex;
  align-items: center;
  margin-left: 8px;
  white-space: nowrap;
}
.solid-controls :deep(input) {
  width: 110px;
  min-width: 0;
  margin: 0 8px;
  accent-color: var(--accent);
}
</style>
