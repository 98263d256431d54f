import { type CoverProblem, optionCount } from '../problem'

/** More than any item can be covered, and still a 32-bit number. */
const UNLIMITED = 2 ** 30

/**
 * The dancing links of Knuth's paper, with the colours and multiplicities of his later programs.
 *
 * Nodes are positions in `up`, `down` and `top`. The first `itemCount` are the items' headers. Then
 * come the options, each a run of nodes with a *spacer* on either side. A node's `top` is its item,
 * and it hangs in that item's circular list. A spacer's `top` is ~k when option k follows it; its
 * `up` is the first node of the option before it, and its `down` the last of the option after it.
 *
 * The primary items that are still to cover form one more circular list, through `root`.
 *
 * A node that leaves a list keeps its own links, so it can put itself back, provided that every
 * operation is undone in exactly the reverse order. Each stands beside its inverse below.
 */
export class Links {
  /** Removals from a list so far: one for a header, and one for each node hidden. */
  updates = 0
  readonly root: number
  readonly right: Int32Array
  readonly down: Int32Array
  /** The options in each item's list. */
  readonly length: Int32Array
  /** How many more times each primary item must be covered; negative once that is met. */
  readonly need: Int32Array
  /** How many more times it may be. */
  readonly room: Int32Array

  private readonly left: Int32Array
  private readonly up: Int32Array
  private readonly top: Int32Array
  /** 0 for none, and -1 on a node whose colour its item has already been given. */
  private readonly colour: Int32Array | undefined

  constructor(problem: CoverProblem, allowed: Uint8Array) {
    const { itemCount, bounds, starts, entries, colours } = problem
    const size = itemCount + entries.length + optionCount(problem) + 1
    const up = (this.up = new Int32Array(size))
    const down = (this.down = new Int32Array(size))
    const top = (this.top = new Int32Array(size))
    this.colour = colours && new Int32Array(size)
    this.length = new Int32Array(itemCount)
    this.need = Int32Array.from(bounds, ({ min }) => Math.min(min, UNLIMITED))
    this.room = Int32Array.from(bounds, ({ max }) => Math.min(max, UNLIMITED))

    this.root = itemCount
    this.left = Int32Array.from({ length: itemCount + 1 }, (_, item) => item)
    this.right = this.left.slice()
    for (let item = 0; item < itemCount; item++) up[item] = down[item] = item
    for (let item = 0; item < bounds.length; item++) {
      this.left[item] = this.left[this.root]
      this.right[item] = this.root
      this.restoreItem(item)
    }

    let spacer = itemCount
    for (let option = 0; option < allowed.length; option++) {
      if (!allowed[option]) continue
      let node = spacer
      for (let k = starts[option]; k < starts[option + 1]; k++) {
        const item = (top[++node] = entries[k])
        if (this.colour && colours) this.colour[node] = colours[k]
        up[node] = up[item]
        down[node] = item
        down[up[item]] = up[item] = node
        this.length[item]++
      }
      top[spacer] = ~option
      down[spacer] = node
      up[node + 1] = spacer + 1
      spacer = node + 1
    }
    top[spacer] = -1
  }

  optionOf(node: number): number {
    while (this.top[node] >= 0) node--
    return ~this.top[node]
  }

  removeItem(item: number): void {
    this.right[this.left[item]] = this.right[item]
    this.left[this.right[item]] = this.left[item]
    this.updates++
  }

  restoreItem(item: number): void {
    this.right[this.left[item]] = item
    this.left[this.right[item]] = item
  }

  /** Takes the other nodes of this node's option out of their lists. */
  private hide(node: number): void {
    const { up, down, top, length, colour } = this
    let hidden = 0
    for (let other = node + 1; other !== node;) {
      const item = top[other]
      if (item < 0) {
        other = up[other]
        continue
      }
      if (colour === undefined || colour[other] >= 0) {
        down[up[other]] = down[other]
        up[down[other]] = up[other]
        length[item]--
        hidden++
      }
      other++
    }
    this.updates += hidden
  }

  private unhide(node: number): void {
    const { up, down, top, length, colour } = this
    for (let other = node - 1; other !== node;) {
      const item = top[other]
      if (item < 0) {
        other = down[other]
        continue
      }
      if (colour === undefined || colour[other] >= 0) {
        down[up[other]] = other
        up[down[other]] = other
        length[item]++
      }
      other--
    }
  }

  /** Takes an item away, and its options out of all other lists. Its own list stays whole. */
  cover(item: number): void {
    this.removeItem(item)
    for (let node = this.down[item]; node !== item; node = this.down[node]) this.hide(node)
  }

  uncover(item: number): void {
    for (let node = this.up[item]; node !== item; node = this.up[node]) this.unhide(node)
    this.restoreItem(item)
  }

  /** Gives an item the colour of this node: options that want another go. */
  private purify(node: number, colour: Int32Array): void {
    const item = this.top[node]
    for (let other = this.down[item]; other !== item; other = this.down[other]) {
      if (colour[other] === colour[node]) colour[other] = -1
      else this.hide(other)
    }
  }

  private unpurify(node: number, colour: Int32Array): void {
    const item = this.top[node]
    for (let other = this.up[item]; other !== item; other = this.up[other]) {
      if (colour[other] < 0) colour[other] = colour[node]
      else this.unhide(other)
    }
  }

  /** Takes an option out of every list, that of this node included, while its item stays. */
  withdraw(node: number): void {
    this.hide(node)
    this.down[this.up[node]] = this.down[node]
    this.up[this.down[node]] = this.up[node]
    this.length[this.top[node]]--
    this.updates++
  }

  reinstate(node: number): void {
    this.down[this.up[node]] = node
    this.up[this.down[node]] = node
    this.length[this.top[node]]++
    this.unhide(node)
  }

  /** Uses the other items of this node's option, going round to the right as the paper does. */
  commit(node: number): void {
    const { top, colour, need, room } = this
    for (let other = node + 1; other !== node;) {
      const item = top[other]
      if (item < 0) {
        other = this.up[other]
        continue
      }
      if (item < room.length) {
        need[item]--
        if (--room[item] === 0) this.cover(item)
      } else if (colour === undefined || colour[other] === 0) this.cover(item)
      else if (colour[other] > 0) this.purify(other, colour)
      other++
    }
  }

  uncommit(node: number): void {
    const { top, colour, need, room } = this
    for (let other = node - 1; other !== node;) {
      const item = top[other]
      if (item < 0) {
        other = this.down[other]
        continue
      }
      if (item < room.length) {
        need[item]++
        if (room[item]++ === 0) this.uncover(item)
      } else if (colour === undefined || colour[other] === 0) this.uncover(item)
      else if (colour[other] > 0) this.unpurify(other, colour)
      other--
    }
  }
}
