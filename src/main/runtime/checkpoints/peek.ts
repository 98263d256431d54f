// Quick looks at the start and the end of a checkpoint, however large the file.

import { statSync } from 'node:fs'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { InputError } from '@shared/input-error'
import type { Job } from '@shared/solver/search/job'
import { CheckpointFile } from './checkpoint-file'
import { ENTRY_START, type Entry, readFrame } from './format'
import { FrameReader } from './frame-reader'
import { HEAD_BYTES, lengthsIn, SIGNATURE } from './frames'

const CHUNK_BYTES = 1 << 16
/** Twice the records that a frame usually has at most. */
const MOST_BYTES_FROM_END = 64e6

/** False also for what cannot be read, and for a pipe, whose first bytes a look would use up. */
export function isCheckpoint(path: string): boolean {
  let file: CheckpointFile | undefined
  try {
    if (!statSync(path).isFile()) return false
    file = new CheckpointFile(path, false)
    return file.bytesAt(0, SIGNATURE.length).equals(SIGNATURE)
  } catch {
    return false
  } finally {
    file?.close()
  }
}

export async function jobIn(path: string): Promise<Job> {
  const file = new CheckpointFile(path, false)
  try {
    const reader = new FrameReader(file)
    const first = await reader.frames().next()
    const header = !first.done && readFrame(first.value.text)
    if (header && 'job' in header) return header.job
    const state = reader.damageAt === undefined ? 'empty' : 'damaged from its start'
    throw new InputError(`this checkpoint is ${state}`)
  } finally {
    file.close()
  }
}

/** The entry whose text begins here, unless its frame is cut short or these bytes are no entry. */
function entryAt(file: CheckpointFile, position: number): Entry | undefined {
  try {
    const { textBytes, bytes } = lengthsIn(file.bytesAt(position - HEAD_BYTES, HEAD_BYTES))
    if (position + textBytes + bytes > file.size) return undefined
    return readFrame(file.bytesAt(position, textBytes).toString()) as Entry
  } catch {
    return undefined
  }
}

/** Looks back from the file's end. No digest is checked, so opening the file may still find damage. */
export async function lastEntryIn(path: string): Promise<Entry | undefined> {
  const file = new CheckpointFile(path, false)
  try {
    const least = Math.max(0, file.size - MOST_BYTES_FROM_END)
    for (let end = file.size; end > least; end -= CHUNK_BYTES - ENTRY_START.length) {
      const from = Math.max(0, end - CHUNK_BYTES)
      const bytes = file.bytesAt(from, end - from)
      for (let i = bytes.length; i > 0 && (i = bytes.lastIndexOf(ENTRY_START, i - 1)) >= 0;) {
        const entry = entryAt(file, from + i)
        if (entry) return entry
      }
      await nextTurn()
    }
    return undefined
  } finally {
    file.close()
  }
}
