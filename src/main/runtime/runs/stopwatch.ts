import type { Progress } from '@shared/solver/search/progress'

/** A start is slow, so the measured pace is blended with this long at one unit of work a nanosecond. */
const ASSUMED_MILLISECONDS = 200
/** Until the workers have started and reported, the pace would be no more than that assumption. */
const SECONDS_BEFORE_ESTIMATING = 2

/** Times a search from when it was last taken up, and predicts its end from its pace. */
export class Stopwatch {
  private readonly started = performance.now()
  private planned = this.started

  constructor(private workBefore: number) {}

  get seconds(): number {
    return (performance.now() - this.started) / 1000
  }

  /** The pace is measured afresh under a new plan. */
  notePlan(): void {
    this.planned = performance.now()
    this.workBefore = 0
  }

  secondsLeft({ tally, workLeft }: Progress): number | undefined {
    if (this.seconds < SECONDS_BEFORE_ESTIMATING) return undefined
    const milliseconds = performance.now() - this.planned + ASSUMED_MILLISECONDS
    const work = tally.work - this.workBefore + 1e6 * ASSUMED_MILLISECONDS
    return (milliseconds / 1000 / work) * workLeft
  }
}
