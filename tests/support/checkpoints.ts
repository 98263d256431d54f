import { createHash } from 'node:crypto'
import { resumeRun } from '@main/runtime/checkpoints/checkpoint'
import { orderedRecords } from '@main/runtime/runs/ordered'
import { oneWorker } from './solving'

/** Searches for so many slices. */
export function searchBriefly(run, pool, slices) {
  const stop = new AbortController()
  return run.search(pool, { signal: stop.signal, onProgress: () => --slices <= 0 && stop.abort() })
}

/** Takes a checkpoint to the end of its search, and gives the run after closing it. */
export async function searched(path, job, shard?, pool = oneWorker) {
  const run = await resumeRun(path, job, { shard })
  await run.search(pool)
  run.close()
  return run
}

/** A run's counts, and a hash of its solutions in order. */
export function resultOf(run) {
  const { total, distinct, updates } = run.summary()
  const hash = createHash('sha256')
  for (const record of orderedRecords(run)) hash.update(`${record.join()};`)
  return {
    total: String(total),
    distinct: String(distinct),
    records: hash.digest('hex').slice(0, 16),
    ...(run.job.engine === 'dlx' && { updates }),
  }
}
