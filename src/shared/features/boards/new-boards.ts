// Grows symmetric boards at random. Each attempt picks an outline, such as a disc, a diamond or a
// rectangle, and adds the neighbouring orbit that lies deepest inside it until the area is right. Noise
// in the depths makes bays and holes. It rises while boards repeat or have too many solutions, and
// falls while they have none, so the search keeps to the most compact boards that can succeed.
// Some sets, such as the tangram, fill next to none of those. Then boards are laid from the pieces too.

import { seededRandom, shuffled } from '../../cover/random'
import { atOrigin, extent } from '../../formats/at-origin'
import { InputError } from '../../input-error'
import { checkLimit, LIMITS } from '../../limits'
import { oncePer } from '../../once-per'
import { areaStep, balanceOf, formatArea } from '../../puzzle/balance'
import { cellKey, formKey, regions, slide } from '../../puzzle/grids/cells'
import type { Cell, Grid, Point, Vector } from '../../puzzle/grids/grid'
import { gridNamed } from '../../puzzle/grids/grids'
import { cellsNear } from '../../puzzle/grids/places'
import { unitsFor } from '../../puzzle/grids/units'
import type { Piece, Puzzle } from '../../puzzle/puzzle'
import { commonMoves, sprawlOf } from './found-board'
import { groupNamed, type Orbit, type Orbits, orbitsAboutEachCentre } from './orbits'
import type { BoardSource, BoardWishes, FoundBoard, Verdict } from './search'
import { snugShape } from './snug-shape'

const BATCH = 24
/** A batch ends after growing this many cells, so that a cancel is never far away. */
const CELLS_PER_BATCH = 12_000
/** After this many attempts in a row without a new board, there is taken to be no other. */
const MOST_MISSES = 1500
/** Boards are laid from the pieces too once this many in a row have had no solution. */
const MOST_FAILURES = 96
/** Laying is for sets of up to this many copies, and costs as much as growing this many boards. */
const LAYING = { mostCopies: 20, cost: 8 }

/** The mean noise in a depth, as a share of the board's radius, and what each outcome does to it. */
const NOISE = { least: 0.02, most: 4 }
const NOISE_AFTER = { repeat: 1.01, 'too-many': 1.04, none: 0.98, undecided: 0.98, enough: 1 }
/** An outline is up to this many times as long as it is wide. */
const MOST_STRETCH = 1.8
/** Pieces in unlimited numbers get room for this many of the largest, if there is no board to go by. */
const USUAL_COPIES = 8
/** The empty columns between congruent boards. With one, sticks could still meet. */
const GAP = 2

/** The pieces' area. If that is a range: as near as can be to the present board's, or else the most. */
function areaToFill(puzzle: Puzzle): number {
  const { min, max } = balanceOf(puzzle).pieces
  if (max === 0) throw new InputError('there are no pieces to find a board for')
  if (min === max) return min
  const sizes = puzzle.pieces.flatMap(({ cells, count }) =>
    count.min === count.max ? [] : cells.length,
  )
  const present = puzzle.board.cells.length || puzzle.board.optional.length
  const fallback = max < Infinity ? max : min + USUAL_COPIES * Math.max(...sizes)
  const wanted = present > 0 && min <= present && present <= max ? present : fallback
  const step = areaStep(puzzle)
  return min + step * Math.ceil((wanted - min) / step)
}

/** The area of each of some congruent boards. Pieces to spare let the whole be a little more or less. */
function areaOfEach(puzzle: Puzzle, copies: number): number {
  const [usual, step] = [areaToFill(puzzle), areaStep(puzzle)]
  const { min, max } = balanceOf(puzzle).pieces
  const area = [0, -1, 1, -2, 2]
    .map((steps) => usual + steps * step)
    .find((each) => each >= Math.max(1, min) && each <= max && each % copies === 0)
  if (area !== undefined) return area / copies
  throw new InputError(
    `the pieces cover ${formatArea({ min, max })}, which ${copies} boards cannot share equally`,
  )
}

/** Every copy of every piece, if a board of that area needs them all and they are few enough to lay. */
function copiesToLay({ pieces }: Puzzle, area: number): Piece[] {
  const count = pieces.reduce((sum, piece) => sum + piece.count.min, 0)
  if (count > LAYING.mostCopies) return []
  const all = pieces.flatMap((piece) => new Array<Piece>(piece.count.min).fill(piece))
  return all.reduce((sum, { cells }) => sum + cells.length, 0) === area ? all : []
}

/** Copies of a board in a row, so far apart that no piece can lie on two. */
function sideBySide(puzzle: Puzzle, cells: readonly Cell[], copies: number): Cell[] {
  const span = (shape: readonly Cell[], axis: number): number => {
    const [least, greatest] = extent(shape, axis)
    return greatest - least + 1
  }
  const scattered = puzzle.pieces.filter(
    (piece) => regions(gridNamed(puzzle.grid), piece.cells).length > 1,
  )
  const reaches = scattered.map((piece) =>
    piece.cells[0].reduce((sum, _, axis) => sum + span(piece.cells, axis), 0),
  )
  const pitch = span(cells, 0) + GAP + Math.max(0, ...reaches)
  return Array.from({ length: copies }, (_, copy) =>
    cells.map((cell) => slide(cell, copy * pitch, 0)),
  ).flat()
}

export class NewBoards implements BoardSource {
  private readonly grid: Grid
  /** Of one board. */
  private readonly area: number
  private readonly copies: number
  private readonly radius: number
  private readonly centres: readonly { orbits: Orbits; starts: readonly Orbit[] }[]
  private readonly random: (bound: number) => number
  private readonly seen = new Set<string>()
  private readonly toLay: readonly Piece[]
  private failures = 0
  private attempts = 0
  private noise = NOISE.least
  private misses = 0

  constructor(
    private readonly puzzle: Puzzle,
    { symmetries, seed, unique, copies = 1 }: BoardWishes,
  ) {
    const shapes = puzzle.pieces.map(({ cells }) => cells)
    this.grid = unitsFor(gridNamed(puzzle.grid), shapes)
    if (unique && copies > 1) {
      throw new InputError(
        'congruent boards can swap their pieces, so one solution cannot be asked of them',
      )
    }
    this.copies = copies
    this.area = areaOfEach(puzzle, copies)
    checkLimit(copies * this.area, LIMITS.boardCells, 'board cells')
    this.toLay = copiesToLay(puzzle, this.area)
    this.radius = this.grid.isSolid
      ? Math.cbrt(this.area / ((4 / 3) * Math.PI))
      : Math.sqrt(this.area / this.grid.cellsAt(0, 0).length / Math.PI)
    this.random = seededRandom(seed)
    this.centres = orbitsAboutEachCentre(this.grid, groupNamed(puzzle, symmetries)).map(
      (orbits) => ({ orbits, starts: orbits.near(Math.ceil(this.radius / 2)) }),
    )
  }

  nextBatch(): FoundBoard[] | undefined {
    if (this.misses >= MOST_MISSES) return undefined
    const { grid, seen } = this
    const batch: FoundBoard[] = []
    const mayLay = this.failures >= MOST_FAILURES && this.toLay.length > 0
    for (let grown = 0; batch.length < BATCH && grown < CELLS_PER_BATCH;) {
      const lays = mayLay && ++this.attempts % BATCH > 0
      const cells = lays ? this.lay() : this.grow()
      grown += this.area * (lays ? LAYING.cost : 1)
      const isWhole = cells.length === this.area && regions(grid, cells).length === 1
      const key = isWhole ? formKey(grid, cells, commonMoves(this.puzzle)) : undefined
      if (key === undefined || seen.has(key)) {
        // Some centres never give the right area, which is no reason for more noise until all fail.
        if (key !== undefined || this.misses > BATCH) this.scaleNoise(NOISE_AFTER.repeat)
        this.misses++
        continue
      }
      seen.add(key)
      this.misses = 0
      batch.push({
        cells: sideBySide(this.puzzle, atOrigin(cells, cells, grid.isSolid), this.copies),
        sprawl: sprawlOf(grid, cells),
      })
    }
    return batch.sort((a, b) => a.sprawl - b.sprawl)
  }

  learn(verdict: Verdict): void {
    this.scaleNoise(NOISE_AFTER[verdict])
    if (this.failures < MOST_FAILURES) this.failures = verdict === 'none' ? this.failures + 1 : 0
  }

  private scaleNoise(factor: number): void {
    this.noise = Math.min(NOISE.most, Math.max(NOISE.least, factor * this.noise))
  }

  /** From 0 up to 1, and never either. */
  private share(): number {
    return (this.random(2 ** 30) + 0.5) / 2 ** 30
  }

  /** The size of a random outline in the plane that passes through a point. */
  private randomPlan(): (point: Point) => number {
    const stretch = MOST_STRETCH ** (this.share() - 0.5)
    const shape = this.random(3)
    if (shape === 2) return ({ x, y }) => Math.hypot(x * stretch, y / stretch)
    // A polygon with a side, or else a corner, in each direction of the grid.
    const sides = this.grid.isometries.filter(({ axis }) => !axis).length / 2
    const normals = Array.from(
      { length: sides },
      (_, i) => (Math.PI * (2 * i + shape)) / sides,
    ).map((angle) => ({ x: Math.cos(angle) * stretch, y: Math.sin(angle) / stretch }))
    return ({ x, y }) => Math.max(...normals.map((normal) => normal.x * x + normal.y * y))
  }

  /** The same in space. A solid stands on its plan as a prism, a double cone or a dome. */
  private randomOutline(): (place: Vector) => number {
    const plan = this.randomPlan()
    if (!this.grid.isSolid) return ([x, y]) => plan({ x, y })
    const flatness = MOST_STRETCH ** this.share()
    const combine = [Math.max, Math.hypot, (a: number, b: number) => a + b][this.random(3)]
    return ([x, y, z]) => combine(plan({ x, y }), Math.abs(z) * flatness)
  }

  /** The large pieces go first, while there is room for them. */
  private lay(): Cell[] {
    const { centre, images } = this.centres[this.random(this.centres.length)].orbits.mirrors
    const pieces = shuffled(this.toLay, this.random).sort((a, b) => b.cells.length - a.cells.length)
    const starts = cellsNear(this.grid, centre, 0)
    return snugShape(this.grid, pieces, this.random, { starts, images })
  }

  /** The cells may fall short of the area, or be in several regions. */
  private grow(): Cell[] {
    const { orbits, starts } = this.centres[this.random(this.centres.length)]
    const outline = this.randomOutline()
    const noise = 2 * this.share() * this.noise * this.radius
    const costOf = oncePer(
      ({ offsets }: Orbit) => Math.max(...offsets.map(outline)) - noise * Math.log(this.share()),
    )
    const cells = new Map<string, Cell>()
    const cheapestOf = (choices: Iterable<Orbit>): Orbit | undefined => {
      let best: Orbit | undefined
      for (const orbit of choices) {
        if (cells.size + orbit.cells.length > this.area) continue
        if (this.grid.units && orbit.cells.some((cell) => cells.has(cellKey(cell)))) continue
        if (!best || costOf(orbit) < costOf(best)) best = orbit
      }
      return best
    }
    const [taken, rim] = [new Set<Orbit>(), new Set<Orbit>()]
    for (let next = cheapestOf(starts); next; next = cheapestOf(rim)) {
      for (const cell of next.cells) cells.set(cellKey(cell), cell)
      taken.add(next)
      rim.delete(next)
      for (const each of orbits.neighbours(next)) if (!taken.has(each)) rim.add(each)
    }
    return [...cells.values()]
  }
}
