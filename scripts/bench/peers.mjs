import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { median, printTable, puzzlePath, solve, timed } from './timing.mjs'

/** A rival that takes longer than this is timed only once. */
export const LONG_SECONDS = 5
/** What `{limit}` stands for when all solutions are wanted. */
export const NO_LIMIT = 10n ** 18n

/** Runs a `--peer` command, with its blanks filled in. */
export function timePeer(command, { name, puzzle = puzzlePath(name), cover, limit, timeout }) {
  const filled = command
    .replaceAll('{name}', name)
    .replaceAll('{puzzle}', puzzle)
    .replaceAll('{cover}', cover)
    .replaceAll('{limit}', limit)
  // With `exec` the shell becomes the peer, so that a timeout stops the peer itself.
  return timed('sh', ['-c', `exec ${filled}`], { timeout })
}

function rivalsFor(name, cover, json, { peers, timeout }) {
  return [
    () => solve(cover, ['--count', '--workers', '1', '--engine', 'dlx'], { timeout }),
    () => timed(process.execPath, ['scripts/bench/dancing-links.mjs', json], { timeout }),
    ...peers.map(
      ({ command }) =>
        () =>
          timePeer(command, { name, cover, limit: NO_LIMIT, timeout }),
    ),
  ]
}

/** Times each puzzle on one worker against each rival, taking turns so that noise falls on all alike. */
export async function comparePeers(inside, settings) {
  const { puzzles, peers, covers, rounds, timeout } = settings
  const folder = mkdtempSync(join(tmpdir(), 'polydance-bench-'))
  const rows = []
  for (const name of puzzles) {
    const [cover, json] = [join(covers ?? folder, `${name}.dlx`), join(folder, `${name}.json`)]
    if (!covers) writeFileSync(cover, await inside.restrictedCover(puzzlePath(name)))
    writeFileSync(json, await inside.coverAsJson(cover))
    const rivals = rivalsFor(name, cover, json, settings)
    const [ours, times] = [[], rivals.map(() => [])]
    for (let round = 0; round < rounds; round++) {
      ours.push(solve(puzzlePath(name), ['--count', '--workers', '1']))
      rivals.forEach((rival, i) => {
        if (round === 0 || times[i][0] < LONG_SECONDS) times[i].push(rival().seconds)
      })
    }
    const wall = median(ours.map(({ seconds }) => seconds))
    const against = (seconds) => {
      if (Number.isNaN(seconds)) return '–'
      if (seconds === Infinity) return `over ${timeout} (over ${Math.floor(timeout / wall)}×)`
      return `${seconds.toFixed(2)} (${(seconds / wall).toFixed(1)}×)`
    }
    const search = median(ours.map(({ searchSeconds }) => searchSeconds))
    rows.push([name, wall.toFixed(2), search.toFixed(2), ...times.map(median).map(against)])
  }
  rmSync(folder, { recursive: true })
  console.log(
    'Seconds for the whole process on one core, and how many times faster Polydance is.\n',
  )
  printTable(
    [
      'Puzzle',
      'Polydance',
      'Its search',
      'Its DLX',
      'dancing-links',
      ...peers.map(({ name }) => name),
    ],
    rows,
  )
}
