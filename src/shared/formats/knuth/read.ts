import type { NamedCover } from '../../cover/problem'
import { InputError } from '../../input-error'
import { checkLimit, LIMITS } from '../../limits'
import { counted } from '../../wording'
import { type Line, linesOf, refuseLine, wordsOf } from '../lines'
import { quote } from '../reading'
import { type Items, readItemLine } from './item-line'
import { type Notes, readNote } from './notes'

/** A list of whole numbers that grows by doubling, at four bytes to a number. */
class NumberList {
  length = 0
  private numbers = new Int32Array(1024)

  push(number: number): void {
    if (this.length === this.numbers.length) {
      const larger = new Int32Array(2 * this.length)
      larger.set(this.numbers)
      this.numbers = larger
    }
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
  private readonly items: Items
  /** For each item, the last line that used it. */
  private readonly usedOn: Int32Array

  constructor(items: Items) {
    this.items = items
    this.usedOn = new Int32Array(items.numbers.size)
    this.starts.push(0)
  }

  add(line: Line): void {
    checkLimit(this.starts.length, LIMITS.placements, 'options')
    const { numbers, bounds } = this.items
    const start = this.entries.length
    let hasPrimary = false
    for (const word of wordsOf(line.text)) {
      const colon = word.indexOf(':')
      const name = colon < 0 ? word : word.slice(0, colon)
      const item = numbers.get(name) ?? refuseLine(line, `${quote(word)} is an unknown item`)
      if (this.usedOn[item] === line.number) {
        refuseLine(line, `the item ${quote(name)} comes twice in one option`)
      }
      this.usedOn[item] = line.number
      if (item < bounds.length) {
        if (colon >= 0) refuseLine(line, `the primary item ${quote(name)} cannot have a colour`)
        hasPrimary = true
      }
      if (colon === word.length - 1) refuseLine(line, `${quote(word)} lacks its colour`)
      this.entries.push(item)
      if (numbers.size > bounds.length) {
        this.colours.push(colon < 0 ? 0 : this.colourNumber(word.slice(colon + 1)))
      }
    }
    if (!hasPrimary) {
      this.entries.length = this.colours.length = start
      this.dropped.push(line.number)
    }
    checkLimit(this.entries.length, LIMITS.placementCells, 'items in all options together')
    this.starts.push(this.entries.length)
  }

  private colourNumber(name: string): number {
    const number = this.colourNumbers.get(name) ?? this.colourNumbers.size + 1
    this.colourNumbers.set(name, number)
    return number
  }
}

function droppedWarnings([first, ...others]: number[]): string[] {
  if (first === undefined) return []
  const more = others.length > 0 ? `, like ${counted(others.length, 'later option')}` : ''
  return [`line ${first}: this option has no primary item and is dropped${more}`]
}

/** Reads the text of Knuth's programs DLX1, DLX2 and DLX3. */
export function readKnuthText(source: string): { cover: NamedCover; warnings: string[] } {
  const notes: Notes = { item: new Map(), colour: new Map() }
  let items: Items | undefined
  let options: OptionList | undefined
  for (const line of linesOf(source)) {
    const text = line.text.trimStart()
    if (text === '') continue
    if (text.startsWith('|')) readNote(text, notes)
    else if (options) options.add(line)
    else options = new OptionList((items = readItemLine(line)))
  }
  if (!items || !options) throw new InputError('there is no item line, only comments')

  const { starts, entries, colours, colourNumbers, dropped } = options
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
