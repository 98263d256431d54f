// A run stores one record for each distinct solution. A *row* of the gallery is a record and one of
// its legal images, so "up to rotation" and "all" need no new search. A row is tested and ranked in
// place, through the orienter's tables; only the few that are shown are ever made.

import { InputError } from '../../input-error'
import { type Measure, Measurer, measuresOn } from '../../puzzle/measures'
import type { Puzzle } from '../../puzzle/puzzle'
import type { Solution } from '../../puzzle/solution'
import type { Layout } from '../../solver/placements/layout'
import { Orienter } from '../../solver/solutions/orienter'
import {
  allocateRecords,
  FIELD,
  hashFraction,
  joinCount,
  type RecordFormat,
  type Words,
} from '../../solver/solutions/records'
import { unpackSolution } from '../../solver/solutions/unpack'

/**
 * The most symmetries that a board can have. The row for record 7 under symmetry 3 has the number
 * 7 × ROWS_PER_RECORD + 3.
 */
export const ROWS_PER_RECORD = 12

/** Something about the image under symmetry g of the record that starts at `at`. */
export type OfRow<Value> = (words: Words, at: number, g: number) => Value

/** A row's rank: the highest comes first. */
export type Ranker = (words: Words, at: number, g: number, row: number) => number

/** What the records of one run mean as rows. */
export class Rows {
  readonly orienter: Orienter
  /** No score or measure reaches this. */
  readonly scoreLimit: number

  constructor(
    readonly layout: Layout,
    readonly format: RecordFormat,
  ) {
    this.orienter = new Orienter(layout, format)
    this.scoreLimit = joinCount(layout) + 1
  }

  /** Reads a row's score for the symmetry with this id, or works out the measure with it. */
  reader(id: string): OfRow<number> {
    const measure = measuresOn(this.layout.grid).find((each) => each.id === id)
    if (measure) return this.measureReader(measure)
    const scored = this.layout.symmetries.findIndex((each) => each.id === id)
    if (scored < 0) throw new InputError(`The board has no symmetry called "${id}".`)
    const slots = Int32Array.from(this.orienter.slots, (each) => each[scored])
    return (words, at, g) => words[at + slots[g]]
  }

  /** Records have no room for measures, so they are worked out from the placements. */
  private measureReader({ id }: Measure): OfRow<number> {
    const { grid, cells, starts, entries } = this.layout
    const measurer = new Measurer(grid, cells)
    const { owners } = measurer
    const { placements } = this.format
    return (words, at) => {
      const count = words[at + FIELD.pieceCount]
      owners.fill(0)
      for (let piece = 0; piece < count; piece++) {
        const p = words[at + placements + piece]
        for (let k = starts[p]; k < starts[p + 1]; k++) owners[entries[k]] = piece + 1
      }
      return measurer.measure(id, count)
    }
  }

  ranker(sort: string): Ranker {
    if (sort === 'found') return (_words, _at, _g, row) => -row
    const { orienter, format } = this
    // This is `format.rank` of the image.
    const bySymmetry: OfRow<number> = (words, at, g) => {
      const key = orienter.key(words, at, orienter.slots[g])
      if (g === 0) return key + hashFraction(words, at)
      const start = at + format.placements
      return key + orienter.hash(words, start, start + words[at + FIELD.pieceCount], g) / 2 ** 32
    }
    if (sort === 'symmetry') return bySymmetry
    const read = this.reader(sort)
    const aboveEveryKey = 4 * this.scoreLimit ** 3
    return (words, at, g) => read(words, at, g) * aboveEveryKey + bySymmetry(words, at, g)
  }

  /** `puzzle` gives the names. */
  unpack(puzzle: Puzzle, record: Words, g: number): Solution {
    const image = allocateRecords(this.format, 1)
    this.orienter.orient(record, 0, g, image, 0)
    return unpackSolution(puzzle, this.layout, this.format, image)
  }
}
