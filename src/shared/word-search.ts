// What the search boxes share: a text matches when it has every word of the query, in any order.

/** Without case or accents, and with "5 × 11" as "5x11". */
export function searchable(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\p{M}'’]/gu, '')
    .toLowerCase()
    .replace(/(?<=\d) ?(?:[x×]|by) ?(?=\d)/g, 'x')
}

export function queryWords(query: string): string[] {
  return searchable(query).match(/[\p{L}\p{N}]+/gu) ?? []
}

/** Whether a word of a `searchable` text begins so: "pin" finds "pinned", but not "keeping". */
export function hasWord(text: string, word: string): boolean {
  return new RegExp(`(?<![\\p{L}\\p{N}])${word}`, 'u').test(text)
}
