// Tests on scores and measures as they are typed on the command line: hsym>=48, contact(X,I)=0.

import { InputError } from '../../input-error'
import { contactId, kindsByName, LEVEL } from '../../puzzle/measures'
import type { Puzzle } from '../../puzzle/puzzle'
import type { Words } from '../../solver/solutions/records'
import { quantitiesOffered } from './labels'
import type { Rows } from './rows'

const COMPARISONS: Readonly<Record<string, (a: number, b: number) => boolean>> = {
  '=': (a, b) => a === b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
}

const TEST = /^\s*(\w+)\s*(?:\((.*)\))?\s*(<=|>=|=|<|>)\s*(-?\d+(?:\.\d+)?)\s*$/s
const MOST_NAMES_LISTED = 30

export interface Comparison {
  /** Of a score or a measure. */
  readonly id: string
  readonly sign: string
  readonly bound: number
}

/** Whether the record that starts at `at` passes. */
export type RecordTest = (words: Words, at: number) => boolean

type Refuse = (cause: string) => never

/** A name may have commas and spaces of its own, so every way to cut the text in two is tried. */
function contactNamed(puzzle: Puzzle, text: string, refuse: Refuse): string {
  const kinds = kindsByName(puzzle)
  const parts = text.split(',')
  const pairs = parts
    .slice(1)
    .map((_, i) => [parts.slice(0, i + 1).join(), parts.slice(i + 1).join()])
    .map((names) => names.map((name) => (kinds.has(name) ? name : name.trim())))
  for (const names of pairs) {
    const [one, other] = names.map((name) => kinds.get(name))
    if (one !== undefined && other !== undefined) return contactId(one, other)
  }
  if (pairs.length !== 1) return refuse('contact takes the names of two pieces, as in contact(X,I)')
  const unknown = JSON.stringify(pairs[0].find((name) => !kinds.has(name)))
  const known = [...kinds.keys()].slice(0, MOST_NAMES_LISTED).join(', ') || 'none'
  const more = kinds.size > MOST_NAMES_LISTED ? ' and more' : ''
  return refuse(`this puzzle has no piece called ${unknown}; it has ${known}${more}`)
}

export function readComparison(puzzle: Puzzle, text: string): Comparison {
  const refuse: Refuse = (cause) => {
    throw new InputError(`--where ${JSON.stringify(text)}: ${cause}`)
  }
  const [, name, pieces, sign, number] =
    TEST.exec(text) ?? refuse('expected a name, one of = < <= > >=, and a number, as in "hsym>=48"')
  const bound = Number(number)
  if (name === 'contact') return { id: contactNamed(puzzle, pieces ?? '', refuse), sign, bound }
  const names = [...quantitiesOffered(puzzle).map(({ id }) => id), 'borders']
  if (!names.includes(name)) {
    const offered = `${names.join(', ')}, contact(A,B)`
    refuse(`this puzzle has no score or measure called "${name}"; it has ${offered}`)
  }
  if (pieces !== undefined) refuse(`${name} takes no names of pieces`)
  // The identity maps every border onto a border.
  return { id: name === 'borders' ? 'turn0' : name, sign, bound }
}

/** One test for all of these, but for those on the level. A record holds its solution in the best orientation. */
export function whereTest(rows: Rows, comparisons: readonly Comparison[]): RecordTest {
  const tests = comparisons
    .filter(({ id }) => id !== LEVEL.id)
    .map(({ id, sign, bound }): RecordTest => {
      const [read, holds] = [rows.reader(id), COMPARISONS[sign]]
      return (words, at) => holds(read(words, at, 0), bound)
    })
  return (words, at) => tests.every((test) => test(words, at))
}

/** One test for those that are on the level, if any is. */
export function levelTest(
  comparisons: readonly Comparison[],
): ((level: number) => boolean) | undefined {
  const own = comparisons.filter(({ id }) => id === LEVEL.id)
  if (own.length === 0) return undefined
  return (level) => own.every(({ sign, bound }) => COMPARISONS[sign](level, bound))
}

/** No solution that passes has more than this of a quantity. Infinity if the tests set no limit. */
export function limitOn(id: string, comparisons: readonly Comparison[]): number {
  const limits = comparisons
    .filter((each) => each.id === id && !each.sign.startsWith('>'))
    .map(({ sign, bound }) => (sign === '<' ? Math.ceil(bound) - 1 : Math.floor(bound)))
  return Math.max(0, Math.min(...limits))
}
