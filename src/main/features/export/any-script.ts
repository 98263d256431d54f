import type { Mark, Picture } from '@shared/picture/picture'
import type { Fonts } from './installed-fonts'

/** Latin, Greek, Cyrillic and punctuation, which our font has and which need no shaping. */
const PLAIN_TEXT = /^[ -~\u00a0-\u024f\u0391-\u03c9\u0400-\u045f\u2010-\u2027]*$/

/** The pages with the text of all other scripts in outlines. The fonts are loaded only for those. */
export async function* inAnyScript(
  pages: AsyncIterable<Picture>,
  onLacking?: (warning: string) => void,
): AsyncGenerator<Picture> {
  let fonts: Fonts | undefined
  for await (const page of pages) {
    const marks: Mark[] = []
    for (const mark of page.marks) {
      if (mark.type === 'text' && !PLAIN_TEXT.test(mark.text)) {
        fonts ??= new (await import('./installed-fonts')).Fonts()
        marks.push(...(await (await import('./typeset')).typeset(mark, fonts)))
      } else {
        marks.push(mark)
      }
    }
    yield { ...page, marks }
  }
  if (fonts?.warning) onLacking?.(fonts.warning)
}
