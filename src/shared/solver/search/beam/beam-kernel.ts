import bytes from 'virtual:beam'
import { type Heap, WasmInstance } from '../../../cover/kernel/wasm-instance'

/** What assembly/index.ts exports. Addresses are in bytes. */
interface BeamExports extends Heap {
  setBoard(
    cells: number,
    degree: number,
    neighbours: number,
    isRequired: number,
    signs: number,
    pins: number,
  ): void
  setKinds(count: number, table: number): void
  setPlacements(groups: number): void
  setClaims(points: number, starts: number, claims: number): void
  setGates(starts: number, points: number): void
  setJoints(count: number, joints: number): void
  setMirror(count: number, images: number): void
  setWeights(contactReward: number, jointReward: number, mismatchFine: number, noise: number): void
  prepare(largestPocket: number): void
  begin(seed: number, narrow: number, wide: number, endCells: number): void
  countPlaces(kind: number, most: number): number
  placeAtRandom(kind: number): void
  advance(untilWork: number): number
  countHolders(): void
  traceSolution(index: number, target: number): number
  readonly work: { readonly value: number }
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
