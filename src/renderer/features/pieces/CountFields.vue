<script setup lang="ts">
import type { CountRange } from '@shared/puzzle/puzzle'
import { computed, ref } from 'vue'
import NumberField from '../../base/controls/NumberField.vue'
import SelectField from '../../base/controls/SelectField.vue'

// `count` is null when the pieces that it stands for differ.
const { count } = defineProps<{ count: CountRange | null }>()
const emit = defineEmits<{ change: [count: CountRange] }>()

const MOST_COPIES = 1_000_000
const FORMS = [
  { value: 'exact', label: 'Exactly' },
  { value: 'range', label: 'From' },
  { value: 'open', label: 'At least' },
  { value: 'any', label: 'Any number' },
]

/** Set while a range is being typed. From "0 to 1" to "2 to 5", it passes through "2 to 2". */
const staysRange = ref(false)

const form = computed(() => {
  if (!count) return 'mixed'
  if (count.max === null) return count.min === 0 ? 'any' : 'open'
  return count.max === count.min && !staysRange.value ? 'exact' : 'range'
})

function setForm(wanted: string): void {
  staysRange.value = false
  const copies = count?.max || count?.min || 1
  if (wanted === 'exact') emit('change', { min: copies, max: copies })
  else if (wanted === 'open') emit('change', { min: count?.min || 1, max: null })
  else emit('change', { min: 0, max: wanted === 'range' ? copies : null })
}

function setEnds(min: number, max: number | null): void {
  staysRange.value = form.value === 'range'
  emit('change', {
    min,
    max: form.value === 'exact' ? min : max === null ? null : Math.max(min, max),
  })
}
</script>

<template>
  <div class="count">
    <SelectField
      label="Kind of count"
      :model-value="form"
      :options="count ? FORMS : [{ value: 'mixed', label: 'Mixed counts' }, ...FORMS]"
      @update:model-value="setForm"
    />
    <template v-if="count && form !== 'any'">
      <NumberField
        :label="form === 'exact' ? 'Copies' : 'Fewest copies'"
        :model-value="count.min"
        :max="MOST_COPIES"
        @update:model-value="setEnds($event, count.max)"
      />
      <template v-if="form === 'range' && count.max !== null">
        to
        <NumberField
          label="Most copies"
          :model-value="count.max"
          :min="count.min"
          :max="MOST_COPIES"
          @update:model-value="setEnds(count.min, $event)"
        />
      </template>
    </template>
  </div>
</template>

<style scoped>
.count {
  display: flex;
  align-items: center;
  gap: 5px;
}
.count select {
  flex: 1;
  padding: 0 4px;
}
.count input {
  width: 52px;
  padding-left: 7px;
}
</style>
