import { once } from 'node:events'

const FLUSH_CHARACTERS = 1 << 18

/** Writes text to standard output in large pieces, waiting whenever its reader falls behind. */
export async function print(parts: Iterable<string>): Promise<void> {
  let text = ''
  for (const part of parts) {
    text += part
    if (text.length < FLUSH_CHARACTERS) continue
    if (!process.stdout.write(text)) await once(process.stdout, 'drain')
    text = ''
  }
  process.stdout.write(text)
}
