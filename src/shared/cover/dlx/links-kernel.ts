import bytes from 'virtual:dlx'
import { type Global, instantiateInBackground, WasmInstance } from '../kernel/wasm-instance'
import type { StackExports } from '../stack/stack-engine'

/** What assembly/index.ts exports. Addresses are in bytes, and booleans come back as 0 or 1. */
interface LinksExports extends StackExports {
  createItems(count: number): void
  linkOptions(
    count: number,
    allowed: number,
    starts: number,
    entries: number,
    colours: number,
  ): void
  prepare(items: number, options: number, leftmost: boolean): void
  walk(budget: number, atRoot: boolean, listing: boolean, watched: boolean): void
  readonly levelCounts: Global
  readonly levelsReached: Global
  readonly enteredItem: Global
  readonly enteredWays: Global
  readonly enteredOptions: Global
}

/** One instance of the dancing links. It holds one problem at a time. */
export class LinksKernel extends WasmInstance<LinksExports> {
  constructor(exports?: unknown) {
    super(bytes, exports)
  }

  /** For a page, which may not wait for WebAssembly to compile. */
  static async inBackground(): Promise<LinksKernel> {
    return new LinksKernel(await instantiateInBackground(bytes))
  }
}
