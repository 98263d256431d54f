// The parts of a cutting file, given a thickness.

import { isDark } from '../../../../picture/colours'
import { boxCorners, linePath, polygonPath } from '../../../../picture/path'
import type { TextMark } from '../../../../picture/picture'
import type { Point } from '../../../../puzzle/grids/grid'
import { type Loop, offsetLoop } from '../cut-lines'
import { boundsOfPart, type Part } from '../part'
import { type Body, ENGRAVING_DEPTH, facing, type Mark, type Shape, TRAY, UP } from './model'

/** The width of an engraved line, in millimetres: a little more than a usual nozzle's. */
const GROOVE = 0.5
const INK = '#23262e'
const POCKET = '#e9ebef'
/** A tray is this share of its pieces' thickness deep, so that fingers can lift them. */
export const TRAY_DEPTH = 0.7

/** A face of a model, for its preview. */
export function face(path: string, fill: string): Mark {
  return { type: 'path', path, fill, stroke: INK, strokeWidth: 0.25 }
}

export function pocketFace(path: string): Mark {
  return face(path, POCKET)
}

export function writtenOn(colour: string, text: TextMark): TextMark {
  return { ...text, fill: isDark(colour) ? '#ffffff' : INK }
}

function engravingMarks({ lines, texts }: Part, colour: string): Mark[] {
  const path = lines.map(linePath).join('')
  const grooves: Mark = { type: 'path', path, stroke: INK, strokeWidth: GROOVE, opacity: 0.4 }
  return [...(path ? [grooves] : []), ...texts.map((text) => writtenOn(colour, text))]
}

/** What a part's lines and texts take out of a level face at this height. */
function engravings({ lines, texts }: Part, height: number): Shape[] {
  const depth = Math.min(ENGRAVING_DEPTH, height / 3)
  const reach = { bottom: height - depth, top: height + depth }
  const groove = ([from, to]: readonly Point[]): Loop => {
    const [x, y] = [to.y - from.y, from.x - to.x]
    const half = GROOVE / 2 / Math.hypot(x, y)
    const beside = (end: Point, side: number): Point => ({
      x: end.x + side * half * x,
      y: end.y + side * half * y,
    })
    return [beside(from, 1), beside(to, 1), beside(to, -1), beside(from, -1)]
  }
  const grooves: Shape = { type: 'prism', loops: lines.map(groove), bevel: 0, ...reach }
  const frame = facing([0, 0, 0], UP)
  return [
    ...(lines.length > 0 ? [grooves] : []),
    ...texts.map((text): Shape => ({ type: 'lettering', text, frame, ...reach })),
  ]
}

export function flatPiece(part: Part, colour: string, thickness: number, bevel: number): Body {
  const { loops } = part
  return {
    added: [{ type: 'prism', loops, bottom: 0, top: thickness, bevel }],
    removed: engravings(part, thickness),
    footprint: loops,
    fromAbove: [face(loops.map(polygonPath).join(''), colour), ...engravingMarks(part, colour)],
  }
}

/** A tray's floor and walls, before anything is taken out of them. */
export function slab(edge: Loop, top: number, bevel: number): Shape {
  // A wider bevel would eat through the walls.
  return { type: 'prism', loops: [edge], bottom: 0, top, bevel: Math.min(bevel, TRAY.floor / 3) }
}

/** A tray in one piece. Its pocket is `floor`'s loops, and has what is engraved on that part. */
export function walledTray(floor: Part, depth: number, bevel: number): Body {
  const edge = offsetLoop(boxCorners(boundsOfPart(floor)), TRAY.wall)
  const top = TRAY.floor + depth
  return {
    added: [slab(edge, top, bevel)],
    removed: [
      { type: 'prism', loops: floor.loops, bottom: TRAY.floor, top: top + 1, bevel: 0 },
      ...engravings(floor, TRAY.floor),
    ],
    footprint: [edge],
    fromAbove: [
      face(polygonPath(edge), TRAY.colour),
      pocketFace(floor.loops.map(polygonPath).join('')),
      ...engravingMarks(floor, POCKET),
    ],
  }
}
