import { oncePer } from '../../once-per'
import { hasWord, queryWords, searchable } from '../../word-search'
import { type Content, type Page, type Place, plainText } from './page'

/** A heading, and what stands under it up to the next. */
interface Section {
  readonly place: Place
  readonly heading: string
  /** Paragraphs, items of lists and rows of tables. */
  readonly passages: string[]
}

export interface Hit extends Pick<Section, 'place' | 'heading'> {
  readonly pageTitle: string
  readonly excerpt: string
}

const MOST_HITS = 30
/** In words: an excerpt's length, and how many of them come before the word that was found. */
const EXCERPT = { length: 16, lead: 4 }
/** A word in a heading counts as much as in this many passages. */
const HEADING_WEIGHT = 10

function passagesOf(content: Content): string[] {
  if (typeof content === 'string') return [content]
  const { tag, children } = content
  if (['ul', 'ol', 'table', 'thead', 'tbody'].includes(tag)) return children.flatMap(passagesOf)
  return [children.map((child) => plainText([child])).join(tag === 'tr' ? ' · ' : '')]
}

const sectionsOf = oncePer(({ path, title, content }: Page): Section[] => {
  const sections: Section[] = [{ place: { path }, heading: title, passages: [] }]
  for (const each of content) {
    if (typeof each === 'string' || each.anchor === undefined) {
      sections[sections.length - 1].passages.push(...passagesOf(each))
    } else if (each.tag !== 'h1') {
      const place = { path, anchor: each.anchor }
      sections.push({ place, heading: plainText([each]), passages: [] })
    }
  }
  return sections
})

function wordsIn(text: string, words: readonly string[]): number {
  const plain = searchable(text)
  return words.filter((word) => hasWord(plain, word)).length
}

function excerptOf(passage: string, words: readonly string[]): string {
  const all = passage.split(/\s+/)
  const start = Math.max(0, all.findIndex((each) => wordsIn(each, words) > 0) - EXCERPT.lead)
  const end = start + EXCERPT.length
  return `${start > 0 ? '…' : ''}${all.slice(start, end).join(' ')}${end < all.length ? '…' : ''}`
}

/** The sections that have every word of the query, the likeliest first. Ties keep the pages' order. */
export function searchManual(pages: readonly Page[], query: string): Hit[] {
  const words = queryWords(query)
  if (words.length === 0) return []
  const hits = pages.flatMap((page) =>
    sectionsOf(page).flatMap(({ place, heading, passages }) => {
      if (wordsIn([heading, ...passages].join(' '), words) < words.length) return []
      const counts = passages.map((passage) => wordsIn(passage, words))
      const excerpt = excerptOf(passages[counts.indexOf(Math.max(...counts))] ?? '', words)
      const whole = counts.filter((count) => count === words.length).length
      const score = HEADING_WEIGHT * wordsIn(heading, words) + whole
      return { score, hit: { place, heading, pageTitle: page.title, excerpt } }
    }),
  )
  return hits
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_HITS)
    .map(({ hit }) => hit)
}
