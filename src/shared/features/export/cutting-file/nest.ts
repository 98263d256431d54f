// Nests parts by their true shapes. A sheet is cut into thin rows, and a shape is known by the spans
// that it takes of each. The largest part goes first, and each takes the turn and the place that keep
// it highest on the first sheet with room, which may be inside the tray's frame.

import type { Size } from '../../../picture/arrange'
import type { Loop } from './cut-lines'
import { boundsOfPart, type Part, slid, turned } from './part'

type Span = readonly [left: number, right: number]

/** A part in one of its turns. */
interface Pose extends Size {
  readonly part: Part
  /** By row: the spans that the part takes when it is grown by half a gap on every side. */
  readonly rows: readonly (readonly Span[])[]
  /** By sheet: no earlier row has room for it. */
  readonly firstRow: number[]
}

export interface Nesting {
  /** The parts on each sheet, in its own coordinates. */
  readonly sheets: readonly (readonly Part[])[]
  /** The parts that fit no sheet, once each. */
  readonly tooLarge: readonly Part[]
}

/** Rows are this high, in millimetres, unless a sheet would have more than `MOST_ROWS`. */
const ROW_HEIGHT = 0.5
const MOST_ROWS = 600
const ROUNDING = 1e-6

function merged(spans: readonly Span[]): Span[] {
  const result: [number, number][] = []
  for (const [left, right] of [...spans].sort((a, b) => a[0] - b[0])) {
    const last = result.at(-1)
    if (last && left <= last[1]) last[1] = Math.max(last[1], right)
    else result.push([left, right])
  }
  return result
}

/** What the solid covers between two heights: its sides there, and what lies between them. */
function spansBetween(loops: readonly Loop[], top: number, bottom: number): Span[] {
  const middle = (top + bottom) / 2
  const spans: Span[] = []
  const crossings: number[] = []
  for (const loop of loops) {
    loop.forEach((a, i) => {
      const b = loop[(i + 1) % loop.length]
      const [high, low] = [Math.min(a.y, b.y), Math.max(a.y, b.y)]
      if (low < top || high > bottom) return
      const xAt = (y: number): number => a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y)
      const ends = high === low ? [a.x, b.x] : [Math.max(high, top), Math.min(low, bottom)].map(xAt)
      spans.push([Math.min(...ends), Math.max(...ends)])
      if (a.y < middle !== b.y < middle) crossings.push(xAt(middle))
    })
  }
  crossings.sort((a, b) => a - b)
  for (let i = 0; i + 1 < crossings.length; i += 2) spans.push([crossings[i], crossings[i + 1]])
  return spans
}

class Nester {
  private readonly rowHeight: number
  /** By sheet, then by row: the spans that are taken. */
  private readonly taken: Span[][][] = []
  readonly sheets: Part[][] = []

  /** Parts keep `gap` from each other and from the sheet's edges. */
  constructor(
    private readonly sheet: Size,
    private readonly gap: number,
  ) {
    this.rowHeight = Math.max(ROW_HEIGHT, sheet.height / MOST_ROWS)
  }

  /** Undefined if no sheet could hold it that way round. */
  poseOf(unturned: Part, degrees: number): Pose | undefined {
    const { sheet, gap, rowHeight } = this
    const part = turned(unturned, degrees)
    const { width, height } = boundsOfPart(part)
    const fits = (length: number, room: number): boolean => length + 2 * gap <= room + ROUNDING
    if (!fits(width, sheet.width) || !fits(height, sheet.height)) return undefined
    const rows = Array.from({ length: Math.ceil((height + gap) / rowHeight) }, (_, row) => {
      const spans = spansBetween(part.loops, row * rowHeight - gap, (row + 1) * rowHeight)
      return merged(spans.map(([left, right]) => [left - gap / 2, right + gap / 2]))
    })
    return { part, width, height, rows, firstRow: [] }
  }

  /** Puts a part down in the best of its poses, on a new sheet if need be. */
  place(poses: readonly Pose[]): void {
    const { gap, rowHeight } = this
    for (let sheet = 0; ; sheet++) {
      const taken = (this.taken[sheet] ??= [])
      const spots = poses.flatMap((pose) => this.firstSpot(pose, sheet) ?? [])
      if (spots.length === 0) continue
      const [{ pose, row, x }] = spots.sort(
        (a, b) => a.row + a.pose.rows.length - (b.row + b.pose.rows.length) || a.x - b.x,
      )
      pose.rows.forEach((spans, i) => {
        const moved = spans.map(([left, right]): Span => [left + x, right + x])
        taken[row + i] = merged([...(taken[row + i] ?? []), ...moved])
      })
      ;(this.sheets[sheet] ??= []).push(slid(pose.part, { x, y: gap + row * rowHeight }))
      return
    }
  }

  private firstSpot(pose: Pose, sheet: number): { pose: Pose; row: number; x: number } | undefined {
    const { gap, rowHeight } = this
    const lastRow = (this.sheet.height - 2 * gap - pose.height + ROUNDING) / rowHeight
    const lastX = this.sheet.width - gap - pose.width + ROUNDING
    for (let row = pose.firstRow[sheet] ?? 0; row <= lastRow; pose.firstRow[sheet] = ++row) {
      for (let x = gap; x <= lastX;) {
        const push = this.overlap(pose, this.taken[sheet], row, x)
        if (push === 0) return { pose, row, x }
        x += push
      }
    }
    return undefined
  }

  /** How far the pose must slide right to clear the first span that is in its way, or 0. */
  private overlap({ rows }: Pose, taken: readonly Span[][], row: number, x: number): number {
    for (let i = 0; i < rows.length; i++) {
      for (const [from, to] of taken[row + i] ?? []) {
        for (const [left, right] of rows[i]) {
          if (left + x < to - ROUNDING && from < right + x - ROUNDING) return to - (left + x)
        }
      }
    }
    return 0
  }
}

/** Copies of a piece should be one object, so that its poses are worked out once. */
export function nest(
  parts: readonly Part[],
  sheet: Size,
  gap: number,
  turns: readonly number[],
): Nesting {
  const nester = new Nester(sheet, gap)
  const poses = new Map<Part, Pose[]>()
  for (const part of new Set(parts)) {
    poses.set(
      part,
      turns.flatMap((degrees) => nester.poseOf(part, degrees) ?? []),
    )
  }
  const size = (part: Part): number => {
    const { width, height } = boundsOfPart(part)
    return Math.round(width * height)
  }
  for (const part of [...parts].sort((a, b) => size(b) - size(a))) {
    const own = poses.get(part) ?? []
    if (own.length > 0) nester.place(own)
  }
  const tooLarge = [...poses].flatMap(([part, own]) => (own.length === 0 ? [part] : []))
  return { sheets: nester.sheets, tooLarge }
}
