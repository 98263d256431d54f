<script setup lang="ts">
import { commentary } from '@shared/features/dance/commentary'
import { formatCount } from '@shared/wording'
import { computed } from 'vue'
import { useVariant } from '../../state/variant-store'
import BoardWhole from '../editor/BoardWhole.vue'
import { useDance } from './dance-store'
import DanceControls from './DanceControls.vue'
import DancePath from './DancePath.vue'
import FoundSolution from './FoundSolution.vue'

const FIGURES = { level: 'Level', nodes: 'Nodes', updates: 'Updates', solutions: 'Solutions' }

const [variant, dance] = [useVariant(), useDance()]
const pieces = computed(() => [...variant.puzzle.placed, ...(dance.scene?.pieces ?? [])])
</script>

<template>
  <div class="dance-panel" tabindex="0" role="group" aria-label="Watch the dance">
    <BoardWhole class="whole" :puzzle="variant.puzzle" :pieces />
    <section>
      <h2>Watch the dance</h2>
      <!-- While it plays, steps come too fast to be read out. -->
      <p
        class="commentary"
        :class="dance.scene?.event"
        :aria-live="dance.playing ? 'off' : 'polite'"
      >
        {{ dance.scene ? commentary(variant.puzzle, dance.scene) : dance.refusal }}
      </p>
      <dl v-if="dance.scene">
        <div v-for="(label, figure) in FIGURES" :key="figure">
          <dt class="muted">{{ label }}</dt>
          <dd>{{ formatCount(dance.scene[figure]) }}</dd>
        </div>
      </dl>
    </section>
    <DanceControls v-if="dance.scene" />
    <section v-if="dance.found.length > 0">
      <h3>Latest solutions</h3>
      <div class="found">
        <FoundSolution v-for="scene in dance.found" :key="scene.solutions" :scene />
      </div>
    </section>
    <DancePath v-if="dance.scene?.branches.length" :branches="dance.scene.branches" />
  </div>
</template>

<style scoped>
.dance-panel,
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 10px;
}
.dance-panel {
  gap: 18px;
  padding: 18px 16px;
  overflow-y: auto;
  outline-offset: -2px;
}
.dance-panel > .whole {
  position: static;
  margin: -18px -16px 0;
}
h2 {
  font-size: 19px;
}
.commentary {
  min-height: 4.35em;
}
.dead-end {
  color: var(--danger);
}
.solution {
  font-weight: 600;
}
dl {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 6px;
  margin: 0;
}
dl div {
  padding: 6px 10px;
  border-radius: var(--radius);
  background: var(--sunken);
}
dd {
  margin: 0;
  font-size: 16px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
}
.found {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 6px;
}
</style>
