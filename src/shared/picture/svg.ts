import { BASELINE_DROP, BOLD_STROKE, directionOf, printable } from './lettering'
import { rounded } from './path'
import type { Mark, Picture } from './picture'

interface SvgOptions {
  readonly title?: string
  /** Whether the picture's unit is the millimetre. If not, the image fills whatever holds it. */
  readonly millimetres?: boolean
  /** Named groups of marks, which drawing programs show as layers. They lie over the picture. */
  readonly layers?: readonly { readonly name: string; readonly marks: readonly Mark[] }[]
}

const INKSCAPE = 'http://www.inkscape.org/namespaces/inkscape'

/** In SVG, text that runs leftward starts on the right. */
const OTHER_END = { start: 'end', middle: 'middle', end: 'start' }

type Attributes = Readonly<Record<string, string | number | undefined>>

/** Text as it has to be written in SVG or HTML. */
export function escaped(text: string): string {
  return printable(text).replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`)
}

function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return ''
    return ` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`
  })
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`
}

function markElement(mark: Mark): string {
  if (mark.type === 'image') return element('image', { ...mark.box, href: mark.url })
  if (mark.type === 'text') {
    const { at, size, fill, align, text, degrees } = mark
    const transform = degrees ? `rotate(${degrees} ${rounded(at.x)} ${rounded(at.y)})` : undefined
    const y = at.y + BASELINE_DROP * size
    const anchor =
      directionOf(text) === 'rtl'
        ? { 'text-anchor': OTHER_END[align], direction: 'rtl' }
        : { 'text-anchor': align }
    const weight = mark.bold && { stroke: fill, 'stroke-width': BOLD_STROKE * size }
    return element(
      'text',
      { x: at.x, y, 'font-size': size, fill, ...weight, ...anchor, transform },
      escaped(text),
    )
  }
  return element('path', {
    d: mark.path,
    fill: mark.fill ?? 'none',
    'fill-rule': mark.overlaps ? 'nonzero' : undefined,
    stroke: mark.stroke,
    'stroke-width': mark.strokeWidth,
    'stroke-dasharray': mark.dash?.map(rounded).join(' '),
    opacity: mark.opacity,
  })
}

/** A whole SVG document. */
export function pictureSvg(
  { bounds, marks }: Picture,
  { title, millimetres, layers = [] }: SvgOptions = {},
): string {
  const real = (length: number): string | undefined =>
    millimetres ? `${rounded(length)}mm` : undefined
  const lines = [
    ...(title ? [element('title', {}, escaped(title))] : []),
    ...marks.map(markElement),
    ...layers.map(({ name, marks: own }) =>
      element(
        'g',
        { id: name, 'inkscape:groupmode': 'layer', 'inkscape:label': name },
        `\n${own.map(markElement).join('\n')}\n`,
      ),
    ),
  ]
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:inkscape': layers.length > 0 ? INKSCAPE : undefined,
    width: real(bounds.width),
    height: real(bounds.height),
    viewBox: [bounds.x, bounds.y, bounds.width, bounds.height].map(rounded).join(' '),
    'fill-rule': 'evenodd',
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
    'font-family': "'DejaVu Sans', Verdana, sans-serif",
    'text-rendering': 'geometricPrecision',
  }
  return `${element('svg', root, `\n${lines.join('\n')}\n`)}\n`
}
