import type { BrowserWindow } from 'electron'
import type { DealOptions } from '../../features/challenges/dealer'
import { makeDeck, replacementCard } from '../../features/challenges/make-deck'
import type { Pool } from '../../runtime/pool/pool'
import { type OperationControl, serve } from '../bridge'

function dealOptions(seed: number, { signal, report }: OperationControl<number>): DealOptions {
  return { seed, signal, onProgress: (done, total) => report(() => done / total) }
}

export function serveChallenges(window: BrowserWindow, pool: Pool): void {
  serve(window, 'challenges', {
    make: ({ puzzle, count, seed }, control) =>
      makeDeck(puzzle, count, pool, dealOptions(seed, control)),
    replace: ({ puzzle, place, seed }, control) =>
      replacementCard(puzzle, place, pool, dealOptions(seed, control)),
  })
}
