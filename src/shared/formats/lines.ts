import { InputError } from '../input-error'

export interface Line {
  /** From 1, as an editor counts. */
  readonly number: number
  readonly text: string
}

/** The lines of a decoded text, one at a time, so that a large file is never held twice. */
export function* linesOf(source: string): Generator<Line> {
  const lineEnd = /[\n\u0085\u2028\u2029]/g
  for (let start = 0, number = 1; start < source.length; number++) {
    const end = lineEnd.test(source) ? lineEnd.lastIndex - 1 : source.length
    yield { number, text: source.slice(start, end) }
    start = end + 1
  }
}

export function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? []
}

export function refuseLine(line: Line, cause: string): never {
  throw new InputError(`line ${line.number}: ${cause}`)
}
