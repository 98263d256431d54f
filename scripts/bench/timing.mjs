import { spawnSync } from 'node:child_process'

export const CLI = 'out/main/cli.js'

export const puzzlePath = (name) => `resources/examples/${name}.polydance`

export function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1]
}

/**
 * Runs a program and gives its wall time and output. `seconds` is Infinity if it was stopped for
 * taking too long, and NaN if it failed.
 */
export function timed(command, args, { timeout, ...options } = {}) {
  const started = performance.now()
  const run = spawnSync(command, args, {
    timeout: timeout && 1000 * timeout,
    maxBuffer: 2 ** 30,
    killSignal: 'SIGKILL',
    ...options,
  })
  const seconds = (performance.now() - started) / 1000
  if (run.error?.code === 'ETIMEDOUT') return { seconds: Infinity }
  return { seconds: run.status === 0 ? seconds : NaN, output: run.stdout }
}

/** `polydance solve --json`: the wall time, and the fields before the solutions. */
export function solve(file, flags, options) {
  const { seconds, output } = timed(
    process.execPath,
    [CLI, 'solve', file, '--json', ...flags],
    options,
  )
  const head = output
    ?.subarray(0, 1 << 16)
    .toString()
    .split(',"solutions":[')
  return {
    seconds,
    ...(Number.isFinite(seconds) && JSON.parse(head[0] + (head.length > 1 ? '}' : ''))),
  }
}

export function shownSeconds(seconds, timeout) {
  if (Number.isNaN(seconds)) return '–'
  return seconds === Infinity ? `over ${timeout}` : seconds.toFixed(2)
}

export function printTable(header, rows) {
  const widths = header.map((_, i) => Math.max(...[header, ...rows].map((row) => row[i].length)))
  const line = (cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`
  console.log(
    [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n'),
    '\n',
  )
}
