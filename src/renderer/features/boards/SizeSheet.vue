<script setup lang="ts">
import { Check } from '@lucide/vue'
import { type Size, sizeText } from '@shared/features/boards/sizes'
import type { Sheet } from '@shared/features/boards/sizes-report'

// All but `sheet` go by a box's place in the whole table.
const { sizes, smallest, added, verb } = defineProps<{
  sheet: Sheet
  sizes: readonly Size[]
  solvable: readonly (boolean | null)[]
  smallest: readonly number[]
  added: readonly number[]
  /** What a click on a tick does. */
  verb: string
}>()
defineEmits<{ choose: [place: number] }>()

function tickName(place: number): string {
  const notes = [smallest.includes(place) && 'the smallest', added.includes(place) && 'in the book']
  return [`${verb} ${sizeText(sizes[place])}`, ...notes].filter(Boolean).join(', ')
}
</script>

<template>
  <table>
    <caption v-if="sheet.caption">
      {{
        sheet.caption
      }}
    </caption>
    <thead>
      <tr>
        <td class="corner" />
        <th v-for="width in sheet.rows[0].length" :key="width" scope="col">{{ width }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(places, row) in sheet.rows" :key="row">
        <th scope="row">{{ row + 1 }}</th>
        <template v-for="place in places" :key="place">
          <td v-if="solvable[place]">
            <button
              type="button"
              :class="{ smallest: smallest.includes(place), added: added.includes(place) }"
              :title="tickName(place)"
              :aria-label="tickName(place)"
              @click="$emit('choose', place)"
            >
              <Check :size="15" :stroke-width="3" aria-hidden="true" />
            </button>
          </td>
          <td
            v-else-if="solvable[place] === false"
            class="cross"
            :title="`${sizeText(sizes[place])} cannot be filled`"
          >
            ×
          </td>
          <td v-else class="unknown" :title="`${sizeText(sizes[place])} is not known`">?</td>
        </template>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  flex: none;
  border-collapse: collapse;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
  text-align: center;
}
caption {
  padding-left: 26px;
  font-weight: 650;
  text-align: left;
}
th,
td {
  min-width: 25px;
  height: 22px;
  padding: 0;
}
th {
  color: var(--muted);
  font-weight: 400;
}
td:not(.corner) {
  border: 1px solid var(--line);
}
.cross {
  color: var(--muted);
  opacity: 0.6;
}
.unknown {
  color: var(--warning);
  font-weight: 650;
}
button {
  display: grid;
  place-items: center;
  width: 24px;
  height: 21px;
  padding: 0;
  border: 0;
  background: var(--accent-soft);
  color: var(--accent-text);
  cursor: pointer;
}
button:hover {
  box-shadow: inset 0 0 0 2px var(--accent);
}
.smallest {
  background: var(--accent);
  color: var(--on-accent);
}
.added,
.added:hover {
  box-shadow: inset 0 0 0 2px var(--good);
}
</style>
