import { EventEmitter } from 'node:events'
import { utilityPool } from '@main/desktop/utility-pool'
import { powerSaveBlocker, utilityProcess } from 'electron'
import { expect, onTestFinished, test, vi } from 'vitest'
import { example, solved } from '../../support/solving'

// The tests' Electron never emits `error`. Newer ones do, and an event with no listener would throw.
vi.mock('electron', () => ({
  powerSaveBlocker: { start: vi.fn(() => 7), stop: vi.fn() },
  utilityProcess: {
    fork: vi.fn(() => {
      const child = Object.assign(new EventEmitter(), { postMessage() {}, kill: () => true })
      setImmediate(() => {
        child.emit('error', 'FatalError', 'v8::Heap')
        child.emit('exit', 1)
      })
      return child
    }),
  },
}))

test('the computer stays awake while workers are asked for something, and no longer', () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const pool = utilityPool()
  const worker = pool.acquire()
  for (let minute = 0; minute < 3; minute++) {
    worker.call('slice', {}).catch(() => undefined)
    vi.advanceTimersByTime(50_000)
  }
  expect(powerSaveBlocker.start).toHaveBeenCalledExactlyOnceWith('prevent-app-suspension')
  expect(powerSaveBlocker.stop).not.toHaveBeenCalled()
  vi.advanceTimersByTime(20_000)
  expect(powerSaveBlocker.stop).toHaveBeenCalledExactlyOnceWith(7)
  pool.close()
})

test('a worker inherits no stream, since an installed app may have no console', () => {
  const pool = utilityPool()
  pool.acquire()
  expect(vi.mocked(utilityProcess.fork).mock.lastCall[2].stdio).toEqual(['ignore', 'pipe', 'pipe'])
  pool.close()
})

test("a utility process's fatal error fails the search with its cause", async () => {
  const pool = utilityPool()
  await expect(solved(example('scott'), 'count', {}, pool)).rejects.toThrow(
    'FatalError in v8::Heap',
  )
  pool.close()
})
