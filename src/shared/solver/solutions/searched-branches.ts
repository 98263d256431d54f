import { allowedOptions, type Branch } from '../../cover/branches'
import type { Formulation } from '../placements/formulation'
import type { Layout, LayoutSymmetry } from '../placements/layout'

/** Reads the solutions of a full search, and knows which of their images that search meets too. */
export class SearchedBranches {
  /** By placement, `words` words: a bit for each branch that allows it. Holes come last. */
  private readonly bits: Int32Array
  private readonly words: number
  /** The cells that the last solution leaves empty, where holes are options. */
  private readonly holes: number[] = []

  constructor(
    private readonly layout: Layout,
    private readonly formulation: Formulation,
    branches: readonly Branch[],
  ) {
    const { problem, placements, holes } = formulation
    const words = (this.words = Math.ceil(branches.length / 32))
    this.bits = new Int32Array((layout.placementCount + layout.cells.length) * words)
    branches.forEach(({ keep }, branch) => {
      const allowed = allowedOptions(problem, keep)
      for (let option = 0; option < allowed.length; option++) {
        const row =
          option < placements.length
            ? placements[option]
            : layout.placementCount + holes[option - placements.length]
        this.bits[row * words + (branch >> 5)] |= allowed[option] << (branch & 31)
      }
    })
    for (const pin of layout.pins) this.bits.fill(-1, pin * words, (pin + 1) * words)
  }

  /** Writes a solution's placements after the pins, and returns their number, pins included. */
  read(options: Int32Array, placements: Int32Array): number {
    const ofOption = this.formulation.placements
    let count = this.layout.pins.length
    this.holes.length = 0
    for (let i = 0; i < options.length; i++) {
      if (options[i] < ofOption.length) placements[count++] = ofOption[options[i]]
      else this.holes.push(this.formulation.holes[options[i] - ofOption.length])
    }
    return count
  }

  /** Whether some branch allows the whole of a legal image of the solution that was last read. */
  allow(symmetry: LayoutSymmetry, placements: Int32Array, count: number): boolean {
    const { bits, words } = this
    const { placementImage, cellImage } = symmetry
    for (let word = 0; word < words; word++) {
      let branches = -1
      for (let i = 0; i < count; i++) branches &= bits[placementImage[placements[i]] * words + word]
      for (const cell of this.holes) {
        branches &= bits[(this.layout.placementCount + cellImage[cell]) * words + word]
      }
      if (branches !== 0) return true
    }
    return false
  }
}
