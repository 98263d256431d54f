import { Pool } from '@main/runtime/pool/pool'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

/** A pool whose workers answer after the time that a request names. */
function watchedPool() {
  const workers = { started: 0, alive: 0 }
  const pool = new Pool(({ onReply }) => {
    workers.started++
    workers.alive++
    return {
      post: ({ milliseconds }) => setTimeout(() => onReply({ answer: null }), milliseconds),
      kill: () => workers.alive--,
    }
  }, 4)
  async function useThenRest(count, milliseconds) {
    const lent = Array.from({ length: count }, () => pool.acquire())
    for (const worker of lent) worker.call('run', { milliseconds })
    await vi.advanceTimersByTimeAsync(milliseconds)
    for (const worker of lent) pool.release(worker)
    await vi.advanceTimersByTimeAsync(600_000)
  }
  return { pool, workers, useThenRest }
}

test('idle workers are let go', async () => {
  const { workers, useThenRest } = watchedPool()
  await useThenRest(3, 10)
  expect(workers).toEqual({ started: 3, alive: 0 })
})

test('warm workers outlast a pause, and the next search starts no other', async () => {
  const { pool, workers, useThenRest } = watchedPool()
  pool.keepWarm(2)
  await useThenRest(4, 10)
  expect(workers).toEqual({ started: 4, alive: 2 })
  await useThenRest(2, 10)
  expect(workers).toEqual({ started: 4, alive: 2 })
})

test('a warm worker that has searched long is replaced, which frees its memory', async () => {
  const { pool, workers, useThenRest } = watchedPool()
  pool.keepWarm(2)
  await useThenRest(1, 5000)
  expect(workers).toEqual({ started: 3, alive: 2 })
})

test('a closed pool keeps none warm', () => {
  const { pool, workers } = watchedPool()
  pool.keepWarm(2)
  pool.close()
  pool.keepWarm(2)
  expect(workers).toEqual({ started: 2, alive: 0 })
})

test('activities have the workers between them, and each at least one', () => {
  const { pool } = watchedPool()
  const shares = []
  const parts = () => shares.map(({ workers }) => workers)
  const asTheyCome = Array.from({ length: 5 }, () => shares.push(pool.share()) && parts())
  expect(asTheyCome).toEqual([[4], [2, 2], [2, 1, 1], [1, 1, 1, 1], [1, 1, 1, 1, 1]])
  for (const share of shares.splice(0, 4)) share.leave()
  expect(parts()).toEqual([4])
})
