<script setup lang="ts">
import { computed, watch } from 'vue'
import { useNotices } from '../../base/controls/notices-store'
import { useDocument } from '../../state/document-store'
import { useSearch } from '../../state/search-store'
import { notSolved, OPENING, outcomeOf, storageWarning } from './outcome'

const store = useDocument()
const search = useSearch()
const notices = useNotices()

const type = computed(() => store.subject.type)
const outcome = computed(() => {
  if (search.opening) return OPENING
  if (search.status) return outcomeOf(search.status, type.value)
  if (!search.stale) return notSolved(search.goal)
  const detail = 'Out of date: the puzzle has changed since the last search'
  return {
    ...notSolved(search.goal),
    detail: search.running ? `${detail}, which is still searching` : detail,
  }
})
const warning = computed(() => search.summary && storageWarning(search.summary, type.value))

/** Shows a sentence about the search for as long as it holds, and so never for another puzzle. */
function announce(sentence: () => string | null | undefined, show: typeof notices.warn): void {
  watch(
    sentence,
    (text, before) => {
      if (before) notices.retract(before)
      if (text) show(text, { lasts: true })
    },
    { immediate: true },
  )
}

announce(() => warning.value, notices.warn)
// The bar may be too narrow for the whole sentence.
announce(() => search.status?.error, notices.fail)
</script>

<template>
  <span class="light" :class="outcome.tone" />
  <p role="status" :aria-busy="search.state === 'running'" :title="warning ?? outcome.detail">
    <strong>{{ outcome.headline }}</strong> <span class="muted">{{ outcome.detail }}</span>
  </p>
</template>

<style scoped>
.light {
  flex: none;
  width: 9px;
  height: 9px;
  border-radius: 50%;
  background: var(--line-strong);
}
.busy {
  background: var(--accent);
}
.good {
  background: var(--good);
}
.warning {
  background: var(--warning);
}
.danger {
  background: var(--danger);
}
p {
  flex: 1;
  overflow: hidden;
  font-variant-numeric: tabular-nums;
  text-overflow: ellipsis;
  user-select: text;
}
strong {
  margin-right: 8px;
  font-weight: 650;
}
</style>
