import { randomBytes } from 'node:crypto'
import { constants, rmSync, type Stats } from 'node:fs'
import { access, open, stat, writeFile } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { InputError } from '@shared/input-error'
import { causeOf, isUnsupported } from './file-error'
import { realPathOf } from './real-path'
import { renameFile } from './rename'

type Chunk = Uint8Array | string
type Content = Chunk | AsyncIterable<Chunk>

/** The latest write to each path. The next one waits for it, so that the newest content stays. */
const latestWrites = new Map<string, Promise<unknown>>()

async function writeDraft(draft: string, content: Content, old: Stats | undefined): Promise<void> {
  const file = await open(draft, 'wx', old?.mode)
  try {
    await writeFile(file, content)
    await file.sync().catch((error: unknown) => {
      if (!isUnsupported(error)) throw error
    })
    if (!old) return
    // Only root may give a file away, and some file systems have no rights to keep.
    await file.chown(old.uid, old.gid).catch(() => undefined)
    await file.chmod(old.mode).catch(() => undefined)
  } finally {
    await file.close()
  }
}

async function replace(path: string, content: Content): Promise<void> {
  const old = await stat(path).catch(() => undefined)
  // A rename would replace even a read-only file, a pipe, or a link instead of what it points to.
  if (old) await access(path, constants.W_OK)
  if (old && !old.isFile()) return writeFile(path, content)
  const target = old ? realPathOf(path) : path

  const draft = join(dirname(target), `polydance-${randomBytes(6).toString('hex')}.part`)
  const removeDraft = (): void => rmSync(draft, { force: true })
  process.once('exit', removeDraft)
  try {
    await writeDraft(draft, content, old)
    await renameFile(draft, target)
  } finally {
    process.off('exit', removeDraft)
    removeDraft()
  }
}

/**
 * Writes a new file and renames it over the old, which so stays whole if anything fails. Content that
 * comes in chunks is written as it comes, and its own errors are passed on as they are.
 */
export async function writeAtomically(path: string, content: Content): Promise<void> {
  let contentFailed = false
  async function* watched(chunks: AsyncIterable<Chunk>): AsyncGenerator<Chunk> {
    try {
      yield* chunks
    } catch (error) {
      contentFailed = true
      throw error
    }
  }
  const isStream = typeof content === 'object' && Symbol.asyncIterator in content
  const write = (): Promise<void> => replace(path, isStream ? watched(content) : content)
  const key = resolve(path)
  const written = (latestWrites.get(key) ?? Promise.resolve()).then(write, write)
  latestWrites.set(key, written)
  try {
    await written
  } catch (error) {
    if (contentFailed) throw error
    throw new InputError(
      `${path}: cannot be written: ${causeOf(error, 'its folder does not exist')}`,
      { cause: error },
    )
  } finally {
    if (latestWrites.get(key) === written) latestWrites.delete(key)
  }
}
