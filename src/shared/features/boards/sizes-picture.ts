import { textWidth } from '../../picture/lettering'
import { boxCorners, circlePath, linePath, polygonPath } from '../../picture/path'
import type { Mark, Picture, TextMark } from '../../picture/picture'
import { crossPath, tickPath } from '../../picture/signs'
import { DEFAULT_STYLE, inksOf } from '../../picture/style'
import type { Point, Preset } from '../../puzzle/grids/grid'
import { type Size, sizesInWords, type SizeTable, smallestBoxes } from './sizes'
import { axesInWords, type Sheet, sheetsOf } from './sizes-report'

// A box of the table is 1 wide.
const MARGIN = 0.8
const TEXT = 0.42
const TITLE = 0.62
/** Sheets stand side by side up to about this width. */
const USUAL_WIDTH = 36

/** Black and grey, which any journal can print. */
const INKS = inksOf({ ...DEFAULT_STYLE, palette: 'grey' })

function text(words: string, at: Point, align: TextMark['align'], size = TEXT): Mark {
  return {
    type: 'text',
    text: words,
    at,
    size,
    align,
    fill: size > TEXT ? INKS.text : INKS.quietText,
  }
}

function signMarks(at: Point, solvable: boolean | null, isSmallest: boolean): Mark[] {
  if (solvable === null) return [text('?', at, 'middle', TITLE)]
  if (!solvable)
    return [{ type: 'path', path: crossPath(at, 0.12), stroke: INKS.hatch, strokeWidth: 0.05 }]
  const stroke = isSmallest ? INKS.paper : INKS.text
  const tick: Mark = { type: 'path', path: tickPath(at, 0.22), stroke, strokeWidth: 0.1 }
  return isSmallest ? [{ type: 'path', path: circlePath(at, 0.42), fill: INKS.text }, tick] : [tick]
}

/** `corner` is the top left corner of the first box. The numbers and the caption lie outside it. */
function sheetMarks(
  { caption, rows }: Sheet,
  corner: Point,
  signAt: (at: Point, place: number) => Mark[],
): Mark[] {
  const at = (x: number, y: number): Point => ({ x: corner.x + x, y: corner.y + y })
  const [width, height] = [rows[0].length, rows.length]
  const lines = [
    ...Array.from({ length: width + 1 }, (_, x) => linePath([at(x, 0), at(x, height)])),
    ...Array.from({ length: height + 1 }, (_, y) => linePath([at(0, y), at(width, y)])),
  ]
  return [
    { type: 'path', path: lines.join(''), stroke: INKS.cellLine, strokeWidth: 0.03 },
    ...(caption ? [text(caption, at(0, -1.2), 'start')] : []),
    ...rows[0].map((_, x) => text(String(x + 1), at(x + 0.5, -0.45), 'middle')),
    ...rows.map((_, y) => text(String(y + 1), at(-0.2, y + 0.5), 'end')),
    ...rows.flatMap((places, y) =>
      places.flatMap((place, x) => signAt(at(x + 0.5, y + 0.5), place)),
    ),
  ]
}

/** An empty title takes no room. */
export function sizesPicture(title: string, preset: Preset, max: Size, table: SizeTable): Picture {
  const sheets = sheetsOf(preset, max)
  const smallest = smallestBoxes(preset, max, table)
  const above = sheets[0].caption ? 2 : 1
  const pitch = { x: max[0] + 1.6, y: max[1] + above + 0.4 }
  const across = Math.min(sheets.length, Math.max(1, Math.floor(USUAL_WIDTH / pitch.x)))
  const top = title ? 1 : 0
  const bottom = top + Math.ceil(sheets.length / across) * pitch.y
  const notes = [
    `${axesInWords(preset)}. A tick marks a box that can be filled.`,
    sizesInWords(preset, max, table),
  ]
  const width = Math.max(
    across * pitch.x - 0.6,
    TITLE * textWidth(title),
    ...notes.map((note) => TEXT * textWidth(note)),
  )
  const bounds = {
    x: -MARGIN,
    y: -MARGIN,
    width: width + 2 * MARGIN,
    height: bottom + 1.2 + 2 * MARGIN,
  }
  const signAt = (at: Point, place: number): Mark[] =>
    signMarks(at, table.solvable[place], smallest.includes(place))
  const marks: Mark[] = [
    { type: 'path', path: polygonPath(boxCorners(bounds)), fill: INKS.paper },
    ...(title ? [text(title, { x: 0, y: 0.3 }, 'start', TITLE)] : []),
    ...sheets.flatMap((sheet, i) => {
      const corner = {
        x: 1 + (i % across) * pitch.x,
        y: top + above + Math.floor(i / across) * pitch.y,
      }
      return sheetMarks(sheet, corner, signAt)
    }),
    ...notes.map((note, i) => text(note, { x: 0, y: bottom + 0.3 + 0.7 * i }, 'start')),
  ]
  return { bounds, marks }
}
