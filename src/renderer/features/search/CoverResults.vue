<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { counted, formatCount } from '@shared/wording'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useCommands } from '../../base/commands/commands-store'
import { useNotices } from '../../base/controls/notices-store'
import NumberField from '../../base/controls/NumberField.vue'
import { useDocument } from '../../state/document-store'
import { useSearch } from '../../state/search-store'
import CoverSolution from './CoverSolution.vue'

const PAGE = 24

const store = useDocument()
const search = useSearch()
const { attempt } = useNotices()
const scroller = useTemplateRef('scroller')

const page = ref(1)
const shown = shallowRef({ from: 0, solutions: [] as number[][] })
/** A search for a few, or for the top ones, stores more than it lists. */
const stored = computed(() => {
  const goal = search.status?.goal
  return Math.min(search.summary?.stored ?? 0, goal && 'count' in goal ? goal.count : Infinity)
})
const pages = computed(() => Math.ceil(stored.value / PAGE))
const from = computed(() => (page.value - 1) * PAGE)
const count = computed(() => Math.min(PAGE, stored.value - from.value))

const whyEmpty = computed(() => {
  if (search.state === 'running') return 'Searching. Solutions appear here as they are found.'
  if (search.state === 'complete' && search.summary?.total === 0n) {
    return 'No set of options covers the items exactly.'
  }
  return 'Press Solve to list the solutions.'
})

watch(
  () => search.runId,
  () => {
    page.value = 1
    shown.value = { from: 0, solutions: [] }
  },
)
watch(page, () => scroller.value?.scrollTo(0, 0))
watch(
  [() => search.runId, from, count],
  ([id, from, count]) =>
    attempt(async () => {
      if (id === null || count <= 0) return
      const solutions = await bridge.search.coverSolutions({ id, from, count })
      if (id === search.runId) shown.value = { from, solutions }
    }),
  { immediate: true },
)

useCommands([
  {
    id: 'previous-page',
    label: 'Previous page',
    key: 'Left',
    icon: ChevronLeft,
    enabled: () => page.value > 1,
    run: () => page.value--,
  },
  {
    id: 'next-page',
    label: 'Next page',
    key: 'Right',
    icon: ChevronRight,
    enabled: () => page.value < pages.value,
    run: () => page.value++,
  },
])
</script>

<template>
  <section class="results">
    <header v-if="search.summary">
      <h2>{{ counted(search.summary.total, 'solution') }}</h2>
      <p v-if="stored > 0" class="muted">
        {{ formatCount(from + 1) }}–{{ formatCount(from + count) }}, in the order found
      </p>
      <nav v-if="pages > 1" aria-label="Pages">
        <CommandButton id="previous-page" />
        <NumberField v-model="page" label="Page" :min="1" :max="pages" />
        <span class="muted">of {{ formatCount(pages) }}</span>
        <CommandButton id="next-page" />
      </nav>
    </header>
    <div
      v-if="store.cover && stored > 0"
      ref="scroller"
      class="solutions"
      tabindex="0"
      role="group"
      aria-label="Solutions as options"
    >
      <CoverSolution
        v-for="(options, i) in shown.solutions"
        :key="i"
        :cover="store.cover"
        :number="shown.from + i + 1"
        :options
      />
    </div>
    <p v-else class="empty muted">{{ whyEmpty }}</p>
  </section>
</template>

<style scoped>
.results {
  display: flex;
  flex-direction: column;
}
header {
  display: flex;
  flex: none;
  align-items: center;
  gap: 12px;
  height: 56px;
  padding: 0 20px;
}
h2 {
  font-size: 15px;
}
nav {
  display: flex;
  align-items: center;
  gap: 8px;
  margin-left: auto;
}
nav input {
  width: 90px;
}
.solutions {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(260px, 1fr));
  gap: 12px;
  padding: 0 20px 20px;
  overflow: auto;
  outline-offset: -2px;
}
.empty {
  margin: auto;
}
</style>
