import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { LONG_SECONDS } from './peers.mjs'
import { CLI, median, printTable, puzzlePath, shownSeconds, timed } from './timing.mjs'

const cellsOf = (drawing) =>
  drawing
    .split('/')
    .flatMap((row, y) => [...row].flatMap((mark, x) => (mark === '#' ? [[x, y]] : [])))

/** Eight pieces on 6×6, with one cell of each row left open: 46,656 variants. */
function writeRowsPuzzle(folder) {
  const shapes = {
    P: '###/##',
    U: '###/#.#',
    L: '###/#',
    T: '###/.#',
    S: '##/.##',
    V: '##/#',
    I: '###',
    D: '##',
  }
  const cells = cellsOf(Array(6).fill('######').join('/'))
  const puzzle = {
    format: 'polydance',
    version: 1,
    grid: 'square',
    board: { cells },
    pieces: Object.entries(shapes).map(([name, drawing]) => ({ name, cells: cellsOf(drawing) })),
    sweep: Array.from({ length: 6 }, (_, row) => cells.filter(([, y]) => y === row)),
  }
  const file = join(folder, 'rows.polydance')
  writeFileSync(file, JSON.stringify(puzzle))
  return file
}

/** Times the commands that ask about a whole family of puzzles. */
export function measureFamilies({ rounds, timeout }) {
  const folder = mkdtempSync(join(tmpdir(), 'polydance-bench-'))
  const rows = writeRowsPuzzle(folder)
  const commands = {
    'The calendar’s 372 variants, counted': ['sweep', puzzlePath('calendar')],
    '46,656 variants of 6×6, solvable or not': ['sweep', rows, '--solvable'],
    '46,656 variants of 6×6, counted': ['sweep', rows],
    'The Y pentomino’s boxes up to 16×16': [
      'sizes',
      puzzlePath('y-15x15'),
      '--any-number',
      '--max',
      '16x16',
    ],
  }
  const table = Object.entries(commands).map(([name, args]) => {
    const time = () =>
      timed(process.execPath, [CLI, ...args, '--json', '--workers', '2'], { timeout }).seconds
    const times = [time()]
    while (times.length < rounds && times[0] < LONG_SECONDS) times.push(time())
    return [name, shownSeconds(median(times), timeout)]
  })
  rmSync(folder, { recursive: true })
  console.log('Seconds for a whole family, for the whole process on two workers.\n')
  printTable(['Question', 'Seconds'], table)
}
