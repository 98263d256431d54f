import type { Size } from '../../picture/arrange'
import { linePath } from '../../picture/path'
import type { Box, Mark } from '../../picture/picture'
import { gridNamed } from '../../puzzle/grids/grids'
import { cheapest } from '../../puzzle/grids/plane'
import type { ExportOptions } from './options'
import { type PanelLook, panelMarks, panelScale } from './panel'
import type { Entry } from './printed-book'
import { type Frame, inPages, type Leaf, onItsSide, PAPERS, roomOn, tooSmallPaper } from './sheet'
import { type Slots, slotsIn } from './slots'

/** These are in millimetres. */
const GAP = 5
const SMALLEST_PANEL = { width: 40, widthWithTitle: 52, height: 36 }
const LARGEST_CELL = 22
/** Pieces with smaller cells are hard to cut out and to handle. Half of 16² is about 11². */
const SMALLEST_CUT_CELL = { whole: 11, halved: 16 }
const CUT_MARK = { clear: 1.5, length: 5 }
/** A card is no longer than this many times its width. */
const LONGEST_CARD = 1.8
/** A board that needs less than this share of the median scale is drawn smaller than the others. */
const OUTSIZE = 0.7
/** The pieces go beside the boards only if that draws them this many times as large. */
const GAIN_BESIDE = 1.15

export interface PanelWishes extends PanelLook {
  readonly frame: Frame
  /** If pieces are to be cut out: the largest scale at which they fit a paper. All boards then share one. */
  readonly cutOut?: (paper: Size) => number
}

interface Plan {
  readonly paper: Size
  readonly slots: Slots
  readonly beside: boolean
  /** Millimetres to a cell. */
  readonly scale: number
}

/** The scale that the boards share in panels of this size. */
function commonScale(
  entries: readonly Entry[],
  size: Size,
  look: PanelLook,
  isStrict: boolean,
): number {
  const scales = entries.map((entry) => panelScale(size, entry, look)).sort((a, b) => a - b)
  const least = isStrict ? -Infinity : OUTSIZE * scales[scales.length >> 1]
  return scales.find((scale) => scale >= least) ?? scales[0]
}

/** The higher, the worse a panel of this size looks. */
function flawsOf({ width, height }: Size, isCard: boolean, hasTitles: boolean): number {
  const isStrip = isCard && Math.max(width / height, height / width) > LONGEST_CARD
  const isSmall =
    width < SMALLEST_PANEL[hasTitles ? 'widthWithTitle' : 'width'] || height < SMALLEST_PANEL.height
  return Number(isStrip) + 2 * Number(isSmall)
}

function planWith(
  perPage: number,
  entries: readonly Entry[],
  wishes: PanelWishes,
  options: ExportOptions,
): Plan {
  const { trueSize, cellSize } = options
  const isCard = wishes.cardOf !== undefined
  const hasTitles = entries.some(({ title }) => title)
  const upright = PAPERS[options.paper]
  const plans = (trueSize ? [upright, onItsSide(upright)] : [upright]).flatMap((paper) => {
    const room = roomOn(paper, wishes.frame)
    const largest = Math.min(trueSize ? cellSize : LARGEST_CELL, wishes.cutOut?.(paper) ?? Infinity)
    return Array.from({ length: perPage }, (_, i) => {
      const slots = slotsIn(room, i + 1, perPage, isCard ? 0 : GAP)
      const [below, aside] = [false, true].map((beside) =>
        Math.min(
          largest,
          commonScale(entries, slots.size, { ...wishes, beside }, trueSize || !!wishes.cutOut),
        ),
      )
      const beside = aside > (trueSize ? 1 : GAIN_BESIDE) * below
      return {
        paper,
        slots,
        beside,
        scale: beside ? aside : below,
        flaws: flawsOf(slots.size, isCard, hasTitles),
      }
    })
  })
  return plans.reduce((a, b) => ((a.flaws - b.flaws || b.scale - a.scale) > 0 ? b : a))
}

/** The rows and columns that draw the boards largest. A size that is needed may mean fewer to a page. */
function planFor(entries: readonly Entry[], wishes: PanelWishes, options: ExportOptions): Plan {
  const { cardsPerPage, trueSize, cellSize } = options
  const { units } = gridNamed(entries[0].problems[0].puzzle.grid)
  const toCut = SMALLEST_CUT_CELL[units ? 'halved' : 'whole']
  const needed = trueSize ? cellSize : wishes.cutOut ? toCut : 1
  const most = wishes.cardOf === undefined ? Math.min(cardsPerPage, entries.length) : cardsPerPage
  for (let perPage = most; ; perPage--) {
    const plan = planWith(perPage, entries, wishes, options)
    if (perPage === 1 || plan.scale >= needed) return plan
  }
}

/** Short lines in the margins, in line with each edge of these cards. */
function cutMarks(cards: readonly Box[], room: Box): Mark {
  const { clear, length } = CUT_MARK
  const beyond = (from: number, size: number): number[][] => [
    [from - clear, from - clear - length],
    [from + size + clear, from + size + clear + length],
  ]
  const xs = cards.flatMap(({ x, width }) => [x, x + width])
  const ys = cards.flatMap(({ y, height }) => [y, y + height])
  const lines = [
    ...xs.flatMap((x) =>
      beyond(room.y, room.height).map((ends) => linePath(ends.map((y) => ({ x, y })))),
    ),
    ...ys.flatMap((y) =>
      beyond(room.x, room.width).map((ends) => linePath(ends.map((x) => ({ x, y })))),
    ),
  ]
  return { type: 'path', path: [...new Set(lines)].join(''), stroke: '#000000', strokeWidth: 0.15 }
}

export interface PanelPages extends Pick<Plan, 'paper' | 'scale'> {
  readonly leaves: readonly Leaf[]
  readonly warnings: readonly string[]
}

/** Each entry in its panel, several to a page. */
export function panelPages(
  entries: readonly Entry[],
  wishes: PanelWishes,
  options: ExportOptions,
): PanelPages {
  const { paper, slots, beside, scale } = planFor(entries, wishes, options)
  const { frame } = wishes
  const leaves = inPages(entries, slots.count).map((shown): Leaf => {
    const boxes = shown.map((_, slot) => slots.boxOf(slot))
    const draw = (): Mark[] => [
      ...shown.flatMap((entry, slot) =>
        panelMarks(entry, boxes[slot], scale, { ...wishes, beside }),
      ),
      ...(wishes.cardOf === undefined ? [] : [cutMarks(boxes, roomOn(paper, frame))]),
    ]
    return { size: paper, frame, draw }
  })
  const isShrunk = options.trueSize && scale < options.cellSize
  if (!isShrunk) return { paper, scale, leaves, warnings: [] }
  const { number, title } = cheapest(entries, (entry) =>
    panelScale(slots.size, entry, { ...wishes, beside }),
  )
  const name = title ? `${number} (${JSON.stringify(title)})` : number
  const cause = entries.length > 1 ? `; figure ${name} needs the most room` : ''
  return { paper, scale, leaves, warnings: [tooSmallPaper(scale, options) + cause] }
}
