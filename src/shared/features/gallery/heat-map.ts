import { doubled } from '../../doubled'
import type { Words } from '../../solver/solutions/records'
import type { ScoreFilter } from './query'
import type { OfRow, Rows } from './rows'

const LEAST_BINS = 8
const MOST_BINS = 64

/** Bin i holds the `step` scores from `first + i * step`. */
export interface Axis {
  readonly id: string
  readonly first: number
  readonly step: number
  readonly bins: number
}

/** How many rows have each pair of scores. Without `y` it is a histogram. */
export interface HeatMap {
  readonly x: Axis
  readonly y: Axis | null
  /** At `yBin * x.bins + xBin`. */
  readonly counts: readonly number[]
}

function axisOver(id: string, least: number, most: number): Axis {
  const spare = LEAST_BINS - (most - least + 1)
  if (spare > 0) return { id, first: Math.max(0, least - (spare >> 1)), step: 1, bins: LEAST_BINS }
  const step = Math.ceil((most - least + 1) / MOST_BINS)
  return { id, first: least, step, bins: Math.floor((most - least) / step) + 1 }
}

/** The bin of a score, which may lie off the axis. */
export function binOf({ first, step }: Axis, score: number): number {
  return Math.floor((score - first) / step)
}

/** The scores from one bin to another. An end of the axis stays open, for rows still to come. */
export function rangeOver({ id, first, step, bins }: Axis, a: number, b = a): ScoreFilter {
  const [low, high] = [Math.min(a, b), Math.max(a, b)]
  const single = low === high
  return {
    type: 'score',
    id,
    min: low > 0 || single ? first + low * step : null,
    max: high < bins - 1 || single ? first + (high + 1) * step - 1 : null,
  }
}

/** At most `most` round scores along an axis. */
export function ticksOf({ first, step, bins }: Axis, most: number): number[] {
  const span = bins * step
  const power = 10 ** Math.max(0, Math.floor(Math.log10(span / most)))
  const gap = power * ([1, 2, 5].find((factor) => span <= most * factor * power) ?? 10)
  const ticks: number[] = []
  for (let tick = Math.ceil(first / gap) * gap; tick < first + span; tick += gap) ticks.push(tick)
  return ticks
}

/** Counts rows by one or two scores. Every row stretches the axes, so a filter does not move them. */
export class HeatCounter {
  private readonly readX: OfRow<number>
  private readonly readY: OfRow<number>
  /** Scores are read in place. A call for each makes a sort of millions of rows a fifth slower. */
  private readonly xSlots: Int32Array | undefined
  private readonly ySlots: Int32Array | undefined
  /** By y, then x: 0 for a pair that no row has, or else one more than its count. */
  private readonly lines: (Uint32Array | undefined)[]

  constructor(
    private readonly rows: Rows,
    private readonly ids: readonly string[],
  ) {
    this.lines = new Array<undefined>(rows.scoreLimit).fill(undefined)
    this.readX = rows.reader(ids[0])
    this.readY = rows.reader(ids[1] ?? ids[0])
    this.xSlots = rows.slotsOf(ids[0])
    this.ySlots = rows.slotsOf(ids[1] ?? ids[0])
  }

  add(words: Words, at: number, g: number, number: number, counts: boolean): void {
    const { xSlots, ySlots } = this
    const x = xSlots ? words[at + xSlots[g]] : this.readX(words, at, g, number)
    const y = ySlots
      ? words[at + ySlots[g]]
      : this.ids.length > 1
        ? this.readY(words, at, g, number)
        : x
    // A level may be unknown, or higher than any score.
    if (Number.isNaN(x + y)) return
    let line = (this.lines[y] ??= new Uint32Array(this.rows.scoreLimit))
    while (x >= line.length) line = this.lines[y] = doubled(line)
    line[x] = (line[x] || 1) + (counts ? 1 : 0)
  }

  /** Null until there is a row. */
  map(): HeatMap | null {
    const pairs: { scores: number[]; count: number }[] = []
    this.lines.forEach((line, y) =>
      line?.forEach((tally, x) => tally > 0 && pairs.push({ scores: [x, y], count: tally - 1 })),
    )
    if (pairs.length === 0) return null
    const [x, y = null] = this.ids.map((id, i) =>
      axisOver(
        id,
        pairs.reduce((least, { scores }) => Math.min(least, scores[i]), Infinity),
        pairs.reduce((most, { scores }) => Math.max(most, scores[i]), 0),
      ),
    )
    const counts = new Array<number>(x.bins * (y?.bins ?? 1)).fill(0)
    for (const { scores, count } of pairs) {
      counts[(y ? binOf(y, scores[1]) : 0) * x.bins + binOf(x, scores[0])] += count
    }
    return { x, y, counts }
  }
}
