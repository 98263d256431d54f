import type { Size } from '../../picture/arrange'
import { linePath } from '../../picture/path'
import type { Box, Mark } from '../../picture/picture'
import type { ExportOptions } from './options'
import { type PanelLook, panelMarks, panelScale } from './panel'
import type { Entry } from './printed-book'
import { type Frame, inPages, type Leaf, onItsSide, PAPERS, roomOn, tooSmallPaper } from './sheet'
import { type Slots, slotsIn } from './slots'

/** These are in millimetres. */
const GAP = 5
const SMALLEST_PANEL = { width: 44, height: 36 }
const LARGEST_CELL = 22
/** Pieces with smaller cells are hard to cut out and to handle. */
const SMALLEST_CUT_CELL = 11
const CUT_MARK = { clear: 1.5, length: 5 }
/** A card is no longer than this many times its width. */
const LONGEST_CARD = 1.8
/** A board that needs less than this share of the median scale is drawn smaller than the others. */
const OUTSIZE = 0.7

export interface PanelWishes extends PanelLook {
  readonly frame: Frame
  /** If pieces are to be cut out: the largest scale at which they fit a paper. All boards then share one. */
  readonly cutOut?: (paper: Size) => number
}

interface Plan {
  readonly paper: Size
  readonly slots: Slots
  /** Millimetres to a cell. */
  readonly scale: number
}

function planWith(
  perPage: number,
  entries: readonly Entry[],
  wishes: PanelWishes,
  options: ExportOptions,
): Plan {
  const { trueSize, cellSize } = options
  const isCard = wishes.cardOf !== undefined
  const upright = PAPERS[options.paper]
  const plans = (trueSize ? [upright, onItsSide(upright)] : [upright]).flatMap((paper) => {
    const room = roomOn(paper, wishes.frame)
    return Array.from({ length: perPage }, (_, i) => {
      const slots = slotsIn(room, i + 1, perPage, isCard ? 0 : GAP)
      const { width, height } = slots.size
      const scales = entries
        .map((entry) => panelScale(slots.size, entry, wishes))
        .sort((a, b) => a - b)
      const least = trueSize || wishes.cutOut ? -Infinity : OUTSIZE * scales[scales.length >> 1]
      const fitting = scales.find((scale) => scale >= least) ?? scales[0]
      const scale = Math.min(
        fitting,
        trueSize ? cellSize : LARGEST_CELL,
        wishes.cutOut?.(paper) ?? Infinity,
      )
      const isStrip = isCard && Math.max(width / height, height / width) > LONGEST_CARD
      const isSmall = width < SMALLEST_PANEL.width || height < SMALLEST_PANEL.height
      return { paper, slots, scale, flaws: Number(isStrip) + 2 * Number(isSmall) }
    })
  })
  return plans.reduce((a, b) => ((a.flaws - b.flaws || b.scale - a.scale) > 0 ? b : a))
}

/** The rows and columns that draw the boards largest. A size that is needed may mean fewer to a page. */
function planFor(entries: readonly Entry[], wishes: PanelWishes, options: ExportOptions): Plan {
  const { cardsPerPage, trueSize, cellSize } = options
  const needed = trueSize ? cellSize : wishes.cutOut ? SMALLEST_CUT_CELL : 1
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

export interface PanelPages extends Omit<Plan, 'slots'> {
  readonly leaves: readonly Leaf[]
  readonly warnings: readonly string[]
}

/** Each entry in its panel, several to a page. */
export function panelPages(
  entries: readonly Entry[],
  wishes: PanelWishes,
  options: ExportOptions,
): PanelPages {
  const { paper, slots, scale } = planFor(entries, wishes, options)
  const { frame } = wishes
  const leaves = inPages(entries, slots.count).map((shown): Leaf => {
    const boxes = shown.map((_, slot) => slots.boxOf(slot))
    const draw = (): Mark[] => [
      ...shown.flatMap((entry, slot) => panelMarks(entry, boxes[slot], scale, wishes)),
      ...(wishes.cardOf === undefined ? [] : [cutMarks(boxes, roomOn(paper, frame))]),
    ]
    return { size: paper, frame, draw }
  })
  const isShrunk = options.trueSize && scale < options.cellSize
  return { paper, scale, leaves, warnings: isShrunk ? [tooSmallPaper(scale, options)] : [] }
}
