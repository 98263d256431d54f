// Reads exported files back, with no code of the product's.

import { inflateSync } from 'node:zlib'
import { XMLParser, XMLValidator } from 'fast-xml-parser'

/** The points of each part of a path of straight lines. */
export const loopsOf = (path) =>
  path
    .split('M')
    .slice(1)
    .map((loop) =>
      loop
        .replace('Z', '')
        .split('L')
        .map((point) => point.split(',').map(Number)),
    )

/**
 * Each page of a PDF, in millimetres: its `size`, its lines of `text`, and the `shapes` that are both
 * filled and stroked, such as pieces, each as its list of corners.
 */
export function readPdf(bytes) {
  const pdf = bytes.toString('latin1')
  const stream = (id) => {
    const [, data] = pdf.match(new RegExp(`\n${id} 0 obj[^]*?stream\n([^]*?)\nendstream`))
    return inflateSync(Buffer.from(data, 'latin1')).toString()
  }
  const table = stream(pdf.match(/\/ToUnicode (\d+)/)[1])
  const letters = [...table.matchAll(/\[(.*)\]/g)]
    .flatMap(([, list]) => [...list.matchAll(/<(.*?)>/g)])
    .map(([, codes]) => String.fromCharCode(...codes.split(' ').map((code) => parseInt(code, 16))))
  const textOf = (line) =>
    [...line.matchAll(/<(.*?)>/g)]
      .flatMap(([, glyphs]) => glyphs.match(/.{4}/g))
      .map((glyph) => letters[parseInt(glyph, 16)])
      .join('')
  return [...pdf.matchAll(/\/MediaBox \[0 0 (\S+) (\S+)\]\n\/Contents (\d+)/g)].map(
    ([, width, height, id]) => {
      const content = stream(id)
      const drawings = content.split('\nq\n')
      return {
        size: [width, height].map((points) => Math.round((points / 72) * 25.4)),
        text: content
          .split('\n')
          .filter((line) => line.endsWith('TJ'))
          .map(textOf),
        shapes: drawings
          .filter((drawing) => drawing.includes('\nB*\n'))
          .map((drawing) =>
            [...drawing.matchAll(/^(\S+) (\S+) [ml]$/gm)].map(([, x, y]) => [Number(x), Number(y)]),
          ),
        /** All in the order of painting: a line of `text`, or a path with its `loops` and colours. */
        marks: drawings.slice(1).map((drawing) => {
          const line = drawing.split('\n').find((each) => each.endsWith('TJ'))
          if (line) return { text: textOf(line) }
          const loops = []
          for (const [, x, y, step] of drawing.matchAll(/^(\S+) (\S+) ([ml])$/gm)) {
            if (step === 'm') loops.push([])
            loops.at(-1).push([Number(x), Number(y)])
          }
          const colour = (pattern) =>
            pattern
              .exec(drawing)?.[1]
              .split(' ')
              .map((part) => Math.round(255 * part))
          const [fill, stroke] = [/^(.*) scn$/m, /^(.*) SCN$/m].map(colour)
          return { loops, fill, stroke, isImage: / Do$/m.test(drawing) }
        }),
        /** Those that are filled and not stroked. */
        fills: drawings.filter((drawing) => drawing.includes('\nf*\n')).length,
      }
    },
  )
}

/** A cutting file's `layers` by name, each with the `shapes` of its parts and the `letters` of its texts. */
export function readCutSvg(bytes) {
  if (XMLValidator.validate(bytes.toString()) !== true) throw new Error('This is not XML')
  const { svg } = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    htmlEntities: true,
    parseTagValue: false,
    isArray: (name) => ['g', 'path'].includes(name),
  }).parse(bytes)
  const layers = svg.g.map(({ id, path = [] }) => {
    const lines = path.filter(({ stroke }) => stroke)
    const letters = path.filter(({ stroke }) => !stroke).map(({ d }) => loopsOf(d))
    const [paths, pen] = [lines.map(({ d }) => d), lines[0]]
    return [id, { paths, shapes: paths.map(loopsOf), letters, pen }]
  })
  return { svg, layers: Object.fromEntries(layers) }
}

/** The `lines` of a DXF file, each with its layer, and the `pairs` that it is made of. */
export function readDxf(bytes) {
  const rows = bytes.toString('latin1').split('\r\n')
  const pairs = Array.from({ length: rows.length >> 1 }, (_, i) => [
    Number(rows[2 * i]),
    rows[2 * i + 1],
  ])
  const entities = []
  for (const [code, value] of pairs) {
    if (code === 0) entities.push({ type: value })
    else entities.at(-1)[code] = value
  }
  const lines = []
  for (const each of entities) {
    const at = [Number(each[10]), Number(each[20])]
    if (each.type === 'POLYLINE')
      lines.push({ layer: each[8], closed: each[70] === '1', points: [] })
    if (each.type === 'VERTEX') lines.at(-1).points.push(at)
  }
  return { pairs, lines }
}

/** The least and the most of x, and of y. */
export const spansOf = (points) =>
  [0, 1]
    .map((axis) => points.map((point) => point[axis]))
    .map((values) => [Math.min(...values), Math.max(...values)])

export const sizeOf = (points) =>
  spansOf(points).map(([least, most]) => Number((most - least).toFixed(2)))

const sidesOf = (loops) => loops.flatMap((loop) => loop.map((point, i) => [loop.at(i - 1), point]))

/** By the even-odd rule. */
export const isInside = ([x, y], loops) =>
  sidesOf(loops).filter(
    ([a, b]) => a[1] < y !== b[1] < y && x < a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1]),
  ).length %
    2 ===
  1

/** The least distance between two solids, or 0 if they overlap. */
export function gapBetween(one, other) {
  const side = ([a, b], p) => (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0])
  const straddles = (s, t) => side(s, t[0]) * side(s, t[1]) < 0
  const distance = (p, [a, b]) => {
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]]
    const along = ((p[0] - a[0]) * dx + (p[1] - a[1]) * dy) / (dx * dx + dy * dy)
    const share = Math.max(0, Math.min(1, along))
    return Math.hypot(p[0] - a[0] - share * dx, p[1] - a[1] - share * dy)
  }
  if (isInside(one[0][0], other) || isInside(other[0][0], one)) return 0
  let gap = Infinity
  for (const s of sidesOf(one)) {
    for (const t of sidesOf(other)) {
      if (straddles(s, t) && straddles(t, s)) return 0
      gap = Math.min(gap, distance(s[0], t), distance(t[0], s))
    }
  }
  return gap
}
