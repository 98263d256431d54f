<script setup lang="ts">
import { Star } from '@lucide/vue'
import { formatCount } from '@shared/wording'
import { computed } from 'vue'
import CommandButton from '../../base/commands/CommandButton.vue'
import CommandMenu from '../../base/commands/CommandMenu.vue'
import NumberField from '../../base/controls/NumberField.vue'
import { useGallery } from '../../state/gallery-store'

const gallery = useGallery()
const number = computed({
  get: () => gallery.index + 1,
  set: (wish) => void gallery.choose(wish - 1),
})
</script>

<template>
  <div class="floating actions" role="group" aria-label="This solution">
    <CommandButton id="previous-solution" />
    <NumberField
      v-if="gallery.number"
      v-model="number"
      label="Solution number"
      title="Type a number to go there"
      :min="1"
      :max="gallery.count"
      :style="{ width: `calc(${String(number).length}ch + 12px)` }"
    />
    <span class="count">{{ gallery.number ? '' : '–' }} of {{ formatCount(gallery.count) }}</span>
    <CommandButton id="next-solution" />
    <hr />
    <CommandButton id="keep-solution" variant="quiet">
      <Star :size="15" :class="{ kept: gallery.isCurrentKept }" aria-hidden="true" /> Keep
    </CommandButton>
    <CommandButton id="make-puzzle" variant="quiet" />
    <CommandMenu aria-label="More actions" :items="['copy-image', 'reopen-as-cutting']" />
  </div>
</template>

<style scoped>
.actions {
  max-width: 100%;
}
.actions input {
  flex: none;
  height: 26px;
  padding: 0;
  border-radius: 6px;
  text-align: center;
}
.actions input:not(:hover, :focus) {
  border-color: transparent;
}
.actions input:focus {
  min-width: 72px;
}
.actions input::-webkit-inner-spin-button {
  appearance: none;
}
.count {
  overflow: hidden;
  text-overflow: ellipsis;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
hr {
  height: 16px;
  margin: 0 4px;
  border: 0;
  border-left: 1px solid var(--line-strong);
}
.kept {
  fill: currentcolor;
}
@container (width < 560px) {
  .actions {
    gap: 0;
    font-size: 12px;
  }
}
</style>
