import type { Point } from '../puzzle/grids/grid'
import { printable, textWidth } from './lettering'
import { boxCorners, movePath } from './path'
import type { Box, Mark, Picture, TextMark } from './picture'
import { boxAround } from './view'

export type Size = Pick<Box, 'width' | 'height'>

/** The picture's marks, scaled, with the top left of its bounds moved to `corner`. */
export function placeAt({ bounds, marks }: Picture, corner: Point, scale: number): Mark[] {
  const move = ({ x, y }: Point): Point => ({
    x: corner.x + (x - bounds.x) * scale,
    y: corner.y + (y - bounds.y) * scale,
  })
  return marks.map((mark) => {
    if (mark.type === 'text') return { ...mark, at: move(mark.at), size: mark.size * scale }
    if (mark.type === 'image') {
      const { width, height } = mark.box
      return { ...mark, box: { ...move(mark.box), width: width * scale, height: height * scale } }
    }
    return {
      ...mark,
      path: movePath(mark.path, move),
      strokeWidth: mark.strokeWidth && mark.strokeWidth * scale,
      dash: mark.dash?.map((length) => length * scale),
    }
  })
}

/** The box with this much taken off each side. */
export function inset({ x, y, width, height }: Box, by: number): Box {
  return { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by }
}

/** The largest scale at which something of this size fits the room. */
export function scaleToFit(size: Size, room: Size): number {
  return Math.min(room.width / size.width, room.height / size.height)
}

/** The picture's marks, as large as will fit up to a `largest` scale, in the middle of the box. */
export function placeIn(picture: Picture, box: Box, largest = Infinity): Mark[] {
  const scale = Math.min(largest, scaleToFit(picture.bounds, box))
  const x = box.x + (box.width - picture.bounds.width * scale) / 2
  const y = box.y + (box.height - picture.bounds.height * scale) / 2
  return placeAt(picture, { x, y }, scale)
}

/** Two pictures in a row, their middles level, or `stacked` in a column. The second stays where it is. */
export function sideBySide(first: Picture, second: Picture, gap: number, stacked = false): Picture {
  const [a, b] = [first.bounds, second.bounds]
  const corner = stacked
    ? { x: b.x + (b.width - a.width) / 2, y: b.y - gap - a.height }
    : { x: b.x - gap - a.width, y: b.y + (b.height - a.height) / 2 }
  return {
    bounds: boxAround([...boxCorners({ ...a, ...corner }), ...boxCorners(b)], 0),
    marks: [...placeAt(first, corner, 1), ...second.marks],
  }
}

interface Shelves extends Size {
  /** The top left corner of each thing. */
  readonly corners: readonly Point[]
  /** How many things each row has, and its height. */
  readonly rows: readonly { readonly count: number; readonly height: number }[]
}

/** Sets things side by side in rows no wider than `width`, each row centred on the widest. */
export function shelve(sizes: readonly Size[], width: number, gap: number): Shelves {
  const rows: { sizes: Size[]; width: number; height: number }[] = []
  for (const size of sizes) {
    const row = rows.at(-1)
    if (row && row.width + gap + size.width <= width) {
      row.sizes.push(size)
      row.width += gap + size.width
      row.height = Math.max(row.height, size.height)
    } else {
      rows.push({ sizes: [size], width: size.width, height: size.height })
    }
  }
  const widest = rows.reduce((most, row) => Math.max(most, row.width), 0)
  const corners: Point[] = []
  let y = 0
  for (const row of rows) {
    let x = (widest - row.width) / 2
    for (const size of row.sizes) {
      corners.push({ x, y: y + (row.height - size.height) / 2 })
      x += size.width + gap
    }
    y += row.height + gap
  }
  const summaries = rows.map((row) => ({ count: row.sizes.length, height: row.height }))
  return { corners, rows: summaries, width: widest, height: Math.max(0, y - gap) }
}

/**
 * The pictures in rows, all at one scale, which is `largest` if they fit. `shareAbove` is the share of
 * the spare height that goes above them.
 */
export function placeInRows(
  pictures: readonly Picture[],
  room: Box,
  gap: number,
  largest: number,
  shareAbove = 0.5,
): Mark[] {
  const sizes = pictures.map(({ bounds }) => bounds)
  const scale = scaleInRows(sizes, room, gap, largest)
  const { corners, width, height } = shelveEvenly(sizes, room.width / scale, gap)
  const left = room.x + (room.width - width * scale) / 2
  const top = room.y + shareAbove * (room.height - height * scale)
  return corners.flatMap(({ x, y }, i) =>
    placeAt(pictures[i], { x: left + x * scale, y: top + y * scale }, scale),
  )
}

/** Where there is no room at all, the search for a scale ends here. */
const SMALLEST_SCALE = 0.01

/** About the largest scale at which rows of these things fit the room. */
export function scaleInRows(
  sizes: readonly Size[],
  room: Size,
  gap: number,
  largest: number,
): number {
  let scale = largest
  for (; scale > SMALLEST_SCALE; scale *= 0.96) {
    const { width, height } = shelve(sizes, room.width / scale, gap)
    if (width * scale <= room.width && height * scale <= room.height) break
  }
  return scale
}

/** As many rows as `shelve` makes, but as short as they can be, so that the last is no stub. */
function shelveEvenly(sizes: readonly Size[], width: number, gap: number): Shelves {
  const first = shelve(sizes, width, gap)
  let best = first
  for (let share = 0.96; share > 0.5; share -= 0.04) {
    const next = shelve(sizes, share * first.width, gap)
    if (next.rows.length === first.rows.length && next.height <= first.height) best = next
  }
  return best
}

/** How far a long line shrinks before its end is cut off instead. */
const SMALLEST_SHARE = 0.6

/** A line of text no wider than `width`. */
export function textLine(
  text: string,
  width: number,
  look: Omit<TextMark, 'type' | 'text'>,
): TextMark {
  const line = printable(text).trim()
  const size = Math.min(look.size, width / textWidth(line))
  const smallest = look.size * SMALLEST_SHARE
  if (size >= smallest) return { ...look, type: 'text', text: line, size }
  let kept = ''
  for (const letter of line) {
    if (textWidth(`${kept}${letter}…`) * smallest > width) break
    kept += letter
  }
  return { ...look, type: 'text', text: `${kept}…`, size: smallest }
}

/** The whole pixels that hold an image of this shape, with so many along its longer side. */
export function pixelBounds({ width, height }: Size, longerSide: number): Box {
  const pixels = (length: number): number =>
    Math.ceil((length / Math.max(width, height)) * longerSide)
  return { x: 0, y: 0, width: pixels(width), height: pixels(height) }
}
