import type { NamedCover } from '../cover/problem'

/** The items of an option by name, each with the name of its colour if it has one. */
function itemsByName(cover: NamedCover, option: number): Map<string, string | undefined> {
  const { starts, entries, colours } = cover.problem
  const items = new Map<string, string | undefined>()
  for (let at = starts[option]; at < starts[option + 1]; at++) {
    items.set(cover.itemNames[entries[at]], cover.colourNames[(colours?.[at] ?? 0) - 1])
  }
  return items
}

/** An option as its file has it. */
export function optionText(cover: NamedCover, option: number): string {
  return [...itemsByName(cover, option)]
    .map(([name, colour]) => (colour === undefined ? name : `${name}:${colour}`))
    .join(' ')
}

/** A solution for a person to read: the cover's diagram if it has one, or else its options. */
export function coverSolutionLines(cover: NamedCover, options: readonly number[]): string[] {
  const { diagram } = cover
  if (!diagram) return options.map((option) => optionText(cover, option))

  const chosen = options.map((option) => itemsByName(cover, option))
  const square = (x: number, y: number): string => {
    const names = diagram.items.map((name) =>
      name.replaceAll('{x}', String(x)).replaceAll('{y}', String(y)),
    )
    const option = chosen.find((items) => names.every((name) => items.has(name)))
    return option ? (option.get(names[0]) ?? diagram.mark) : '.'
  }
  return Array.from({ length: diagram.rows }, (_, y) =>
    Array.from({ length: diagram.columns }, (_, x) => square(x, y)).join(' '),
  )
}
