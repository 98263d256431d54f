import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { readBytes } from './read-bytes'

export function digestOf(content: Uint8Array): string {
  return createHash('sha256').update(content).digest('hex')
}

/**
 * Whether a file is there whose content has none of these digests, or cannot be read. Dates would
 * not tell: a sync tool touches files that it leaves alone, and a copy can keep an old date.
 */
export async function holdsOtherThan(
  path: string,
  digests: readonly (string | undefined)[],
): Promise<boolean> {
  if (!existsSync(path)) return false
  const content = await readBytes(path).catch(() => undefined)
  return !content || !digests.includes(digestOf(content))
}
