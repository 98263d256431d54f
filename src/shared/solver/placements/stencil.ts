import { remembered } from '../../once-per'
import { cellKey } from '../../puzzle/grids/cells'
import type { Cell } from '../../puzzle/grids/grid'

const NOT_LOOKED_UP = -2

/**
 * Lays many shapes on the board with their first cell in one place. The 2,725 shapes of the
 * octominoes have only 57 different cells among them, so each of those is looked up once.
 */
export class Stencil {
  /** The different cells of all shapes, and each shape as positions in that list. */
  private readonly offsets: Cell[] = []
  private readonly shapes: readonly Int32Array[]
  /** By offset: the number of the board's cell there, or -1 off the board. */
  private readonly numbers: Int32Array
  private readonly lookedUp: number[] = []
  private anchor: Cell = [0, 0]
  private anchorNumber = -1

  constructor(
    shapes: readonly { readonly cells: readonly Cell[] }[],
    private readonly cellNumber: (cell: Cell, anchor: Cell) => number,
  ) {
    const positions = new Map<string, number>()
    const positionOf = (cell: Cell): number =>
      remembered(positions, cellKey(cell), () => this.offsets.push(cell) - 1)
    this.shapes = shapes.map(({ cells }) => Int32Array.from(cells, positionOf))
    this.numbers = new Int32Array(this.offsets.length).fill(NOT_LOOKED_UP)
  }

  moveTo(anchor: Cell, number: number): void {
    this.anchorNumber = number
    this.anchor = anchor
    for (const offset of this.lookedUp.splice(0)) this.numbers[offset] = NOT_LOOKED_UP
  }

  /** Whether the shape can start on the anchor, and then lies on the board. */
  fits(shape: number): boolean {
    const offsets = this.shapes[shape]
    // A triangle that points down cannot start on one that points up.
    if (this.numberAt(offsets[0]) !== this.anchorNumber) return false
    for (let k = 1; k < offsets.length; k++) if (this.numberAt(offsets[k]) < 0) return false
    return true
  }

  /** Writes the numbers of the cells under a shape that fits. */
  write(shape: number, target: Uint16Array, at: number): void {
    const offsets = this.shapes[shape]
    for (let k = 0; k < offsets.length; k++) target[at + k] = this.numberAt(offsets[k])
  }

  private numberAt(offset: number): number {
    if (this.numbers[offset] === NOT_LOOKED_UP) {
      this.numbers[offset] = this.cellNumber(this.offsets[offset], this.anchor)
      this.lookedUp.push(offset)
    }
    return this.numbers[offset]
  }
}
