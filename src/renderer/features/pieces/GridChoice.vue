<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { gridSample } from '@shared/features/editor/grid-sample'
import { bookOf } from '@shared/puzzle/books/book'
import { carriedOver } from '@shared/puzzle/books/edits'
import { changeGrid } from '@shared/puzzle/edits/board'
import { gridNamed, GRIDS } from '@shared/puzzle/grids/grids'
import { boardCells } from '@shared/puzzle/puzzle'
import {
  DropdownMenuContent,
  DropdownMenuPortal,
  DropdownMenuRadioGroup,
  DropdownMenuRadioItem,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'
import { computed } from 'vue'
import { useNotices } from '../../base/controls/notices-store'
import PictureCanvas from '../../base/stage/PictureCanvas.vue'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useDocument } from '../../state/document-store'
import { useQuestion } from '../../state/question-store'

const COLUMNS = 3
/** How far each arrow key moves among the grids. */
const STEPS: Readonly<Record<string, number | undefined>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -COLUMNS,
  ArrowDown: COLUMNS,
}

const store = useDocument()
const notices = useNotices()
const style = usePictureStyle()
const { ask } = useQuestion()
const grid = computed(() => gridNamed(store.puzzle.grid))
const samples = computed(() => GRIDS.map((each) => gridSample(each, style.value)))

const hasWork = computed(
  () =>
    store.puzzle.pieces.length + boardCells(store.puzzle.board).length > 0 ||
    store.book.figures.length > 1,
)

async function choose(name: string): Promise<void> {
  if (name === grid.value.name) return
  const carried = carriedOver(store.book, name)
  if (carried) return store.editBook(() => carried)
  const hadWork = hasWork.value
  if (store.book.figures.length > 1 && (await ask({ type: 'grid' })) !== 'discard') return
  const emptied = changeGrid(store.puzzle, name)
  store.editBook((book) => ({ ...book, ...bookOf({ ...emptied, title: book.title }) }))
  if (hadWork) notices.tell('A new grid starts empty. Undo brings your puzzle back.')
}

/** The menu's own arrows would take it for one column. */
function step(event: KeyboardEvent, from: number): void {
  const by = STEPS[event.key]
  if (!by) return
  event.stopImmediatePropagation()
  event.preventDefault()
  const items = (event.currentTarget as HTMLElement).parentElement?.children
  ;(items?.[(from + by + GRIDS.length) % GRIDS.length] as HTMLElement | undefined)?.focus()
}
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger class="field grid-choice" title="Choose the grid">
      <PictureCanvas :picture="samples[GRIDS.indexOf(grid)]" />
      <span>{{ grid.label }} grid</span>
      <ChevronDown :size="14" aria-hidden="true" />
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="popup grid-menu" align="start" :side-offset="4">
        <DropdownMenuRadioGroup :model-value="grid.name">
          <DropdownMenuRadioItem
            v-for="({ name, label }, i) in GRIDS"
            :key="name"
            :value="name"
            @select="notices.attempt(() => choose(name))"
            @keydown.capture="step($event, i)"
          >
            <PictureCanvas :picture="samples[i]" />
            {{ label }}
          </DropdownMenuRadioItem>
        </DropdownMenuRadioGroup>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<!-- Not scoped, since the menu lies outside the component. -->
<style>
.field.grid-choice {
  display: grid;
  flex: none;
  grid-template: 26px / 30px 1fr auto;
  align-content: center;
  align-items: center;
  gap: 8px;
  height: 38px;
  padding: 0 4px 0 8px;
  font-weight: 650;
  text-align: left;
  cursor: pointer;
}
.grid-menu [role='group'] {
  display: grid;
  grid-template-columns: repeat(3, 88px);
  gap: 4px;
}
.grid-menu [role='menuitemradio'] {
  display: grid;
  grid-template: 44px auto / minmax(0, 1fr);
  gap: 4px;
  padding: 8px 2px 4px;
  border: 1px solid transparent;
  border-radius: var(--radius);
  font-size: 12px;
  text-align: center;
  cursor: pointer;
}
.grid-menu [role='menuitemradio'][aria-checked='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}
</style>
