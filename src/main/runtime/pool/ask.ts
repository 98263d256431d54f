import { setImmediate as nextTurn } from 'node:timers/promises'
import type { WorkerCalls } from '@shared/solver/search/worker'
import { type Pool, WorkerDied } from './pool'

const MOST_DEATHS = 3

/** Makes one call that needs no earlier one, on any worker. If that dies, another gets the call. */
export async function ask<
  Type extends 'trial' | 'variants' | 'difficulty' | 'reasoning' | 'takeApart' | 'moves',
>(
  pool: Pool,
  type: Type,
  request: WorkerCalls[Type]['request'],
  signal: AbortSignal,
): Promise<WorkerCalls[Type]['answer']> {
  for (let deaths = 1; ; deaths++) {
    signal.throwIfAborted()
    const worker = pool.acquire()
    let giveUp = (): void => undefined
    try {
      return await new Promise((resolve, reject) => {
        giveUp = () => reject(signal.reason)
        signal.addEventListener('abort', giveUp)
        worker.call(type, request).then(resolve, reject)
      })
    } catch (error) {
      if (!(error instanceof WorkerDied) || deaths === MOST_DEATHS) throw error
    } finally {
      signal.removeEventListener('abort', giveUp)
      pool.release(worker)
      // A released worker is idle only after this turn, and the next call should find it.
      await nextTurn()
    }
  }
}
