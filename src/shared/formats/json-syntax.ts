// `JSON.parse` words its errors differently in each version of Node, often without a place, and it
// lets a repeated field hide the first. So the text is checked before it builds the data.

import { printParseErrorCode, visit } from 'jsonc-parser'
import { InputError } from '../input-error'
import { quote } from './reading'

/** Far more than any puzzle needs, and far less than the stack holds. */
const DEEPEST = 200

/** What the parser wanted, by the name of its error. Any other error is a value that is not valid. */
const EXPECTED: Readonly<Record<string, string>> = {
  PropertyNameExpected: 'the name of a field, in double quotes',
  ColonExpected: '":"',
  CommaExpected: '"," or a closing bracket',
  CloseBraceExpected: '"," or "}"',
  CloseBracketExpected: '"," or "]"',
  EndOfFileExpected: 'the end of the file',
}

function describe(error: string, token: string): string {
  const isBrokenText = token.startsWith('"') && !error.endsWith('Expected')
  const found = isBrokenText ? 'text with no closing quote or a bad backslash' : quote(token)
  return `expected ${EXPECTED[error] ?? 'a value'}, but ${token ? `found ${found}` : 'the file ends'}`
}

/** Refuses text that is not JSON, or that repeats a field, by line and column. */
export function checkJsonSyntax(whole: string): void {
  // The parser takes forty bytes for each blank in a run, so it gets long runs as one blank.
  const runs: { offset: number; extra: number }[] = []
  const source = whole.replace(/[ \t]{64}[ \t]*/g, (run, offset: number) => {
    runs.push({ offset, extra: run.length - 1 })
    return ' '
  })
  /** The names of the fields so far, for each object or list that is open. */
  const open: (Set<string> | undefined)[] = []

  function refuse(offset: number, cause: string): never {
    const inWhole = runs.reduce((at, run) => (run.offset < at ? at + run.extra : at), offset)
    const lines = whole.slice(0, inWhole).split('\n')
    const column = lines[lines.length - 1].length + 1
    throw new InputError(`line ${lines.length}, column ${column}: ${cause}`)
  }

  function enter(offset: number, names?: Set<string>): void {
    if (open.push(names) > DEEPEST) {
      refuse(offset, `lists and objects are nested more than ${DEEPEST} deep`)
    }
  }

  visit(
    source,
    {
      onObjectBegin: (offset) => enter(offset, new Set()),
      onArrayBegin: (offset) => enter(offset),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty(name, offset) {
        if (open.at(-1)?.has(name)) refuse(offset, `the field ${quote(name)} is given twice`)
        open.at(-1)?.add(name)
      },
      onError(code, offset, length) {
        const cause = describe(printParseErrorCode(code), source.slice(offset, offset + length))
        refuse(offset, `not valid JSON: ${cause}`)
      },
    },
    { disallowComments: true },
  )
}

/** A text in quotes, which is left alone, or a comma before a closing bracket. */
const TEXT_OR_TRAILING_COMMA = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|,(?=\s*[\]}])/g

/** Blanks the commas that people leave after the last entry of a list or object. */
export function withoutTrailingCommas(source: string): string {
  if (!/,\s*[\]}]/.test(source)) return source
  return source.replace(TEXT_OR_TRAILING_COMMA, (found) => (found === ',' ? ' ' : found))
}
