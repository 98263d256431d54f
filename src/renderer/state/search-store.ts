import type { EngineChoice, GoalChoice, SearchState, SearchStatus } from '@shared/api/search'
import type { Subject } from '@shared/solver/search/subject'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { bridge } from '../base/bridge'
import { useNotices } from '../base/controls/notices-store'
import { useDocument } from './document-store'
import { useVariant } from './variant-store'
import { useView } from './view-store'

/**
 * The search of the puzzle on show, open or stored, if it has one. After an edit `status` is null and
 * `stale` is true, so that no panel can show the old puzzle's results as the new puzzle's.
 */
export const useSearch = defineStore('search', () => {
  const store = useDocument()
  const variant = useVariant()
  const views = useView()
  const { attempt } = useNotices()

  /** The last search that was shown, and the key of what it was made for. */
  const last = shallowRef<{ status: SearchStatus; key: string } | null>(null)
  /** The search that is running. After an undo, that need not be the one shown. */
  const running = shallowRef<SearchStatus | null>(null)
  /** For the next search. A cover problem has no picture, so it gets DLX for that engine's statistics. */
  const engines = ref<Record<Subject['type'], EngineChoice>>({ puzzle: 'auto', cover: 'dlx' })

  const goal = ref<GoalChoice>('all')
  /** The stored run that is being checked before it can be shown, and the key of its puzzle. */
  const awaited = shallowRef<{ request: Promise<SearchStatus>; key: string } | null>(null)

  /** The latest status of each search. A status can arrive before the reply that gives the search's id. */
  const announced = new Map<number, SearchStatus>()

  const status = computed(() => (last.value?.key === variant.key ? last.value.status : null))
  const stale = computed(() => last.value !== null && status.value === null)

  /** Shows the search that a request returns, unless another document or search is on show by then. */
  async function show(request: Promise<SearchStatus | null>): Promise<void> {
    const [{ opened }, { key }] = [store, variant]
    const found = await request
    const isOvertaken = key !== variant.key && status.value !== null
    if (!found || store.opened !== opened || isOvertaken) return
    last.value = { status: announced.get(found.id) ?? found, key }
  }

  function showSolutions(request: Promise<SearchStatus>): Promise<void> {
    views.show('solutions')
    return show(request)
  }

  function start(): Promise<SearchStatus> {
    const { subject } = variant
    return bridge.search.solve({ subject, engine: engines.value[subject.type], goal: goal.value })
  }

  /** Shows the results in the checkpoint that the document has just been read from. */
  function openCheckpoint(ticket: number): Promise<void> {
    return showSolutions(bridge.search.openCheckpoint(ticket))
  }

  /** Shows a stored run of the puzzle on show. */
  async function openStored(name: string): Promise<void> {
    const request = bridge.search.openStored(name)
    awaited.value = { request, key: variant.key }
    try {
      await showSolutions(request)
    } finally {
      if (awaited.value?.request === request) awaited.value = null
    }
  }

  async function clear(names: string[]): Promise<void> {
    const closed = await bridge.search.clear(names)
    if (last.value && closed.includes(last.value.status.id)) last.value = null
  }

  async function followDocument(isAnother: boolean): Promise<void> {
    const earlier = running.value?.id
    const shown = status.value?.id
    // A large stored run takes seconds to open, and must not displace a search that began meanwhile.
    const stored = bridge.search.find(variant.key)
    await show(stored.then((found) => (status.value?.id === shown ? found : null)))
    // A search outlasts edits, but one of a document that was closed would run on unseen.
    if (isAnother && earlier && earlier !== status.value?.id) await bridge.search.pause(earlier)
  }

  watch(
    [() => variant.key, () => store.opened],
    ([, opened], [, before]) => void attempt(() => followDocument(opened !== before)),
    { immediate: true },
  )

  // Another figure's results are not this figure's old ones.
  watch(
    () => store.shown,
    () => stale.value && (last.value = null),
  )

  // The goal follows the results on show, so that Solve goes on with them.
  watch([() => status.value?.id, () => store.opened], ([, opened], [, before]) => {
    const shown = status.value?.source ? undefined : status.value?.goal.type
    if (shown === 'all' || shown === 'best' || shown === 'first') goal.value = shown
    else if (opened !== before) goal.value = 'all'
  })

  bridge.search.onStatus((next) => {
    announced.set(next.id, next)
    if (next.id === last.value?.status.id) last.value = { ...last.value, status: next }
    if (next.state === 'running') running.value = next
    else if (next.id === running.value?.id) running.value = null
  })

  return {
    status,
    runId: computed(() => status.value?.id ?? null),
    summary: computed(() => status.value?.summary ?? null),
    state: computed<SearchState | 'idle'>(() => status.value?.state ?? 'idle'),
    stale,
    opening: computed(() => awaited.value?.key === variant.key),
    running,
    engines,
    /** For the next search. */
    goal,
    solve: () => showSolutions(start()),
    solveFor(chosen: GoalChoice): Promise<void> {
      goal.value = chosen
      return showSolutions(start())
    },
    /** Solves a newly chosen variant without changing the view, if the last variant had a search. */
    solveLikewise: async () => last.value && show(start()),
    openCheckpoint,
    openStored,
    clear,
  }
})
