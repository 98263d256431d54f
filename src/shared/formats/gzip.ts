import { Gunzip, gzipSync } from 'fflate'
import { InputError } from '../input-error'
import { checkFileSize } from './file-size'

/** Deflate packs no tighter than this, which bounds what one step can unpack to. */
const BEST_RATIO = 1032
const STEP_BYTES = 4096
/** A gzip file ends in the checksum and the size of its content, four bytes each. */
const TRAILER_BYTES = 8

function damaged(): InputError {
  return new InputError('the gzip data is damaged or cut short')
}

/** Unpacks in steps, counting, because the size that a file states may be a lie. */
function unpack(bytes: Uint8Array, statedSize: number): Uint8Array {
  const content = new Uint8Array(statedSize)
  let size = 0
  const stream = new Gunzip((chunk) => {
    if (size + chunk.length > statedSize) throw damaged()
    content.set(chunk, size)
    size += chunk.length
  })
  try {
    for (let at = 0; at < bytes.length; at += STEP_BYTES) {
      stream.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length)
    }
  } catch {
    throw damaged()
  }
  return content.subarray(0, size)
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  if (bytes.length < TRAILER_BYTES) throw damaged()
  const trailer = Uint8Array.from(bytes.subarray(-TRAILER_BYTES))
  const statedSize = new DataView(trailer.buffer).getUint32(4, true)
  if (statedSize > BEST_RATIO * bytes.length) throw damaged()
  checkFileSize(statedSize, 'the unzipped file')

  const content = unpack(bytes, statedSize)
  // The library checks no checksum, but it writes one.
  const expected = gzipSync(content, { level: 0 }).subarray(-TRAILER_BYTES)
  if (expected.some((byte, i) => byte !== trailer[i])) throw damaged()
  return content
}

/** Without a date in it, so that the same content always gives the same file. */
export function gzip(content: Uint8Array): Uint8Array {
  return gzipSync(content, { mtime: 0 })
}
