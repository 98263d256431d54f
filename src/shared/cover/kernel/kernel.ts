import bytes from 'virtual:kernel'
import { type Global, type Heap, WasmInstance } from './wasm-instance'

/** What assembly/index.ts exports, less the variables for `assign`. Booleans come as 0 or 1. */
interface KernelExports extends Heap {
  freeAll(): void
  endProblem(): void
  setFrontier(optionPositions: number, ownBits: number, starts: number, entries: number): void
  removeHopeless(): void
  prepare(engine: number, limbs: number): number
  isDone(): number
  seek(length: number): number
  walk(budget: number, listing: boolean): void
  writeCursor(): number
  estimate(length: number, samples: number): number
  isTotalFull(): number
  workDone(): number
  readonly cursor: Global
  readonly cursorCapacity: Global
  readonly total: Global
  readonly nodes: Global
  readonly saved: Global
  readonly solutions: Global
  readonly solutionWords: Global
}

/** What `prepare` can set up. */
export const KERNEL_ENGINES = { bitset: 0, scan: 1, frontier: 2 }

/** One instance of the WebAssembly kernel. It holds one problem, and one engine for it, at a time. */
export class Kernel extends WasmInstance<KernelExports> {
  constructor() {
    super(bytes)
  }
}
