import type { Ranking } from '../../solver/solutions/ranking'
import { FIELD, setHas, type Words } from '../../solver/solutions/records'
import { HeatCounter, type HeatMap } from './heat-map'
import type { Filter, Query } from './query'
import { passesAll } from './row-tests'
import { type OfRow, type Ranker, type Rows, ROWS_PER_RECORD } from './rows'
import { hasSubsets, SubsetCounter, type SubsetCounts } from './subsets'

const IMAGE_FIELDS = { symmetry: null, rotation: FIELD.rotationImages, none: FIELD.images }

/** The rows that match a query, among the records that it has been given so far. */
export class Matches {
  /** The rows that the records make. */
  total = 0
  /** The rows that pass the filters. */
  count = 0
  readonly rank: Ranker

  private readonly imageField: number | null
  private readonly heat: HeatCounter | null
  /** The heat map shows what its own ranges leave out, so they are tested apart from the rest. */
  private readonly passesAxes: OfRow<boolean> | null
  /** Likewise, every subset is still listed when one is chosen. */
  private readonly passesSubset: OfRow<boolean> | null
  private subsets: SubsetCounter | null = null
  private readonly passesRest: OfRow<boolean> | null

  /** `axes` are the ids of the heat map's scores. Records that `includes` rejects make no rows. */
  constructor(
    private readonly rows: Rows,
    { upTo, filters, sort }: Query,
    axes: readonly string[],
    private readonly includes?: (words: Words, at: number, number: number) => boolean,
  ) {
    const isOnAxis = (filter: Filter): boolean =>
      filter.type === 'score' && axes.includes(filter.id)
    const isSubset = (filter: Filter): boolean => filter.type === 'subset'
    const rest = filters.filter((filter) => !isOnAxis(filter) && !isSubset(filter))
    this.rank = rows.ranker(sort)
    this.imageField = IMAGE_FIELDS[upTo]
    this.heat = axes.length > 0 ? new HeatCounter(rows, axes) : null
    this.passesAxes = passesAll(rows, filters.filter(isOnAxis))
    this.passesSubset = passesAll(rows, filters.filter(isSubset))
    this.passesRest = passesAll(rows, rest)
  }

  heatMap(): HeatMap | null {
    return this.heat?.map() ?? null
  }

  /** Also counts the rows by their sets of pieces, where sets can differ. Call it before `add`. */
  countingSubsets(): this {
    if (hasSubsets(this.rows)) this.subsets = new SubsetCounter(this.rows)
    return this
  }

  subsetCounts(): SubsetCounts | null {
    return this.subsets?.counts() ?? null
  }

  /** Takes records, of which the first has this number. Ranks their matches, and returns how many. */
  add(ranking: Ranking, words: Words, first: number): number {
    const { imageField, heat, passesAxes, passesRest, rank, includes, count: before } = this
    const { subsets, passesSubset } = this
    const { length } = this.rows.format
    const { setOffsets } = this.rows.orienter
    const imageCount = imageField === null ? 1 : setOffsets.length
    for (let at = 0, number = first; at < words.length; at += length, number++) {
      if (includes && !includes(words, at, number)) continue
      const firstRow = number * ROWS_PER_RECORD
      for (let g = 0; g < imageCount; g++) {
        if (imageField !== null && !setHas(setOffsets, words, at + imageField, g)) continue
        const passes = !passesRest || passesRest(words, at, g, number)
        this.total++
        const inSubset = !passesSubset || passesSubset(words, at, g)
        heat?.add(words, at, g, number, passes && inSubset)
        if (!passes || (passesAxes && !passesAxes(words, at, g, number))) continue
        subsets?.add(words, at, g)
        if (!inSubset) continue
        this.count++
        ranking.add(firstRow + g, rank(words, at, g, firstRow + g))
      }
    }
    return this.count - before
  }
}
