import type { TextMark } from './picture'
import type { Spot } from './spots'

/** How far the baseline lies below a text mark's `at`, as a share of its size. */
export const BASELINE_DROP = 0.365

/** The width of the line round bold letters, as a share of their size. */
export const BOLD_STROKE = 0.045

/** How much of a line lies to the left of its `at`. */
export const SHARE_BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 }

/** One line that every format can hold: no control characters, and no broken Unicode. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').replace(/[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
}

/** Invisible letters that give a line its direction. */
export const DIRECTION_MARKS = { ltr: '\u200e', rtl: '\u200f' }
const FIRST_LETTER = /[\p{L}\u200e\u200f]/u
/** The blocks that Unicode keeps for Hebrew, Arabic and the other scripts that run leftward. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u

/** A text runs as its first letter does. That orders its words, and says which end a "!" is at. */
export function directionOf(text: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT.test(FIRST_LETTER.exec(text)?.[0] ?? '') ? 'rtl' : 'ltr'
}

/** Chinese, Japanese and Korean letters fill a square, as do emoji. */
const WIDE = /[\u2e80-\ud7af\uff01-\uff60\p{sc=Han}\p{Emoji_Presentation}]/u

function letterWidth(letter: string): number {
  if (/[ !',.:;Iijlft·]/.test(letter)) return 0.36
  if (/[mwMW@%ЖШЩЮжшщю]/.test(letter)) return 1
  if (/[\p{Mn}\p{Cf}]/u.test(letter)) return 0
  if (WIDE.test(letter)) return 1.02
  if (/[\p{Ll}\d\p{sc=Hebrew}\p{sc=Arabic}]/u.test(letter)) return 0.64
  return /\p{Lu}/u.test(letter) ? 0.76 : 0.9
}

/** A generous guess at a line's width, as a multiple of its size, for want of a font to measure. */
export function textWidth(text: string): number {
  return [...text].reduce((sum, letter) => sum + letterWidth(letter), 0)
}

const LARGEST_FITTED = 0.46
/** One long label may shrink the others only so far. */
const SMALLEST_SHARE = 0.5

/** Text that fits the spot. */
export function fittedText(text: string, { at, radius }: Spot, fill: string): TextMark {
  const line = printable(text)
  const size = Math.min(LARGEST_FITTED, 1.2 * radius, (1.65 * radius) / textWidth(line))
  return { type: 'text', text: line, at, size, fill, align: 'middle' }
}

/** The size at which these fitted texts all fit, but for any that is far longer than the rest. */
export function commonSize(texts: readonly TextMark[]): number {
  const sizes = texts.map(({ size }) => size).sort((a, b) => a - b)
  const median = sizes[sizes.length >> 1]
  return sizes.find((size) => size >= SMALLEST_SHARE * median) ?? LARGEST_FITTED
}

export function noLargerThan(size: number, text: TextMark): TextMark {
  return { ...text, size: Math.min(size, text.size) }
}
