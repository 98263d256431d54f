import { scaleToFit, type Size, textLine } from '../../picture/arrange'
import { textWidth } from '../../picture/lettering'
import { rounded } from '../../picture/path'
import type { Box, Mark, Picture } from '../../picture/picture'
import { inksOf } from '../../picture/style'
import { wrapText } from '../../picture/wrap'
import { formatCount } from '../../wording'
import { type ExportOptions, styleOf } from './options'

/** Upright, in millimetres. */
export const PAPERS: Readonly<Record<ExportOptions['paper'], Size>> = {
  a4: { width: 210, height: 297 },
  letter: { width: 215.9, height: 279.4 },
}

export const PAPER_MARGIN = 15
/** With a title of one line. */
const HEADING_HEIGHT = 17
const TITLE = { size: 6, lineHeight: 7.5, mostLines: 4 }
const SUBTITLE_SIZE = 3.5

interface Heading {
  readonly title: string
  readonly subtitle: string
}

/** What lies around a sheet's contents. */
export interface Frame {
  readonly margin: number
  readonly heading?: Heading
  /** Printed small, in the bottom margin. */
  readonly footer?: string
}

/** Paper needs a margin for the printer. An image needs only a little air. */
export function marginFor({ format }: ExportOptions): number {
  return format === 'pdf' ? PAPER_MARGIN : 5
}

function titleLines(heading: Heading | undefined, width: number): string[] {
  // Rounded, so that a width which came back from a sheet's size breaks the lines alike.
  return heading ? wrapText(heading.title, rounded(width / TITLE.size), TITLE.mostLines) : []
}

function headingHeight(heading: Heading | undefined, width: number): number {
  return heading ? HEADING_HEIGHT + (titleLines(heading, width).length - 1) * TITLE.lineHeight : 0
}

/** An image must be this wide for its subtitle to have its full size. */
export function subtitleWidth({ heading }: Frame): number {
  return SUBTITLE_SIZE * textWidth(heading?.subtitle ?? '')
}

/** The room for the contents on a sheet of this size. */
export function roomOn({ width, height }: Size, { margin, heading }: Frame): Box {
  const top = margin + headingHeight(heading, width - 2 * margin)
  return { x: margin, y: top, width: width - 2 * margin, height: height - top - margin }
}

/** The size of the sheet that has just this much room. */
export function sizeAround({ width, height }: Size, { margin, heading }: Frame): Size {
  return { width: width + 2 * margin, height: height + 2 * margin + headingHeight(heading, width) }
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

/** "Page 2 of 5", unless it is the only one. */
export function pageFooter(page: number, count: number): string | undefined {
  return count > 1 ? `Page ${formatCount(page + 1)} of ${formatCount(count)}` : undefined
}

/** The contents with their heading and footer. */
export function sheet(
  size: Size,
  frame: Frame,
  contents: readonly Mark[],
  options: ExportOptions,
): Picture {
  const { margin, heading, footer } = frame
  const inks = inksOf(styleOf(options))
  const line = (text: string | undefined, y: number, textSize: number, fill: string): Mark[] => {
    const look = { at: { x: size.width / 2, y }, size: textSize, fill, align: 'middle' } as const
    return text ? [textLine(text, size.width - 2 * margin, look)] : []
  }
  const title = titleLines(heading, size.width - 2 * margin)
  const titleY = (index: number): number => margin + 3.5 + index * TITLE.lineHeight
  return {
    bounds: { x: 0, y: 0, ...size },
    marks: [
      ...title.flatMap((text, i) => line(text, titleY(i), TITLE.size, inks.text)),
      ...line(heading?.subtitle, titleY(title.length - 1) + 8, SUBTITLE_SIZE, inks.quietText),
      ...contents,
      ...line(footer, size.height - 0.7 * margin, 2.8, inks.quietText),
    ],
  }
}
