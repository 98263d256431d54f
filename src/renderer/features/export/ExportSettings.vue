<script setup lang="ts">
import { scoredSymmetries } from '@shared/features/export/captions'
import { formatsFor, settingsInUse } from '@shared/features/export/choices'
import { bevelFor } from '@shared/features/export/cutting-file/models/bevel'
import { type ExportOptions, isModel, MOST_COLUMNS } from '@shared/features/export/options'
import { isFolded, OTHER_SYMMETRIES } from '@shared/features/gallery/labels'
import { figureName } from '@shared/puzzle/books/book'
import { gridNamed } from '@shared/puzzle/grids/grids'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { computed } from 'vue'
import SegmentedControl from '../../base/controls/SegmentedControl.vue'
import SelectField from '../../base/controls/SelectField.vue'
import TextField from '../../base/controls/TextField.vue'
import { useDocument } from '../../state/document-store'
import PaperChoice from './PaperChoice.vue'

const PALETTES = [
  { value: 'colour', label: 'Colour' },
  { value: 'grey', label: 'Grey' },
  { value: 'outline', label: 'Outline' },
] as const
const SEPARATORS = [
  { value: 'comma', label: 'Comma' },
  { value: 'semicolon', label: 'Semicolon' },
] as const
const STYLES = [
  { value: 'flat', label: 'Flat' },
  { value: 'wood', label: 'Wood' },
  { value: 'beads', label: 'Beads' },
  { value: 'silhouette', label: 'Silhouette' },
  { value: 'fewest-colours', label: 'Fewest colours' },
] as const
const SOLID_VIEWS = [
  { value: 'both', label: 'Whole and in layers' },
  { value: 'layers', label: 'In layers' },
  { value: 'whole', label: 'Whole' },
  { value: 'apart', label: 'Pulled apart' },
] as const
const COLUMNS = [
  { value: 0, label: 'As suits' },
  ...Array.from({ length: MOST_COLUMNS }, (_, i) => ({ value: i + 1, label: `${i + 1}` })),
]
const MEASURES = [
  { name: 'pngSize', label: 'Longer side', unit: 'pixels', step: 100 },
  { name: 'cellSize', label: 'Cell size', unit: 'mm', step: 1 },
  { name: 'cardsPerPage', label: 'Most on a page', unit: 'figures', step: 1 },
  { name: 'thickness', label: 'Thickness', unit: 'mm', step: 1 },
  { name: 'kerf', label: 'Kerf', unit: 'mm', step: 0.05 },
  { name: 'clearance', label: 'Clearance', unit: 'mm', step: 0.05 },
  { name: 'printClearance', label: 'Clearance', unit: 'mm', step: 0.05 },
  { name: 'bevel', label: 'Bevel', unit: 'mm', step: 0.1 },
] as const
const SWITCHES = [
  { name: 'answers', label: 'With the answers' },
  { name: 'tray', label: 'In a tray' },
  { name: 'makesTray', label: 'With a tray' },
  { name: 'letters', label: 'Letters on the pieces' },
  { name: 'labels', label: 'Engrave labels' },
  { name: 'cellLines', label: 'Engrave cell lines' },
  { name: 'caption', label: 'Captions' },
  { name: 'transparent', label: 'Transparent background' },
] as const
const SHEET_SIDES = ['width', 'height'] as const
const USUAL_SIZES = { Sheet: { width: 300, height: 200 }, Bed: { width: 220, height: 220 } }

const { options, puzzle } = defineProps<{ options: ExportOptions; puzzle: Puzzle }>()
/** The place in the book of the figure whose tray is made. */
const trayFigure = defineModel<number>('trayFigure', { required: true })
const emit = defineEmits<{ change: [changes: Partial<ExportOptions>] }>()

const store = useDocument()

const used = computed(() => settingsInUse(options, puzzle))
const measures = computed(() => ({ ...options, bevel: bevelFor(gridNamed(puzzle.grid), options) }))
/** What the parts are nested on. */
const stock = computed(() => (isModel(options.format) ? 'Bed' : 'Sheet'))
const formats = computed(() =>
  formatsFor(options.what, puzzle).map((value) => ({ value, label: value.toUpperCase() })),
)
const figures = computed(() =>
  store.book.figures.map((figure, value) => ({ value, label: figureName(figure, value) })),
)
const overlays = computed(() => [
  { value: '', label: 'None' },
  ...scoredSymmetries(puzzle).map((each) => ({
    value: each.id,
    label: each.label,
    group: isFolded(puzzle, each) ? OTHER_SYMMETRIES : undefined,
  })),
])

const inputOf = ({ target }: Event): HTMLInputElement => target as HTMLInputElement

/** A field that is left empty gets its last number back. */
function numberIn(event: Event, last: number): number {
  const input = inputOf(event)
  if (Number.isNaN(input.valueAsNumber)) input.valueAsNumber = last
  return input.valueAsNumber
}
</script>

<template>
  <div class="form">
    <div v-if="formats.length > 1" class="row">
      Format
      <SegmentedControl
        label="Format"
        :options="formats"
        :model-value="options.format"
        @update:model-value="emit('change', { format: $event })"
      />
    </div>
    <div v-if="used.has('separator')" class="row">
      Separator
      <SegmentedControl
        label="Separator"
        :options="SEPARATORS"
        :model-value="options.separator"
        @update:model-value="emit('change', { separator: $event })"
      />
    </div>
    <div v-if="used.has('paper')" class="row">
      Paper
      <PaperChoice
        :model-value="options.paper"
        @update:model-value="emit('change', { paper: $event })"
      />
    </div>
    <label v-if="used.has('makesTray') && options.makesTray && figures.length > 1" class="row">
      Tray for
      <SelectField v-model="trayFigure" label="Tray for" :options="figures" />
    </label>
    <label v-if="used.has('figures')" class="row">
      Figures
      <TextField
        placeholder="All, or as in 1-6, 9"
        :text="options.figures"
        @change="emit('change', { figures: inputOf($event).value })"
      />
    </label>
    <label v-if="used.has('columns')" class="row">
      Columns
      <SelectField
        label="Columns"
        :options="COLUMNS"
        :model-value="options.columns ?? 0"
        @update:model-value="emit('change', { columns: $event || null })"
      />
    </label>
    <label v-if="used.has('trueSize')" class="switch">
      <input
        type="checkbox"
        :checked="options.trueSize"
        @change="emit('change', { trueSize: inputOf($event).checked })"
      />
      Print at true size
    </label>
    <template v-for="{ name, label, unit, step } in MEASURES" :key="name">
      <label v-if="used.has(name)" class="row">
        {{ label }}
        <span class="measure">
          <input
            class="field"
            type="number"
            min="0"
            :step
            :value="measures[name]"
            @change="emit('change', { [name]: numberIn($event, measures[name]) })"
          />
          <span class="muted">{{ unit }}</span>
        </span>
      </label>
    </template>
    <label v-if="used.has('sheet')" class="switch">
      <input
        type="checkbox"
        :checked="options.sheet !== null"
        @change="emit('change', { sheet: inputOf($event).checked ? USUAL_SIZES[stock] : null })"
      />
      {{ stock === 'Bed' ? 'Fit on the printer’s bed' : 'Nest on a sheet' }}
    </label>
    <div v-if="used.has('sheet') && options.sheet" class="row">
      {{ stock }}
      <span class="measure sheet">
        <input
          v-for="name in SHEET_SIDES"
          :key="name"
          class="field"
          type="number"
          min="0"
          step="10"
          :aria-label="`${stock} ${name}`"
          :value="options.sheet[name]"
          @change="
            emit('change', {
              sheet: { ...options.sheet, [name]: numberIn($event, options.sheet[name]) },
            })
          "
        />
        <span class="muted">mm</span>
      </span>
    </div>
    <label v-if="used.has('solid')" class="row">
      Show
      <SelectField
        label="Show"
        :options="SOLID_VIEWS"
        :model-value="options.solid"
        @update:model-value="emit('change', { solid: $event })"
      />
    </label>
    <label v-if="used.has('style')" class="row">
      Style
      <SelectField
        label="Style"
        :options="STYLES"
        :model-value="options.style"
        @update:model-value="emit('change', { style: $event })"
      />
    </label>
    <div v-if="used.has('palette')" class="row">
      Pieces
      <SegmentedControl
        label="Pieces"
        :options="PALETTES"
        :model-value="options.palette"
        @update:model-value="emit('change', { palette: $event })"
      />
    </div>
    <label v-if="used.has('overlay') && overlays.length > 1" class="row">
      Symmetry
      <SelectField
        label="Symmetry overlay"
        :options="overlays"
        :model-value="options.overlay ?? ''"
        @update:model-value="emit('change', { overlay: $event || null })"
      />
    </label>
    <template v-for="{ name, label } in SWITCHES" :key="name">
      <label v-if="used.has(name)" class="switch">
        <input
          type="checkbox"
          :checked="options[name]"
          @change="emit('change', { [name]: inputOf($event).checked })"
        />
        {{ label }}
      </label>
    </template>
    <p v-if="used.has('kerf')" class="muted">
      The kerf is the width that the cutter takes away, and the clearance the play between pieces.
      Pieces are red lines, the tray is magenta, and engraving is black.
    </p>
    <p v-if="used.has('bevel')" class="muted">
      For a 3-D printer, as seen from above. The clearance is the play between pieces, and the bevel
      takes off their edges. Only 3MF keeps the parts’ names and colours.
    </p>
    <p v-if="options.trueSize" class="muted">Print at 100%, and not “fit to page”.</p>
  </div>
</template>

<style scoped>
.form {
  display: grid;
  gap: 10px;
}
.row {
  display: grid;
  grid-template-columns: 84px minmax(0, 1fr);
  align-items: center;
}
.measure,
.switch {
  display: flex;
  align-items: center;
  gap: 8px;
}
.measure input {
  width: 90px;
}
.sheet input {
  width: 72px;
  padding-right: 4px;
}
.switch {
  padding-left: 84px;
}
.switch input {
  margin: 0;
}
</style>
