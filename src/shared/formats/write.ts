import { InputError } from '../input-error'
import { namedCoverOf } from '../search/named-cover'
import type { Subject } from '../search/subject'
import { encodeText } from './decode'
import { writeKnuthText } from './knuth/write'
import { writePuzzleFile } from './puzzle-file'

/** Each is also the extension of its files. */
export const WRITTEN_FORMATS = ['polydance', 'dlx', 'xmpuzzle'] as const
export type WrittenFormat = (typeof WRITTEN_FORMATS)[number]

/** The bytes of a file. A rule that the format cannot hold is refused, never dropped. */
export async function writeSubject(subject: Subject, format: WrittenFormat): Promise<Uint8Array> {
  if (format === 'dlx') {
    return encodeText(
      writeKnuthText(subject.type === 'cover' ? subject.cover : namedCoverOf(subject.puzzle)),
    )
  }
  if (subject.type === 'cover') {
    throw new InputError(`an exact cover problem has no board or pieces to write as .${format}`)
  }
  if (format === 'polydance') return encodeText(writePuzzleFile(subject.puzzle))
  const [{ writeBurrTools }, { gzip }] = await Promise.all([
    import('./burrtools/write'),
    import('./gzip'),
  ])
  return gzip(encodeText(writeBurrTools(subject.puzzle)))
}
