import type { Page } from './page'

export interface Part {
  readonly title: string
  readonly pages: readonly Page[]
}

/** The pages about the window, in the order in which a newcomer needs them. */
const GUIDE = [
  'guide/walk-through.md',
  'guide/stuck.md',
  'guide/design.md',
  'guide/cutting.md',
  'guide/searching.md',
  'guide/solutions.md',
  'guide/design-aids.md',
  'guide/find-a-board.md',
  'guide/books.md',
  'guide/play.md',
  'guide/solids.md',
  'exports.md',
]

/** Every page has a place: those that are not in the guide follow it, in the order of their paths. */
export function contentsOf(pages: readonly Page[]): Part[] {
  const rest = pages.filter(({ path }) => !GUIDE.includes(path))
  return [
    { title: 'Guide', pages: GUIDE.flatMap((path) => pages.filter((page) => page.path === path)) },
    { title: 'Reference', pages: rest.sort((a, b) => a.path.localeCompare(b.path, 'en')) },
  ]
}
