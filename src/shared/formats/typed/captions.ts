/** Takes off the words around a drawing: its title, labels such as "Pieces:", and numbered axes. */
import { wordsOf } from '../lines'
import { quote } from '../reading'
import { DELIMITER, isBlank, isLetter, isMark, squaresOf } from './marks'
import { SIZE, sizeLines } from './size-lines'
import type { TextRow } from './text-row'
import { columnsOf, splitTitle, titleText } from './title'

export interface Captioned {
  readonly title: string
  /** The two numbers of a line such as "6 10" or "6x10" above the drawing. */
  readonly size?: readonly [number, number]
  readonly body: TextRow[]
  readonly warnings: string[]
}

/** "Pieces:", "time = 3", "// a box", "# A box" or "Layer 2". */
const REMARK =
  /[\p{L}\d)] ?[:=]|^\s*\/\/|^\s*#+ +\p{L}\p{Ll}{2}|^\s*={3,}|^\s*(Layer|Level|Piece) \d/u
/** Labels such as "Board" or "Piece 2:", which are skipped without a warning. */
const LABEL =
  /^\W*((the )?(board|grid|target|(piece|tile|shape)s?( \w{1,2})?|(layer|level|z)\W*\d+))?\W*$/i
/** "Where do the rest go?" needs no blank line above it. */
const SENTENCE = /^\p{Lu}\p{Ll}*,?( \p{Ll}{2,}){2}/u
const LEAST_AXIS_LABELS = 3

/** In a drawing, even a chequered one, most letters recur nearby. In a word they do not. */
function isWords(line: TextRow, neighbours: readonly TextRow[]): boolean {
  if (squaresOf(line.text).every(isMark) || !/(\p{L})(?!\1)\p{L}/u.test(line.text)) return false
  const own = columnsOf(line)
  const others = neighbours.map(columnsOf)
  const letters = own.flatMap((mark, x) => (isLetter(mark) ? [x] : []))
  const near = letters.filter((x) =>
    [own[x - 2], own[x - 1], own[x + 1], own[x + 2], ...others.map((row) => row[x])].includes(
      own[x],
    ),
  )
  return 2 * near.length < letters.length
}

/** Names or numbers right above shapes that are drawn in symbols. */
function isNames({ text }: TextRow, below: TextRow | undefined): boolean {
  const inSymbols = /^[^\p{L}\d]*[#*%@■█][^\p{L}\d]*$/u
  return (
    /^[\p{L}\d\s]+$/u.test(text) && !/^[\sxo]+$/i.test(text) && inSymbols.test(below?.text ?? '')
  )
}

/** The captions among the lines. Those above the first row are left to `splitTitle`. */
function captionsOf(lines: readonly TextRow[]): Set<TextRow> {
  const captions = new Set<TextRow>()
  let hasBegun = false
  lines.forEach((line, i) => {
    const [above, below] = [lines[i - 1], lines[i + 1]]
    const isApart =
      hasBegun &&
      (captions.has(above) || line.position > above.position + 1 || SENTENCE.test(line.text))
    const joinedBelow = below?.position === line.position + 1 ? below : undefined
    const isCaption =
      REMARK.test(line.text) ||
      (isApart && (isWords(line, below ? [above, below] : [above]) || isNames(line, joinedBelow)))
    if (isCaption) captions.add(line)
    else hasBegun = true
  })
  return captions
}

/** 0 1 2 …, 1 2 3 … or A B C …. */
function isSequence(labels: readonly string[]): boolean {
  const value = (label: string): number =>
    /^\d+$/.test(label) ? Number(label) : label.length === 1 ? label.charCodeAt(0) : NaN
  const steps = labels.slice(1).map((label, i) => value(label) - value(labels[i]))
  return steps.every((step) => step === steps[0] && Math.abs(step) === 1)
}

function labelsOf(text: string): string[] {
  return wordsOf(text.replace(/[,;"]/g, ' '))
}

function isAxis(labels: readonly string[]): boolean {
  return labels.length >= LEAST_AXIS_LABELS && isSequence(labels)
}

/** A table may number its columns in a header, and then also its rows, as pandas does. */
function withoutAxes(lines: TextRow[]): TextRow[] {
  const hasCorner = /^[\s,;"]/.test(lines[0]?.text ?? '')
  if (!hasCorner || lines.length < 3 || !isAxis(labelsOf(lines[0].text))) return lines
  if (!isSequence(lines.slice(1).map(({ text }) => labelsOf(text)[0] ?? ''))) return lines
  return lines.slice(1).map((line) => ({
    ...line,
    text: line.text.replace(/[^\s,;]+/, (label) =>
      DELIMITER.test(line.text) ? '' : ' '.repeat(label.length),
    ),
  }))
}

/** Undefined when there are more words than drawing. */
export function splitCaptions(lines: readonly TextRow[]): Captioned | undefined {
  const { sizes, counts } = sizeLines(lines)
  const captions = new Set([...captionsOf(lines), ...sizes, ...counts])
  const rest = withoutAxes(lines.filter((line) => !captions.has(line)))
  const { body, warnings } = splitTitle(rest)
  if (body.length === 0) return undefined

  const above = lines.filter(({ position, text }) => position < body[0].position && !isBlank(text))
  const isPlainSize = (line: TextRow): boolean => sizes.has(line) && wordsOf(line.text).length < 3
  const among = [...captions].filter(
    (line) => line.position > body[0].position && !LABEL.test(line.text) && !isPlainSize(line),
  )
  if (among.length > body.length) return undefined
  if (among.length > 0) {
    const [{ number, text }, ...others] = among
    const more = others.length > 0 ? `, like ${others.length} more,` : ''
    warnings.push(
      `line ${number}, ${quote(text.trim())}${more} is not part of the drawing and was skipped`,
    )
  }
  const size = above.map((line) => (sizes.has(line) ? null : SIZE.exec(line.text))).find(Boolean)
  const heading = above.find(({ text }) => squaresOf(text).length > 0)?.text ?? ''
  const isLabel = (/:\s*$/.test(heading) && LABEL.test(heading)) || isAxis(labelsOf(heading))
  return {
    title: isLabel ? '' : titleText(heading),
    size: size ? [Number(size[1]), Number(size[2])] : undefined,
    body,
    warnings,
  }
}
