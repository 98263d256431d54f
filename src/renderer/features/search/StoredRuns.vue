<script setup lang="ts">
import type { CheckpointEntry } from '@shared/api/search'
import { messageOf } from '@shared/input-error'
import { describeStanding } from '@shared/solver/search/standing'
import { counted } from '@shared/wording'
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import { bridge } from '../../base/bridge'
import AppButton from '../../base/controls/AppButton.vue'
import ModalDialog from '../../base/controls/ModalDialog.vue'
import { useNotices } from '../../base/controls/notices-store'
import { useFiles } from '../../state/files-store'
import { useSearch } from '../../state/search-store'
import RunThumbnail from './RunThumbnail.vue'

const DATE = new Intl.DateTimeFormat('en', { dateStyle: 'medium' })

const emit = defineEmits<{ close: [] }>()

const [search, files, notices] = [useSearch(), useFiles(), useNotices()]
const runs = shallowRef<readonly CheckpointEntry[] | null>(null)
const error = ref('')
/** The runs that the footer asks about clearing. No row's button clears anything itself. */
const doomed = shallowRef<readonly CheckpointEntry[] | null>(null)
const cancel = useTemplateRef('cancel')

const footer = computed(() => {
  const meant = doomed.value ?? runs.value ?? []
  const size = formatSize(meant.reduce((sum, run) => sum + run.bytes, 0))
  const what = meant === runs.value ? counted(meant.length, 'run') : 'the marked run'
  return doomed.value ? `Clear ${what}, ${size}? This cannot be undone.` : `${what}, ${size}`
})

function formatSize(size: number): string {
  if (size < 1e6) return `${Math.ceil(size / 1e3)} kB`
  return size < 1e9 ? `${(size / 1e6).toFixed(1)} MB` : `${(size / 1e9).toFixed(2)} GB`
}

async function clearAndList(cleared: readonly CheckpointEntry[]): Promise<void> {
  doomed.value = null
  error.value = ''
  try {
    if (cleared.length > 0) await search.clear(cleared.map(({ name }) => name))
    runs.value = await bridge.search.storedRuns()
  } catch (thrown) {
    error.value = messageOf(thrown)
  }
}

function askToClear(run: CheckpointEntry): void {
  doomed.value = [run]
  cancel.value?.$el.focus()
}

function open({ name }: CheckpointEntry): void {
  emit('close')
  void notices.attempt(() => files.openStoredRun(name))
}

void clearAndList([])
</script>

<template>
  <ModalDialog title="Stored runs" :width="780" @close="$emit('close')">
    <p class="muted">
      Every search is saved, to go on with or to open again at once. Clearing one frees its space
      and leaves the puzzle alone.
    </p>
    <ul v-if="runs?.length">
      <li v-for="run in runs" :key="run.name" :class="{ doomed: doomed?.includes(run) }">
        <RunThumbnail :run />
        <div class="name">
          <strong dir="auto">{{ run.title }}</strong>
          <p class="muted">{{ run.description }} · {{ DATE.format(run.modified) }}</p>
        </div>
        <div class="standing">
          {{ run.standing && describeStanding(run.standing) }}
          <p class="muted">
            <template v-if="run.standing"
              >{{ run.standing.isFinished ? 'Finished' : 'Unfinished' }} ·</template
            >
            {{ formatSize(run.bytes) }}
          </p>
        </div>
        <AppButton :aria-label="`Open ${run.title}`" :disabled="!run.canOpen" @click="open(run)"
          >Open</AppButton
        >
        <AppButton :aria-label="`Clear ${run.title}`" @click="askToClear(run)">Clear…</AppButton>
      </li>
    </ul>
    <p v-else-if="runs" class="empty">No runs are stored.</p>
    <p v-if="error" role="alert" class="error">{{ error }}</p>
    <template v-if="runs?.length" #actions>
      <p class="sum" aria-live="polite">{{ footer }}</p>
      <AppButton v-if="doomed" variant="primary" @click="clearAndList(doomed)">
        {{ doomed === runs ? 'Clear all' : 'Clear it' }}
      </AppButton>
      <AppButton ref="cancel" @click="doomed = doomed ? null : runs">
        {{ doomed ? 'Cancel' : 'Clear all…' }}
      </AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
ul {
  margin: 12px 0 0;
  padding: 0;
}
li {
  display: flex;
  align-items: center;
  gap: 10px;
  margin: 0 -8px;
  padding: 8px;
  border-top: 1px solid var(--line);
  white-space: nowrap;
}
.doomed {
  background: var(--accent-soft);
}
.standing {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
.name {
  flex: 1;
}
.name,
.name p {
  overflow: hidden;
  text-overflow: ellipsis;
}
strong {
  font-weight: 600;
}
.empty {
  padding: 24px 0 8px;
  text-align: center;
}
.error {
  color: var(--danger);
}
.sum {
  flex: 1;
  align-self: center;
}
</style>
