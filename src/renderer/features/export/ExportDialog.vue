<script setup lang="ts">
import { applicable } from '@shared/features/export/choices'
import { overflowWarning } from '@shared/features/export/job'
import {
  EXPORT_KINDS,
  type ExportKind,
  isLayout,
  LAYOUTS,
  takesBook,
} from '@shared/features/export/options'
import { messageOf } from '@shared/input-error'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { hasLevel } from '@shared/puzzle/measures'
import { formatCount } from '@shared/wording'
import { computed, onBeforeUnmount, ref, shallowRef, watch } from 'vue'
import AppButton from '../../base/controls/AppButton.vue'
import ModalDialog from '../../base/controls/ModalDialog.vue'
import SegmentedControl from '../../base/controls/SegmentedControl.vue'
import { useDocument } from '../../state/document-store'
import { useGallery } from '../../state/gallery-store'
import VariantPicker from '../sweep/VariantPicker.vue'
import BookWords from './BookWords.vue'
import { copyPicture } from './copy-picture'
import { useExport } from './export-store'
import ExportPreview from './ExportPreview.vue'
import ExportSettings from './ExportSettings.vue'
import { isForPlaying, type Scope, takesMany, useContents } from './use-contents'
import { usePreview } from './use-preview'

interface Offer {
  readonly value: ExportKind
  readonly label: string
  readonly disabled: boolean
  readonly tooltip?: string
}

const LABELS: Partial<Record<ExportKind, string>> = { 'cutting-file': 'Cut or 3-D print' }
const TOOLTIPS: Partial<Record<ExportKind, string>> = {
  assembly: 'The moves that put the solution together',
  'cutting-file': 'The pieces and a tray, for a laser cutter or a 3-D printer',
}
const TABS = [
  { value: 'look', label: 'Look' },
  { value: 'words', label: 'Words' },
] as const

const emit = defineEmits<{ close: [] }>()
const exporter = useExport()
const store = useDocument()
const gallery = useGallery()

// As of the opening, so that the choice stays put while another variant is solved.
const [hasSolution, hasSearch] = [gallery.current !== null, gallery.selection !== null]
const hasKept = store.puzzle.keptSolutions.length > 0
const suitsGrid = (kind: ExportKind): boolean =>
  kind !== 'assembly' || hasLevel(gridNamed(store.puzzle.grid))
const isOffered = (kind: ExportKind): boolean =>
  suitsGrid(kind) && (takesMany(kind) ? hasSearch || hasKept : hasSolution || isForPlaying(kind))
const offerOf = (kind: ExportKind, label = EXPORT_KINDS[kind].label): Offer => ({
  value: kind,
  label,
  disabled: !isOffered(kind),
  tooltip: isOffered(kind) ? TOOLTIPS[kind] : 'Press Solve first, since this needs a solution',
})
const fallback = store.book.figures.length > 1 ? exporter.layout : 'puzzle-sheet'
const what = computed({
  get: () => (isOffered(exporter.choices.what) ? exporter.choices.what : fallback),
  set: (kind) => exporter.choose({ what: kind }),
})
/** The layouts share one place among the kinds, which the last one chosen stands in. */
const kinds = computed(() =>
  (Object.keys(EXPORT_KINDS) as ExportKind[])
    .filter(suitsGrid)
    .filter((kind) => !isLayout(kind) || kind === exporter.layout)
    .map((kind) => offerOf(kind, isLayout(kind) ? 'Book' : LABELS[kind])),
)
const layouts = LAYOUTS.map((layout) => offerOf(layout))
const tab = ref<(typeof TABS)[number]['value']>('look')
const scopes = [
  { value: 'filter', label: 'Current filter', disabled: !hasSearch },
  { value: 'kept', label: 'Kept' },
] as const
const scope = ref<Scope>(hasSearch ? 'filter' : 'kept')
const page = ref(0)

const figures = computed(() => exporter.choices.figures)
const trayPlace = computed(() => exporter.trayPlace)
const { puzzle, chosen, solving } = useContents(what, scope, figures, trayPlace)
const choices = computed(() => ({
  ...exporter.choices,
  what: what.value,
  format: exporter.formatOf(what.value),
}))
const options = computed(() => applicable(choices.value, puzzle.value))
const { preview, solutions, book } = usePreview({ puzzle, chosen, options, page })
const isReady = computed(
  () => !exporter.progress && preview.value && preview.value.type !== 'refusal',
)
/** A file with a proviso is saved only by a button that states it, since Save may be pressed unread. */
const proviso = computed(() => (preview.value?.type === 'page' ? preview.value.proviso : undefined))
const waitingFor = computed(() => {
  if (!solving.value) return undefined
  const { done, total } = solving.value
  return `Finding the answers: ${formatCount(done)} of ${formatCount(total)}`
})

/** How the last thing that the user asked for ended, if the dialog is still open. */
const outcome = shallowRef<{ text: string; failed?: boolean } | null>(null)
watch([chosen, options], () => (outcome.value = null))
watch([what, scope], () => (page.value = 0))
onBeforeUnmount(() => exporter.progress && exporter.cancel())

function fail(error: unknown): void {
  outcome.value = { text: messageOf(error), failed: true }
}

async function save(): Promise<void> {
  outcome.value = null
  const { contents } = await chosen.value
  if (await exporter.save({ puzzle: puzzle.value, contents, options: options.value })) emit('close')
  else outcome.value = { text: 'Cancelled. No file was written.' }
}

async function copy(): Promise<void> {
  if (preview.value?.type !== 'page') return
  await copyPicture(preview.value.picture, options.value.pngSize)
  outcome.value = { text: 'Copied the image.' }
}
</script>

<template>
  <ModalDialog title="Export" :width="1000" @close="emit('close')">
    <fieldset :disabled="exporter.progress !== null">
      <SegmentedControl v-model="what" class="kinds" label="What to export" :options="kinds" />
      <ExportPreview
        v-model:page="page"
        :preview
        :waiting-for
        :is-cutting-file="what === 'cutting-file'"
      />
      <div class="settings">
        <template v-if="takesBook(what)">
          <SegmentedControl
            v-if="isLayout(what)"
            v-model="what"
            label="Layout"
            :options="layouts"
          />
          <SegmentedControl v-model="tab" label="What to change" :options="TABS" />
        </template>
        <VariantPicker v-else-if="what !== 'cutting-file'" solves />
        <div v-if="takesMany(what)" class="scope">
          <SegmentedControl v-model="scope" label="Which solutions" :options="scopes" />
          <p class="muted">
            {{ solutions ? (solutions.description ?? 'No solution') : 'Counting…' }}
          </p>
          <p v-if="(scope === 'kept' || gallery.showsKept) && gallery.keptElsewhere" class="muted">
            {{ gallery.keptElsewhere }}
          </p>
          <p v-if="solutions?.overflow" class="failed" role="alert">
            Some are missing: {{ overflowWarning(solutions.overflow) }}.
          </p>
        </div>
        <BookWords v-if="takesBook(what) && tab === 'words'" :what :printed="book" @fail="fail" />
        <ExportSettings
          v-else
          v-model:tray-figure="exporter.trayPlace"
          :options
          :puzzle
          @change="exporter.choose({ what, ...$event })"
        />
        <p v-if="what === 'web-page'" class="muted">
          One file that anyone can play in a browser, on a phone too. It works offline, and has
          hints.
        </p>
        <p v-if="what === 'puzzle-sheet' && solutions" class="muted">
          {{
            solutions.count > 0
              ? 'A PDF has the answer on its last page.'
              : 'Solve the puzzle first, and a PDF will have the answer on its last page.'
          }}
        </p>
      </div>
    </fieldset>
    <template #actions>
      <div class="outcome" aria-live="polite">
        <progress
          v-if="exporter.progress"
          aria-label="Export progress"
          :value="exporter.progress.done"
          :max="exporter.progress.total"
        />
        <p v-else-if="outcome" :class="outcome.failed ? 'failed' : 'muted'">{{ outcome.text }}</p>
      </div>
      <AppButton
        v-if="what !== 'table' && what !== 'cutting-file' && what !== 'web-page'"
        :disabled="!isReady"
        @click="copy().catch(fail)"
      >
        Copy image
      </AppButton>
      <AppButton v-if="proviso" :disabled="!isReady" @click="save().catch(fail)">
        {{ proviso }} and save…
      </AppButton>
      <AppButton @click="exporter.progress ? exporter.cancel() : emit('close')">Cancel</AppButton>
      <AppButton
        variant="primary"
        :disabled="!isReady || proviso !== undefined"
        @click="save().catch(fail)"
      >
        Save {{ options.format.toUpperCase() }}…
      </AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
fieldset {
  display: grid;
  grid-template: auto min(540px, 100vh - 240px) / minmax(0, 1fr) 300px;
  gap: 14px 20px;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
.kinds {
  grid-column: span 2;
}
.settings {
  display: grid;
  align-content: start;
  gap: 14px;
  /* Room for the focus ring, which the scrolling would cut off. */
  margin: -4px;
  padding: 4px;
  overflow-y: auto;
}
.scope {
  display: grid;
  gap: 6px;
  text-align: center;
}
.outcome {
  flex: auto;
  align-self: center;
  overflow-wrap: anywhere;
  user-select: text;
}
.failed {
  color: var(--danger);
}
progress {
  display: block;
  width: 260px;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  appearance: none;
}
progress::-webkit-progress-bar {
  background: var(--sunken);
}
progress::-webkit-progress-value {
  background: var(--accent);
}
</style>
