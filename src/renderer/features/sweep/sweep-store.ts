import {
  openCells,
  placeNamer,
  type SweepQuestion,
  type VariantResult,
  variantWith,
} from '@shared/features/sweep/variants'
import { messageOf } from '@shared/input-error'
import { leavingOpen } from '@shared/puzzle/edits/open-cells'
import { cellKey } from '@shared/puzzle/grids/cells'
import type { Cell } from '@shared/puzzle/grids/grid'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { searchKey } from '@shared/puzzle/search-key'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import { useNotices } from '../../base/controls/notices-store'
import { useOperation } from '../../base/use-operation'
import { useDocument } from '../../state/document-store'
import { useVariant } from '../../state/variant-store'

function sweepKey(puzzle: Puzzle): string {
  return searchKey(puzzle) + JSON.stringify(puzzle.sweep)
}

/** A sweep and its counts. An edit that bears on the counts drops them. */
export const useSweep = defineStore('sweep', () => {
  const store = useDocument()
  const variant = useVariant()
  const notices = useNotices()

  const wantedGroup = ref(0)
  /** The group that the brush marks. One past the last is a new one. */
  const group = computed({
    get: () => Math.min(wantedGroup.value, store.puzzle.sweep.length),
    set: (index) => (wantedGroup.value = index),
  })

  /** The puzzle that the counts are of, if there are any. */
  const swept = shallowRef<Puzzle | null>(null)
  const counts = shallowRef<readonly VariantResult[]>([])
  /** Whether the next sweep is to ask only which variants are solvable. */
  const onlySolvable = ref(false)
  /** What the sweep on show asks. */
  const question = ref<SweepQuestion>('counts')
  const counting = useOperation()
  const refusal = ref('')
  /** By group, the cell that was clicked on the map. */
  const picks = shallowRef<readonly (Cell | undefined)[]>([])
  /** The number of the variant that is chosen. */
  const opened = computed(() => (variant.open ? variantWith(store.puzzle, variant.open) : null))
  const showsMap = computed(() => swept.value !== null)

  /** The counts of the variants that leave the picked cells open. */
  const picked = computed(() => {
    const puzzle = swept.value
    const keys = picks.value.map((cell) => cell && cellKey(cell))
    if (!puzzle || !keys.some(Boolean)) return counts.value
    return counts.value.filter((count) =>
      openCells(puzzle, count.variant).every((cell, i) => !keys[i] || keys[i] === cellKey(cell)),
    )
  })

  function close(): void {
    counting.cancel()
    swept.value = null
    counts.value = []
    picks.value = []
  }

  async function start(): Promise<void> {
    close()
    swept.value = store.puzzle
    question.value = onlySolvable.value ? 'solvable' : 'counts'
    const asked = { puzzle: store.puzzle, question: question.value }
    try {
      counts.value = await counting.start(bridge.sweep.count, asked, (fresh) => {
        counts.value = [...counts.value, ...fresh].sort((a, b) => a.variant - b.variant)
      })
    } catch (error) {
      close()
      refusal.value = messageOf(error)
    }
  }

  function open(cells: readonly Cell[]): void {
    if (leavingOpen(store.puzzle, cells)) return variant.choose(cells)
    notices.tell(`${placeNamer(store.puzzle)(cells)} cannot stay open: a pinned piece lies there.`)
  }

  async function saveTable(): Promise<void> {
    const fileName = await bridge.sweep.saveTable({
      puzzle: store.puzzle,
      question: question.value,
      results: [...counts.value],
    })
    if (fileName !== null) notices.tell(`Exported ${fileName}`)
  }

  /** Picks a cell for its group, or lets it go. With one from each group, chooses their variant. */
  function pick(cell: Cell): void {
    const { sweep } = store.puzzle
    const isIt = (other?: Cell): boolean => !!other && cellKey(other) === cellKey(cell)
    const holders = sweep.flatMap((cells, i) => (cells.some(isIt) ? [i] : []))
    const at = holders.find((i) => !picks.value[i]) ?? holders.at(0)
    if (at === undefined) return
    const next = sweep.map((_, i) => picks.value[i])
    next[at] = isIt(next[at]) ? undefined : cell
    if (next.every((each) => each !== undefined)) open(next)
    else picks.value = next
  }

  watch(
    () => store.puzzle,
    (puzzle) => {
      refusal.value = ''
      if (!swept.value) return
      if (sweepKey(puzzle) === sweepKey(swept.value)) swept.value = puzzle
      else close()
    },
  )
  watch(
    () => store.shown,
    () => (wantedGroup.value = 0),
  )

  return {
    group,
    swept,
    counts,
    onlySolvable,
    question,
    picked,
    picks,
    running: counting.running,
    refusal,
    opened,
    showsMap,
    start,
    stop: counting.stop,
    close,
    open,
    saveTable,
    pick,
  }
})
