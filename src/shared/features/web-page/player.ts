import { lyingFlat } from '../../picture/loose-pieces'
import { viewOf } from '../../picture/view'
import type { Moves } from '../../puzzle/grids/cells'
import type { Cell, Point } from '../../puzzle/grids/grid'
import type { CountRange, PlacedPiece } from '../../puzzle/puzzle'
import { handleOf, type HeldPiece } from '../editor/held-piece'
import type { Hand, Table } from '../play/holding'
import { copiesLeft, entriesOn, nextLoose } from '../play/position'

/**
 * A finger cannot carry a piece to the Turn button, so a web page has a *chosen* piece: in the tray,
 * on the board, or afloat in the hand where it does not fit. As in `Hand`, fields are only replaced.
 */
export class Player {
  /** For each entry of `pieces`: how it lies in the tray. */
  shapes: readonly (readonly Cell[])[]
  /** The chosen entry in the tray, or the held piece's. */
  entry: number | undefined = undefined
  /** The chosen piece on the board. */
  laid: PlacedPiece | undefined = undefined
  /** Whether a drag or the keys steer the held piece. Otherwise it settles as soon as it fits. */
  isSteering = false
  /** A laid piece turns about one point, so that a full turn brings it back. */
  private pivot: Point | undefined = undefined

  constructor(
    private readonly table: Table,
    readonly hand: Hand,
  ) {
    const { puzzle } = table
    const view = viewOf({ grid: puzzle.grid, turned: puzzle.turned })
    this.shapes = puzzle.pieces.map((piece) => lyingFlat(view, piece))
  }

  /** For each entry: the copies in the tray. */
  get left(): CountRange[] {
    const { lying, held } = this.hand
    return copiesLeft(this.table.puzzle, held ? [...lying, held] : lying)
  }

  /** How the chosen piece may move. Undefined if none is chosen. */
  get moves(): Moves | undefined {
    const entry = this.laid ? this.entryOf(this.laid) : this.entry
    return entry === undefined ? undefined : this.table.puzzle.pieces[entry].moves
  }

  /** Whether no piece is chosen on the board or in the hand. */
  get isInTray(): boolean {
    return !this.laid && !this.hand.held
  }

  /** Chooses a laid piece, or nothing. A lifted piece stays where it came from. */
  chooseLaid(laid?: PlacedPiece, pivot?: Point): void {
    this.hand.letGo()
    this.laid = laid
    this.pivot = pivot
    this.entry = undefined
    this.isSteering = false
  }

  /** A piece that is afloat goes back to the tray. */
  chooseEntry(entry?: number): void {
    if (this.hand.held) this.hand.takeBack()
    this.chooseLaid()
    this.entry = entry
  }

  /** Takes the next loose piece in the hand, or with an empty hand first another copy of the last. */
  takeNext(step: 1 | -1): void {
    const { entry = -1, hand } = this
    const from = hand.held || entry < 0 ? entry : entry - step
    // The last solid was laid over the cursor, so the next one starts on an empty cell.
    const at = hand.grid.isSolid && !hand.held ? hand.home : hand.middle
    this.chooseEntry()
    this.entry = nextLoose(this.left, from, step)
    this.takeChosen(at)
  }

  /** Takes the chosen piece in the hand, with its handle at a point of the grid's plane. */
  takeChosen(at: Point): void {
    this.hand.pointer = at
    if (this.laid) this.lift(this.laid)
    else if (this.entry === undefined) return
    else if (!this.hand.held) this.hand.take(this.entry, this.shapes[this.entry])
    this.hand.holdAt(at)
    this.isSteering = true
  }

  lift(laid: PlacedPiece): void {
    this.chooseEntry(this.entryOf(laid))
    this.hand.lift(laid)
    this.showInTray(laid.cells)
    this.isSteering = true
  }

  /** Lays the held piece, returns it to the tray, or leaves it afloat. */
  drop(): void {
    const { middle } = this.hand
    const laid = this.hand.drop()
    this.isSteering = false
    if (laid) this.chooseLaid(laid, middle)
  }

  /** As `drop`, but a solid, which has up to 24 ways to lie, turns by itself to one that fits. */
  settle(): void {
    const { grid, landing } = this.hand
    if (grid.isSolid && landing?.fault && !landing.isAway) this.nextWay(1)
    this.drop()
  }

  /** Turns or flips the chosen piece, wherever it is. */
  change(move: (held: HeldPiece) => HeldPiece): void {
    const { hand, entry } = this
    if (!this.isInTray || entry === undefined) return this.inHand(() => hand.change(move))
    const { name: piece, moves } = this.table.puzzle.pieces[entry]
    this.showInTray(move({ piece, moves, cells: this.shapes[entry] }).cells)
  }

  /** Turns the chosen piece to the next way that fits where it is. False if there is none. */
  nextWay(step: 1 | -1): boolean {
    let isTurned = false
    if (!this.isInTray) this.inHand(() => (isTurned = this.hand.nextWay(step)))
    return isTurned
  }

  /** Has the chosen piece in the hand for an action, and lays it again unless it is being steered. */
  private inHand(action: () => void): void {
    const { hand, laid, isSteering } = this
    if (laid) this.takeChosen(this.pivot ?? handleOf(hand.grid, laid.cells))
    action()
    if (hand.held) this.showInTray(hand.held.cells)
    if (!isSteering) this.drop()
  }

  /** Returns the chosen piece to the tray. */
  takeBack(): void {
    if (this.laid) this.lift(this.laid)
    this.chooseEntry(this.entry)
  }

  private showInTray(cells: readonly Cell[]): void {
    this.shapes = this.shapes.map((shape, entry) => (entry === this.entry ? cells : shape))
  }

  private entryOf(laid: PlacedPiece): number {
    const { puzzle } = this.table
    const entries = entriesOn(puzzle, laid)
    return entries.find((entry) => puzzle.pieces[entry].name === laid.piece) ?? entries[0]
  }
}
