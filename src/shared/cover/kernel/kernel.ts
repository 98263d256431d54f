import bytes from 'virtual:kernel'
import { type Global, type Heap, WasmInstance } from './wasm-instance'

/** What assembly/index.ts exports. Addresses are in bytes, and booleans come back as 0 or 1. */
export interface KernelExports extends Heap {
  freeAll(): void
  setSizes(exact: number, counters: number, items: number, options: number, bytes: number): void
  setOptions(starts: number, entries: number, allowed: number): void
  setTraps(count: number, starts: number, entries: number): void
  setJunctions(count: number, width: number, items: number, worths: number, least: number): void
  setFields(testBits: number, unitBits: number, counterLimits: number, rootState: number): void
  setBound(joins: number, ranked: number, set: number, block: number, blocks: number): void
  setLeastScores(first: number, second: number, other: number): void
  setFrontier(optionPositions: number, ownBits: number, starts: number, entries: number): void
  removeHopeless(): void
  prepare(engine: number, limbs: number): number
  isDone(): number
  seek(length: number): number
  walk(budget: number, listing: boolean): void
  writeCursor(): number
  estimate(length: number, samples: number): number
  isTotalFull(): number
  totalAddress(): number
  workDone(): number
  readonly cursor: Global
  readonly cursorCapacity: Global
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
