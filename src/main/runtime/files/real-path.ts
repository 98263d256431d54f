import { realpathSync } from 'node:fs'

/** The path with its links followed, or as it is on a drive that cannot say, such as a RAM disk. */
export function realPathOf(path: string): string {
  try {
    return realpathSync(path)
  } catch {
    return path
  }
}
