<script setup lang="ts">
import { Pause, Play, Rewind, StepBack, StepForward } from '@lucide/vue'
import { computed } from 'vue'
import type { Command } from '../../base/commands/command'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useCommands } from '../../base/commands/commands-store'
import type { MovePlayer } from './use-moves'

const { player } = defineProps<{ player: MovePlayer }>()

const count = computed(() => player.disassembly.value?.moves.length ?? 0)
const made = computed(() => player.made.value)
const isMoving = computed(() => made.value !== player.goal.value)

/** The move under way is finished first. */
function stop(): void {
  player.slideTo((player.isBuilding.value ? Math.floor : Math.ceil)(made.value))
}

/** A quick second press finishes the first step at once. A step in the middle of a long run ends the run. */
function step(by: number): void {
  const goal = player.goal.value
  const from =
    Math.abs(goal - made.value) <= 1 ? goal : (by > 0 ? Math.floor : Math.ceil)(made.value)
  player.jumpTo(from)
  player.slideTo(from + by)
}

const commands: Command[] = [
  {
    id: 'put-together',
    label: 'Put together',
    key: 'Shift+P',
    icon: Rewind,
    enabled: () => made.value > 0,
    run: () => player.slideTo(0),
  },
  {
    id: 'previous-move',
    label: 'Previous move',
    key: ',',
    icon: StepBack,
    enabled: () => made.value > 0,
    run: () => step(-1),
  },
  {
    id: 'next-move',
    label: 'Next move',
    key: '.',
    icon: StepForward,
    enabled: () => made.value < count.value,
    run: () => step(1),
  },
  {
    id: 'take-apart',
    label: 'Take apart',
    key: 'Space',
    icon: Play,
    enabled: () => made.value < count.value,
    run: () => player.slideTo(count.value),
  },
  {
    id: 'stop-moves',
    label: 'Stop after this move',
    key: 'Space',
    icon: Pause,
    enabled: () => isMoving.value,
    run: stop,
  },
]
useCommands(commands.map((command) => ({ menu: 'View', section: 58, ...command })))

const sought = ({ target }: Event): number => (target as HTMLInputElement).valueAsNumber
</script>

<template>
  <CommandButton id="put-together" />
  <CommandButton id="previous-move" />
  <CommandButton id="next-move" />
  <CommandButton :id="isMoving ? 'stop-moves' : 'take-apart'" />
  <input
    type="range"
    aria-label="Moves made"
    :max="count"
    :value="Math.round(made)"
    :disabled="count === 0"
    @input="player.jumpTo(sought($event))"
  />
</template>
