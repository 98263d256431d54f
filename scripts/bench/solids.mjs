import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { LONG_SECONDS, NO_LIMIT, timePeer } from './peers.mjs'
import { median, printTable, shownSeconds, solve } from './timing.mjs'

/** Each has a set, the sizes of a box, and for a set of one piece its name and count. */
const BOXES = {
  'pentominoes-2x5x6': ['pentominoes', [2, 5, 6]],
  'pentominoes-3x4x5': ['pentominoes', [3, 4, 5]],
  'y-5x5x5': ['pentominoes', [5, 5, 5], { name: 'Y', count: 25 }],
}

/** Counts the packings of boxes on one worker, against each peer. `files` are further puzzles. */
export function compareOnSolids(inside, { files, peers, rounds, timeout }) {
  const folder = mkdtempSync(join(tmpdir(), 'polydance-bench-'))
  const own = Object.entries(BOXES).map(([name, box]) => {
    const file = join(folder, `${name}.polydance`)
    writeFileSync(file, inside.boxOfCubes(...box))
    return file
  })
  const rows = [...own, ...files].map((file) => {
    const name = basename(file, '.polydance')
    const [ours, times] = [[], peers.map(() => [])]
    for (let round = 0; round < rounds; round++) {
      ours.push(solve(file, ['--count', '--workers', '1']).seconds)
      peers.forEach(({ command }, i) => {
        if (round > 0 && !(times[i][0] < LONG_SECONDS)) return
        times[i].push(timePeer(command, { name, puzzle: file, limit: NO_LIMIT, timeout }).seconds)
      })
    }
    return [name, ...[ours, ...times].map((each) => shownSeconds(median(each), timeout))]
  })
  rmSync(folder, { recursive: true })
  console.log('Seconds to count solids, for the whole process on one core.\n')
  printTable(['Puzzle', 'Polydance', ...peers.map(({ name }) => name)], rows)
}
