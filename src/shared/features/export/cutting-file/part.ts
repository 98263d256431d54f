import type { Box, TextMark } from '../../../picture/picture'
import type { Point } from '../../../puzzle/grids/grid'
import type { Loop } from './cut-lines'

/** One thing to cut out, with what is engraved on it. */
export interface Part {
  /** As a sentence would name it: `the tray's frame`, `piece "F"`. */
  readonly name: string
  readonly layer: 'pieces' | 'tray'
  readonly loops: readonly Loop[]
  /** Open lines to engrave. */
  readonly lines: readonly (readonly Point[])[]
  readonly texts: readonly TextMark[]
}

export function boundsOfPart({ loops }: Pick<Part, 'loops'>): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const { x, y } of loops.flat()) {
    ;[left, right] = [Math.min(left, x), Math.max(right, x)]
    ;[top, bottom] = [Math.min(top, y), Math.max(bottom, y)]
  }
  return { x: left, y: top, width: right - left, height: bottom - top }
}

function mapped(part: Part, move: (point: Point) => Point, scale = 1, degrees = 0): Part {
  return {
    ...part,
    loops: part.loops.map((loop) => loop.map(move)),
    lines: part.lines.map((line) => line.map(move)),
    texts: part.texts.map((text) => ({
      ...text,
      at: move(text.at),
      size: text.size * scale,
      degrees: (text.degrees ?? 0) + degrees,
    })),
  }
}

export function slid(part: Part, by: Point): Part {
  return mapped(part, ({ x, y }) => ({ x: x + by.x, y: y + by.y }))
}

/** The part turned clockwise and scaled, with the top left corner of its bounds at the origin. */
export function turned(part: Part, degrees: number, scale = 1): Part {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => scale * of((degrees * Math.PI) / 180))
  const turn = ({ x, y }: Point): Point => ({ x: x * cos - y * sin, y: x * sin + y * cos })
  const result = mapped(part, turn, scale, degrees)
  const { x, y } = boundsOfPart(result)
  return slid(result, { x: -x, y: -y })
}
