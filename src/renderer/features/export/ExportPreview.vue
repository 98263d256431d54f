<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import type { Mark, Picture } from '@shared/picture/picture'
import { formatCount } from '@shared/wording'
import { computed } from 'vue'
import IconButton from '../../base/controls/IconButton.vue'
import PictureCanvas from '../../base/stage/PictureCanvas.vue'
import type { Preview } from './use-preview'

const LINES_ACROSS = 500

const {
  preview,
  isCuttingFile,
  waitingFor = 'Preparing',
} = defineProps<{
  preview: Preview | null
  isCuttingFile: boolean
  /** What is being done until there is a preview. */
  waitingFor?: string
}>()
const wanted = defineModel<number>('page', { required: true })

const pageCount = computed(() => (preview?.type === 'page' ? preview.pageCount : 1))
const page = computed(() => Math.min(wanted.value, pageCount.value - 1))

/** A cutter's hairlines would not show at this size. */
function bolder({ bounds, marks }: Picture): Picture {
  const thinnest = Math.max(bounds.width, bounds.height) / LINES_ACROSS
  const bold = (mark: Mark): Mark =>
    mark.type === 'path'
      ? { ...mark, strokeWidth: Math.max(thinnest, mark.strokeWidth ?? 0) }
      : mark
  return { bounds, marks: marks.map(bold) }
}
</script>

<template>
  <section aria-label="Preview">
    <template v-if="preview?.type === 'page'">
      <div class="room">
        <div
          class="sheet"
          :class="{ chequered: !isCuttingFile }"
          :style="{ '--ratio': preview.picture.bounds.width / preview.picture.bounds.height }"
        >
          <PictureCanvas :picture="isCuttingFile ? bolder(preview.picture) : preview.picture" />
        </div>
      </div>
      <p v-if="isCuttingFile" class="below muted">
        {{ formatCount(Math.ceil(preview.picture.bounds.width)) }} ×
        {{ formatCount(Math.ceil(preview.picture.bounds.height)) }} mm
      </p>
      <div v-else-if="pageCount > 1" class="below">
        <IconButton
          :icon="ChevronLeft"
          label="Previous page"
          :disabled="page === 0"
          @click="wanted = page - 1"
        />
        Page {{ formatCount(page + 1) }} of {{ formatCount(pageCount) }}
        <IconButton
          :icon="ChevronRight"
          label="Next page"
          :disabled="page === pageCount - 1"
          @click="wanted = page + 1"
        />
      </div>
      <div v-if="preview.warnings.length > 0" class="warnings" role="alert" tabindex="0">
        <p v-for="warning in preview.warnings" :key="warning">{{ warning }}.</p>
      </div>
    </template>
    <pre v-else-if="preview?.type === 'text'" tabindex="0">{{ preview.text }}</pre>
    <p v-else-if="preview" class="refusal" role="alert">{{ preview.text }}.</p>
    <p v-else class="waiting muted">{{ waitingFor }}…</p>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--stage);
}
.room {
  display: grid;
  flex: auto;
  place-items: center;
  margin: 16px;
  container-type: size;
}
/* Paper is white in either theme. */
.sheet {
  width: min(100cqw, 100cqh * var(--ratio));
  height: min(100cqh, 100cqw / var(--ratio));
  background: white;
  box-shadow: var(--shadow);
}
.chequered {
  background: repeating-conic-gradient(white 0 25%, gainsboro 0 50%) 0 0 / 16px 16px;
}
.below {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 8px;
  height: 30px;
  margin: -10px 0 6px;
  font-variant-numeric: tabular-nums;
}
pre {
  flex: auto;
  margin: 0;
  padding: 14px;
  overflow: auto;
  font-size: 12px;
  outline-offset: -2px;
}
pre::-webkit-scrollbar-corner {
  background: none;
}
.waiting,
.refusal {
  max-width: 400px;
  margin: auto;
  text-align: center;
}
.warnings {
  max-height: 76px;
  padding: 0 16px 10px;
  overflow-y: auto;
  color: var(--warning);
  font-size: 12px;
  text-align: center;
}
.warnings p::first-letter,
.refusal::first-letter {
  text-transform: uppercase;
}
</style>
