import { hashFraction, placementsOf, type RecordFormat, type Words } from './records'

/** Recognises records. A class of solutions has the same record whichever search has found it. */
export class RecordSet {
  /** Most records that are not in the set are ruled out by their hash alone. */
  private readonly hashes = new Set<number>()
  private readonly keys = new Set<string>()

  constructor(private readonly format: RecordFormat) {}

  has(words: Words, at: number): boolean {
    return this.hashes.has(hashFraction(words, at)) && this.keys.has(this.keyOf(words, at))
  }

  /** Returns whether the record is new. */
  add(words: Words, at: number): boolean {
    this.hashes.add(hashFraction(words, at))
    return this.keys.size < this.keys.add(this.keyOf(words, at)).size
  }

  private keyOf(words: Words, at: number): string {
    return placementsOf(this.format, words, at).join()
  }
}
