<script setup lang="ts">
import { kindNames } from '@shared/features/gallery/labels'
import { type Filter, rangeOf } from '@shared/features/gallery/query'
import { contactId } from '@shared/puzzle/measures'
import { isMirror } from '@shared/puzzle/symmetries'
import { computed, ref, shallowRef, watch } from 'vue'
import AppButton from '../../base/controls/AppButton.vue'
import NumberField from '../../base/controls/NumberField.vue'
import SelectField from '../../base/controls/SelectField.vue'
import { useGallery } from '../../state/gallery-store'
import { useView } from '../../state/view-store'
import RangeFields from './RangeFields.vue'

const WHICHEVER_LIES_THERE = -1
const CONTACT = { value: 'contact', label: 'Contact of two pieces' }

const emit = defineEmits<{ done: [] }>()
const gallery = useGallery()
const views = useView()

const scores = computed(() => [
  ...gallery.quantities.map(({ id, label, group }) => ({ value: id, label, group })),
  CONTACT,
])
const hasMirror = computed(() => gallery.scores.some(isMirror))
const symmetries = computed(() => [
  ...(hasMirror.value ? [{ value: 'mirror', label: 'a mirror' }] : []),
  ...gallery.scores
    .filter(({ mirrored }) => !mirrored)
    .map(({ id, label }) => ({ value: id, label: `a ${label.toLowerCase()}` })),
])
const kinds = computed(() => kindNames(gallery.puzzle).map((label, value) => ({ value, label })))

const scoreId = ref(gallery.axes[0])
const range = shallowRef(rangeOf(gallery.query, scoreId.value))
const touching = ref([0, Math.min(1, kinds.value.length - 1)])
const under = ref(symmetries.value[0]?.value)
const least = ref(2)
const kind = ref(0)
const coveringKind = ref(WHICHEVER_LIES_THERE)

// A range that is in force is there to be changed.
watch(scoreId, (id) => (range.value = rangeOf(gallery.query, id)))

function add(filter: Filter): void {
  gallery.addFilter(filter)
  emit('done')
}

function addRange(): void {
  const [one, other] = touching.value
  if (scoreId.value !== CONTACT.value) return add({ ...range.value, id: scoreId.value })
  // With no range given, the two pieces are simply to touch.
  const { min, max } = range.value
  add({ ...range.value, id: contactId(one, other), min: min ?? (max === null ? 1 : null) })
}

function pickCell(): void {
  gallery.picking = {
    kind: coveringKind.value === WHICHEVER_LIES_THERE ? null : coveringKind.value,
  }
  views.wide = false
  emit('done')
}
</script>

<template>
  <div class="filter-form">
    <form aria-label="Score" @submit.prevent="addRange">
      <h3>A score or measure in a range</h3>
      <SelectField
        v-model="scoreId"
        :class="{ alone: scoreId === CONTACT.value }"
        label="Score"
        :options="scores"
      />
      <template v-if="scoreId === CONTACT.value">
        <SelectField v-model="touching[0]" label="One piece" :options="kinds" />
        <SelectField v-model="touching[1]" label="The other piece" :options="kinds" />
      </template>
      <RangeFields v-model="range" label="Score" />
      <AppButton type="submit">Add</AppButton>
    </form>
    <form
      v-if="gallery.scores.length > 0"
      aria-label="Perfect"
      @submit.prevent="add({ type: 'perfect', under })"
    >
      <h3>Perfectly symmetric under</h3>
      <SelectField v-model="under" label="Symmetric under" :options="symmetries" />
      <AppButton type="submit">Add</AppButton>
    </form>
    <form
      v-if="hasMirror"
      aria-label="Mirrored pieces"
      @submit.prevent="add({ type: 'mirrored', least })"
    >
      <h3>Whole pieces unchanged by a mirror</h3>
      <span>At least</span>
      <NumberField v-model="least" label="Least mirrored pieces" :min="1" />
      <AppButton type="submit">Add</AppButton>
    </form>
    <form aria-label="Piece" @submit.prevent>
      <h3>With or without a piece</h3>
      <SelectField v-model="kind" label="Piece" :options="kinds" />
      <AppButton @click="add({ type: 'piece', kind, used: true })">Uses</AppButton>
      <AppButton @click="add({ type: 'piece', kind, used: false })">Omits</AppButton>
    </form>
    <form aria-label="Cell" @submit.prevent="pickCell">
      <h3>A piece covers a cell</h3>
      <SelectField
        v-model="coveringKind"
        label="Covering piece"
        :options="[{ value: WHICHEVER_LIES_THERE, label: 'The piece that lies there' }, ...kinds]"
      />
      <AppButton type="submit">Pick a cell…</AppButton>
    </form>
  </div>
</template>

<style scoped>
.filter-form {
  display: grid;
  gap: 12px;
  width: 330px;
  max-height: var(--reka-popover-content-available-height);
  padding: 14px;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 12px;
  background: var(--panel);
  box-shadow: var(--shadow-high);
}
form {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 6px;
}
h3 {
  width: 100%;
  font-size: 12px;
}
select,
span {
  flex: 1 1 0;
}
select.alone {
  flex-basis: 100%;
}

form :deep(input) {
  height: 30px;
}
</style>
