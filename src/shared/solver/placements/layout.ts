import { doubled } from '../../doubled'
import { checkLimit, LIMITS } from '../../limits'
import { oncePer, remembered } from '../../once-per'
import { type Painting, paintingOf, paintKey, suits } from '../../puzzle/cell-colours'
import { layerOf, shapeKey, sortCells } from '../../puzzle/grids/cells'
import type { Cell, Grid, Isometry, Vector } from '../../puzzle/grids/grid'
import { gridNamed } from '../../puzzle/grids/grids'
import { type Kind, kindsOf } from '../../puzzle/kinds'
import { boardCells, type PlacedPiece, type Puzzle } from '../../puzzle/puzzle'
import { kindOfPlaced } from '../../puzzle/rules'
import { boardSymmetries, type SymmetryName } from '../../puzzle/symmetries'
import { type Shape, ShapeImages } from './shapes'
import { Stencil } from './stencil'

function toEnd<Result>(step: () => Result | undefined): Result {
  for (;;) {
    const result = step()
    if (result) return result
  }
}

/** A board symmetry in the layout's numbers. */
export class LayoutSymmetry implements SymmetryName {
  readonly id: string
  readonly label: string
  readonly mirrored: boolean
  readonly degrees: number
  readonly axis?: Vector
  private known: Int32Array | undefined

  constructor(
    name: SymmetryName,
    readonly isometry: Isometry,
    readonly cellImage: Int32Array,
    private readonly mapping: Generator<void, Int32Array>,
  ) {
    this.id = name.id
    this.label = name.label
    this.mirrored = name.mirrored
    this.degrees = name.degrees
    if (name.axis) this.axis = name.axis
  }

  /** -1 where no piece may lie that way. Made on first use, since it is large for a large set. */
  get placementImage(): Int32Array {
    return this.known ?? toEnd(() => this.mapFurther())
  }

  /** Takes one step towards `placementImage`, and gives it once it is whole. */
  mapFurther(): Int32Array | undefined {
    return (this.known ??= this.mapping.next().value || undefined)
  }
}

/**
 * A puzzle in numbers. Cells are numbered in reading order, and *placements*, the ways in which one
 * piece can lie on the board, by their first cell and then their shape. Stored runs hold these
 * numbers, so the numbering is part of their format.
 */
export class Layout {
  readonly grid: Grid
  readonly cells: readonly Cell[]
  readonly isOptional: Uint8Array
  readonly kinds: readonly Kind[]
  readonly shapes: readonly Shape[]
  /** Placement p covers `entries[starts[p]]` up to, but without, `entries[starts[p + 1]]`. */
  starts: Int32Array = new Int32Array()
  entries: Uint16Array = new Uint16Array()
  shapeOf: Int32Array = new Int32Array()
  kindOf: Int32Array = new Int32Array()
  pins: readonly number[] = []
  /** For each cell, those that form a join with it. */
  readonly neighbours: readonly (readonly number[])[]
  /** The identity first. */
  readonly symmetries: readonly LayoutSymmetry[]

  /** The cells' numbers: by z or o, then by y, and then by x. */
  private readonly numbers = new Map<number, Map<number, Map<number, number>>>()
  private readonly shapeImages: ShapeImages
  private readonly shapeNumbers = new Map<string, number>()
  /** The first placement that starts at each cell or a later one. */
  private readonly firstPlacement: Int32Array

  /** A large set takes seconds to lay out, so the work comes in short steps. */
  static *inSteps(puzzle: Puzzle): Generator<void, Layout> {
    const layout = new Layout(puzzle)
    const stencil = new Stencil(layout.shapes, (cell, anchor) => layout.cellFrom(anchor, cell))
    yield* layout.fitShapes(stencil, paintingOf(puzzle.board, layout.cells))
    yield* layout.listCells(stencil)
    layout.pins = puzzle.placed.map((pin) => layout.placementOf(puzzle, pin))
    return layout
  }

  private constructor(puzzle: Puzzle) {
    this.grid = gridNamed(puzzle.grid)
    this.cells = sortCells(boardCells(puzzle.board))
    this.cells.forEach(([x, y, third = 0], number) => {
      const rows = remembered(this.numbers, third, () => new Map<number, Map<number, number>>())
      remembered(rows, y, () => new Map<number, number>()).set(x, number)
    })
    this.isOptional = new Uint8Array(this.cells.length)
    for (const cell of puzzle.board.optional) this.isOptional[this.cellNumber(cell)] = 1
    this.neighbours = this.cells.map((cell) =>
      this.grid
        .neighbours(cell)
        .map((next) => this.cellNumber(next))
        .filter((next) => next >= 0),
    )

    this.kinds = kindsOf(puzzle)
    this.shapes = this.kinds.flatMap(({ orientations, paintings: byShape }, kind) =>
      [...orientations].map(([key, cells]) => {
        const paintings = byShape?.get(key)
        this.shapeNumbers.set(key + paintKey(cells, paintings), this.shapeNumbers.size)
        return { kind, cells, paintings }
      }),
    )
    this.shapeImages = new ShapeImages(this.grid, this.shapes, (cells, paintings) =>
      this.shapeNumber(cells, paintings),
    )
    this.firstPlacement = new Int32Array(this.cells.length + 1)

    this.symmetries = boardSymmetries(puzzle).map(({ apply, isometry, ...name }) => {
      const cellImage = Int32Array.from(this.cells, (cell) => this.cellNumber(apply(cell)))
      return new LayoutSymmetry(name, isometry, cellImage, this.mapPlacements(cellImage, isometry))
    })
  }

  get placementCount(): number {
    return this.shapeOf.length
  }

  /** The number of the cell that lies so far from this one, or -1 off the board. */
  cellNumber(cell: Cell, dx = 0, dy = 0, dz = 0): number {
    const third = cell.length > 2 ? cell[2] + dz : 0
    return (
      this.numbers
        .get(third)
        ?.get(cell[1] + dy)
        ?.get(cell[0] + dx) ?? -1
    )
  }

  /** The number of the cell under a shape's cell, when the shape's origin is at the anchor. */
  private cellFrom(anchor: Cell, cell: Cell): number {
    return this.cellNumber(cell, anchor[0], anchor[1], layerOf(this.grid, anchor))
  }

  cellsOf(placement: number): Uint16Array {
    return this.entries.subarray(this.starts[placement], this.starts[placement + 1])
  }

  /** The placement of a piece, or -1. `puzzle` may differ from the layout's own in its names. */
  placementOf(puzzle: Puzzle, placed: PlacedPiece): number {
    const cells = sortCells(placed.cells)
    const kind = kindOfPlaced(puzzle, placed)
    const first = kind ? this.cellNumber(cells[0]) : -1
    const paintings = kind?.paintings?.get(shapeKey(cells, this.grid))
    return first < 0 ? -1 : this.find(first, this.shapeNumber(cells, paintings))
  }

  private shapeNumber(cells: readonly Cell[], paintings?: readonly Painting[]): number {
    return this.shapeNumbers.get(shapeKey(cells, this.grid) + paintKey(cells, paintings)) ?? -1
  }

  /** The placement of a shape that starts at a cell, or -1. */
  private find(firstCell: number, shape: number): number {
    const [start, end] = [this.firstPlacement[firstCell], this.firstPlacement[firstCell + 1]]
    // Each shape comes at most once, so where most of them fit there is little to search.
    let low = Math.max(start, end - (this.shapes.length - shape))
    let high = Math.min(end, start + shape + 1)
    while (low < high) {
      const middle = (low + high) >> 1
      if (this.shapeOf[middle] === shape) return middle
      if (this.shapeOf[middle] < shape) low = middle + 1
      else high = middle
    }
    return -1
  }

  /** Lists only each placement's shape, so that too many are refused before memory is spent. */
  private *fitShapes(stencil: Stencil, colours: Painting): Generator<void> {
    let fitted = new Int32Array(this.shapes.length)
    let [count, area] = [0, 0]
    const fitAt = (anchor: Cell, number: number): void => {
      stencil.moveTo(anchor, number)
      for (let shape = 0; shape < this.shapes.length; shape++) {
        if (!stencil.fits(shape)) continue
        const { cells, paintings } = this.shapes[shape]
        if (paintings) {
          const under = cells.map((cell) => colours[this.cellFrom(anchor, cell)])
          if (!paintings.some((painting) => suits(painting, under))) continue
        }
        fitted[count++] = shape
        area += cells.length
      }
    }
    for (const [number, anchor] of this.cells.entries()) {
      if (count + this.shapes.length > fitted.length) fitted = doubled(fitted)
      fitAt(anchor, number)
      checkLimit(count, LIMITS.beamPlacements, 'placements')
      checkLimit(area, LIMITS.beamPlacementCells, 'cells in all placements together')
      this.firstPlacement[number + 1] = count
      yield
    }
    this.shapeOf = fitted.subarray(0, count)
    this.kindOf = new Int32Array(count)
    this.starts = new Int32Array(count + 1)
    this.entries = new Uint16Array(area)
  }

  private *listCells(stencil: Stencil): Generator<void> {
    const { starts, entries, shapes, shapeOf, kindOf, firstPlacement } = this
    const listAt = (number: number): void => {
      stencil.moveTo(this.cells[number], number)
      for (let p = firstPlacement[number]; p < firstPlacement[number + 1]; p++) {
        kindOf[p] = shapes[shapeOf[p]].kind
        starts[p + 1] = starts[p] + shapes[shapeOf[p]].cells.length
        stencil.write(shapeOf[p], entries, starts[p])
      }
    }
    for (const number of this.cells.keys()) yield listAt(number)
  }

  private *mapPlacements(cellImage: Int32Array, isometry: Isometry): Generator<void, Int32Array> {
    const { starts, entries, shapeOf, firstPlacement } = this
    const isIdentity = isometry === this.grid.isometries[0]
    const shapeImage = isIdentity ? [] : this.shapeImages.under(isometry)
    const image = new Int32Array(shapeOf.length)
    const imageOf = (p: number): number => {
      let first = cellImage.length
      for (let k = starts[p]; k < starts[p + 1]; k++) first = Math.min(first, cellImage[entries[k]])
      return this.find(first, shapeImage[shapeOf[p]])
    }
    const mapAt = (cell: number): void => {
      for (let p = firstPlacement[cell]; p < firstPlacement[cell + 1]; p++) {
        image[p] = isIdentity ? p : imageOf(p)
      }
    }
    for (const cell of this.cells.keys()) yield mapAt(cell)
    return image
  }
}

/** A run and a worker in the same thread share one layout, even one that is half made. */
const known = oncePer<Puzzle, { steps?: Generator<void, Layout>; layout?: Layout }>(() => ({}))

/** Takes one step towards the puzzle's layout, and gives the layout once it is whole. */
export function layOutFurther(puzzle: Puzzle): Layout | undefined {
  const state = known(puzzle)
  if (state.layout) return state.layout
  const steps = state.steps ?? Layout.inSteps(puzzle)
  // If the puzzle is refused, the next call starts afresh and is refused too.
  state.steps = undefined
  const step = steps.next()
  if (step.done) state.layout = step.value
  else state.steps = steps
  return state.layout
}

export function layoutOf(puzzle: Puzzle): Layout {
  return toEnd(() => layOutFurther(puzzle))
}
