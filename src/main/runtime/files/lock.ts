// A lock on a file is a second file beside it, which names the process that holds it. That process
// touches it every few seconds. A lock does not count once its process is gone, or, since a process
// on another machine cannot be asked, once it has gone untouched for a while. Machines' clocks
// differ, so every time here is one that the file system gave to a write.

import { randomUUID } from 'node:crypto'
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { InputError } from '@shared/input-error'
import { realPathOf } from './real-path'

export const LOCK_SUFFIX = '.lock'

const TOUCH_MILLISECONDS = 5000
const STALE_MILLISECONDS = 30_000
/** A lock is empty for a moment while it is made. */
const EMPTY_MILLISECONDS = 1000

/** The texts of the locks that this process holds. */
const held = new Set<string>()

function textOf(path: string): string {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
  // On Linux, a killed process lingers as a zombie until its parent asks after it.
  return !/\) Z /.test(textOf(`/proc/${pid}/stat`))
}

/** The time that a file would get which was written beside this one now. */
function timeBeside(path: string): number {
  const probe = `${path}.${randomUUID()}`
  try {
    writeFileSync(probe, '', { flag: 'wx' })
    const { mtimeMs } = statSync(probe)
    rmSync(probe)
    return mtimeMs
  } catch {
    return Date.now()
  }
}

/** Who holds the lock at this path, if anyone still does. */
function holderOf(path: string): string | undefined {
  const age = timeBeside(path) - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0)
  const text = textOf(path)
  if (!text) return age < EMPTY_MILLISECONDS ? 'a process that is just starting' : undefined
  const [pid, host] = text.split('\n')
  if (held.has(text)) return `process ${pid}`
  if (age > STALE_MILLISECONDS) return undefined
  if (host !== hostname()) return `process ${pid} on ${host}`
  return Number(pid) !== process.pid && isRunning(Number(pid)) ? `process ${pid}` : undefined
}

export class FileInUse extends InputError {}

export class Lock {
  private readonly path: string
  private readonly text = `${process.pid}\n${hostname()}\n${randomUUID()}\n`
  private readonly timer: NodeJS.Timeout | undefined

  /** Refuses a file that is locked. Where no lock can be written, the file stays usable without. */
  constructor(file: string) {
    this.path = realPathOf(file) + LOCK_SUFFIX
    if (!this.take()) return
    held.add(this.text)
    this.timer = setInterval(() => this.touch(), TOUCH_MILLISECONDS).unref()
  }

  /** Whether another process has taken over, as it may when this one was suspended. */
  get isLost(): boolean {
    return held.has(this.text) && ![this.text, ''].includes(textOf(this.path))
  }

  release(): void {
    clearInterval(this.timer)
    if (held.delete(this.text) && textOf(this.path) === this.text)
      rmSync(this.path, { force: true })
  }

  private take(mayClear = true): boolean {
    try {
      writeFileSync(this.path, this.text, { flag: 'wx' })
      return true
    } catch (error) {
      const exists = (error as NodeJS.ErrnoException).code === 'EEXIST'
      const holder = exists && holderOf(this.path)
      if (holder) throw new FileInUse(`another search is using it (${holder})`)
      return this.clear() && exists && mayClear && this.take(false)
    }
  }

  private clear(): boolean {
    try {
      rmSync(this.path, { force: true })
      return true
    } catch {
      return false
    }
  }

  private touch(): void {
    try {
      if (textOf(this.path) === this.text) writeFileSync(this.path, this.text, { flag: 'r+' })
    } catch {
      // Without its lock the file is still guarded: a writer checks its size before each save.
    }
  }
}
