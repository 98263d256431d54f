import { type Bounds, type NamedCover, optionCount } from '../../cover/problem'
import { InputError } from '../../input-error'
import { optionText } from '../cover-solution'
import { isShortName, noteLines } from './notes'

const COLOUR_BYTES =
  'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789!"#$%&\'()*+,-./;<=>?@[\\]^_`{}~'

function* spareNames(kind: 'item' | 'colour'): Generator<string, never> {
  if (kind === 'item') for (let i = 0; ; i++) yield `i${i.toString(36)}`
  yield* COLOUR_BYTES
  throw new InputError(`Knuth's format has room for only ${COLOUR_BYTES.length} colours`)
}

/** Distinct names within Knuth's limits, and the full name of each that had to be replaced. */
function shorten(
  kind: 'item' | 'colour',
  names: readonly string[],
): { short: string[]; full: Map<string, string> } {
  const taken = new Set(names)
  const kept = new Set<string>()
  const full = new Map<string, string>()
  const spares = spareNames(kind)
  const short = names.map((name) => {
    if (isShortName(kind, name) && !kept.has(name)) {
      kept.add(name)
      return name
    }
    let spare = spares.next().value
    while (taken.has(spare)) spare = spares.next().value
    full.set(spare, name)
    return spare
  })
  return { short, full }
}

function withBounds(name: string, { min, max }: Bounds, options: number): string {
  if (min === 1 && max === 1) return name
  const most = Number.isFinite(max) ? max : Math.max(min, options, 1)
  return min === most ? `${min}|${name}` : `${min}:${most}|${name}`
}

/** Text that Knuth's own programs can read: names of 8 bytes at most, and colours of one. */
export function writeKnuthText(cover: NamedCover): string {
  const { bounds } = cover.problem
  const options = optionCount(cover.problem)
  const items = shorten('item', cover.itemNames)
  const colours = shorten('colour', cover.colourNames)
  const renamed = { ...cover, itemNames: items.short, colourNames: colours.short }
  const primary = bounds.map((each, item) => withBounds(items.short[item], each, options))
  const secondary = items.short.slice(bounds.length)

  const lines = noteLines({ diagram: cover.diagram, item: items.full, colour: colours.full })
  lines.unshift('| An exact cover problem, written by Polydance')
  lines.push([...primary, ...(secondary.length > 0 ? ['|'] : []), ...secondary].join(' '))
  for (let option = 0; option < options; option++) {
    // A blank line would not count, so a dropped option is written as one that is dropped again.
    lines.push(optionText(renamed, option) || (secondary[0] ?? ''))
  }
  return `${lines.join('\n')}\n`
}
