import { type CoverProblem, isExact, optionCount, optionsByItem } from '../../cover/problem'

/** A partial solution: the options that are taken, and those that are still possible. */
export class Position {
  private readonly optionsOf: (item: number) => Int32Array
  /** By item: how many of its options are possible. */
  readonly ways: Int32Array
  private readonly uses: Int32Array
  /** By option: how many of its items are used up. */
  private readonly blocks: Int32Array

  constructor(private readonly problem: CoverProblem) {
    this.optionsOf = optionsByItem(problem)
    this.uses = new Int32Array(problem.itemCount)
    this.ways = this.uses.map((_, item) => this.optionsOf(item).length)
    this.blocks = new Int32Array(optionCount(problem))
  }

  possible(item: number): Int32Array {
    return this.optionsOf(item).filter((option) => this.blocks[option] === 0)
  }

  /** The items that need exactly one more option. */
  openItems(): number[] {
    const { problem, uses } = this
    return [...problem.bounds.keys()].filter((item) => uses[item] === 0 && isExact(problem, item))
  }

  get isSolved(): boolean {
    return this.problem.bounds.every(({ min }, item) => this.uses[item] >= min)
  }

  /** The open item with the fewest ways, or -1 at a dead end or when nothing is open. */
  tightestItem(): number {
    const { problem, uses, ways } = this
    let best = -1
    for (let item = 0; item < problem.bounds.length; item++) {
      const needed = problem.bounds[item].min - uses[item]
      if (ways[item] < needed) return -1
      if (needed > 0 && isExact(problem, item) && (best < 0 || ways[item] < ways[best])) best = item
    }
    return best
  }

  /** Takes an option, or with -1 takes it back. */
  move(option: number, step: 1 | -1): void {
    const { bounds, starts, entries } = this.problem
    const { uses, blocks, ways } = this
    // `count + raise` is the count while the option is taken, whether it is being taken or taken back.
    // An item at its limit blocks its options, and an option with any block is not among the ways.
    const raise = Number(step > 0)
    for (let k = starts[option]; k < starts[option + 1]; k++) {
      const item = entries[k]
      const isAtLimit = uses[item] + raise === (bounds[item]?.max ?? 1)
      uses[item] += step
      if (!isAtLimit) continue
      for (const other of this.optionsOf(item)) {
        const changes = blocks[other] + raise === 1
        blocks[other] += step
        if (!changes) continue
        for (let j = starts[other]; j < starts[other + 1]; j++) ways[entries[j]] -= step
      }
    }
  }
}
