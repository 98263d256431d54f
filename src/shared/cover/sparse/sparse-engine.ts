import bytes from 'virtual:sparse'
import type { Advance, Visitor } from '../engine'
import { type Global, WasmInstance } from '../kernel/wasm-instance'
import { type CoverProblem, optionCount } from '../problem'
import { StackEngine, type StackExports } from '../stack/stack-engine'

/** What assembly/index.ts exports. Addresses are in bytes. */
interface SparseExports extends StackExports {
  createRules(count: number, primaries: number, options: number): void
  setOptions(count: number, allowed: number, entries: number): void
  setColourRule(rule: number, item: number): void
  prepare(items: number, options: number): void
  walk(budget: number, atRoot: boolean, listing: boolean): void
  readonly nodes: Global
}

/** One instance of the sparse engine's module. It holds one problem at a time. */
export class SparseKernel extends WasmInstance<SparseExports> {
  constructor() {
    super(bytes)
  }
}

/** A problem's rules, as assembly/rules.ts describes them. */
export interface Rules {
  /** Beside the problem's entries: the rule that each uses. */
  readonly uses: Int32Array
  /** The item of each rule for a colour. These are numbered on from the items. */
  readonly colouredItems: readonly number[]
}

/** The memory for the rows, and for the lists of live options along the deepest possible path. */
const MOST_BYTES = 100e6

/** Undefined if the problem is too large for the sparse engine. */
export function rulesOf(problem: CoverProblem): Rules | undefined {
  const { bounds, itemCount, entries, colours } = problem
  const uses = entries.slice()
  const colouredItems: number[] = []
  const ruleOf = new Map<number, number>()
  for (let k = 0; colours && k < entries.length; k++) {
    if (colours[k] === 0) continue
    const key = colours[k] * itemCount + entries[k]
    if (!ruleOf.has(key)) ruleOf.set(key, itemCount + colouredItems.push(entries[k]) - 1)
    uses[k] = ruleOf.get(key) ?? 0
  }
  const options = optionCount(problem)
  const mostUses = bounds.reduce((sum, { max }) => sum + max, 0)
  const depth = Math.min(options, mostUses) + bounds.length
  const rowBytes = options / 8
  const largest = Math.max((itemCount + colouredItems.length) * rowBytes, 2 * depth * rowBytes)
  return largest <= MOST_BYTES ? { uses, colouredItems } : undefined
}

/** Algorithm X on sparse bitsets, with colours and multiplicities. It is written in `assembly`. */
export class SparseEngine extends StackEngine<SparseExports> {
  /** Any earlier engine on the same kernel stops being usable. */
  constructor(
    problem: CoverProblem,
    { uses, colouredItems }: Rules,
    allowed: Uint8Array,
    kernel: SparseKernel,
  ) {
    super(kernel)
    const { itemCount, bounds, starts, entries } = problem
    const { stack } = this
    const options = optionCount(problem)
    stack.createRules(itemCount + colouredItems.length, bounds.length, options)
    this.setBounds(bounds)
    kernel.assign({ starts: kernel.put(starts), uses: kernel.put(uses) })
    stack.setOptions(options, kernel.putBytes(allowed), kernel.put(entries))
    colouredItems.forEach((item, index) => stack.setColourRule(itemCount + index, item))
    stack.prepare(itemCount, options)
  }

  advance(budget: number, visit?: Visitor): Advance {
    const done = this.walkBy((atRoot) => this.stack.walk(budget, atRoot, !!visit), visit)
    return { ...done, nodes: done.work > 0 ? this.stack.nodes.value : 0 }
  }
}
