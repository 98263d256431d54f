import type { GallerySelection, Look, LookRequest, Row, Span } from '@shared/api/gallery'
import { asksLevel, listsKept } from '@shared/features/gallery/query'
import { InputError } from '@shared/input-error'
import { hasLevel } from '@shared/puzzle/measures'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { searchKey } from '@shared/puzzle/search-key'
import { layoutOf } from '@shared/solver/placements/layout'
import { Ranking } from '@shared/solver/solutions/ranking'
import type { Pool } from '../../runtime/pool/pool'
import { levelsOf } from '../../runtime/runs/levels'
import type { Run } from '../../runtime/runs/run'
import { layOutInTurns } from '../../runtime/runs/turns'
import { KeptRecords } from './kept-records'
import { Listing } from './listing'
import { prepareImages, type RecordSource } from './record-source'
import { type Snapshot, takeSnapshot } from './snapshot'

/** Answers queries on runs and kept solutions. It keeps the window's listing, and extends it. */
export class Browser {
  private shown: { key: string; listing: Listing; puzzle: Puzzle } | undefined
  /** Of the last puzzle whose kept solutions were asked for. */
  private kept: { key: string; records: Promise<KeptRecords> } | undefined
  private looks = 0
  /** Each shown listing takes this over from the last, since fresh memory is slow to touch. */
  private readonly ranking = new Ranking()

  constructor(private readonly runOf: (id: number) => Run) {}

  async look({ selection, axes, span, chosen }: LookRequest): Promise<Look | null> {
    const { runId, query, puzzle } = selection
    const own = ++this.looks
    const source = await this.sourceOf(selection)
    if (own !== this.looks) return null
    const { store } = source.answers
    const { ready, unknown } = levelsOf(store)
    const levels = asksLevel(query, axes) ? { done: ready, total: store.count, unknown } : null
    // With more levels in, the listing begins afresh.
    const key = JSON.stringify([runId, query, axes, levels?.done])
    if (key !== this.shown?.key || source.answers !== this.shown.listing.answers) {
      this.shown?.listing.drop()
      this.shown = undefined
    }
    const listing = this.shown?.listing ?? new Listing(source, query, axes, undefined, this.ranking)
    this.shown = { key, listing, puzzle }
    if (!(await listing.catchUp())) return null

    const { matches, listed } = listing
    const { total, count } = matches
    const place = chosen !== null && listing.has(chosen) ? listing.placeOf(chosen) : 0
    const rows = listing.rows(puzzle, span.from, span.to)
    const [row] = listing.rows(puzzle, place, place + 1)
    const [heatMap, subsets] = [matches.heatMap(), matches.subsetCounts()]
    return {
      overview: {
        total,
        matching: count,
        listed,
        heatMap,
        subsets,
        levels,
        searchedUpTo: source.job.upTo,
      },
      rows,
      chosen: { place, row: row && (chosen === null || row.number === chosen) ? row : null },
    }
  }

  rows({ from, to }: Span): Row[] {
    return this.shown?.listing.rows(this.shown.puzzle, from, to) ?? []
  }

  /** Works out the levels of all the records that a selection draws on. It throws if the signal aborts. */
  async takeApart(
    selection: GallerySelection,
    pool: Pool,
    { signal, onProgress }: { signal?: AbortSignal; onProgress?: (done: number) => void } = {},
  ): Promise<undefined> {
    const { layout, answers } = await this.sourceOf(selection)
    if (!hasLevel(layout.grid)) throw new InputError('Only solutions on cubes can be taken apart.')
    const levels = levelsOf(answers.store)
    await levels.catchUp(pool, { signal, onProgress: () => onProgress?.(levels.ready) })
  }

  async solutions(selection: GallerySelection): Promise<Snapshot> {
    return takeSnapshot(await this.sourceOf(selection), selection.query, selection.puzzle)
  }

  private async sourceOf({ runId, query, puzzle }: GallerySelection): Promise<RecordSource> {
    const key = searchKey(puzzle)
    const run = runId === null ? undefined : this.runOf(runId)
    const subject = run?.job.subject ?? { type: 'puzzle', puzzle }
    if (subject.type !== 'puzzle' || searchKey(subject.puzzle) !== key) {
      throw new InputError('These solutions belong to another puzzle. Solve this one first.')
    }
    // A run's own puzzle is used where there is one, since that is laid out already.
    const prepare = async (): Promise<Puzzle> => {
      await layOutInTurns(subject)
      await prepareImages(layoutOf(subject.puzzle), query)
      return subject.puzzle
    }
    if (!listsKept(query)) {
      if (!run) throw new InputError('There are no solutions to list. Solve the puzzle first.')
      await prepare()
      return run
    }
    if (this.kept?.key !== key) {
      this.kept = { key, records: prepare().then((laidOut) => new KeptRecords(laidOut)) }
    }
    return (await this.kept.records).follow(puzzle)
  }
}
