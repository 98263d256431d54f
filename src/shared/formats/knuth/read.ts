import type { NamedCover } from '../../cover/problem'
import { doubled } from '../../doubled'
import { InputError, outcomeOf } from '../../input-error'
import { checkLimit, LIMITS } from '../../limits'
import { remembered } from '../../once-per'
import { counted } from '../../wording'
import { type Line, linesOf, refuseLine, wordsOf } from '../lines'
import { quote } from '../reading'
import { dialectLines, isDialectSign, mayBeDialect } from './dialect'
import { type Items, readItemLine } from './item-line'
import { type Notes, readNote } from './notes'

/** A list of whole numbers that grows by doubling, at four bytes to a number. */
class NumberList {
  length = 0
  private numbers = new Int32Array(1024)

  push(number: number): void {
    if (this.length === this.numbers.length) this.numbers = doubled(this.numbers)
    this.numbers[this.length++] = number
  }

  toArray(): Int32Array {
    return this.numbers.slice(0, this.length)
  }
}

/** The options read so far, laid out as in a `CoverProblem`. */
class OptionList {
  readonly starts = new NumberList()
  readonly entries = new NumberList()
  /** Stays empty when there is no secondary item to colour. */
  readonly colours = new NumberList()
  readonly colourNumbers = new Map<string, number>()
  /** The lines of the options that had no primary item. */
  readonly dropped: number[] = []
  /** For each item, the last line that used it. */
  private readonly usedOn: Int32Array

  constructor(readonly items: Items) {
    this.usedOn = new Int32Array(items.numbers.size)
    this.starts.push(0)
  }

  add(line: Line): void {
    checkLimit(this.starts.length, LIMITS.placements, 'options')
    const { numbers, bounds } = this.items
    const words = wordsOf(line.text)
    const items = words.map((word) => this.itemOf(word, line))
    if (items.some((item) => item < bounds.length)) {
      const entryCount = this.entries.length + items.length
      checkLimit(entryCount, LIMITS.placementCells, 'items in all options together')
      for (const item of items) this.entries.push(item)
      if (numbers.size > bounds.length) {
        for (const word of words) this.colours.push(this.colourOf(word))
      }
    } else {
      this.dropped.push(line.number)
    }
    this.starts.push(this.entries.length)
  }

  private itemOf(word: string, line: Line): number {
    const colon = word.indexOf(':')
    const name = colon < 0 ? word : word.slice(0, colon)
    const item =
      this.items.numbers.get(name) ?? refuseLine(line, `${quote(word)} is an unknown item`)
    if (this.usedOn[item] === line.number) {
      refuseLine(line, `the item ${quote(name)} comes twice in one option`)
    }
    this.usedOn[item] = line.number
    if (colon >= 0 && item < this.items.bounds.length) {
      refuseLine(line, `the primary item ${quote(name)} cannot have a colour`)
    }
    if (colon === word.length - 1) refuseLine(line, `${quote(word)} lacks its colour`)
    return item
  }

  private colourOf(word: string): number {
    const colon = word.indexOf(':')
    if (colon < 0) return 0
    return remembered(this.colourNumbers, word.slice(colon + 1), () => this.colourNumbers.size + 1)
  }
}

function droppedWarnings([first, ...others]: number[]): string[] {
  if (first === undefined) return []
  const more = others.length > 0 ? `, like ${counted(others.length, 'later option')}` : ''
  return [`line ${first}: this option has no primary item and is dropped${more}`]
}

interface CoverReading {
  readonly cover: NamedCover
  readonly warnings: string[]
}

function readLines(lines: Iterable<Line>): CoverReading {
  const notes: Notes = { item: new Map(), colour: new Map() }
  let options: OptionList | undefined
  for (const line of lines) {
    const text = line.text.trimStart()
    if (text === '') continue
    if (text.startsWith('|')) readNote(text, notes)
    else if (options) options.add(line)
    else options = new OptionList(readItemLine(line))
  }
  if (!options) throw new InputError('there is no item line, only comments')

  const { items, starts, entries, colours, colourNumbers, dropped } = options
  const cover: NamedCover = {
    problem: {
      bounds: items.bounds,
      itemCount: items.numbers.size,
      starts: starts.toArray(),
      entries: entries.toArray(),
      ...(colourNumbers.size > 0 && { colours: colours.toArray() }),
    },
    itemNames: [...items.numbers.keys()].map((name) => notes.item.get(name) ?? name),
    colourNames: [...colourNumbers.keys()].map((name) => notes.colour.get(name) ?? name),
    ...(notes.diagram && { diagram: notes.diagram }),
  }
  return { cover, warnings: droppedWarnings(dropped) }
}

/** To Knuth `//` is a name like any other, and it was meant as one if an option uses it. */
function signsAreItems({ problem, itemNames }: NamedCover): boolean {
  return itemNames.every((name, item) => !isDialectSign(name) || problem.entries.includes(item))
}

/** Reads the text of Knuth's programs DLX1, DLX2 and DLX3, or its dialect. */
export function readKnuthText(source: string): CoverReading {
  if (!mayBeDialect(source)) return readLines(linesOf(source))
  if (!/^\s*\/\//.test(source)) {
    const plain = outcomeOf(() => readLines(linesOf(source)))
    if (!(plain instanceof InputError) && signsAreItems(plain.cover)) return plain
  }
  return readLines(dialectLines(source))
}
