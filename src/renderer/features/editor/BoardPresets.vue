<script setup lang="ts">
import { enclosingSizes } from '@shared/features/editor/enclosing-sizes'
import { presetCells } from '@shared/features/editor/presets'
import { piecePicture } from '@shared/picture/piece-picture'
import { inksOf } from '@shared/picture/style'
import { viewOf } from '@shared/picture/view'
import { replaceBoard } from '@shared/puzzle/edits/board'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { boardCells } from '@shared/puzzle/puzzle'
import { counted } from '@shared/wording'
import { computed, ref, watch } from 'vue'
import CommandButton from '../../base/commands/CommandButton.vue'
import AppButton from '../../base/controls/AppButton.vue'
import FoldSection from '../../base/controls/FoldSection.vue'
import { useNotices } from '../../base/controls/notices-store'
import PictureCanvas from '../../base/stage/PictureCanvas.vue'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useDocument } from '../../state/document-store'
import { useEditor } from './editor-store'
import SizeFields from './SizeFields.vue'
import SuggestedSizes from './SuggestedSizes.vue'
import { useSuggestedSizes } from './use-suggested-sizes'

const store = useDocument()
const editor = useEditor()
const notices = useNotices()
const style = usePictureStyle()

const grid = computed(() => gridNamed(store.puzzle.grid))
const turned = computed(() => store.puzzle.turned)
const presets = computed(() => grid.value.presets)
const chosen = ref(0)
watch(grid, () => (chosen.value = 0), { flush: 'sync' })
const preset = computed(() => presets.value[chosen.value])

const board = computed(() => store.puzzle.board)
const enclosing = computed(() => enclosingSizes(grid.value, boardCells(board.value)))
/** The shapes that hold the board with the fewest cells to spare. */
const closest = computed(() => {
  const areas = enclosing.value.map((each, i) => (each ? presets.value[i].area(each) : Infinity))
  const least = Math.min(...areas)
  return areas.flatMap((each, i) => (each === least && least < Infinity ? i : []))
})
watch(
  closest,
  (shapes) => shapes.length > 0 && !shapes.includes(chosen.value) && (chosen.value = shapes[0]),
  { immediate: true },
)

const icons = computed(() =>
  presets.value.map((each) => {
    const cells = presetCells(
      grid.value,
      each,
      each.measures.length > 1 ? [4, 3, 2].slice(0, each.measures.length) : [3],
    )
    const view = viewOf({ grid: grid.value.name, turned: turned.value })
    return piecePicture(view, cells, inksOf(style.value).quietText, style.value)
  }),
)

const { area, suggestions, take } = useSuggestedSizes(preset)
const best = computed(() => suggestions.value.find(({ verdict }) => verdict !== 'none')?.sizes)

/** The board's own sizes. For another shape, or with no board, those that suit the pieces. */
const offered = computed(() =>
  closest.value.includes(chosen.value) ? enclosing.value[chosen.value] : best.value,
)

const sizes = ref<readonly number[]>([])
watch(
  [offered, preset],
  () =>
    (sizes.value = [
      ...(offered.value ?? preset.value?.measures.map(() => (grid.value.isSolid ? 3 : 5)) ?? []),
    ]),
  { immediate: true },
)

function make(wanted: readonly number[]): void {
  store.edit((puzzle) => replaceBoard(puzzle, presetCells(grid.value, preset.value, wanted)))
}

function apply(wanted: readonly number[], change = make): void {
  sizes.value = [...wanted]
  void notices.attempt(() => {
    change(wanted)
    editor.fits++
  })
}
</script>

<template>
  <FoldSection
    v-if="preset"
    name="Board shape"
    :is-needed="store.puzzle.sweep.length === 0"
    :summary="counted(boardCells(board).length, 'cell')"
  >
    <template #beside="{ isOpen }">
      <CommandButton v-if="isOpen" id="clear-board" variant="quiet" class="clear muted" />
    </template>
    <div class="shapes" role="group" aria-label="Shape">
      <button
        v-for="(each, i) in presets"
        :key="each.label"
        type="button"
        class="shape"
        :aria-pressed="i === chosen"
        @click="chosen = i"
      >
        <PictureCanvas :picture="icons[i]" />
        {{ each.label }}
      </button>
    </div>
    <form class="row" novalidate @submit.prevent="apply(sizes)">
      <span v-if="preset.measures.length === 1" class="muted">{{ preset.measures[0] }}</span>
      <SizeFields v-model="sizes" :measures="preset.measures" />
      <AppButton
        type="submit"
        class="apply"
        :title="`Replace the board with ${counted(preset.area(sizes), 'cell')}`"
      >
        Make board
      </AppButton>
    </form>
    <SuggestedSizes :suggestions :area @take="apply($event, take)" />
    <div v-if="grid.isSolid" class="row pair">
      <CommandButton id="add-layer" variant="plain" />
      <CommandButton id="remove-layer" variant="plain">Remove the top</CommandButton>
    </div>
    <div class="row pair">
      <CommandButton id="find-board" variant="plain" />
      <CommandButton v-if="board.cells.length > 0" id="change-board" variant="plain" />
      <CommandButton v-else id="table-of-sizes" variant="plain" />
    </div>
  </FoldSection>
</template>

<style scoped>
.shapes {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(61px, 1fr));
  gap: 4px;
}
.shape {
  display: grid;
  grid-template: 28px auto / minmax(0, 1fr);
  justify-items: center;
  gap: 4px;
  padding: 8px 0 4px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: none;
  font-size: 10px;
  cursor: pointer;
}
.shape canvas {
  width: 80%;
}
.shape:hover {
  background: var(--sunken);
}
.shape[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.row {
  display: flex;
  align-items: center;
  gap: 6px;
}
.pair > button {
  flex: 1 1 auto;
  gap: 4px;
  padding: 0 4px;
}
button.clear {
  height: 26px;
  margin-right: -8px;
  font-size: 12px;
}
.apply {
  margin-left: auto;
}
</style>
