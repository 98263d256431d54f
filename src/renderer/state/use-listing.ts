import type { GallerySelection, Look, Overview, Row, Span } from '@shared/api/gallery'
import { type Ref, shallowRef, watch } from 'vue'
import { bridge } from '../base/bridge'
import { useNotices } from '../base/controls/notices-store'

/** The rows held on each side of those in sight. The page never has more, whatever the count. */
const MARGIN = 24
/** The least pause between two looks while solutions arrive. */
const PAUSE_MILLISECONDS = 250

interface RowsInSight {
  readonly overview: Readonly<Ref<Overview | null>>
  readonly chosen: Readonly<Ref<Look['chosen']>>
  /** Whether what is shown still answers an earlier query. */
  readonly busy: Readonly<Ref<boolean>>
  /** Rises whenever the user chooses a row. */
  readonly choices: Readonly<Ref<number>>
  rowAt(place: number): Row | undefined
  /** Says which places are in sight. */
  show(span: Span): void
  choose(place: number): Promise<void>
  step(by: number): Promise<void>
}

/** The rows in sight of a listing that the main process holds. `revision` changes with the answers. */
export function useListing(
  selection: Readonly<Ref<GallerySelection | null>>,
  axes: Readonly<Ref<readonly string[]>>,
  revision: () => string,
): RowsInSight {
  const notices = useNotices()
  const overview = shallowRef<Overview | null>(null)
  const chosen = shallowRef<Look['chosen']>(null)
  const held = shallowRef<{ from: number; rows: readonly Row[] }>({ from: 0, rows: [] })
  const busy = shallowRef(false)
  const choices = shallowRef(0)
  let inSight: Span = { from: 0, to: 0 }
  /** The number of the row that the user chose. Until then the first is shown, whichever it is. */
  let picked: number | null = null
  /** The place of a choice whose row is on its way. */
  let awaited: number | null = null
  /** Rises with every look, so that an answer can tell that it is out of date. */
  let looks = 0
  let fetching = false
  let following = false

  const rowAt = (place: number): Row | undefined => held.value.rows[place - held.value.from]
  const wanted = (): Span => ({ from: Math.max(0, inSight.from - MARGIN), to: inSight.to + MARGIN })

  async function look(): Promise<void> {
    const [own, span, asked] = [++looks, wanted(), picked]
    if (!selection.value) return
    const request = { selection: selection.value, axes: [...axes.value], span, chosen: asked }
    const answer = await bridge.gallery.look(request).catch((error: unknown) => {
      if (own === looks) notices.fail(error)
    })
    if (own !== looks) return
    if (answer && picked !== asked) return look()
    busy.value = false
    if (!answer) return
    overview.value = answer.overview
    held.value = { from: span.from, rows: answer.rows }
    chosen.value = answer.chosen
    await fill()
  }

  function lacksRows(): boolean {
    const end = Math.min(inSight.to, overview.value?.listed ?? 0)
    return inSight.from < end && !(rowAt(inSight.from) && rowAt(end - 1))
  }

  /** One request at a time, so that a fast scroll skips the places that it flew over. */
  async function fill(): Promise<void> {
    if (fetching || busy.value || !lacksRows()) return
    const [own, span] = [looks, wanted()]
    fetching = true
    const rows = await bridge.gallery.rows(span).finally(() => (fetching = false))
    if (own === looks) held.value = { from: span.from, rows }
    if (rows.length > 0 || span.from !== wanted().from) await fill()
  }

  async function choose(wish: number): Promise<void> {
    if (busy.value) return
    const place = (awaited = Math.max(0, Math.min(wish, (overview.value?.listed ?? 0) - 1)))
    const row = rowAt(place) ?? (await bridge.gallery.rows({ from: place, to: place + 1 }))[0]
    if (awaited !== place) return
    awaited = null
    if (!row) return
    picked = row.number
    chosen.value = { place, row }
    choices.value++
  }

  /** Looks again and again while records arrive, leaving the main process at least half its time. */
  async function follow(): Promise<void> {
    if (following) return
    following = true
    for (let seen = ''; seen !== revision();) {
      const started = performance.now()
      if (!busy.value) {
        seen = revision()
        await look()
      }
      const pause = Math.max(PAUSE_MILLISECONDS, performance.now() - started)
      await new Promise((resume) => setTimeout(resume, pause))
    }
    following = false
  }

  watch(
    [selection, axes],
    ([now], [before]) => {
      if (now?.runId !== before?.runId) {
        overview.value = chosen.value = null
        held.value = { from: 0, rows: [] }
      }
      if (now?.runId !== before?.runId || now?.query !== before?.query) {
        picked = awaited = null
        inSight = { from: 0, to: inSight.to - inSight.from }
        busy.value = now !== null
      }
      void look()
    },
    { immediate: true },
  )
  watch(revision, follow)

  return {
    overview,
    chosen,
    busy,
    choices,
    rowAt,
    show(span) {
      inSight = span
      void notices.attempt(fill)
    },
    choose,
    step: (by) => choose((awaited ?? chosen.value?.place ?? 0) + by),
  }
}
