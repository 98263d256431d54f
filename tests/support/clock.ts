// Ways to keep the machine's speed out of a test. Each lasts until the test ends.

import * as patience from '@main/runtime/pool/patience'
import { onTestFinished, vi } from 'vitest'

const { within } = patience

/** The product's own limits of a few seconds are never reached. */
export function liftTimeLimits() {
  const spy = vi
    .spyOn(patience, 'within')
    .mockImplementation((_, outer, work) => within(Infinity, outer, work))
  onTestFinished(() => spy.mockRestore())
}

/** `performance.now` moves on by so much each time that it is read, and not otherwise. */
export function stepClock(milliseconds) {
  let now = performance.now()
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => (now += milliseconds))
  onTestFinished(() => spy.mockRestore())
}
