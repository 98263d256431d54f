import { createReadStream, readFileSync, statSync } from 'node:fs'
import { checkFileSize } from '@shared/formats/file-size'
import { InputError } from '@shared/input-error'
import { causeOf } from './file-error'

/** All the bytes of a stream, which is given up as soon as it passes the size limit. */
export async function readStream(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of stream) {
    checkFileSize((size += chunk.length))
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** The bytes of a file. A refusal gives the cause, and leaves naming the file to the caller. */
export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    const stats = statSync(path)
    checkFileSize(stats.size)
    // A pipe does not know its size beforehand.
    return stats.isFile() ? readFileSync(path) : await readStream(createReadStream(path))
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(`cannot be read: ${causeOf(error, 'there is no such file')}`, {
      cause: error,
    })
  }
}
