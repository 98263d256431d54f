import fs from 'node:fs'
import { InputError } from '@shared/input-error'
import { causeOf, isUnsupported } from '../files/file-error'
import { Lock } from '../files/lock'
import type { ReadAt } from '../runs/solution-store'
import { type Frame, headFor, SIGNATURE } from './frames'

const REWRITE_BYTES = 1 << 22

/** The system refused the file, which says nothing against what is in it. */
export class CannotOpen extends InputError {
  constructor(
    readonly reason: string,
    cause: unknown,
  ) {
    super(`cannot be opened: ${reason}`, { cause })
  }
}

/** An open checkpoint, to which frames are added. frames.ts describes its bytes. */
export class CheckpointFile {
  /** The size that the file has unless someone else writes to it. */
  size: number
  /** Why the last flush failed, if it did. */
  flushError: unknown
  private readonly descriptor: number
  private readonly lock: Lock | undefined
  /** The end of the last whole frame, and of the last that is known to be on the disk. */
  private end = 0
  private flushedEnd = 0
  private flushing = Promise.resolve()
  private isClosed = false

  /** A file that is opened for writing is created if it is missing, and locked. */
  constructor(path: string, writable: boolean) {
    try {
      if (writable) fs.closeSync(fs.openSync(path, 'a'))
      if (writable) this.lock = new Lock(path)
      this.descriptor = fs.openSync(path, writable ? 'r+' : 'r')
    } catch (error) {
      this.lock?.release()
      if (error instanceof InputError) throw error
      const missing = writable ? 'its folder does not exist' : 'there is no such file'
      throw new CannotOpen(causeOf(error, missing), error)
    }
    this.size = fs.fstatSync(this.descriptor).size
  }

  readonly readAt: ReadAt = (bytes, position) => {
    for (let done = 0; done < bytes.length;) {
      const read = fs.readSync(this.descriptor, bytes, done, bytes.length - done, position + done)
      if (read === 0) throw new Error('The stored run has been cut short by another program')
      done += read
    }
  }

  bytesAt(position: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length)
    this.readAt(bytes, position)
    return bytes
  }

  /** The next frame is written after this many bytes, and replaces whatever follows them. */
  keep(bytes: number): void {
    this.end = this.flushedEnd = bytes
  }

  /** Writes a frame after the last whole one. If that fails, the next try starts at the same place. */
  append(text: string, data: readonly Uint8Array[] = []): Frame {
    if (fs.fstatSync(this.descriptor).size !== this.size || this.lock?.isLost) {
      throw new Error('another search is writing to the same file')
    }
    const textBytes = Buffer.from(text)
    const start = [...(this.end === 0 ? [SIGNATURE] : []), headFor(textBytes, data), textBytes]
    let position = this.end
    try {
      if (this.size > this.end) fs.ftruncateSync(this.descriptor, this.end)
      for (const part of [Buffer.concat(start), ...data]) position = this.write(part, position)
    } finally {
      this.size = fs.fstatSync(this.descriptor).size
    }
    this.end = position
    const bytes = data.reduce((sum, part) => sum + part.length, 0)
    return { text, position: position - bytes, bytes }
  }

  /** Starts a flush, so that a power cut loses little, and does not wait. A failure sets `flushError`. */
  flushInBackground(): void {
    if (this.flushError) return this.flush()
    const { descriptor, end } = this
    this.flushing = this.flushing.then(async () => {
      const error = await new Promise((done) => fs.fdatasync(descriptor, done))
      if (!this.flushError) this.noteFlush(end, error)
    })
  }

  /** Waits until all that was appended is on the disk. A failure sets `flushError`. */
  flush(): void {
    try {
      // After a failed flush the system takes those bytes for written, so they are written again.
      for (let at = this.flushedEnd; this.flushError && at < this.end;) {
        at = this.write(this.bytesAt(at, Math.min(REWRITE_BYTES, this.end - at)), at)
      }
      fs.fdatasyncSync(this.descriptor)
      this.noteFlush(this.end, undefined)
    } catch (error) {
      this.noteFlush(this.end, error)
    }
  }

  close(): void {
    if (this.isClosed) return
    this.isClosed = true
    this.lock?.release()
    void this.flushing.then(() => fs.closeSync(this.descriptor))
  }

  private noteFlush(end: number, error: unknown): void {
    const hasFailed = error && !isUnsupported(error)
    this.flushError = hasFailed ? error : undefined
    if (!hasFailed) this.flushedEnd = Math.max(this.flushedEnd, end)
  }

  /** Returns where the bytes end. */
  private write(bytes: Uint8Array, position: number): number {
    for (let done = 0; done < bytes.length;) {
      done += fs.writeSync(this.descriptor, bytes, done, bytes.length - done, position + done)
    }
    return position + bytes.length
  }
}
