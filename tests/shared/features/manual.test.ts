import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { examples } from '@main/features/examples'
import { scoresInWords } from '@shared/features/gallery/labels'
import { contentsOf } from '@shared/features/manual/contents'
import { plainText, readPage } from '@shared/features/manual/page'
import { searchManual } from '@shared/features/manual/search'
import { expect, test } from 'vitest'

const pages = readdirSync('docs', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.md'))
  .map((file) => readPage(file.replaceAll('\\', '/'), readFileSync(`docs/${file}`, 'utf8')))

const elementsOf = (content) =>
  content.flatMap((each) => (each.tag ? [each, ...elementsOf(each.children)] : []))

test('every link in the manual leads to a page and heading, and every picture is there', () => {
  const exists = ({ tag, target: { path, anchor } }) => {
    if (tag === 'img') return path.startsWith('images/') && existsSync(`docs/${path}`)
    const page = pages.find((each) => each.path === path)
    return page && (!anchor || elementsOf(page.content).some((each) => each.anchor === anchor))
  }
  const links = pages.flatMap(({ content }) => elementsOf(content)).filter(({ target }) => target)
  expect(links.length).toBeGreaterThan(50)
  expect(links.filter((link) => !exists(link))).toEqual([])
})

test('the contents list each page once, beginning with the page for someone who is stuck', () => {
  const [guide, reference] = contentsOf(pages).map((part) => part.pages.map(({ path }) => path))
  expect([...guide, ...reference].sort()).toEqual(pages.map(({ path }) => path).sort())
  expect(guide[0]).toBe('guide/stuck.md')
  expect(reference.filter((path) => path.startsWith('guide/'))).toEqual([])
})

test('HTML stays text, and a link out of the manual becomes its words', () => {
  const source = 'a <b onclick="x">&</b> `<i>` [web](https://example.com) [file](../LICENSE)'
  const { content } = readPage('page.md', source)
  expect(elementsOf(content).map(({ tag }) => tag)).toEqual(['p', 'code'])
  expect(plainText(content)).toBe('a <b onclick="x">&</b> <i> web file')
})

test('no page shows a comment of its source', () => {
  expect(pages.filter(({ content }) => plainText(content).includes('<!--'))).toEqual([])
})

test('the search finds the sections that have every word, those with one in the heading first', () => {
  const page = readPage(
    'page.md',
    '# Boards\n\nKeeping a 5×11 board.\n\n## Keys\n\n| Key | Use |\n| - | - |\n| T | Pinned pieces |\n\n## Pins\n\nA piece stays.',
  )
  const found = (query) => searchManual([page], query).map(({ place }) => place.anchor)
  expect(found('PIN piece')).toEqual(['pins', 'keys'])
  expect(found('5 x 11')).toEqual([undefined])
  for (const query of ['', ' (*[ ', 'pin board']) expect(found(query)).toEqual([])
  expect(searchManual([page], 'pinned')[0].excerpt).toBe('T · Pinned pieces')
})

test('hsym and vsym are explained on a board that has them', () => {
  const about = (name) => scoresInWords(examples().find((each) => each.name === name).puzzle)
  expect(about('scott')).toMatch(/^hsym and vsym .* left-right and a top-bottom mirror/)
  expect(about('hexiamond-rhombus')).not.toContain('hsym')
})
