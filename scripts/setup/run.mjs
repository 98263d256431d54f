import { spawnSync } from 'node:child_process'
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
