import { isMirror } from '../../puzzle/symmetries'
import type { Layout, LayoutSymmetry } from '../placements/layout'
import type { Orienter } from './orienter'
import type { SearchedBranches } from './searched-branches'
import { SymmetryList } from './symmetry-list'

/**
 * Looks at one solution's images under the board's symmetries.
 *
 * A search meets a class of solutions at least once, and perhaps several times. Its *representative*
 * is the member with the least hash among those that the search's branches allow. That is decided
 * from the solution alone, so workers share nothing; and since a hash owes nothing to the order of
 * the search, representatives come as early as any other solutions.
 */
export class Images {
  /** The solution: its pins, then its other placements. */
  readonly placements: Int32Array
  count = 0
  /** The symmetries whose image is a solution too. */
  readonly legal: SymmetryList
  /** The symmetries that leave the picture unchanged. */
  readonly stabiliser: SymmetryList
  mirroredPieces = 0
  readonly hashes: Uint32Array

  /** By placement: the number of the last solution that had it. */
  private readonly marks: Float64Array
  private solutionNumber = 0
  private readonly isMirror: readonly boolean[]
  /** By kind: its copies in an image. */
  private readonly copies: Int32Array

  /**
   * `alwaysLegal` marks the symmetries of the whole puzzle, whose images need no check. Without
   * `searched`, as for the beam search, whichever solution is met stands for its class.
   */
  constructor(
    private readonly layout: Layout,
    private readonly orienter: Orienter,
    private readonly alwaysLegal: readonly boolean[],
    private readonly searched?: SearchedBranches,
  ) {
    this.placements = new Int32Array(layout.cells.length + layout.pins.length)
    this.placements.set(layout.pins)
    this.legal = new SymmetryList(layout.symmetries.length)
    this.stabiliser = new SymmetryList(layout.symmetries.length)
    this.isMirror = layout.symmetries.map(isMirror)
    this.hashes = new Uint32Array(layout.symmetries.length)
    this.marks = new Float64Array(layout.placementCount)
    this.copies = new Int32Array(layout.kinds.length)
  }

  /**
   * Takes up a solution, and tells whether it is its class's representative. It comes as a full
   * search's options, or else as its placements without the pins.
   */
  examine(solution: Int32Array): boolean {
    const { placements, marks, hashes, searched } = this
    const { symmetries, pins } = this.layout
    if (!searched) placements.set(solution, pins.length)
    const count = searched ? searched.read(solution, placements) : pins.length + solution.length
    this.count = count
    const mark = ++this.solutionNumber
    for (let i = 0; i < count; i++) marks[placements[i]] = mark

    this.legal.reset()
    this.stabiliser.reset()
    this.mirroredPieces = 0
    hashes[0] = this.orienter.hash(placements, 0, count, 0)
    for (let g = 1; g < symmetries.length; g++) {
      const { placementImage } = symmetries[g]
      let unchanged = 0
      for (let i = 0; i < count; i++) {
        const image = placementImage[placements[i]]
        if (image >= 0 && marks[image] === mark) unchanged++
      }
      if (this.isMirror[g]) this.mirroredPieces = Math.max(this.mirroredPieces, unchanged)
      if (unchanged === count) this.stabiliser.add(g)
      if (!this.alwaysLegal[g] && !this.isLegal(symmetries[g])) continue
      this.legal.add(g)
      hashes[g] = this.orienter.hash(placements, 0, count, g)
      const isEarlier = unchanged < count && this.precedes(g, 0)
      if (isEarlier && searched?.allow(symmetries[g], placements, count)) return false
    }
    return true
  }

  /** Whether the image under g comes strictly before that under h: by hash, then by placements. */
  precedes(g: number, h: number): boolean {
    if (this.hashes[g] !== this.hashes[h]) return this.hashes[g] < this.hashes[h]
    const [a, b] = [g, h].map((each) => {
      const { placementImage } = this.layout.symmetries[each]
      return this.placements
        .slice(0, this.count)
        .map((p) => placementImage[p])
        .sort()
    })
    const differing = a.findIndex((p, i) => p !== b[i])
    return differing >= 0 && a[differing] < b[differing]
  }

  /** An image is legal when its pieces may lie so, include the pins, and come in the right numbers. */
  private isLegal({ placementImage }: LayoutSymmetry): boolean {
    const { pins, kinds, kindOf } = this.layout
    const copies = this.copies.fill(0)
    let pinsMet = 0
    for (let i = 0; i < this.count; i++) {
      const image = placementImage[this.placements[i]]
      if (image < 0) return false
      if (pins.includes(image)) pinsMet++
      copies[kindOf[image]]++
    }
    return (
      pinsMet === pins.length &&
      kinds.every(({ min, max }, kind) => min <= copies[kind] && copies[kind] <= max)
    )
  }
}
