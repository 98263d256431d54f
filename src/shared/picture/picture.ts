import type { Point } from '../puzzle/grids/grid'

/**
 * A drawing as plain data. The screen, SVG, PNG and PDF all paint this, so they look alike.
 * Lengths are in the picture's own unit: for a board, that of its grid's plane.
 */
export interface Picture {
  readonly bounds: Box
  /** Painted first to last. */
  readonly marks: readonly Mark[]
}

export interface Box {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

export type Mark = PathMark | TextMark | ImageMark

/** Filled by the even-odd rule, and stroked with round caps and joins. Colours are `#rrggbb`. */
export interface PathMark {
  readonly type: 'path'
  /** SVG path data. */
  readonly path: string
  readonly fill?: string
  readonly stroke?: string
  readonly strokeWidth?: number
  readonly dash?: readonly number[]
  readonly opacity?: number
  /** Whether parts that overlap stay filled, as a font's do. Only exports of text use this. */
  readonly overlaps?: boolean
}

/** One line of text. `at` is halfway up its capitals. */
export interface TextMark {
  readonly type: 'text'
  readonly text: string
  readonly at: Point
  readonly size: number
  readonly fill: string
  /** `start` is the left end, whichever way the text runs. */
  readonly align: 'start' | 'middle' | 'end'
  /** It is thickened by a line round its letters, so that one font serves. */
  readonly bold?: boolean
  /** How far it is turned clockwise about `at`. Only cutting files use this, so PDF does without. */
  readonly degrees?: number
}

/** A PNG or JPEG, as large as fits in the middle of its box. */
export interface ImageMark {
  readonly type: 'image'
  /** A data URL. */
  readonly url: string
  readonly box: Box
}
