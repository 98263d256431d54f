/** Some of a layout's symmetries, by their numbers. It is filled again for each solution. */
export class SymmetryList {
  readonly members: Uint8Array
  count = 0

  constructor(most: number) {
    this.members = new Uint8Array(most)
  }

  add(g: number): void {
    this.members[this.count++] = g
  }

  /** Leaves only the identity, which is the first member of every group. */
  reset(): void {
    this.count = 0
    this.add(0)
  }
}
