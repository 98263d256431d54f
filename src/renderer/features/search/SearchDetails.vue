<script setup lang="ts">
import type { EngineChoice } from '@shared/api/search'
import { formatCount, formatDuration } from '@shared/wording'
import { computed } from 'vue'
import CommandButton from '../../base/commands/CommandButton.vue'
import ModalDialog from '../../base/controls/ModalDialog.vue'
import SegmentedControl from '../../base/controls/SegmentedControl.vue'
import { useDocument } from '../../state/document-store'
import { useSearch } from '../../state/search-store'
import LevelChart from './LevelChart.vue'

const CHOICES: readonly { value: EngineChoice; label: string }[] = [
  { value: 'auto', label: 'Automatic' },
  { value: 'dlx', label: 'DLX' },
]
const ENGINE_NOTES: Record<EngineChoice, string> = {
  auto: 'Tries the engines briefly, and takes the fastest for this puzzle.',
  dlx: 'Knuth’s Dancing Links: slower, but it counts nodes and updates by level.',
}
const ENGINE_NAMES: Record<string, string> = {
  dlx: 'DLX',
  bitset: 'Bitsets',
  sparse: 'Sparse bitsets',
  scan: 'Scan',
  beam: 'Beam',
}

defineEmits<{ close: [] }>()

const store = useDocument()
const search = useSearch()

const facts = computed(() => {
  if (!search.summary) return null
  const { engines, nodes, updates, seconds } = search.summary
  return {
    Engine: engines.map((engine) => ENGINE_NAMES[engine] ?? engine).join(', ') || 'None',
    Nodes: formatCount(nodes),
    ...(updates !== undefined && { Updates: formatCount(updates) }),
    Time: seconds < 120 ? `${seconds.toFixed(2)} s` : formatDuration(seconds),
  }
})
</script>

<template>
  <ModalDialog title="Search details" :width="620" @close="$emit('close')">
    <div class="sections">
      <section class="choice">
        <h3>Engine for the next search</h3>
        <SegmentedControl
          v-model="search.engines[store.subject.type]"
          label="Engine for the next search"
          :options="CHOICES"
        />
        <p class="muted">{{ ENGINE_NOTES[search.engines[store.subject.type]] }}</p>
      </section>

      <p v-if="search.status?.source" class="muted">From {{ search.status.source.fileName }}.</p>
      <p v-if="search.summary?.reason">{{ search.summary.reason }}</p>
      <dl v-if="facts">
        <div v-for="(value, name) in facts" :key="name">
          <dt class="muted">{{ name }}</dt>
          <dd>{{ value }}</dd>
        </div>
      </dl>
      <p v-else class="muted">After Solve, this shows the search’s engine, nodes and time.</p>
      <LevelChart v-if="search.summary?.levels" :levels="search.summary.levels" />
    </div>
    <template #actions>
      <CommandButton id="stored-runs">Stored runs…</CommandButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.sections {
  display: grid;
  gap: 14px;
}
.choice {
  display: grid;
  grid-template-columns: 1fr 200px;
  align-items: center;
  gap: 4px 12px;
}
.choice > p {
  grid-column: 1 / -1;
}
dl {
  display: flex;
  gap: 8px;
  margin: 0;
}
dl > div {
  flex: auto;
  padding: 8px 12px;
  border-radius: var(--radius);
  background: var(--sunken);
}
dd {
  margin: 0;
  font-size: 15px;
  font-weight: 600;
  font-variant-numeric: tabular-nums;
  user-select: text;
}
</style>
