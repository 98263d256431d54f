<script setup lang="ts">
import { FileText } from '@lucide/vue'
import type { RecentFile } from '@shared/api/document'
import { type Card, isFoundBy, shelvesOf } from '@shared/features/welcome/cards'
import { bookToOpen } from '@shared/features/welcome/opening'
import { computed, nextTick, onMounted, ref, shallowRef, useTemplateRef } from 'vue'
import { bridge } from '../../base/bridge'
import CommandButton from '../../base/commands/CommandButton.vue'
import { useCommands } from '../../base/commands/commands-store'
import AppButton from '../../base/controls/AppButton.vue'
import { useNotices } from '../../base/controls/notices-store'
import SearchField from '../../base/controls/SearchField.vue'
import PuzzleCard from '../../base/stage/PuzzleCard.vue'
import { useOperation } from '../../base/use-operation'
import { useDocument } from '../../state/document-store'
import { useFiles } from '../../state/files-store'
import { useView } from '../../state/view-store'
import { useTracing } from '../tracing/tracing-store'
import { useCards } from './cards-store'

const [store, files, views, all, tracing] = [
  useDocument(),
  useFiles(),
  useView(),
  useCards(),
  useTracing(),
]
const { attempt } = useNotices()
const query = ref('')
const recent = shallowRef<readonly RecentFile[]>([])
const shelves = computed(() => shelvesOf(all.cards, query.value))
const found = computed(() =>
  recent.value.filter(({ fileName }) => isFoundBy(query.value, fileName)),
)

async function openCard(card: Card): Promise<void> {
  const { opened } = store
  await files.openBook(bookToOpen(card, new Date()))
  // The editor first puts its usual tool in hand.
  await nextTick()
  if (store.opened !== opened && card.shelf.isOwned) tracing.start()
}

async function openRecent({ ticket }: RecentFile): Promise<void> {
  await files.open(await bridge.document.readAgain(ticket))
}

function openFirst(): unknown {
  if (!query.value.trim()) return undefined
  return found.value[0]
    ? openRecent(found.value[0])
    : shelves.value[0] && openCard(shelves.value[0].cards[0])
}

useCommands([
  { id: 'leave-welcome', label: 'Back to the document', key: 'Esc', run: views.leaveWelcome },
])

const search = useTemplateRef('search')
// At a first start the keys and Paste stay with the document.
onMounted(() => views.isFirstStart || search.value?.focus())
const slot = useOperation()
void attempt(() => all.load(slot, () => views.isWelcome))
void attempt(async () => (recent.value = await bridge.document.recent()))
</script>

<template>
  <div class="welcome" role="region" aria-label="Welcome">
    <header>
      <div>
        <h1>What shall we solve?</h1>
        <p class="muted">
          Pick a puzzle, or go on with
          <a href="#" draggable="false" @click.prevent="views.leaveWelcome">{{ store.name }}</a>.
        </p>
      </div>
      <SearchField
        ref="search"
        v-model="query"
        class="find"
        label="Search the puzzles"
        placeholder="Search, also by the name on the box"
        @keydown.esc="query || views.leaveWelcome()"
        @submit="attempt(openFirst)"
      />
      <CommandButton id="new">Draw your own</CommandButton>
      <CommandButton id="open" />
    </header>

    <section v-if="found.length > 0" aria-label="Recent files">
      <h2>Recent files</h2>
      <div class="files">
        <AppButton
          v-for="file in found"
          :key="file.ticket"
          @click="attempt(() => openRecent(file))"
        >
          <FileText class="muted" :size="15" aria-hidden="true" />
          <span>{{ file.fileName }}</span> <span class="muted">{{ file.folderName }}</span>
        </AppButton>
      </div>
    </section>

    <section v-for="{ shelf, cards } in shelves" :key="shelf.title" :aria-label="shelf.title">
      <h2>{{ shelf.title }}</h2>
      <p class="muted">{{ shelf.note }}</p>
      <div class="cards" :class="{ large: shelf.showsSolutions }">
        <PuzzleCard
          v-for="card in cards"
          :key="card.name"
          :puzzle="all.covers.get(card)?.puzzle"
          :laid="all.covers.get(card)?.pieces"
          :finish="card.finish"
          :pieces-shown="shelf.showsSolutions ? 0 : 4"
          @click="attempt(() => openCard(card))"
        >
          <strong>{{ card.title }}</strong> <span class="note muted">{{ card.note }}</span>
        </PuzzleCard>
      </div>
    </section>

    <p v-if="query && shelves.length + found.length === 0" class="nothing muted">
      Nothing here matches “{{ query }}”. Draw your own puzzle, or paste a typed drawing of it.
    </p>
  </div>
</template>

<style scoped>
.welcome {
  flex: 1;
  padding: 28px max(28px, (100% - 1240px) / 2) 40px;
  overflow-y: scroll;
}
header {
  --search-height: 36px;
  display: grid;
  grid-template-columns: minmax(0, 1fr) 310px auto auto;
  align-items: center;
  gap: 8px;
}
header > button {
  height: 36px;
}
header p {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
h1 {
  font-size: 24px;
  font-weight: 650;
  letter-spacing: -0.01em;
}
a {
  color: var(--accent-text);
}
section {
  margin-top: 28px;
}
h2 {
  font-size: 15px;
}
.cards {
  display: grid;
  grid-template-columns: repeat(7, minmax(0, 1fr));
  gap: 10px;
  margin-top: 10px;
}
.cards :deep(.title) {
  margin-top: 0;
}
.large {
  --board-height: clamp(96px, 9vw, 130px);
}
strong {
  font-weight: 600;
}
.note {
  display: block;
}
.files {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  margin-top: 10px;
}
.files span {
  max-width: 220px;
  overflow: hidden;
  text-overflow: ellipsis;
}
.nothing {
  margin-top: 80px;
  text-align: center;
  overflow-wrap: anywhere;
}
</style>
