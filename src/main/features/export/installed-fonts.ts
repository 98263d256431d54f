/** Finds fonts on this computer for the letters that our own font lacks. */
import { readdir, readFile } from 'node:fs/promises'
import { homedir } from 'node:os'
import { basename, join } from 'node:path'
import { create, type Font } from 'fontkit'
import { FONT } from './font'

const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i
/** Plain sans-serif faces with many scripts, as each system calls them. They are tried first. */
const PREFERRED = /sans|gothic|goth[rm]|角ゴシック W3|pingfang|msyh|malgun|segoeui|nirmala|arial/i
const STYLED = /bold|italic|oblique|light|thin|black|heavy|mono|condensed/i
/** Windows adds letters to the plain face's name: arialbd.ttf is bold, but arial.ttf is not light. */
const STYLE_LETTERS = ['b', 'bd', 'bi', 'i', 'l', 'li', 'sb', 'sl', 'z']
/** macOS has a font that draws a box for every character. */
const PLACEHOLDER = /lastresort/i
/** Joiners, variation selectors and the like need no glyph. */
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\s]/u
const MOST_NAMED = 20

function fontFolders(): string[] {
  const { WINDIR = 'C:\\Windows', LOCALAPPDATA = '', POLYDANCE_FONTS } = process.env
  const home = homedir()
  if (POLYDANCE_FONTS) return [POLYDANCE_FONTS]
  if (process.platform === 'win32') {
    return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')]
  }
  if (process.platform === 'darwin') {
    return ['/System/Library/Fonts', '/Library/Fonts', join(home, 'Library/Fonts')]
  }
  const own = ['.local/share/fonts', '.fonts'].map((folder) => join(home, folder))
  return ['/usr/share/fonts', '/usr/local/share/fonts', ...own]
}

async function filesUnder(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => [])
  const lists = entries.map((entry) => {
    const path = join(folder, entry.name)
    return entry.isDirectory() ? filesUnder(path) : [path]
  })
  return (await Promise.all(lists)).flat()
}

/** The font files among these, with plain faces before styled ones. */
export function inOrderOfChoice(files: readonly string[]): string[] {
  const stemOf = (file: string): string => basename(file).toLowerCase().replace(FONT_FILE, '')
  const fonts = files.filter((file) => FONT_FILE.test(file) && !PLACEHOLDER.test(file))
  const styled = new Set(fonts.flatMap((file) => STYLE_LETTERS.map((end) => stemOf(file) + end)))
  const rank = (stem: string): number =>
    2 * Number(STYLED.test(stem) || styled.has(stem)) + Number(!PREFERRED.test(stem))
  return fonts.sort().sort((a, b) => rank(stemOf(a)) - rank(stemOf(b)))
}

async function fontFiles(): Promise<string[]> {
  return inOrderOfChoice((await Promise.all(fontFolders().map(filesUnder))).flat())
}

/** The first face in a file. One that cannot be read is passed over. */
async function faceIn(file: string): Promise<Font | undefined> {
  try {
    const read = create(await readFile(file))
    return 'fonts' in read ? read.fonts[0] : read
  } catch {
    return undefined
  }
}

/** Whether the font has an outline for every character of the text. Fonts of coloured emoji have none. */
function draws(font: Font, text: string): boolean {
  try {
    return [...text].every((part) => {
      const code = part.codePointAt(0) ?? 0
      if (INVISIBLE.test(part)) return true
      return font.hasGlyphForCodePoint(code) && font.glyphForCodePoint(code).path.toSVG() !== ''
    })
  } catch {
    return false
  }
}

/** The fonts of one export. A letter is a character with its accents. */
export class Fonts {
  private readonly own = create(FONT) as Font
  private readonly inUse = [this.own]
  /** The letters, and the stretches of them, that no one font has. */
  private readonly unmatched = new Set<string>()
  private readonly boxed = new Set<string>()

  /** A sentence on the letters that were set as boxes, if any were. */
  get warning(): string | undefined {
    if (this.boxed.size === 0) return undefined
    const named = [...this.boxed].slice(0, MOST_NAMED).join(' ')
    const more = this.boxed.size > MOST_NAMED ? ' …' : ''
    return `no installed font can draw ${named}${more}, so boxes stand in their place`
  }

  /** Of the fonts that were found, the first that draws all of a text. */
  fontWith(text: string): Font | undefined {
    return this.inUse.find((font) => draws(font, text))
  }

  /** The font for a letter. Ours draws a box for one that no font has. */
  fontOf(letter: string): Font {
    const font = this.fontWith(letter)
    if (!font) this.boxed.add(letter)
    return font ?? this.own
  }

  /** Looks through the installed fonts, until each of these texts has one or none is left. */
  async find(texts: readonly string[]): Promise<void> {
    let wanted = texts.filter((text) => !this.unmatched.has(text) && !this.fontWith(text))
    if (wanted.length === 0) return
    for (const file of await fontFiles()) {
      const font = await faceIn(file)
      if (!font || !wanted.some((text) => draws(font, text))) continue
      this.inUse.push(font)
      wanted = wanted.filter((text) => !draws(font, text))
      if (wanted.length === 0) return
    }
    for (const text of wanted) this.unmatched.add(text)
  }
}
