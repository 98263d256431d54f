import { viewOf } from '../../picture/view'
import { keySet, sortCells } from '../../puzzle/grids/cells'
import type { Cell, Grid, Point } from '../../puzzle/grids/grid'
import { cellInNextLayer } from '../../puzzle/grids/places'
import { cellToward, middleOf } from '../../puzzle/grids/plane'
import { boardCells, type PlacedPiece, type Puzzle } from '../../puzzle/puzzle'
import { Occupancy } from '../../puzzle/rules'
import { handleOf, heldBy, type HeldPiece, nextWay, nudge, waysAt } from '../editor/held-piece'
import { lander, type Landing } from './hand'
import { entriesOn, pieceOn, type Position } from './position'

/** The game that a hand plays in. */
export interface Table {
  readonly puzzle: Puzzle
  readonly position: Position
  move(next: Position): void
}

const NO_GRIP: Point = { x: 0, y: 0 }

/**
 * The player's hand. Its points are in the grid's plane. Its fields are replaced and never changed,
 * so a screen can follow it by watching just those.
 */
export class Hand {
  /** Where the mouse, the finger or the keyboard's cursor is. */
  pointer: Point
  held: HeldPiece | undefined = undefined
  /** The laid piece that the held one was. It leaves the position only when the move is made. */
  private from: PlacedPiece | undefined = undefined
  /** The piece that this hand laid last. It may have been taken back since. */
  private dropped: PlacedPiece | undefined = undefined
  /** From the pointer to the held piece's middle. */
  private grip = NO_GRIP
  /** The last lander and what it was made of, since a drag asks for a landing at every step. */
  private readonly known: { sources?: unknown[]; land?: ReturnType<typeof lander> } = {}

  constructor(private readonly table: Table) {
    this.pointer = this.home
  }

  get grid(): Grid {
    return viewOf(this.table.puzzle).grid
  }

  /** The middle of the board, or a solid's first empty cell from the bottom up. */
  get home(): Point {
    const { grid, room } = this
    const cells = boardCells(this.table.puzzle.board)
    const [first] = grid.isSolid
      ? sortCells(cells.filter((cell) => room.hasRoomAt(cell))).sort((a, b) => a[2] - b[2])
      : []
    return first ? grid.centre(first) : middleOf(grid, cells)
  }

  /** Where the held piece's handle is: its middle, or one cell of a solid. */
  get middle(): Point {
    return { x: this.pointer.x + this.grip.x, y: this.pointer.y + this.grip.y }
  }

  /** The position without the held piece. */
  get lying(): Position {
    return this.table.position.filter((laid) => laid !== this.from)
  }

  /** The laid piece under the pointer. */
  get pointedAt(): PlacedPiece | undefined {
    return pieceOn(this.lying, this.grid.cellAt(this.pointer))
  }

  /** The piece that a command is meant for: the held one, the one pointed at, or the last one laid. */
  get inReach(): HeldPiece | undefined {
    const { held, nearest } = this
    return held ?? (nearest && this.asHeld(nearest))
  }

  private get nearest(): PlacedPiece | undefined {
    const { position } = this.table
    return this.pointedAt ?? position.find((laid) => laid === this.dropped) ?? position.at(-1)
  }

  get landing(): Landing | undefined {
    const { held, known, table } = this
    if (!held) return undefined
    const sources = [table.puzzle, table.position, this.from]
    if (!known.land || sources.some((source, i) => source !== known.sources?.[i])) {
      known.sources = sources
      known.land = lander(table.puzzle, this.lying)
    }
    return known.land(held, this.middle)
  }

  /** All the ways in which the held piece fits and covers the cell under the pointer. */
  get ways(): PlacedPiece[] {
    const { grid, held } = this
    return held ? waysAt(grid, held, grid.cellAt(this.pointer), this.room) : []
  }

  private get room(): Occupancy {
    const { puzzle } = this.table
    return new Occupancy(puzzle, [...puzzle.placed, ...this.lying])
  }

  take(entry: number, cells: readonly Cell[]): void {
    const { name, moves } = this.table.puzzle.pieces[entry]
    this.letGo()
    this.held = { piece: name, cells, moves }
  }

  private asHeld(laid: PlacedPiece): HeldPiece {
    const { puzzle } = this.table
    return { ...laid, moves: puzzle.pieces[entriesOn(puzzle, laid)[0]].moves }
  }

  /** Makes sure that the piece `inReach` is held. */
  reach(): void {
    const { held, nearest } = this
    if (held || !nearest) return
    if (!this.pointedAt) this.pointer = this.grid.centre(nearest.cells[0])
    this.lift(nearest)
  }

  lift(laid: PlacedPiece): void {
    const cells = heldBy(this.grid, laid.cells, this.grid.cellAt(this.pointer))
    this.held = { ...this.asHeld(laid), cells }
    this.from = laid
    this.holdAt(this.pointer, handleOf(this.grid, cells))
  }

  /** Has the pointer at one point, and the held piece's middle at another. */
  holdAt(pointer: Point, middle = pointer): void {
    this.pointer = pointer
    // A solid's handle is always the cell under the pointer.
    this.grip = this.grid.isSolid ? NO_GRIP : { x: middle.x - pointer.x, y: middle.y - pointer.y }
  }

  change(move: (held: HeldPiece) => HeldPiece): void {
    if (this.held) this.held = move(this.held)
  }

  /** Turns the held piece to the next of its `ways`, or the one before. False if it has none. */
  nextWay(step: 1 | -1): boolean {
    const { held, landing } = this
    const way = landing && nextWay(this.ways, landing.placed, step)
    if (!held || !way) return false
    this.held = { ...held, cells: way.cells }
    this.holdAt(this.pointer, handleOf(this.grid, way.cells))
    return true
  }

  /** Moves the pointer, and any piece with it, a layer up or down. */
  climb(step: 1 | -1): void {
    const { grid } = this
    this.pointer = grid.centre(cellInNextLayer(grid, grid.cellAt(this.pointer), step))
  }

  /** Moves the piece, or else the pointer, by one step. */
  step(direction: Point): void {
    const { grid, landing } = this
    if (landing && !grid.isSolid)
      this.holdAt(middleOf(grid, nudge(grid, landing.placed.cells, direction)))
    else this.pointer = grid.centre(cellToward(grid, grid.cellAt(this.pointer), direction))
  }

  /**
   * Lays the piece and returns it as it lies, or puts it back in the tray if it is off the board. A
   * misfit stays in the hand.
   */
  drop(): PlacedPiece | undefined {
    const { landing, from, table } = this
    if (landing?.isAway) this.takeBack()
    if (!landing || landing.isAway || landing.fault) return undefined
    const { placed } = landing
    this.letGo()
    const isUnmoved = from && keySet([...from.cells, ...placed.cells]).size === placed.cells.length
    this.dropped = isUnmoved ? from : placed
    if (isUnmoved) return from
    // A piece that is moved keeps its place in the list, and with that its shade.
    const moved = table.position.map((laid) => (laid === from ? placed : laid))
    table.move(from ? moved : [...table.position, placed])
    return placed
  }

  /** Returns the held piece, or else the one pointed at, to the tray. */
  takeBack(): void {
    const taken = this.held ? this.from : this.pointedAt
    this.letGo()
    if (taken) this.table.move(this.table.position.filter((laid) => laid !== taken))
  }

  /** Leaves the piece where it came from. */
  letGo(): void {
    this.held = this.from = undefined
    this.grip = NO_GRIP
  }
}
