import { createHash } from 'node:crypto'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { InputError } from '@shared/input-error'
import type { CheckpointFile } from './checkpoint-file'
import { ENTRY_START } from './format'
import { type Frame, hasDigest, HEAD_BYTES, lengthsIn, SIGNATURE } from './frames'

const CHUNK_BYTES = 1 << 20
/** Checking a large file takes seconds, so other work gets a turn this often. */
const MILLISECONDS_AT_A_TIME = 8
/** A power cut loses whole sectors, which then read as zeros. */
const SECTOR_BYTES = 512

/** Reads a checkpoint's frames, checking each, and tells a torn last write from damage. */
export class FrameReader {
  /** The end of the last sound frame. */
  end = SIGNATURE.length
  /** Once `frames` has ended: the first byte of the first part that is damaged, if one is. */
  damageAt: number | undefined
  private readonly size: number
  private readonly chunk = Buffer.allocUnsafe(CHUNK_BYTES)
  private turnEnds = 0

  constructor(private readonly file: CheckpointFile) {
    this.size = file.size
  }

  /** The frames up to the first that is not sound. */
  async *frames(): AsyncGenerator<Frame> {
    const start = this.file.bytesAt(0, Math.min(this.size, SIGNATURE.length))
    if (!start.equals(SIGNATURE.subarray(0, start.length))) {
      if ((await this.zerosStart()) === 0) return
      if (!(await this.frameAt(this.end))) {
        throw new InputError('this is not a Polydance checkpoint; it is left as it is')
      }
      this.damageAt = 0
    }
    for (let frame; (frame = await this.frameAt(this.end));) {
      this.end = frame.position + frame.bytes
      yield frame
    }
    if (!(await this.isTornAt(this.end))) this.damageAt ??= this.end
  }

  private async frameAt(at: number): Promise<Frame | undefined> {
    if (at + HEAD_BYTES > this.size) return undefined
    const head = this.file.bytesAt(at, HEAD_BYTES)
    const { textBytes, bytes } = lengthsIn(head)
    const position = at + HEAD_BYTES + textBytes
    if (position + bytes > this.size) return undefined
    if (!hasDigest(head, await this.digest(at + HEAD_BYTES, position + bytes))) return undefined
    return { text: this.file.bytesAt(at + HEAD_BYTES, textBytes).toString(), position, bytes }
  }

  /** Whether the rest of the file is nothing, or one frame that was cut short or ends in lost sectors. */
  private async isTornAt(at: number): Promise<boolean> {
    const body = at + HEAD_BYTES
    const zeros = await this.zerosStart()
    if (zeros <= body) return true
    const head = this.file.bytesAt(at, HEAD_BYTES)
    const { textBytes, bytes } = lengthsIn(head)
    const end = body + textBytes + bytes
    // A record may well end in a few zeros.
    const lostSector = Math.ceil(zeros / SECTOR_BYTES) * SECTOR_BYTES < end
    const looksTorn = end > zeros && (end !== this.size || lostSector)
    if (!looksTorn || this.file.bytesAt(body, 1).toString() !== '{') return false
    // A damaged length looks the same, but then the frame is whole, or others follow it.
    return !(await this.hasFrameAfter(body)) && !hasDigest(head, await this.digest(body, this.size))
  }

  private async hasFrameAfter(from: number): Promise<boolean> {
    for (let at = from + 1; at < this.size; at += CHUNK_BYTES - ENTRY_START.length) {
      // Checking a frame uses the shared chunk, so this needs a copy.
      const bytes = Buffer.from(await this.read(at, this.size))
      for (let i = -1; (i = bytes.indexOf(ENTRY_START, i + 1)) >= 0;) {
        if (await this.frameAt(at + i - HEAD_BYTES)) return true
      }
    }
    return false
  }

  /** Where the zeros at the end of the file begin. */
  private async zerosStart(): Promise<number> {
    for (let end = this.size; end > 0; end -= CHUNK_BYTES) {
      const from = Math.max(0, end - CHUNK_BYTES)
      const bytes = await this.read(from, end)
      for (let i = bytes.length; i > 0; i--) if (bytes[i - 1] !== 0) return from + i
    }
    return 0
  }

  private async digest(from: number, end: number): Promise<Buffer> {
    const hash = createHash('sha256')
    for (let at = from; at < end; at += CHUNK_BYTES) hash.update(await this.read(at, end))
    return hash.digest()
  }

  /** At most a chunk of bytes, lent until the next read. */
  private async read(from: number, end: number): Promise<Buffer> {
    if (performance.now() > this.turnEnds) {
      await nextTurn()
      this.turnEnds = performance.now() + MILLISECONDS_AT_A_TIME
    }
    const bytes = this.chunk.subarray(0, Math.min(CHUNK_BYTES, end - from))
    this.file.readAt(bytes, from)
    return bytes
  }
}
