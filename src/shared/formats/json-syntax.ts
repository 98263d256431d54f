/**
 * `JSON.parse` words its errors differently in each version of Node, often without a place, and it
 * lets a repeated field hide the first. So we walk the tokens ourselves before it builds the data.
 */
import { InputError } from '../input-error'
import { quote } from './reading'

const BLANKS = /[ \t\n\r]*/y
const TOKEN =
  // eslint-disable-next-line no-control-regex -- JSON forbids these in a string
  /[[\]{}:,]|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|"[^"\\\x00-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\x00-\x1f]*)*"/y
/** Far more than any puzzle needs, and far less than the stack holds. */
const DEEPEST = 200

/** Refuses text that is not JSON, or that repeats a field, by line and column. */
export function checkJsonSyntax(source: string): void {
  let at = 0
  /** The token that starts at `at`, or '' where there is none. */
  let token = ''

  function advance(): void {
    BLANKS.lastIndex = at + token.length
    BLANKS.test(source)
    at = TOKEN.lastIndex = BLANKS.lastIndex
    token = TOKEN.test(source) ? source.slice(at, TOKEN.lastIndex) : ''
  }

  function refuse(cause: string): never {
    const lines = source.slice(0, at).split('\n')
    const column = lines[lines.length - 1].length + 1
    throw new InputError(`line ${lines.length}, column ${column}: ${cause}`)
  }

  function expected(what: string): never {
    const found =
      at === source.length
        ? 'the file ends'
        : !token && source[at] === '"'
          ? 'found text with no closing quote or a bad backslash'
          : `found ${quote(token || source[at])}`
    refuse(`not valid JSON: expected ${what}, but ${found}`)
  }

  function accept(mark: string): boolean {
    if (token !== mark) return false
    advance()
    return true
  }

  function members(closer: string, member: () => void): void {
    if (accept(closer)) return
    do member()
    while (accept(','))
    if (!accept(closer)) expected(`"," or "${closer}"`)
  }

  function field(names: Set<string>, depth: number): void {
    if (!token.startsWith('"')) expected('the name of a field, in double quotes')
    const name: string = JSON.parse(token)
    if (names.has(name)) refuse(`the field ${quote(name)} is given twice`)
    names.add(name)
    advance()
    if (!accept(':')) expected('":"')
    value(depth)
  }

  function value(depth: number): void {
    if (depth > DEEPEST) refuse(`lists and objects are nested more than ${DEEPEST} deep`)
    if (accept('[')) {
      members(']', () => value(depth + 1))
    } else if (accept('{')) {
      const names = new Set<string>()
      members('}', () => field(names, depth + 1))
    } else if (token === '' || ']}:,'.includes(token)) {
      expected('a value')
    } else {
      advance()
    }
  }

  advance()
  value(0)
  if (at < source.length) expected('the end of the file')
}
