import type { GallerySelection, Look, LookRequest, Row, Span } from '@shared/api/gallery'
import { InputError } from '@shared/input-error'
import { fittingKept } from '@shared/puzzle/edits/kept-fit'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { searchKey } from '@shared/puzzle/search-key'
import { subjectKey } from '@shared/solver/search/job'
import { Ranking } from '@shared/solver/solutions/ranking'
import type { Run } from '../../runtime/runs/run'
import { layOutInTurns } from '../../runtime/runs/turns'
import { Listing, prepareImages } from './listing'
import { type Snapshot, takeSnapshot } from './snapshot'

/** Answers queries on runs. It keeps the listing that the window shows, and extends it. */
export class Browser {
  private shown: { key: string; listing: Listing; puzzle: Puzzle } | undefined
  private looks = 0
  /** Each shown listing takes this over from the last, since fresh memory is slow to touch. */
  private readonly ranking = new Ranking()

  constructor(private readonly runOf: (id: number) => Run) {}

  async look({ selection, axes, span, chosen }: LookRequest): Promise<Look | null> {
    const { runId, query, puzzle } = selection
    const run = this.checkedRun(selection)
    const own = ++this.looks
    await layOutInTurns(run.job.subject)
    await prepareImages(run, query)
    if (own !== this.looks) return null
    const kept = query.filters.some(({ type }) => type === 'kept') ? fittingKept(puzzle) : []
    const key = JSON.stringify([runId, query, axes, kept])
    if (key !== this.shown?.key || run.answers !== this.shown.listing.answers) {
      this.shown?.listing.drop()
      this.shown = undefined
    }
    const listing =
      this.shown?.listing ??
      new Listing(run, query, { ...puzzle, keptSolutions: kept }, axes, undefined, this.ranking)
    this.shown = { key, listing, puzzle }
    if (!(await listing.catchUp())) return null

    const { matches, listed } = listing
    const { total, count } = matches
    const place =
      chosen === null || !listing.has(chosen)
        ? 0
        : Math.max(0, Math.min(listing.placeOf(chosen), listed - 1))
    const rows = listing.rows(puzzle, span.from, span.to)
    const [row] = listing.rows(puzzle, place, place + 1)
    const [heatMap, subsets] = [matches.heatMap(), matches.subsetCounts()]
    return {
      overview: { total, matching: count, listed, heatMap, subsets, searchedUpTo: run.job.upTo },
      rows,
      chosen: row ? { place, row } : null,
    }
  }

  rows({ from, to }: Span): Row[] {
    return this.shown?.listing.rows(this.shown.puzzle, from, to) ?? []
  }

  async solutions(selection: GallerySelection): Promise<Snapshot> {
    return takeSnapshot(this.checkedRun(selection), selection.query, selection.puzzle)
  }

  private checkedRun({ runId, puzzle }: GallerySelection): Run {
    const run = this.runOf(runId)
    if (subjectKey(run.job.subject) !== searchKey(puzzle)) {
      throw new InputError('These solutions belong to another puzzle. Solve this one first.')
    }
    return run
  }
}
