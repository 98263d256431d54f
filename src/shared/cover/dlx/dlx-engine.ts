import { NO_OPTION } from '../cursor'
import type { Advance, ItemRule, Visitor } from '../engine'
import { type CoverProblem, optionCount } from '../problem'
import { StackEngine } from '../stack/stack-engine'
import { LinksKernel } from './links-kernel'

/** A node of the search tree, as DLX enters it. */
export interface Entered {
  readonly level: number
  /** The option that led here. The root has none, nor has the way that takes no further option. */
  readonly taken?: number
  /** What it branches on. Absent at a solution. */
  readonly branch?: { readonly item: number; readonly ways: number; readonly options: number[] }
}

/**
 * Algorithm DLX, which is written in `assembly`. Updates made in getting back to a cursor are not
 * counted, so the statistics of a search do not depend on how it was cut into tasks.
 */
export class DlxEngine extends StackEngine<LinksKernel['exports']> {
  /** Any earlier engine on the same kernel stops being usable. */
  constructor(
    problem: CoverProblem,
    allowed: Uint8Array,
    rule: ItemRule,
    kernel = new LinksKernel(),
  ) {
    super(kernel)
    const { itemCount, bounds, starts, entries, colours } = problem
    const links = this.stack
    const options = optionCount(problem)
    links.createItems(itemCount)
    this.setBounds(bounds)
    const flags = kernel.putBytes(allowed)
    const colourList = colours ? kernel.put(colours) : 0
    links.linkOptions(options, flags, kernel.put(starts), kernel.put(entries), colourList)
    links.prepare(itemCount, options, rule === 'first')
  }

  advance(budget: number, visit?: Visitor): Advance {
    return this.walk(budget, visit, false)
  }

  /** Enters just one node, and describes that node. */
  step(): Advance & { entered: Entered } {
    const { stack: links, kernel, depth: level } = this
    const by = level > 0 ? links.wayAt(level - 1, 0) : NO_OPTION
    const advance = this.walk(0, undefined, true)
    const item = links.enteredItem.value
    const options = [...kernel.words(links.scratch.value, links.enteredOptions.value)]
    const branch = item < 0 ? undefined : { item, ways: links.enteredWays.value, options }
    return { ...advance, entered: { level, taken: by === NO_OPTION ? undefined : by, branch } }
  }

  private walk(budget: number, visit: Visitor | undefined, watched: boolean): Advance {
    const { stack } = this
    const most = Math.min(budget, Number.MAX_SAFE_INTEGER)
    const done = this.walkBy((atRoot) => stack.walk(most, atRoot, !!visit, watched), visit)
    const reached = done.work > 0 ? stack.levelsReached.value : 0
    const counts = new Float64Array(stack.memory.buffer, stack.levelCounts.value, 2 * reached)
    const levels = []
    let nodes = 0
    for (let level = 0; level < reached; level++) {
      levels.push({ nodes: counts[2 * level], updates: counts[2 * level + 1] })
      nodes += counts[2 * level]
    }
    return { ...done, nodes, levels }
  }
}
