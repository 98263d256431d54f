import { remembered } from '../../once-per'
import { cellKey, placesCovering } from '../../puzzle/grids/cells'
import type { Cell, Grid } from '../../puzzle/grids/grid'
import type { Piece } from '../../puzzle/puzzle'

/** A piece goes to one of the places whose contacts are within this many of the most. */
const SLACK = 1

/** A symmetry for the shape to have. */
interface Symmetry {
  /** The first piece covers one of these cells, which lie round the centre. */
  readonly starts: readonly Cell[]
  images(cell: Cell): Cell[]
}

/**
 * The cells of these pieces, each laid where it touches those before it on many sides. With a symmetry,
 * later pieces have to cover the images of earlier ones. Where they cannot, the shape has no cells.
 */
export function snugShape(
  grid: Grid,
  pieces: readonly Piece[],
  random: (bound: number) => number,
  { starts, images }: Symmetry = { starts: grid.cellsAt(0, 0), images: (cell) => [cell] },
): Cell[] {
  const area = pieces.reduce((sum, { cells }) => sum + cells.length, 0)
  const covered = new Set<string>()
  /** The covered cells and their images. */
  const shape = new Map<string, Cell>()
  const known = new Map<string, string[]>()
  const imageKeys = (cell: Cell): string[] =>
    remembered(known, cellKey(cell), () => images(cell).map(cellKey))
  const isFree = (cell: Cell): boolean => !covered.has(cellKey(cell))
  const growth = (place: Cell[]): number =>
    new Set(place.flatMap(imageKeys).filter((key) => !shape.has(key))).size
  const contactsOf = (place: Cell[]): number =>
    place.flatMap(grid.neighbours).filter((cell) => shape.has(cellKey(cell))).length

  for (const piece of pieces) {
    const owed = [...shape.values()].filter(isFree)
    const edge = owed.length > 0 ? owed : [...shape.values()].flatMap(grid.neighbours)
    const places = placesCovering(grid, piece, shape.size > 0 ? edge.filter(isFree) : starts)
      .filter((place) => place.every(isFree) && shape.size + growth(place) <= area)
      .map((place) => ({ place, contacts: contactsOf(place) }))
    if (places.length === 0) return []
    const most = places.reduce((best, { contacts }) => Math.max(best, contacts), 0)
    const snug = places.filter(({ contacts }) => contacts >= most - SLACK)
    for (const cell of snug[random(snug.length)].place) {
      covered.add(cellKey(cell))
      for (const image of images(cell)) shape.set(cellKey(image), image)
    }
  }
  return [...shape.values()]
}
