import { InputError } from '@shared/input-error'
import type { Job } from '@shared/solver/search/job'
import type { RecordFormat, Words } from '@shared/solver/solutions/records'
import { nodePool } from '../runtime/pool/node-pool'
import { AllSink } from '../runtime/runs/goals/all'
import { Run } from '../runtime/runs/run'

/** The search pauses when this much waits for the reader, and goes on once all of it is read. */
const MOST_WAITING_BYTES = 1 << 22

/** Every record of a job as it is found, without storing any. The workers live as long as the loop. */
export async function* streamRecords(
  job: Job,
  signal?: AbortSignal,
  workers?: number,
): AsyncGenerator<{ record: Words; format: RecordFormat }> {
  if (workers !== undefined && !(Number.isInteger(workers) && workers >= 1)) {
    throw new InputError('workers must be a whole number from 1')
  }
  const waiting: Words[] = []
  let pause = new AbortController()
  let wake = (): void => undefined

  class StreamSink extends AllSink {
    protected override keep(records: Words): void {
      waiting.push(records)
      const bytes = waiting.reduce((sum, { byteLength }) => sum + byteLength, 0)
      if (bytes >= MOST_WAITING_BYTES) pause.abort()
      wake()
    }
  }

  const run = new Run(job, { sink: (owner) => new StreamSink(owner) })
  const pool = nodePool(workers)
  const end = (): void => {
    pause.abort()
    pool.close()
  }
  signal?.addEventListener('abort', end)
  try {
    while (!run.isComplete) {
      signal?.throwIfAborted()
      pause = new AbortController()
      let isOver = false
      const finish = (): void => {
        isOver = true
        wake()
      }
      const search = run.search(pool, { signal: pause.signal })
      search.then(finish, finish)
      while (!isOver || waiting.length > 0) {
        const batch = waiting.shift() ?? (await new Promise<void>((resolve) => (wake = resolve)))
        if (!batch) continue
        const { format } = run.store
        for (let at = 0; at < batch.length; at += format.length) {
          signal?.throwIfAborted()
          yield { record: batch.subarray(at, at + format.length), format }
        }
      }
      await search
    }
  } finally {
    signal?.removeEventListener('abort', end)
    end()
  }
}
