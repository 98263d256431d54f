import type { Page } from './page'

export interface Part {
  readonly title: string
  readonly pages: readonly Page[]
}

/** A page for each of people's jobs, the most common first. */
const GUIDE = [
  'guide/stuck.md',
  'guide/walk-through.md',
  'guide/design.md',
  'guide/one-solution.md',
  'guide/solutions.md',
  'guide/families.md',
  'guide/books.md',
  'guide/solids.md',
  'guide/sharing.md',
  'guide/paper.md',
]

/** Every page has a place: those that are not in the guide follow it, in the order of their paths. */
export function contentsOf(pages: readonly Page[]): Part[] {
  const rest = pages.filter(({ path }) => !GUIDE.includes(path))
  return [
    { title: 'Guide', pages: GUIDE.flatMap((path) => pages.filter((page) => page.path === path)) },
    { title: 'Reference', pages: rest.sort((a, b) => a.path.localeCompare(b.path, 'en')) },
  ]
}
