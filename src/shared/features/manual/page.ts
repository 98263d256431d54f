// A page of the manual, read from its Markdown into a tree of elements. The tree holds only the tags
// named here and no markup, so HTML in the source is shown as text. Only its comments are left out.

import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked'

/** A page, by its path under `docs`, and perhaps one of its headings. */
export interface Place {
  readonly path: string
  readonly anchor?: string
}

interface Element {
  readonly tag: string
  readonly children: readonly Content[]
  /** What links call this heading. */
  readonly anchor?: string
  /** Where a link leads, or what a picture shows. A picture's children are its description. */
  readonly target?: Place
  readonly align?: 'left' | 'center' | 'right'
  /** The first number of a list. */
  readonly start?: number
}

export type Content = string | Element

export interface Page {
  readonly path: string
  readonly title: string
  readonly content: readonly Content[]
}

export function plainText(content: readonly Content[]): string {
  return content
    .map((each) => (typeof each === 'string' ? each : plainText(each.children)))
    .join('')
}

/** As GitHub makes them, so that one link works there and here. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')
}

/** Undefined for an address outside the manual. */
function resolve(from: string, address: string): Place | undefined {
  if (/^([a-z]+:|\/)/i.test(address)) return undefined
  const [relative, anchor] = address.split('#')
  if (relative === '') return { path: from, anchor }
  const steps = from.split('/').slice(0, -1)
  for (const step of relative.split('/')) {
    if (step === '..' && steps.pop() === undefined) return undefined
    if (step !== '..' && step !== '.') steps.push(step)
  }
  return { path: steps.join('/'), anchor }
}

function table(path: string, { header, rows }: Tokens.Table): Element {
  const row = (cells: readonly Tokens.TableCell[]): Element => ({
    tag: 'tr',
    children: cells.map((cell) => ({
      tag: cell.header ? 'th' : 'td',
      align: cell.align ?? undefined,
      children: contentOf(path, cell.tokens),
    })),
  })
  const head = { tag: 'thead', children: [row(header)] }
  return { tag: 'table', children: [head, { tag: 'tbody', children: rows.map(row) }] }
}

function convert(path: string, token: MarkedToken): Content | Content[] {
  const children = 'tokens' in token && token.tokens ? contentOf(path, token.tokens) : []
  switch (token.type) {
    case 'heading':
      return { tag: `h${token.depth}`, anchor: anchorOf(plainText(children)), children }
    case 'paragraph':
      return { tag: 'p', children }
    case 'blockquote':
    case 'strong':
    case 'em':
    case 'del':
    case 'br':
    case 'hr':
      return { tag: token.type, children }
    case 'list': {
      const items = contentOf(path, token.items)
      if (!token.ordered) return { tag: 'ul', children: items }
      return { tag: 'ol', start: Number(token.start), children: items }
    }
    case 'list_item':
      return { tag: 'li', children }
    case 'table':
      return table(path, token)
    case 'code':
      return { tag: 'pre', children: [token.text] }
    case 'codespan':
      return { tag: 'code', children: [token.text] }
    case 'link':
    case 'image': {
      const target = resolve(path, token.href)
      return target ? { tag: token.type === 'link' ? 'a' : 'img', target, children } : children
    }
    case 'html':
      return /^\s*<!--(?:(?!-->).)*-->\s*$/s.test(token.text) ? [] : token.text
    case 'space':
    case 'def':
      return []
    default:
      return children.length > 0 ? children : 'text' in token ? token.text : token.raw
  }
}

function contentOf(path: string, tokens: readonly Token[]): Content[] {
  return tokens.flatMap((token) => convert(path, token as MarkedToken))
}

export function readPage(path: string, markdown: string): Page {
  const content = contentOf(path, Lexer.lex(markdown))
  const heading = content.find((each) => typeof each !== 'string' && each.tag === 'h1')
  return { path, title: heading ? plainText([heading]) : path, content }
}
