<script setup lang="ts">
import { computed } from 'vue'
import NoticeList from '../base/controls/NoticeList.vue'
import FilmStrip from '../features/books/FilmStrip.vue'
import PiecesPanel from '../features/pieces/PiecesPanel.vue'
import AddDay from '../features/sweep/AddDay.vue'
import VariantPicker from '../features/sweep/VariantPicker.vue'
import WelcomePage from '../features/welcome/WelcomePage.vue'
import { useDocument } from '../state/document-store'
import { useView } from '../state/view-store'
import { VIEWS } from './views'

const store = useDocument()
const views = useView()
const panes = computed(() => VIEWS.find(({ id }) => id === views.current)?.[store.subject.type])
/** Whether the pieces and the stage give way. */
const isCovered = computed(() => views.wide || views.isWelcome)
</script>

<template>
  <main>
    <aside v-if="!store.cover" v-show="!isCovered" class="pane left" aria-label="Grid and pieces">
      <PiecesPanel />
    </aside>
    <div v-show="!isCovered" class="middle">
      <div class="pane centre">
        <component :is="panes?.centre" />
        <NoticeList v-if="!isCovered" />
      </div>
      <FilmStrip />
    </div>
    <aside
      v-if="panes?.right"
      class="pane right"
      :class="[views.current, { wide: views.wide }]"
      aria-label="Details"
    >
      <VariantPicker class="variant" :solves="views.current === 'solutions'"
        ><AddDay
      /></VariantPicker>
      <div class="pane rest"><component :is="panes.right" /></div>
      <component :is="panes.belowRight" v-if="panes.belowRight" />
    </aside>
    <WelcomePage v-if="views.isWelcome" />
    <NoticeList v-if="isCovered" />
  </main>
</template>

<style scoped>
main {
  position: relative;
  display: flex;
  min-height: 0;
}
/* A pane has no padding, and its one child fills it. */
.pane {
  position: relative;
  display: grid;
  flex: none;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  overflow: hidden auto;
}
.left {
  width: clamp(256px, 20vw, 280px);
  border-right: 1px solid var(--line);
}
.middle {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
.centre {
  flex: 1;
  overflow: hidden;
  background: var(--stage);
}
.right {
  display: flex;
  flex-direction: column;
  width: clamp(300px, 29vw, 420px);
  border-left: 1px solid var(--line);
}
.right.solutions {
  width: clamp(340px, 29.2vw, 460px);
}
.variant {
  padding: 10px 16px;
  border-bottom: 1px solid var(--line);
}

.rest {
  flex: 1;
}

.wide {
  flex: 1;
  border: 0;
}
</style>
