<script setup lang="ts">
import { formatDuration } from '@shared/wording'
import { computed } from 'vue'
import { bridge } from '../../base/bridge'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useCommands } from '../../base/commands/commands-store'
import { lengthOf } from '../../state/goals'
import { useSearch } from '../../state/search-store'

const search = useSearch()

/** The search that the buttons act on: the running one, or else a shown one that is paused. */
const current = computed(() => search.running ?? (search.state === 'paused' ? search.status : null))
const percent = computed(() => Math.floor(100 * (current.value?.summary.fraction ?? 0)))
/** A round of branch and bound cannot tell how many rounds are to follow. */
const least = computed(() => current.value?.summary.best?.least)
/** Nor can the search for a fuller packing tell how many more there are to find. */
const isFilling = computed(() => current.value?.summary.fullest?.proven === false)
const isOpenEnded = computed(
  () =>
    !!least.value ||
    isFilling.value ||
    current.value?.goal.type === 'first' ||
    lengthOf(current.value) === 'endless',
)
const words = computed(() => {
  if (isFilling.value) return search.running ? 'Looking for a fuller packing…' : ''
  if (least.value) return `Trying scores from ${least.value} up`
  if (current.value?.goal.type === 'first') return search.running ? 'Looking…' : ''
  if (isOpenEnded.value) return 'Too long to finish'
  const seconds = search.running?.summary.secondsLeft
  if (seconds === undefined)
    return `${percent.value}% ${search.running ? '· estimating the time' : 'done'}`
  return `${percent.value}% · ${formatDuration(seconds).replace(/^\d/, 'about $&')} left`
})

function toggle(): Promise<void> | undefined {
  const { pause, resume } = bridge.search
  return current.value ? (search.running ? pause : resume)(current.value.id) : undefined
}

useCommands([
  {
    id: 'pause',
    label: 'Pause or resume',
    key: 'CmdOrCtrl+Shift+P',
    menu: 'Search',
    section: 0,
    enabled: () => current.value !== null,
    run: toggle,
  },
  {
    id: 'stop',
    label: 'Stop',
    key: 'CmdOrCtrl+.',
    menu: 'Search',
    section: 0,
    enabled: () => current.value !== null,
    run: () => current.value && bridge.search.stop(current.value.id),
  },
])
</script>

<template>
  <div v-if="current" class="progress">
    <span v-if="current.id !== search.runId" class="muted">Searching another version:</span>
    <span class="muted time">{{ words }}</span>
    <progress
      v-if="!isOpenEnded"
      aria-label="Search progress"
      max="100"
      :value="100 * current.summary.fraction"
    />
    <CommandButton id="pause" class="toggle" :variant="search.running ? 'plain' : 'primary'">
      {{ search.running ? 'Pause' : 'Resume' }}
    </CommandButton>
    <CommandButton id="stop" />
  </div>
</template>

<style scoped>
.progress {
  display: flex;
  align-items: center;
  gap: 8px;
}
.time {
  font-variant-numeric: tabular-nums;
}
progress {
  width: clamp(90px, 12vw, 200px);
  height: 6px;
  margin-right: 4px;
  overflow: hidden;
  border-radius: 3px;
  appearance: none;
}
progress::-webkit-progress-bar {
  background: var(--line-strong);
}
progress::-webkit-progress-value {
  background: var(--accent);
}
.progress > button {
  height: 26px;
}
.toggle {
  width: 76px;
}
</style>
