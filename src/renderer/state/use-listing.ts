import type { GallerySelection, Look, Overview, Row, Span } from '@shared/api/gallery'
import { type Ref, shallowRef, watch } from 'vue'
import { bridge } from '../base/bridge'
import { useNotices } from '../base/controls/notices-store'
import { sameData } from '../base/same-data'

/** The rows held on each side of those in sight. The page never has more, whatever the count. */
const MARGIN = 24
/** The least pause between two looks while solutions arrive. */
const PAUSE_MILLISECONDS = 250

/** The row on the stage. One that has left the list stays there, and `place` is where it would be. */
interface Choice {
  readonly place: number
  readonly row: Row
  readonly isListed: boolean
}

/** Row numbers cannot tell this, since a fuller packing takes the number of the packing before. */
function isSamePicture(a: Row, b: Row): boolean {
  const [own, other] = [a, b].map(({ solution }) => solution.pieces.map(({ cells }) => cells))
  return sameData(own, other)
}

/** `picked` is the user's choice, and `from` the place of the look's first row. */
function choiceAfter({ chosen, rows }: Look, from: number, picked: Row | null): Choice | null {
  const { place, row } = chosen
  if (!picked) return row && { place, row, isListed: true }
  if (row && isSamePicture(row, picked)) return { place, row, isListed: true }
  const moved = rows.findIndex((each) => isSamePicture(each, picked))
  if (moved >= 0) return { place: from + moved, row: rows[moved], isListed: true }
  return { place, row: picked, isListed: false }
}

interface RowsInSight {
  readonly overview: Readonly<Ref<Overview | null>>
  readonly chosen: Readonly<Ref<Choice | null>>
  /** Whether what is shown still answers an earlier query. */
  readonly busy: Readonly<Ref<boolean>>
  /** Rises whenever the user chooses a row. */
  readonly choices: Readonly<Ref<number>>
  rowAt(place: number): Row | undefined
  /** Says which places are in sight. */
  show(span: Span): void
  choose(place: number): Promise<void>
  step(by: number): Promise<void>
  /** Makes the row on the stage the user's choice, so that no other takes its place. */
  hold(): void
}

/** The rows in sight of a listing that the main process holds. `revision` changes with the answers. */
export function useListing(
  selection: Readonly<Ref<GallerySelection | null>>,
  axes: Readonly<Ref<readonly string[]>>,
  revision: () => string,
): RowsInSight {
  const notices = useNotices()
  const overview = shallowRef<Overview | null>(null)
  const chosen = shallowRef<Choice | null>(null)
  const held = shallowRef<{ from: number; rows: readonly Row[] }>({ from: 0, rows: [] })
  const busy = shallowRef(false)
  const choices = shallowRef(0)
  let inSight: Span = { from: 0, to: 0 }
  /** The row that the user chose. Until then the first is shown, whichever it is. */
  let picked: Row | null = null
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
    const request = {
      selection: selection.value,
      axes: [...axes.value],
      span,
      chosen: asked?.number ?? null,
    }
    const answer = await bridge.gallery.look(request).catch((error: unknown) => {
      if (own === looks) notices.fail(error)
    })
    if (own !== looks) return
    if (answer && picked !== asked) return look()
    busy.value = false
    if (!answer) return
    overview.value = answer.overview
    held.value = { from: span.from, rows: answer.rows }
    chosen.value = choiceAfter(answer, span.from, picked)
    picked &&= chosen.value?.row ?? null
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
    picked = row
    chosen.value = { place, row, isListed: true }
    choices.value++
  }

  function step(by: number): Promise<void> {
    if (awaited !== null || !chosen.value) return choose((awaited ?? 0) + by)
    const { place, isListed } = chosen.value
    // The row after one that has left the list has moved up into its place.
    return choose(place + by - Number(!isListed && by > 0))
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
      // A row that is not listed cannot be fetched again with the pieces' new names.
      if (now?.puzzle.pieces !== before?.puzzle.pieces && !chosen.value?.isListed) picked = null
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
    step,
    hold() {
      if (!busy.value) picked ??= chosen.value?.row ?? null
    },
  }
}
