import { seededRandom, shuffled } from '../../cover/random'
import { inset, placeInRows, type Size } from '../../picture/arrange'
import { textWidth } from '../../picture/lettering'
import { loosePicture } from '../../picture/loose-pieces'
import { heightOf, linesOf, paragraphMarks, type Type } from '../../picture/paragraph'
import { movePath, roundedBoxPath } from '../../picture/path'
import type { Box, Mark, Picture } from '../../picture/picture'
import { inksOf, type PictureStyle } from '../../picture/style'
import { gridNamed } from '../../puzzle/grids/grids'
import { counted } from '../../wording'
import { stockOf } from './piece-counts'
import { type PrintedBook, problemsOf } from './printed-book'
import type { Leaf } from './sheet'

/** These are in millimetres. A printer cannot reach the paper's edge. */
const EDGE = 10
const PADDING = 14
const LARGEST_CELL = 18
/** A title takes the first of these that sets it in so many lines. */
const TITLES: readonly Type[] = [
  { size: 22, mostLines: 1 },
  { size: 17, mostLines: 2 },
  { size: 13, mostLines: 3 },
  { size: 10, mostLines: 4 },
  { size: 7.5, mostLines: 6 },
].map((type) => ({ ...type, leading: 1.2, bold: true }))
const SUBTITLE: Type = { size: 5.5, leading: 2.4, mostLines: 1 }
/** The title and its subtitle have at least this share of the height. */
const TITLE_SHARE = 0.3
const MOST_PIECES = 12
const MOST_TILT = 40

interface Scheme {
  readonly ground: string
  readonly title: string
  readonly subtitle: string
}

function schemeOf(style: PictureStyle): Scheme {
  const { paper, text, quietText } = inksOf(style)
  if (style.palette !== 'colour') return { ground: paper, title: text, subtitle: quietText }
  if (style.finish === 'silhouette') return { ground: '#f6d98a', title: text, subtitle: text }
  return {
    ground: style.finish === 'wood' ? '#23443a' : '#232850',
    title: paper,
    subtitle: '#f6d98a',
  }
}

/** The picture turned about its middle, without its writing. */
function tilted({ bounds, marks }: Picture, degrees: number): Picture {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180))
  const [middleX, middleY] = [bounds.x + bounds.width / 2, bounds.y + bounds.height / 2]
  const turned = marks.flatMap((mark): Mark[] => {
    if (mark.type !== 'path') return []
    const path = movePath(mark.path, ({ x, y }) => ({
      x: (x - middleX) * cos - (y - middleY) * sin,
      y: (x - middleX) * sin + (y - middleY) * cos,
    }))
    return [{ ...mark, path }]
  })
  const width = bounds.width * Math.abs(cos) + bounds.height * Math.abs(sin)
  const height = bounds.width * Math.abs(sin) + bounds.height * Math.abs(cos)
  return { bounds: { x: -width / 2, y: -height / 2, width, height }, marks: turned }
}

/** Some of the book's pieces, as if tipped out of their box. They give no answer away. */
function strewnPieces(book: PrintedBook, room: Box, style: PictureStyle): Mark[] {
  const [{ puzzle }] = problemsOf(book)
  const random = seededRandom(1)
  const copies = stockOf(book).flatMap(({ max }, entry) =>
    Array.from({ length: Math.min(max ?? Infinity, MOST_PIECES) }, (_, copy) => ({ entry, copy })),
  )
  const pictures = shuffled(copies, random)
    .sort((a, b) => a.copy - b.copy)
    .slice(0, MOST_PIECES)
    .map(({ entry, copy }, i) => {
      const picture = loosePicture(puzzle, entry, { ...style, letters: false }, copy, true)
      // A solid piece is lit from above, so it stays nearly upright.
      if (gridNamed(puzzle.grid).isSolid)
        return tilted(picture, (i % 2 ? 1 : -1) * random(MOST_TILT / 2))
      return tilted(picture, (i % 2 ? 1 : -1) * (8 + random(MOST_TILT)) + 90 * random(4))
    })
  const [width, height] = (['width', 'height'] as const).map((side) =>
    Math.max(...pictures.map(({ bounds }) => bounds[side])),
  )
  const bounds = { x: -width / 2, y: -height / 2, width, height }
  return placeInRows(
    pictures.map(({ marks }) => ({ bounds, marks })),
    room,
    0,
    LARGEST_CELL,
  )
}

/** "20 puzzles · levels 1 to 4" */
function subtitleOf(book: PrintedBook): string {
  const puzzles = counted(problemsOf(book).length, 'puzzle')
  const levels = book.entries.flatMap(({ level }) => level ?? [])
  const [least, most] = [Math.min(...levels), Math.max(...levels)]
  return least < most ? `${puzzles} · levels ${least} to ${most}` : puzzles
}

/** The title over the user's picture, or else over the pieces. */
export function cover(book: PrintedBook, paper: Size, style: PictureStyle): Leaf {
  function draw(): Mark[] {
    const scheme = schemeOf(style)
    const panel = inset({ x: 0, y: 0, ...paper }, EDGE)
    const room = inset(panel, PADDING)
    const words = book.title
      .split(/\s+/)
      .filter((word) => /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u.test(word))
    const fits = (type: Type): boolean =>
      linesOf(book.title, room.width, { ...type, mostLines: Infinity }).length <= type.mostLines &&
      words.every((word) => textWidth(word) * type.size <= room.width)
    const type = TITLES.find(fits) ?? TITLES[TITLES.length - 1]
    const [title, subtitle] = [linesOf(book.title, room.width, type), [subtitleOf(book)]]
    const height = heightOf(title, type) + heightOf(subtitle, SUBTITLE)
    const band = Math.max(TITLE_SHARE * room.height, height + PADDING)
    const y = room.y + (band - height) / 2
    const below = { ...room, y: room.y + band, height: room.height - band }
    const edge = style.palette === 'colour' ? {} : { stroke: scheme.title, strokeWidth: 0.8 }
    const picture: Mark[] = book.cover
      ? [{ type: 'image', url: book.cover, box: below }]
      : strewnPieces(book, below, style)
    return [
      { type: 'path', path: roundedBoxPath(panel, 5), fill: scheme.ground, ...edge },
      ...paragraphMarks(title, { ...room, y }, type, scheme.title, true),
      ...paragraphMarks(
        subtitle,
        { ...room, y: y + heightOf(title, type) },
        SUBTITLE,
        scheme.subtitle,
        true,
      ),
      ...picture,
    ]
  }
  return { size: paper, frame: { margin: EDGE }, draw }
}
