<script setup lang="ts">
import type { FigureWishes } from '@shared/api/books'
import { cardSource, numberedOn } from '@shared/features/books/cards'
import { messageOf } from '@shared/input-error'
import { checkLimit } from '@shared/limits'
import { HIGHEST_LEVEL, isBlank, MOST_FIGURES } from '@shared/puzzle/books/book'
import { MOST_CARDS } from '@shared/puzzle/edits/deck'
import { computed, reactive, ref, watch } from 'vue'
import { bridge } from '../../base/bridge'
import AppButton from '../../base/controls/AppButton.vue'
import ModalDialog from '../../base/controls/ModalDialog.vue'
import { useNotices } from '../../base/controls/notices-store'
import NumberField from '../../base/controls/NumberField.vue'
import RefusalText from '../../base/controls/RefusalText.vue'
import SegmentedControl from '../../base/controls/SegmentedControl.vue'
import SelectField from '../../base/controls/SelectField.vue'
import { useOperation } from '../../base/use-operation'
import { useDocument } from '../../state/document-store'
import { useFigures } from '../../state/figures-store'

const emit = defineEmits<{ close: [] }>()

const LEVELS = [
  { value: 0, label: `Rising from 1 to ${HIGHEST_LEVEL}` },
  ...Array.from({ length: HIGHEST_LEVEL }, (_, i) => ({
    value: i + 1,
    label: `All of level ${i + 1}`,
  })),
]
/** A ladder's last rung has all the pieces, unless the set has more than this. */
const USUAL_LAST_RUNG = 12

const [store, figures, notices] = [useDocument(), useFigures(), useNotices()]
const { book, place } = store
const hasBoard = !isBlank(store.figure)
const types = [
  { value: 'challenges', label: 'Challenge cards', disabled: !hasBoard },
  { value: 'shapes', label: 'Shape cards' },
  { value: 'ladder', label: 'Ladder' },
] as const
const explanations = {
  challenges: `Each card shows “${cardSource(book, place).name}” with some pieces given, and the rest fit in exactly one way.`,
  shapes:
    'Each card shows a new shape, and several sets of pieces that fill it. Each set becomes a figure.',
  ladder: 'Each rung adds one piece to those of the rung before, and one column to its board.',
}

const type = ref<FigureWishes['type']>(hasBoard ? 'challenges' : 'shapes')
const stock = book.pieces.reduce((sum, { count }) => sum + (count.max ?? Infinity), 0)
const to = Math.max(1, Math.min(stock, USUAL_LAST_RUNG))
const form = reactive({ cards: 20, level: 0, size: 4, sets: 4, from: Math.min(3, to), to, seed: 1 })
const wishes = computed<FigureWishes>(() => {
  const { cards, level, size, sets, from, seed } = form
  if (type.value === 'ladder') return { type: 'ladder', from, to: form.to, seed }
  if (type.value === 'shapes') return { type: 'shapes', cards, size, sets, seed }
  return { type: 'challenges', cards, level: level || undefined, seed }
})

const { running, start, cancel } = useOperation()
const share = ref<number>()
const refusal = ref('')
watch(wishes, () => (refusal.value = ''))

async function generate(): Promise<void> {
  if (running.value) return
  const asked = wishes.value
  share.value = undefined
  refusal.value = ''
  try {
    const count = asked.type === 'ladder' ? 1 : asked.cards * ('sets' in asked ? asked.sets : 1)
    checkLimit(book.figures.length + count, MOST_FIGURES, 'figures')
    const order = { book, place, wishes: asked }
    const made = await start(bridge.books.generate, order, (done) => (share.value = done))
    figures.add(numberedOn(book, made.figures), { show: true })
    if (made.reason) notices.warn(made.reason[0].toUpperCase() + made.reason.slice(1))
    emit('close')
  } catch (error) {
    refusal.value = messageOf(error)
  }
}
</script>

<template>
  <ModalDialog title="Make cards or a ladder" :width="460" @close="emit('close')">
    <form id="generator" novalidate @submit.prevent="generate">
      <fieldset :disabled="running">
        <SegmentedControl v-model="type" class="whole" label="What to make" :options="types" />
        <p class="whole about muted">{{ explanations[type] }}</p>
        <template v-if="type === 'ladder'">
          <span>Pieces on the first rung</span>
          <NumberField v-model="form.from" label="Pieces on the first rung" :min="1" />
          <span>Pieces on the last rung</span>
          <NumberField v-model="form.to" label="Pieces on the last rung" :min="1" />
        </template>
        <template v-else>
          <span>Number of cards</span>
          <NumberField v-model="form.cards" label="Number of cards" :min="1" :max="MOST_CARDS" />
        </template>
        <template v-if="type === 'challenges'">
          <span>Levels</span>
          <SelectField v-model="form.level" label="Levels" :options="LEVELS" />
        </template>
        <template v-if="type === 'shapes'">
          <span>Sets on each card</span>
          <NumberField v-model="form.sets" label="Sets on each card" :min="1" />
          <span>Pieces in each set</span>
          <NumberField v-model="form.size" label="Pieces in each set" :min="1" />
        </template>
        <span>Seed <span class="muted">— another gives other figures</span></span>
        <NumberField v-model="form.seed" label="Seed" :max="2 ** 32 - 1" />
      </fieldset>
      <RefusalText :text="refusal" />
    </form>
    <template #actions>
      <template v-if="running">
        <progress aria-label="Making figures" :value="share" />
        <AppButton @click="cancel">Cancel</AppButton>
      </template>
      <AppButton v-else variant="primary" type="submit" form="generator">Add to the book</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
form {
  min-height: 232px;
}
fieldset {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
  gap: 6px 12px;
  margin: 0 0 8px;
  padding: 0;
  border: 0;
}
fieldset > :is(input, select) {
  justify-self: end;
}
.whole {
  grid-column: 1 / -1;
}
.about {
  min-height: 2.9em;
  margin: 4px 0;
}
progress {
  flex: auto;
  align-self: center;
  accent-color: var(--accent);
}
</style>
