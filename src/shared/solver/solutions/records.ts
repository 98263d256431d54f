// A solution is sent and stored as a *record*: a fixed number of words, 16 bits wide where that is
// enough and otherwise 32. The words are the fields below, then one score for each board symmetry,
// then the placements in order, padded with zeros. The identity's score is the number of borders.
// A set of symmetries has 16 bits in its field; on a solid with more, the rest follow the scores.
// The record of a plain cover problem's solution has no scores, and options for placements.

import { type CoverProblem, optionCount } from '../../cover/problem'
import { doubled } from '../../doubled'
import type { Layout } from '../placements/layout'
import { orderKey } from './order'

export type Words = Uint16Array | Uint32Array

export const FIELD = {
  /** 16 bits each of a hash of the placements, which settles ties in symmetry order. */
  hashHigh: 0,
  hashLow: 1,
  /** For each different legal image of this solution, the bit of one symmetry that gives that image. */
  images: 2,
  /** Likewise for each image up to rotation, choosing the orientation that comes first. */
  rotationImages: 3,
  /** Bit g is set when symmetry g leaves the picture unchanged. */
  stabiliser: 4,
  /** The most pieces that one of the board's mirrors maps onto pieces. */
  mirroredPieces: 5,
  /** How many solutions this one stands for. */
  classSize: 6,
  pieceCount: 7,
  scores: 8,
} as const

const SET_FIELDS = 3
const SET_BITS = 16

/**
 * By symmetry: how far after a set's field the word with its bit comes. The three sets have their
 * second words side by side, and then their third.
 */
export function setOffsets(symmetryCount: number): Int32Array {
  const further = FIELD.scores + symmetryCount - FIELD.images
  return Int32Array.from({ length: symmetryCount }, (_, g) =>
    g < SET_BITS ? 0 : further + SET_FIELDS * (Math.floor(g / SET_BITS) - 1),
  )
}

/** Whether the set of symmetries whose field is the word `field` has g. */
export function setHas(offsets: Int32Array, words: Words, field: number, g: number): boolean {
  return ((words[field + offsets[g]] >> (g % SET_BITS)) & 1) === 1
}

export function addToSet(offsets: Int32Array, words: Words, field: number, g: number): void {
  words[field + offsets[g]] |= 1 << (g % SET_BITS)
}

export interface RecordFormat {
  /** Words in a record. */
  readonly length: number
  readonly wordBytes: 2 | 4
  /** Where the placements start. */
  readonly placements: number
  /** Its place in symmetry order: the highest comes first. */
  rank(words: Words, at: number): number
}

export function recordBytes({ length, wordBytes }: RecordFormat): number {
  return length * wordBytes
}

export function allocateRecords({ length, wordBytes }: RecordFormat, count: number): Words {
  return wordBytes === 2 ? new Uint16Array(count * length) : new Uint32Array(count * length)
}

export function bytesOf(words: Words): Uint8Array {
  return new Uint8Array(words.buffer, words.byteOffset, words.byteLength)
}

export function placementsOf(format: RecordFormat, words: Words, at: number): Words {
  const start = at + format.placements
  return words.subarray(start, start + words[at + FIELD.pieceCount])
}

/** The hash as a number from 0 up to 1. */
export function hashFraction(words: Words, at: number): number {
  return (words[at + FIELD.hashHigh] * 2 ** 16 + words[at + FIELD.hashLow]) / 2 ** 32
}

export function joinCount(layout: Layout): number {
  return layout.neighbours.reduce((sum, around) => sum + around.length, 0) / 2
}

/** The most pieces that a solution can have: as many of the smallest as the board holds. */
function mostPieces(layout: Layout): number {
  let [pieces, room] = [0, layout.cells.length]
  for (const { size, max } of [...layout.kinds].sort((a, b) => a.size - b.size)) {
    const copies = Math.min(max, Math.floor(room / size))
    pieces += copies
    room -= copies * size
  }
  return pieces
}

export function puzzleRecords(layout: Layout): RecordFormat {
  const joins = joinCount(layout)
  const { length } = layout.symmetries
  const placements = FIELD.scores + length + SET_FIELDS * (Math.ceil(length / SET_BITS) - 1)
  const key = orderKey(layout.symmetries, joins)
  const slots = layout.symmetries.map((_, g) => FIELD.scores + g)
  return {
    length: placements + mostPieces(layout),
    wordBytes: Math.max(layout.placementCount, joins) < 2 ** 16 ? 2 : 4,
    placements,
    rank: (words, at) => key(words, at, slots) + hashFraction(words, at),
  }
}

/** With no scores to go by, solutions are ranked by their first option. */
export function coverRecords(problem: CoverProblem): RecordFormat {
  const options = optionCount(problem)
  const uses = problem.bounds.reduce((sum, { max }) => sum + max, 0)
  let leanest = Infinity
  for (let option = 0; option < options; option++) {
    let primaries = 0
    for (let k = problem.starts[option]; k < problem.starts[option + 1]; k++) {
      if (problem.entries[k] < problem.bounds.length) primaries++
    }
    if (primaries > 0) leanest = Math.min(leanest, primaries)
  }
  const longest = leanest === Infinity ? 0 : Math.min(options, Math.floor(uses / leanest))
  return {
    length: FIELD.scores + Math.max(1, longest),
    wordBytes: options < 2 ** 16 ? 2 : 4,
    placements: FIELD.scores,
    rank: (words, at) => options - words[at + FIELD.scores] + hashFraction(words, at),
  }
}

/** Records gathered end to end, in memory that grows as needed. */
export class RecordBuffer {
  words: Words
  count = 0

  constructor(readonly format: RecordFormat) {
    this.words = allocateRecords(format, 16)
  }

  /** Adds a record of zeros, and returns where in `words` it starts. */
  add(): number {
    const at = this.count++ * this.format.length
    if (at === this.words.length) this.words = doubled(this.words)
    this.words.fill(0, at, at + this.format.length)
    return at
  }

  /** Empties the buffer into a copy of its own. */
  take(): Words {
    const taken = this.words.slice(0, this.count * this.format.length)
    this.count = 0
    return taken
  }
}
