import { scaleToFit, type Size, textLine } from '../../picture/arrange'
import { printable, SHARE_BEFORE_ANCHOR, textWidth } from '../../picture/lettering'
import { heightOf, linesOf, paragraphMarks, type Type } from '../../picture/paragraph'
import { linePath } from '../../picture/path'
import type { Box, Mark, Picture, TextMark } from '../../picture/picture'
import { inksOf } from '../../picture/style'
import { formatCount } from '../../wording'
import { type ExportOptions, styleOf } from './options'

/** Upright, in millimetres. */
export const PAPERS: Readonly<Record<ExportOptions['paper'], Size>> = {
  a4: { width: 210, height: 297 },
  letter: { width: 215.9, height: 279.4 },
}

export const PAPER_MARGIN = 15
const TITLE: Type = { size: 6, leading: 1.25, mostLines: 4, bold: true }
const PARAGRAPH: Type = { size: 3.5, leading: 1.45, mostLines: 8 }
/** The paragraph on a sheet with a name line, in 12.5 points for young readers. */
export const PUPILS_PARAGRAPH: Type = { size: 4.4, leading: 1.35, mostLines: 8 }
/** Under the title, with room for a subtitle. */
const BELOW_TITLE = 9.5
const NAME_LINE = 14
const FOOTER_SIZE = 2.8

/** It has a subtitle of one line, or a paragraph, or neither. */
interface Heading {
  readonly title: string
  readonly subtitle?: string
  readonly paragraph?: string
}

/** What lies around a sheet's contents. */
export interface Frame {
  readonly margin: number
  /** Whether a pupil's name and the date go above the heading. */
  readonly nameLine?: boolean
  readonly heading?: Heading
  /** Printed small, in the bottom margin. With a running title that is on the left, and this on the right. */
  readonly footer?: string
  readonly runningTitle?: string
}

/** A page of a document, before it is known how many there are. */
export interface Leaf {
  readonly size: Size
  readonly frame: Frame
  draw(): Mark[]
}

/** Paper needs a margin for the printer. An image needs only a little air. */
export function marginFor({ format }: ExportOptions): number {
  return format === 'pdf' ? PAPER_MARGIN : 5
}

function titleLines(heading: Heading | undefined, width: number): string[] {
  return linesOf(printable(heading?.title ?? ''), width, TITLE)
}

function paragraphType({ nameLine }: Frame): Type {
  return nameLine ? PUPILS_PARAGRAPH : PARAGRAPH
}

function headingHeight(frame: Frame, width: number): number {
  const [{ heading, nameLine }, type] = [frame, paragraphType(frame)]
  if (!heading) return 0
  const paragraph = heightOf(linesOf(heading.paragraph, width, type), type)
  const title = heightOf(titleLines(heading, width), TITLE)
  return (nameLine ? NAME_LINE : 0) + title + Math.max(BELOW_TITLE, paragraph + BELOW_TITLE / 2)
}

/** An image must be this wide for its subtitle to have its full size. */
export function subtitleWidth({ heading }: Frame): number {
  return PARAGRAPH.size * textWidth(heading?.subtitle ?? '')
}

/** The room for the contents on a sheet of this size. */
export function roomOn({ width, height }: Size, frame: Frame): Box {
  const { margin } = frame
  const top = margin + headingHeight(frame, width - 2 * margin)
  return { x: margin, y: top, width: width - 2 * margin, height: height - top - margin }
}

/** The size of the sheet that has just this much room. */
export function sizeAround({ width, height }: Size, frame: Frame): Size {
  const { margin } = frame
  return { width: width + 2 * margin, height: height + 2 * margin + headingHeight(frame, width) }
}

export function onItsSide({ width, height }: Size): Size {
  return { width: height, height: width }
}

/** Why a board is not drawn at the true size that was asked for, but at `scale`. */
export function tooSmallPaper(scale: number, { cellSize }: ExportOptions): string {
  const most = Math.floor(10 * scale) / 10
  return `cells of ${cellSize} mm do not fit the paper, so they are drawn at the ${most} mm that do`
}

/** The paper the way up that holds all these things at true size, or else the nearest to that. */
export function paperAtTrueSize(
  things: readonly Size[],
  frame: Frame,
  options: ExportOptions,
): { paper: Size; scale: number; warnings: string[] } {
  const { cellSize } = options
  const [upright, sideways] = [PAPERS[options.paper], onItsSide(PAPERS[options.paper])].map(
    (paper) => {
      const room = roomOn(paper, frame)
      const scale = things.reduce((most, each) => Math.min(most, scaleToFit(each, room)), cellSize)
      return { paper, scale }
    },
  )
  const { paper, scale } = sideways.scale > upright.scale ? sideways : upright
  return { paper, scale, warnings: scale < cellSize ? [tooSmallPaper(scale, options)] : [] }
}

/** The things in order, with so many to each page but the last. */
export function inPages<Thing>(things: readonly Thing[], perPage: number): Thing[][] {
  const count = Math.ceil(things.length / perPage)
  return Array.from({ length: count }, (_, page) =>
    things.slice(page * perPage, (page + 1) * perPage),
  )
}

/** "Page 2 of 5", unless it is the only one. */
export function pageFooter(page: number, count: number): string | undefined {
  return count > 1 ? `Page ${formatCount(page + 1)} of ${formatCount(count)}` : undefined
}

function nameLineMarks({ x, y, width }: Omit<Box, 'height'>, fill: string): Mark[] {
  const blanks = [
    { text: 'Name', from: x, to: x + 0.66 * width },
    { text: 'Date', from: x + 0.7 * width, to: x + width },
  ]
  return blanks.flatMap(({ text, from, to }): Mark[] => {
    const ends = [from + PARAGRAPH.size * textWidth(`${text} `), to].map((end) => ({
      x: end,
      y: y + 5.5,
    }))
    return [
      { type: 'text', text, at: { x: from, y: y + 4 }, size: PARAGRAPH.size, fill, align: 'start' },
      { type: 'path', path: linePath(ends), stroke: fill, strokeWidth: 0.2 },
    ]
  })
}

function footerMarks(size: Size, { margin, footer, runningTitle }: Frame, fill: string): Mark[] {
  if (!footer) return []
  const width = size.width - 2 * margin
  const line = (text: string, align: TextMark['align'], room: number): Mark => {
    const at = { x: margin + SHARE_BEFORE_ANCHOR[align] * width, y: size.height - 0.65 * margin }
    return textLine(text, room, { at, size: FOOTER_SIZE, fill, align })
  }
  if (!runningTitle) return [line(footer, 'middle', width)]
  return [line(runningTitle, 'start', 0.8 * width), line(footer, 'end', 0.2 * width)]
}

/** The contents with their heading and footer. */
export function sheet(
  size: Size,
  frame: Frame,
  contents: readonly Mark[],
  options: ExportOptions,
): Picture {
  const { margin, heading, nameLine } = frame
  const { text, quietText } = inksOf(styleOf(options))
  const top = { x: margin, y: margin, width: size.width - 2 * margin }
  const column = { ...top, y: margin + (nameLine ? NAME_LINE : 0) }
  const title = titleLines(heading, top.width)
  const below = { ...column, y: column.y + heightOf(title, TITLE) + 1.3 }
  const type = paragraphType(frame)
  const lines = heading?.subtitle
    ? [heading.subtitle]
    : linesOf(heading?.paragraph, top.width, type)
  return {
    bounds: { x: 0, y: 0, ...size },
    marks: [
      ...(nameLine ? nameLineMarks(top, quietText) : []),
      ...paragraphMarks(title, column, TITLE, text, true),
      ...paragraphMarks(lines, below, type, heading?.subtitle ? quietText : text, true),
      ...contents,
      ...footerMarks(size, frame, quietText),
    ],
  }
}
