import { spawn, spawnSync } from 'node:child_process'
import { constants, setPriority } from 'node:os'
import { fileURLToPath } from 'node:url'

// These scripts run before node_modules exists, so they import nothing but Node and each other.

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const IS_ROOT_USER = process.getuid?.() === 0

/** Ends the script with a message for whoever ran it. */
export function stop(message) {
  console.error(message)
  process.exit(1)
}

/** Runs a program in the project's folder, and ends the script if it fails. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options })
  if (error) stop(`Could not run ${program}: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
}

/** On Windows npm is a batch file, which only a shell can start. */
export function npm(args, options = {}) {
  run('npm', args, { shell: process.platform === 'win32', ...options })
}

/** With no core to spare, V8 does less work if it has one helping thread and a larger nursery. */
const ON_A_BUSY_MACHINE = '--v8-pool-size=1 --max-semi-space-size=64'

function startNpm(args, options) {
  const child = spawn('npm', args, { cwd: ROOT, shell: process.platform === 'win32', ...options })
  child.on('error', (error) => stop(`Could not run npm: ${error.message}`))
  return { child, status: new Promise((resolve) => child.on('close', resolve)) }
}

/**
 * Runs npm with the arguments `first`, and meanwhile with each of the `others` in turn, on the time
 * that the first leaves. Their output follows at the end. Ends the script if any of them fails.
 */
export async function npmTogether(first, others) {
  const statuses = [startNpm(first, { stdio: 'inherit' }).status]
  const output = []
  const env = {
    ...process.env,
    NODE_OPTIONS: `${ON_A_BUSY_MACHINE} ${process.env.NODE_OPTIONS ?? ''}`,
  }
  for (const args of others) {
    const { child, status } = startNpm(args, { stdio: 'pipe', env })
    setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL)
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => output.push(text))
    statuses.push(await status)
  }
  const hasFailed = (await Promise.all(statuses)).some((status) => status !== 0)
  process.stdout.write(Buffer.concat(output), () => hasFailed && process.exit(1))
}
