// A run stores one record for each distinct solution. A *row* of the gallery is a record and one of
// its legal images, so "up to rotation" and "all" need no new search. A row is tested and ranked in
// place, through the orienter's tables; only the few that are shown are ever made.

import { InputError } from '../../input-error'
import { Measurer } from '../../puzzle/measurer'
import { kindsInContact, LEVEL, type Measure, measuresOn, PIECE_COUNT } from '../../puzzle/measures'
import type { Puzzle } from '../../puzzle/puzzle'
import type { Solution } from '../../puzzle/solution'
import type { Layout } from '../../solver/placements/layout'
import { keyLimit } from '../../solver/solutions/order'
import { Orienter } from '../../solver/solutions/orienter'
import {
  allocateRecords,
  FIELD,
  hashFraction,
  joinCount,
  type RecordFormat,
  setHas,
  type Words,
} from '../../solver/solutions/records'
import { unpackSolution } from '../../solver/solutions/unpack'

/**
 * The most symmetries that a board can have. The row for record 7 under symmetry 3 has the number
 * 7 × ROWS_PER_RECORD + 3.
 */
export const ROWS_PER_RECORD = 48

/**
 * Something about the image under symmetry g of the record that starts at `at`. Records have no room
 * for a level, which is looked up by the record's `number`.
 */
export type OfRow<Value> = (words: Words, at: number, g: number, number?: number) => Value

/** A row's rank: the highest comes first. */
export type Ranker = (words: Words, at: number, g: number, row: number) => number

/** What the records of one run mean as rows. */
export class Rows {
  readonly orienter: Orienter
  /** No score or measure reaches this, except a level. */
  readonly scoreLimit: number
  private measurer: Measurer | undefined

  constructor(
    readonly layout: Layout,
    readonly format: RecordFormat,
    /** By a record's number: its level, where that is known. */
    private readonly levelAt?: (number: number) => number | null | undefined,
  ) {
    this.orienter = new Orienter(layout, format)
    this.scoreLimit = Math.max(joinCount(layout), layout.cells.length) + 1
  }

  /**
   * Reads a row's score for the symmetry with this id, or works out the measure with it. A level that
   * is not known is NaN, which passes no comparison.
   */
  reader(id: string): OfRow<number> {
    const slots = this.slotsOf(id)
    if (slots) return (words, at, g) => words[at + slots[g]]
    const { levelAt } = this
    if (id === LEVEL.id && levelAt) return (_words, _at, _g, number = 0) => levelAt(number) ?? NaN
    const measure = measuresOn(this.layout.grid).find((each) => each.id === id)
    if (measure) return this.measureReader(measure)
    const pair = kindsInContact(id)
    if (pair) return this.contactReader(...pair)
    throw new InputError(`This puzzle has no score or measure called "${id}".`)
  }

  /** By a row's symmetry: the word of its record that holds this quantity, if one does. */
  slotsOf(id: string): Int32Array | undefined {
    const { slots } = this.orienter
    if (id === PIECE_COUNT.id) return Int32Array.from(slots, () => FIELD.pieceCount)
    const scored = this.layout.symmetries.findIndex((each) => each.id === id)
    return scored < 0 ? undefined : Int32Array.from(slots, (each) => each[scored])
  }

  /** Records have no room for measures, so they are worked out from the placements. */
  measuring(words: Words, at: number): Measurer {
    const { grid, cells, starts, entries } = this.layout
    const measurer = (this.measurer ??= new Measurer(grid, cells))
    const owners = measurer.owners.fill(0)
    const first = at + this.format.placements
    const count = (measurer.pieceCount = words[at + FIELD.pieceCount])
    for (let piece = 0; piece < count; piece++) {
      const p = words[first + piece]
      for (let k = starts[p]; k < starts[p + 1]; k++) owners[entries[k]] = piece + 1
    }
    return measurer
  }

  private measureReader({ id, of }: Measure): OfRow<number> {
    return (words, at) => {
      const value = of(this.measuring(words, at))
      if (value !== null) return value
      throw new InputError(`A solution has too many pieces for its "${id}" to be worked out.`)
    }
  }

  /** A mirror may turn a piece into its twin, so contacts are those of the image. */
  private contactReader(one: number, other: number): OfRow<number> {
    const { symmetries, kindOf, cells } = this.layout
    const kinds = new Int32Array(cells.length + 1).fill(-1)
    return (words, at, g) => {
      const measurer = this.measuring(words, at)
      const { placementImage } = symmetries[g]
      for (let piece = 0; piece < measurer.pieceCount; piece++) {
        kinds[piece + 1] = kindOf[placementImage[words[at + this.format.placements + piece]]]
      }
      return measurer.contact(kinds, one, other)
    }
  }

  /** How many symmetries leave a row's picture unchanged. All images of a record have equally many. */
  private perfectReader(): OfRow<number> {
    const { setOffsets } = this.orienter
    return (words, at) => {
      let count = 0
      for (let g = 0; g < setOffsets.length; g++)
        if (setHas(setOffsets, words, at + FIELD.stabiliser, g)) count++
      return count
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
    const read = sort === 'perfect' ? this.perfectReader() : this.reader(sort)
    const aboveEveryKey = keyLimit(this.scoreLimit - 1)
    return (words, at, g, row) => {
      const value = read(words, at, g, Math.floor(row / ROWS_PER_RECORD))
      return (Number.isNaN(value) ? -1 : value) * aboveEveryKey + bySymmetry(words, at, g)
    }
  }

  /** `puzzle` gives the names. */
  unpack(puzzle: Puzzle, record: Words, g: number): Solution {
    const image = allocateRecords(this.format, 1)
    this.orienter.orient(record, 0, g, image, 0)
    return unpackSolution(puzzle, this.layout, this.format, image)
  }
}
