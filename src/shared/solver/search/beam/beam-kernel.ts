import bytes from 'virtual:beam'
import { type Global, type Heap, WasmInstance } from '../../../cover/kernel/wasm-instance'

/** What assembly/index.ts exports, less the variables that `assign` sets. Addresses are in bytes. */
interface BeamExports extends Heap {
  prepare(largestPocket: number): void
  begin(seed: number, narrow: number, wide: number, endCells: number): void
  countPlaces(kind: number, most: number): number
  placeAtRandom(kind: number): void
  advance(untilWork: number): number
  countHolders(): void
  traceSolution(index: number, target: number): number
  readonly work: Global
}

/** What `advance` returns. */
export const OUTCOME = { paused: 0, died: 1, solved: 2 } as const

/** The words of `Kind` in assembly/board.ts. Those from `spread` on are floats. */
export const KIND = {
  size: 0,
  area: 1,
  copies: 2,
  spareCopies: 3,
  spread: 4,
  price: 5,
  sparePrice: 6,
  held: 7,
  words: 8,
} as const

/** One instance of the beam search's WebAssembly. It holds one puzzle. */
export class BeamKernel extends WasmInstance<BeamExports> {
  constructor() {
    super(bytes)
  }
}
