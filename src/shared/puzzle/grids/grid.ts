/** `[x, y]`; `[x, y, o]` on a flat grid with several cells to each lattice point; `[x, y, z]` on a solid. */
export type Cell = readonly number[]

/** A place in the drawing plane, where y grows downward. Sticks are 1 long, and tiles 1 wide. */
export interface Point {
  readonly x: number
  readonly y: number
}

/** A place or a direction in space: x to the right, y toward the front, and z up from the table. */
export type Vector = readonly [x: number, y: number, z: number]

/** An exact place: whole numbers along the lattice's two axes, in a unit that the grid chooses. */
export type Vertex = readonly [u: number, v: number]

/** A rotation or reflection of the grid that keeps the origin. */
export interface Isometry {
  /** Row by row: [a, b, c, d] maps (u, v) to (a·u + b·v, c·u + d·v). A solid's is 3×3, and maps cells. */
  readonly matrix: readonly number[]
  /** Whether it makes a left hand of a right hand. */
  readonly mirrored: boolean
  /** Clockwise on screen: the angle turned, or the angle from the x axis to the mirror's axis. */
  readonly degrees: number
  /**
   * Only on a solid's isometry that moves cells to other layers. That isometry turns by `degrees` about
   * this axis and then, if `mirrored`, reverses the axis. So a plain mirror faces along its axis.
   */
  readonly axis?: Vector
}

/** A family of boards. Each coordinate of their cells is from 0 to twice the largest size. */
export interface Preset {
  readonly label: string
  /** What each size measures. */
  readonly measures: readonly string[]
  holds(cell: Cell, sizes: readonly number[]): boolean
  /** The number of cells that it holds, which grows with every size. */
  area(sizes: readonly number[]): number
  /** On a solid: for each axis, a number that no cell's coordinate reaches. */
  limits?(sizes: readonly number[]): readonly number[]
}

/** A grid's own chessboard. */
export interface Shading {
  readonly count: number
  /** From 0, and below `count`. */
  shadeOf(cell: Cell): number
}

/** Where the layer `z` of a solid is drawn, after any quarter turn of the drawing. */
export interface Panel extends Point {
  readonly z: number
  readonly width: number
  readonly height: number
}

/** A solid's layers, side by side. */
export interface Layers {
  /** From the lowest layer up. */
  readonly panels: readonly Panel[]
  /** Whether the panels have free cells to draw on. */
  readonly hasRoom: boolean
  /** Whether a cell lies on a panel. */
  shows(cell: Cell): boolean
  /** All the cells that lie on panels. */
  cells(): Cell[]
}

/**
 * All that the rest of the program knows about a grid. Sliding a cell keeps its `o`. What speaks of
 * the plane shows a solid from above, with its layers on top of each other unless it has `layers`.
 */
export interface Grid {
  /** As written in puzzle files. */
  readonly name: string
  readonly label: string
  /** The shape that fills the plane or space. Cells are these shapes, or their sides. */
  readonly pattern: 'Square' | 'Triangle' | 'Hex' | 'Tan' | 'Cube' | 'Ball'
  readonly isSolid: boolean
  /** Only on a solid that `inLayers` has laid out. */
  readonly layers?: Layers
  /** Whether its cells are balls, in every style. */
  readonly isRound?: boolean
  /** The ending of its polyforms' names: pent-"ominoes". */
  readonly formSuffix: string
  /** The highest order of polyforms whose whole family is within the limit on kinds of piece. */
  readonly highestOrder: { readonly free: number; readonly oneSided: number }
  /** Whether cells are areas, or segments to be stroked. */
  readonly drawnAs: 'tiles' | 'strokes'
  /** The identity, the other rotations in clockwise order, then the reflections; last, any with an axis. */
  readonly isometries: readonly Isometry[]
  /** Board shapes that the editor offers. */
  readonly presets: readonly Preset[]
  readonly shading: Shading
  /** The cells that have these coordinates. Only a solid has a z, which is 0 unless given. */
  cellsAt(x: number, y: number, z?: number): Cell[]
  /** The polyforms of order 1, where these are more than single cells. */
  readonly units?: { readonly noun: string; holding(cell: Cell): Cell[][] }
  /** Whether a piece on these cells can be turned so that it is its mirror image, on another plane. */
  turnsOver?(cells: readonly Cell[]): boolean
  transform(cell: Cell, isometry: Isometry): Cell
  /** The cells that form a join with this one. */
  neighbours(cell: Cell): Cell[]
  /** A tile's corners, clockwise on screen, or a segment's two ends. */
  vertices(cell: Cell): Vertex[]
  toPlane(vertex: Vertex): Point
  centre(cell: Cell): Point
  /** The cell's centre in space. A flat grid lies on the table. */
  place(cell: Cell): Vector
  /** The cell under, or nearest to, a point of the plane. */
  cellAt(point: Point): Cell
  /**
   * What a piece on these cells takes for itself, so that no other can cross it: lattice points
   * `[x, y]`, or numbered parts of them, `[x, y, part]`.
   */
  claims(cells: readonly Cell[]): Cell[]
}
