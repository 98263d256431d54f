/**
 * The most steps that taking one solution apart may use, which is a few seconds' worth. A step is
 * about one look at the table of gaps. No clock is read, so every machine gives the same answer.
 */
export const MOST_STEPS = 1e9

/** Memory counts as work too, so the limit also holds a search to 125 MB of data. */
const STEPS_PER_BYTE = 8

export class OutOfWork extends Error {}

/** Counts down, and throws `OutOfWork` at the end. */
export class Work {
  constructor(private left: number) {}

  spend(steps: number): void {
    this.left -= steps
    if (this.left < 0) throw new OutOfWork()
  }

  spendBytes(bytes: number): void {
    this.spend(bytes * STEPS_PER_BYTE)
  }
}
