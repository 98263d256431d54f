import { posedPuzzle } from '@shared/features/books/posed'
import type { FigureVerdict } from '@shared/features/books/verdict'
import { messageOf } from '@shared/input-error'
import { oncePer } from '@shared/once-per'
import { type Figure, isBlank } from '@shared/puzzle/books/book'
import { searchKey } from '@shared/puzzle/search-key'
import { defineStore } from 'pinia'
import { computed, shallowReactive, shallowRef, watch } from 'vue'
import { bridge } from '../../base/bridge'
import { useOperation } from '../../base/use-operation'
import { useDocument } from '../../state/document-store'
import { useSearch } from '../../state/search-store'

/** A figure that is being drawn is judged once the strokes pause for this long. */
const SETTLING_MILLISECONDS = 300

const rulesOf = oncePer(searchKey)

/** Whether each figure has a solution, and its level. One worker finds out, a figure at a time. */
export const useVerdicts = defineStore('verdicts', () => {
  const [store, search] = [useDocument(), useSearch()]
  const judging = useOperation()
  /** By key. It outlasts edits, so Undo and a duplicate need no search. */
  const known = shallowReactive(new Map<string, FigureVerdict>())
  /** The places that the filmstrip shows. They are judged first, and even while a search runs. */
  const inSight = shallowRef<readonly number[]>([])
  /** Set while every verdict is being waited for. */
  const wantsAll = shallowRef(false)

  /** Undefined for a figure that there is nothing to say about yet. */
  function keyOf(figure: Figure): string | undefined {
    if (isBlank(figure) || store.book.pieces.length === 0) return undefined
    const proofs = figure.puzzle.keptSolutions.length
    return `${figure.level} ${proofs} ${rulesOf(posedPuzzle(store.book, figure))}`
  }

  const keys = computed(() => store.book.figures.map(keyOf))
  const isPending = (place: number): boolean => {
    const key = keys.value[place]
    return key !== undefined && !known.has(key)
  }
  const pending = computed(() => [...keys.value.keys()].filter(isPending))
  const next = computed(() => {
    if (inSight.value.length === 0) return undefined
    const others = search.running && !wantsAll.value ? undefined : pending.value.at(0)
    return [store.place, ...inSight.value].find(isPending) ?? others
  })

  let underWay: string | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  async function judgeNext(): Promise<void> {
    if (timer !== undefined || judging.running.value || next.value === undefined) return
    const [figure, key = ''] = [store.book.figures[next.value], keys.value[next.value]]
    underWay = key
    const question = { puzzle: posedPuzzle(store.book, figure), level: figure.level }
    const verdict = await judging
      .start(bridge.books.judge, question)
      .catch((error: unknown) => ({ solvable: null, reason: messageOf(error) }))
    known.set(key, verdict)
    void judgeNext()
  }

  watch(
    () => store.book,
    () => {
      if (judging.running.value && !keys.value.includes(underWay)) judging.cancel()
      clearTimeout(timer)
      timer = setTimeout(() => {
        timer = undefined
        void judgeNext()
      }, SETTLING_MILLISECONDS)
    },
    { flush: 'sync' },
  )
  watch(next, judgeNext)
  watch(
    () => store.opened,
    () => known.clear(),
  )

  return {
    inSight,
    wantsAll,
    /** How many figures have yet to be judged. */
    pending: computed(() => pending.value.length),
    at: (place: number) => known.get(keys.value[place] ?? ''),
    isPending,
  }
})
