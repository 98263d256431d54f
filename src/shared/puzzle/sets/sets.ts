import { InputError } from '../../input-error'
import { checkLimit, LIMITS } from '../../limits'
import { formKey, transformShape, usualMoves } from '../grids/cells'
import type { Cell, Grid } from '../grids/grid'
import { gridNamed, GRIDS } from '../grids/grids'
import type { Piece } from '../puzzle'
import { type NamedShape, traditionalShapes } from './names'
import { freePolyforms } from './polyforms'

/** All the polyforms of one order on one grid, a named part of them, or a well-known puzzle's pieces. */
export interface PieceSet {
  /** As typed on the command line: `one-sided-hexiamonds`. */
  readonly name: string
  readonly label: string
  readonly grid: string
  readonly order: number
  readonly oneSided: boolean
  /** Generates the pieces. A family has one copy of each. */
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
  // The usual set comes first, and has the plain name. No hand can turn a solid into its mirror image.
  return [grid.isSolid, !grid.isSolid].map((oneSided, i) => {
    const words = i === 0 ? family : `${oneSided ? 'one-sided' : 'free'} ${family}`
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

const PUZZLES: readonly { name: string; grid: string; copies?: Record<string, number> }[] = [
  { name: 'soma', grid: 'cube' },
  { name: 'tangram', grid: 'tan', copies: { large: 2, small: 2 } },
]

/** The sets on a grid that are no family, such as the tangram. Their order is 0. */
export function puzzleSets(grid: Grid): PieceSet[] {
  return PUZZLES.filter((each) => each.grid === grid.name).map(({ name, copies = {} }) => ({
    name,
    label: name[0].toUpperCase() + name.slice(1),
    grid: grid.name,
    order: 0,
    oneSided: grid.isSolid,
    pieces: () =>
      (traditionalShapes(name) ?? []).map((shape) => {
        const count = copies[shape.name] ?? 1
        return { ...shape, count: { min: count, max: count }, moves: usualMoves(grid) }
      }),
  }))
}

/** A set of polyominoes as cubes or balls, each piece in one layer. Undefined for any other set or grid. */
export function asSolids(set: PieceSet, grid: Grid): PieceSet | undefined {
  if (!grid.isSolid || set.grid !== 'square') return undefined
  // A flat solid can be turned over, so mirror twins become two copies of one piece.
  const [free] = pieceSets(gridNamed(set.grid), set.order)
  const pieces = (): Piece[] => {
    const names = new Set(set.pieces().map(({ name }) => name))
    const count = (name: string): number => (names.has(`${name}'`) ? 2 : 1)
    return free.pieces().map(({ name, cells }) => ({
      name,
      cells: cells.map(([x, y]) => [x, y, 0]),
      count: { min: count(name), max: count(name) },
      moves: usualMoves(grid),
    }))
  }
  return { ...set, grid: grid.name, pieces }
}

/** The polyominoes of one order as a set on a solid grid, named for a menu. A flat grid has none. */
export function flatSolids(grid: Grid, order: number): PieceSet[] {
  const set = asSolids(pieceSets(gridNamed('square'), order)[0], grid)
  return set ? [{ ...set, label: `Flat ${set.name}` }] : []
}

/** The sets of one order to choose from. A one-sided family may be past the limit where its parts are not. */
export function setsOfOrder(grid: Grid, order: number): PieceSet[] {
  const sets = pieceSets(grid, order)
  const family = sets.find(({ oneSided }) => oneSided)
  const within = sets.filter((set) => set !== family || order <= grid.highestOrder.oneSided)
  return [...within, ...flatSolids(grid, order)]
}

/** No grid has so few polyforms of a higher order that they stay within the limit on kinds. */
const HIGHEST_ORDER = 13

/** The set with this name, whatever its letter case, hyphens and spaces. */
export function pieceSetNamed(name: string): PieceSet {
  const bare = (words: string): string => words.toLowerCase().replace(/[\s_-]/g, '')
  for (let order = 1; order <= HIGHEST_ORDER; order++) {
    const sets = GRIDS.flatMap((grid) => [...pieceSets(grid, order), ...puzzleSets(grid)])
    const found = sets.find((set) => bare(set.name) === bare(name))
    if (found) return found
  }
  throw new InputError(
    `${JSON.stringify(name)} is not a piece set; ` +
      'sets have names such as pentominoes, one-sided-hexiamonds, welded-tetrasticks, tetracubes or soma',
  )
}
