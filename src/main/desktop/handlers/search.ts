import { join } from 'node:path'
import { placementsOf } from '@shared/solver/solutions/records'
import { app, type BrowserWindow } from 'electron'
import { CheckpointFolder } from '../../features/search/checkpoint-folder'
import { OpenRuns } from '../../features/search/open-runs'
import type { Pool } from '../../runtime/pool/pool'
import type { Run } from '../../runtime/runs/run'
import { announce, serve } from '../bridge'
import { checkpointTickets } from '../tickets'

export interface Runs {
  /** Throws if that run has been closed or cleared. */
  run(id: number): Run
  /** Stops and saves. */
  close(): Promise<void>
}

function coverSolutions({ answers }: Run, from: number, count: number): number[][] {
  const { store, includes } = answers
  const solutions: number[][] = []
  // Without a test, the answers before `from` need not be read.
  let toSkip = includes ? from : 0
  for (let number = from - toSkip; number < store.count && solutions.length < count; number++) {
    const record = store.record(number)
    if ((includes?.(record, 0, number) ?? true) && toSkip-- <= 0) {
      solutions.push([...placementsOf(store.format, record, 0)])
    }
  }
  return solutions
}

export function serveSearch(window: BrowserWindow, pool: Pool): Runs {
  const folder = new CheckpointFolder(join(app.getPath('userData'), 'runs'))
  const runs = new OpenRuns(folder, pool, (status) =>
    announce(window, 'search', 'onStatus', status),
  )
  serve(window, 'search', {
    solve: async ({ subject, engine, goal }) => (await runs.solve(subject, engine, goal)).status(),
    find: async (key) => (await runs.find(key))?.status() ?? null,
    openCheckpoint: async (ticket) =>
      (await runs.openCheckpoint(checkpointTickets.pathOf(ticket))).status(),
    pause: (id) => runs.get(id).halt('paused'),
    resume: (id) => runs.resume(runs.get(id)),
    stop: (id) => runs.get(id).halt('stopped'),
    coverSolutions: ({ id, from, count }) => coverSolutions(runs.get(id).run, from, count),
    storedRuns: () => folder.list(),
    storedSubject: (name) => folder.subjectOf(name),
    openStored: async (name) => (await runs.openStored(name)).status(),
    clear: (names) => runs.clear(names),
  })
  return { run: (id) => runs.get(id).run, close: () => runs.close() }
}
