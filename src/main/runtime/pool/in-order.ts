import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Pool } from './pool'

/**
 * Works on as many items at once as its share of the pool has workers, and gives the results in the
 * items' order. It throws when `outer` aborts. However it ends, any unfinished work is aborted.
 */
export async function* inOrder<Item, Result>(
  items: readonly Item[],
  pool: Pool,
  outer: AbortSignal | undefined,
  work: (item: Item, signal: AbortSignal) => Promise<Result>,
): AsyncGenerator<Result> {
  const results: Promise<Result>[] = []
  const running = new Set<AbortController>()
  let isOver = false
  const stop = (): void => {
    isOver = true
    for (const each of running) each.abort()
  }

  function fillShare(): void {
    while (!isOver && results.length < items.length && running.size < share.workers) startNext()
  }

  function startNext(): void {
    const controller = new AbortController()
    running.add(controller)
    const result = work(items[results.length], controller.signal).finally(async () => {
      // A worker that was just released is idle only after this turn.
      await nextTurn()
      running.delete(controller)
      fillShare()
    })
    // A failure is thrown when the loop below comes to this result, which it may never do.
    result.catch(() => undefined)
    results.push(result)
  }

  outer?.throwIfAborted()
  outer?.addEventListener('abort', stop)
  const share = pool.share()
  try {
    fillShare()
    for (let i = 0; i < items.length; i++) {
      yield await results[i].finally(() => outer?.throwIfAborted())
      outer?.throwIfAborted()
    }
  } finally {
    outer?.removeEventListener('abort', stop)
    stop()
    share.leave()
  }
}
