/**
 * The PNG and PDF libraries know one font, and the PDF one sets every line from left to right. So
 * text in other scripts is set here as a browser sets it, and handed to them as outlines.
 */
import {
  BASELINE_DROP,
  BOLD_STROKE,
  directionOf,
  SHARE_BEFORE_ANCHOR,
} from '@shared/picture/lettering'
import { rounded } from '@shared/picture/path'
import type { PathMark, TextMark } from '@shared/picture/picture'
import bidiFactory from 'bidi-js'
import type { Font, Path } from 'fontkit'
import type { Fonts } from './installed-fonts'

const bidi = bidiFactory()
const LETTERS = new Intl.Segmenter()
const COMMANDS = {
  moveTo: 'M',
  lineTo: 'L',
  quadraticCurveTo: 'C',
  bezierCurveTo: 'C',
  closePath: 'Z',
}
/** Scripts that are shaped by rules of their own, and that our font has side by side. */
const SCRIPTS = [/\p{Script_Extensions=Arabic}/u, /\p{Script=Hebrew}/u]

/** Letters in one font, script and direction, in the order in which they are read. */
interface Run {
  text: string
  /** Where it begins in the line. */
  readonly start: number
  readonly font: Font
  readonly script: number
  /** Odd from right to left. */
  readonly level: number
}

/** The runs of a line, from left to right. */
async function runsOf(line: string, fonts: Fonts): Promise<Run[]> {
  const letters = [...LETTERS.segment(line)]
  const each = letters.map(({ segment }) => segment)
  // Letters join only within one font, so a script keeps to one if any has all that the line needs.
  const inScripts = SCRIPTS.map((script) => each.filter((letter) => script.test(letter)).join(''))
  await fonts.find([...inScripts, ...each])
  const scriptFonts = inScripts.map((text) => fonts.fontWith(text))
  const embedding = bidi.getEmbeddingLevels(line, directionOf(line))
  const runs: Run[] = []
  for (const { segment, index } of letters) {
    const level = embedding.levels[index]
    const text = (level % 2 === 1 && bidi.getMirroredCharacter(segment)) || segment
    const script = SCRIPTS.findIndex((own) => own.test(text))
    const font = scriptFonts[script] ?? fonts.fontOf(text)
    const last = runs.at(-1)
    if (last?.font === font && last.level === level && last.script === script) last.text += text
    else runs.push({ text, start: index, font, script, level })
  }
  const order = bidi.getReorderedIndices(line, embedding)
  return runs.sort((a, b) => order.indexOf(a.start) - order.indexOf(b.start))
}

/** The cubic curve that is this quadratic one. PDF has no other kind. */
function asCubic(from: readonly number[], [cx, cy, x, y]: readonly number[]): number[] {
  const towardControl = ([px, py]: readonly number[]): number[] => [
    (px + 2 * cx) / 3,
    (py + 2 * cy) / 3,
  ]
  return [...towardControl(from), ...towardControl([x, y]), x, y]
}

/** As our pictures write paths, with each point as `x,y`. */
function pathData({ commands }: Path): string {
  const parts = commands.map(({ command, args }, step) => {
    const isQuadratic = command === 'quadraticCurveTo'
    const values = isQuadratic ? asCubic(commands[step - 1].args.slice(-2), args) : args
    const points = values.map((value, i) => `${i % 2 === 0 ? ' ' : ','}${rounded(value)}`)
    return COMMANDS[command] + points.join('')
  })
  return parts.join('')
}

/** A line of text as the outlines of its glyphs. */
export async function typeset(mark: TextMark, fonts: Fonts): Promise<PathMark[]> {
  const { text, at, size, fill, align } = mark
  let width = 0
  const placed = (await runsOf(text, fonts)).flatMap(({ text, font, level }) => {
    const direction = level % 2 === 1 ? 'rtl' : 'ltr'
    const { glyphs, positions } = font.layout(text, undefined, undefined, undefined, direction)
    const scale = size / font.unitsPerEm
    return glyphs.map(({ path }, i) => {
      const { xOffset, yOffset, xAdvance } = positions[i]
      const glyph = { path, scale, x: width + xOffset * scale, y: -yOffset * scale }
      width += xAdvance * scale
      return glyph
    })
  })
  const [left, baseline] = [at.x - width * SHARE_BEFORE_ANCHOR[align], at.y + BASELINE_DROP * size]
  const path = placed
    .map(({ path, scale, x, y }) =>
      pathData(path.transform(scale, 0, 0, -scale, left + x, baseline + y)),
    )
    .join('')
  const weight = mark.bold && { stroke: fill, strokeWidth: BOLD_STROKE * size }
  return path ? [{ type: 'path', path, fill, overlaps: true, ...weight }] : []
}
