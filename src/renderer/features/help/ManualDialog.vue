<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue'
import { contentsOf } from '@shared/features/manual/contents'
import type { Place } from '@shared/features/manual/page'
import { searchManual } from '@shared/features/manual/search'
import { computed, nextTick, onMounted, shallowRef, useTemplateRef } from 'vue'
import IconButton from '../../base/controls/IconButton.vue'
import ModalDialog from '../../base/controls/ModalDialog.vue'
import SearchField from '../../base/controls/SearchField.vue'
import { PAGES } from './manual-files'
import ManualPage from './ManualPage.vue'

const CONTENTS = contentsOf(PAGES)
const IN_ORDER = CONTENTS.flatMap(({ pages }) => pages)

const { start } = defineProps<{ start: Place }>()
defineEmits<{ close: [] }>()

const scroller = useTemplateRef('scroller')
const path = shallowRef(start.path)
const page = computed(() => PAGES.find((each) => each.path === path.value) ?? PAGES[0])
/** The pages that Back returns to, and how far down each was read. */
const trail = shallowRef<readonly { path: string; top: number }[]>([])
const query = shallowRef('')
const hits = computed(() => searchManual(IN_ORDER, query.value))

let visits = 0

/** Scrolls once the page has its pictures, and so its full height, unless the reader has gone on. */
async function show(next: string, scroll: (element: HTMLElement) => void): Promise<void> {
  const visit = ++visits
  path.value = next
  await nextTick()
  const pictures = [...(scroller.value?.querySelectorAll('img') ?? [])]
  await Promise.allSettled(pictures.map((picture) => picture.decode()))
  if (visit !== visits || !scroller.value) return
  scroller.value.focus()
  scroll(scroller.value)
}

function goTo({ path, anchor }: Place): Promise<void> {
  return show(path, (element) => {
    const heading = anchor && element.querySelector(`[data-anchor="${CSS.escape(anchor)}"]`)
    if (heading) heading.scrollIntoView()
    else element.scrollTo({ top: 0 })
  })
}

function follow(place: Place): Promise<void> {
  trail.value = [...trail.value, { path: path.value, top: scroller.value?.scrollTop ?? 0 }]
  return goTo(place)
}

function goBack(): Promise<void> {
  const [{ path, top }] = trail.value.slice(-1)
  trail.value = trail.value.slice(0, -1)
  return show(path, (element) => element.scrollTo({ top }))
}

onMounted(() => goTo(start))
</script>

<template>
  <ModalDialog title="Manual" :width="1060" @close="$emit('close')">
    <div class="manual">
      <nav aria-label="Contents">
        <div class="ways">
          <IconButton
            :icon="ArrowLeft"
            label="Back"
            :disabled="trail.length === 0"
            @click="goBack"
          />
          <SearchField
            v-model="query"
            label="Search the manual"
            @submit="hits[0] && follow(hits[0].place)"
          />
        </div>
        <div v-if="query.trim()" class="hits" aria-live="polite">
          <p v-if="hits.length === 0" class="muted">No section has all of these words.</p>
          <a
            v-for="({ place, heading, pageTitle, excerpt }, i) in hits"
            :key="i"
            href="#"
            draggable="false"
            @click.prevent="follow(place)"
          >
            <strong>{{ heading }}</strong>
            <span v-if="place.anchor" class="source">{{ pageTitle }}</span>
            <span class="muted">{{ excerpt }}</span>
          </a>
        </div>
        <template v-for="{ title, pages } in CONTENTS" v-else :key="title">
          <h3 class="muted">{{ title }}</h3>
          <a
            v-for="each in pages"
            :key="each.path"
            href="#"
            draggable="false"
            :aria-current="each === page ? 'page' : undefined"
            @click.prevent="follow({ path: each.path })"
            >{{ each.title }}</a
          >
        </template>
      </nav>
      <div ref="scroller" class="page" tabindex="0" role="region" :aria-label="page.title">
        <ManualPage :page @follow="follow" />
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.manual {
  display: grid;
  grid-template: minmax(0, 1fr) / 250px minmax(0, 1fr);
  gap: 16px;
  height: calc(100vh - 130px);
}
nav {
  padding: 3px;
  overflow-y: auto;
}
.ways {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 4px;
}
.hits > * {
  margin-top: 8px;
  overflow-wrap: anywhere;
}
.hits p {
  padding: 0 8px;
}
.hits strong {
  font-weight: 650;
}
.hits span {
  display: block;
  font-size: 12px;
}
.source {
  color: var(--accent-text);
}
h3 {
  margin: 12px 8px 2px;
  font-size: 12px;
}
nav a {
  display: block;
  padding: 3px 8px;
  border-radius: 6px;
  color: inherit;
  text-decoration: none;
}
nav a:hover {
  background: var(--sunken);
}
nav a[aria-current] {
  background: var(--accent-soft);
  color: var(--accent-text);
}
.page {
  padding: 4px 16px 0 8px;
  overflow: auto;
  border-radius: var(--radius);
  outline-width: 1px;
  outline-offset: -1px;
  scroll-padding-top: 8px;
}
</style>
