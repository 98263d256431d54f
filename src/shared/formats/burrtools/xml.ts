import { XMLParser, XMLValidator } from 'fast-xml-parser'
import { InputError, messageOf } from '../../input-error'
import { quote } from '../reading'

/** Attributes stand under `@name`, the text under `#text`, and lists of children under their tag. */
export type Element = Readonly<Record<string, unknown>>

const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
}

export function parseXml(source: string): Element {
  const start = source.indexOf('<')
  const verdict = XMLValidator.validate(source.slice(start))
  if (verdict !== true) {
    const line = verdict.err.line + source.slice(0, start).split('\n').length - 1
    const cause = verdict.err.msg.replace(/\s+/g, ' ').slice(0, 200)
    throw new InputError(`line ${line}: not valid XML: ${cause}`)
  }
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    alwaysCreateTextNode: true,
    parseTagValue: false,
    // Entities that a file declares could swell without end. `attribute` knows XML's own.
    processEntities: false,
    stopNodes: ['*.solutions'],
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  })
  try {
    // The parser takes forty bytes for each blank between two tags.
    return parser.parse(source.replace(/>\s{64}\s*</g, '><'))
  } catch (error) {
    throw new InputError(`not valid XML: ${messageOf(error)}`)
  }
}

/** The elements that these tags lead to, one level down for each. */
export function elementsAt(parent: Element, ...tags: string[]): Element[] {
  return tags.reduce(
    (elements, tag) => elements.flatMap((element) => (element[tag] as Element[] | undefined) ?? []),
    [parent],
  )
}

export function textOf(element: Element): string {
  return String(element['#text'] ?? '')
}

export function attribute(element: Element | undefined, name: string): string | undefined {
  const written = element?.[`@${name}`] as string | undefined
  return written?.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (all, word, code) => {
    if (word) return ENTITIES[word]
    const point = Number(`0${code}`)
    return point <= 0x10ffff ? String.fromCodePoint(point) : all
  })
}

export function numberAttribute(
  element: Element | undefined,
  name: string,
  place: string,
): number | undefined {
  const written = attribute(element, name)
  if (written === undefined) return undefined
  if (/^\d{1,15}$/.test(written)) return Number(written)
  throw new InputError(`${place}: ${name} must be a whole number from 0, not ${quote(written)}`)
}

/** Text for between double quotes. Characters that XML cannot hold become spaces. */
export function escapeAttribute(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(
      /[&<>"]/g,
      (mark) => `&${Object.keys(ENTITIES).find((key) => ENTITIES[key] === mark)};`,
    )
}
