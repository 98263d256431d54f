import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

function matchesOf(pattern: string): string[] {
  const [folder, name] = [dirname(pattern), basename(pattern)]
  if (!/[*?]/.test(name) || existsSync(pattern) || !existsSync(folder)) return []
  const source = name
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.')
  const form = new RegExp(`^${source}$`, process.platform === 'win32' ? 'iu' : 'u')
  return readdirSync(folder)
    .filter((each) => form.test(each) && (name.startsWith('.') || !each.startsWith('.')))
    .sort()
    .map((each) => join(folder, each))
}

/** Expands `*` and `?` in the names of files, which the shells of Windows leave to the program. */
export function expandPatterns(files: readonly string[]): string[] {
  return files.flatMap((file) => {
    const matches = matchesOf(file)
    return matches.length > 0 ? matches : file
  })
}
