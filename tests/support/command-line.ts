import { spawn, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll } from 'vitest'

export const CLI = resolve('out/main/cli.js')

/** Spares a test the start of threads, where another test of the same thing has them. */
export const NO_THREADS = ['--workers', '1']

export const example = (name) => resolve(`resources/examples/${name}.polydance`)

/** A folder that lasts as long as the calling file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'polydance-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** The command line runs without the tests' flags. Extra certificates would triple Node's start. */
const env = { ...process.env, NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined }

export function polydance(args, input?, cwd?) {
  return spawnSync(process.execPath, [CLI, ...args], {
    input,
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
}

export function solve(file, ...flags) {
  return JSON.parse(polydance(['solve', file, '--json', ...flags]).stdout)
}

/** Starts the command line. `ended` gives its exit status or signal, and its output. */
export function startPolydance(args) {
  const child = spawn(process.execPath, [CLI, ...args], { env })
  let stdout = ''
  child.stdout.on('data', (data) => (stdout += data))
  const ended = new Promise((done) =>
    child.on('close', (status, signal) => done({ status, signal, stdout })),
  )
  return { child, ended }
}
