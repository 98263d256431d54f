import { InputError } from '../../input-error'
import { checkLimit, LIMITS } from '../../limits'
import { formKey, transformShape } from '../grids/cells'
import type { Cell, Grid } from '../grids/grid'
import { GRIDS } from '../grids/grids'
import type { Piece } from '../puzzle'
import { type NamedShape, traditionalShapes } from './names'
import { freePolyforms } from './polyforms'

/** All the polyforms of one order on one grid, or a named part of them. */
export interface PieceSet {
  /** As typed on the command line: `one-sided-hexiamonds`. */
  readonly name: string
  readonly label: string
  readonly grid: string
  readonly order: number
  readonly oneSided: boolean
  /** Generates the pieces, one copy of each. */
  pieces(): Piece[]
}

// prettier-ignore
const PREFIXES = [
  'mono', 'di', 'tri', 'tetra', 'penta', 'hexa', 'hepta', 'octa', 'nona', 'deca', 'undeca', 'dodeca',
]

/** A prefix loses its vowel before another: penta + ominoes, but penta + hexes. */
function familyName(grid: Grid, order: number): string {
  const prefix = PREFIXES[order - 1] ?? `${order}-`
  return (
    (/^[aeiou]/.test(grid.formSuffix) ? prefix.replace(/[aio]$/, '') : prefix) + grid.formSuffix
  )
}

function freeShapes(grid: Grid, order: number): NamedShape[] {
  return (
    traditionalShapes(familyName(grid, order)) ??
    freePolyforms(grid, order).map((cells, i) => ({ name: `${order}.${i + 1}`, cells }))
  )
}

/** Each shape, and then its mirror twin unless a turn gives that shape: F, F', I, L, L'… */
function withMirrorTwins(grid: Grid, shapes: readonly NamedShape[]): NamedShape[] {
  const [flip] = grid.isometries.filter(({ mirrored, degrees }) => mirrored && degrees === 90)
  return shapes.flatMap((shape) => {
    const twin = transformShape(grid, shape.cells, flip)
    const same = formKey(grid, twin, 'rotate') === formKey(grid, shape.cells, 'rotate')
    return same ? [shape] : [shape, { name: `${shape.name}'`, cells: twin }]
  })
}

/** A stick piece is welded when three or more of its segments meet at a point. */
function isWelded(grid: Grid, cells: readonly Cell[]): boolean {
  const ends = cells.flatMap((cell) => grid.vertices(cell).map(String))
  return ends.some((end) => ends.filter((other) => other === end).length > 2)
}

function bothSidednesses(
  grid: Grid,
  order: number,
  family: string,
  shapes: () => NamedShape[],
): PieceSet[] {
  return [false, true].map((oneSided) => {
    const words = oneSided ? `one-sided ${family}` : family
    return {
      name: words.replaceAll(' ', '-'),
      label: words[0].toUpperCase() + words.slice(1),
      grid: grid.name,
      order,
      oneSided,
      pieces() {
        const all = oneSided ? withMirrorTwins(grid, shapes()) : shapes()
        checkLimit(all.length, LIMITS.pieceKinds, 'kinds of piece')
        const moves = oneSided ? 'rotate' : 'free'
        return all.map((shape) => ({ ...shape, count: { min: 1, max: 1 }, moves }))
      },
    }
  })
}

/** The sets of one order: free and one-sided, and for strokes also welded and unwelded. */
export function pieceSets(grid: Grid, order: number): PieceSet[] {
  const family = familyName(grid, order)
  const sets = bothSidednesses(grid, order, family, () => freeShapes(grid, order))
  if (grid.drawnAs !== 'strokes' || order < 3) return sets
  const parts = [true, false].flatMap((welded) =>
    bothSidednesses(grid, order, `${welded ? 'welded' : 'unwelded'} ${family}`, () =>
      freeShapes(grid, order).filter(({ cells }) => isWelded(grid, cells) === welded),
    ),
  )
  return [...sets, ...parts]
}

/** No grid has so few polyforms of a higher order that they stay within the limit on kinds. */
const HIGHEST_ORDER = 13

/** The set with this name, whatever its letter case, hyphens and spaces. */
export function pieceSetNamed(name: string): PieceSet {
  const bare = (words: string): string => words.toLowerCase().replace(/[\s_-]/g, '')
  for (let order = 1; order <= HIGHEST_ORDER; order++) {
    const sets = GRIDS.flatMap((grid) => pieceSets(grid, order))
    const found = sets.find((set) => bare(set.name) === bare(name))
    if (found) return found
  }
  throw new InputError(
    `${JSON.stringify(name)} is not a piece set; ` +
      'sets have names such as pentominoes, one-sided-hexiamonds, welded-tetrasticks or tetrahexes',
  )
}
