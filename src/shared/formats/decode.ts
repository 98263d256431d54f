import { InputError } from '../input-error'
import { notRecognised } from './reading'

/** Node and browsers both have it, but the language's own types do not. */
declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string }
declare const TextEncoder: new () => { encode(text: string): Uint8Array }

export interface DecodedText {
  /** Without a byte-order mark, and with `\n` for every line end. */
  readonly text: string
  readonly warnings: string[]
}

/** Bytes 80 to 9f of Windows-1252. Some versions of Node decode them as Latin-1's controls. */
const WINDOWS_1252 = '€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ'
/** Bytes 80 to ff of the DOS code page 437. */
const DOS_437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0'
const DOS_BLOCKS = [0xdb, 0xfe]
/** A terminal's colours, which a program's output keeps when it is saved. */
// eslint-disable-next-line no-control-regex -- such a code begins with Escape
const COLOUR_CODE = /\x1b\[[\d;]*m/g
const SAMPLE_BYTES = 4096
const MOST_PADDING = 100_000
const PART_CHARACTERS = 100_000

export function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, i) => bytes[i] === byte)
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

/** Without a mark, UTF-16 shows in the zero byte of each ASCII character, line ends included. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le'
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be'
  const zeros = [0, 0]
  bytes.subarray(0, SAMPLE_BYTES).forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)))
  if (zeros[0] === zeros[1]) return undefined
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be'
}

function assumed(encoding: string): string {
  return `the text is not UTF-8 and was read as ${encoding}; if letters look wrong, save it as UTF-8`
}

/** A code page leaves no mark. Blocks that outnumber other letters mean a board drawn in DOS. */
function decodeCodePage(bytes: Uint8Array): DecodedText {
  let [high, blocks] = [0, 0]
  for (const byte of bytes) {
    if (byte >= 0x80) high++
    if (DOS_BLOCKS.includes(byte)) blocks++
  }
  const dos = 2 * blocks > high
  const table = dos ? DOS_437 : WINDOWS_1252
  const units = new Uint8Array(2 * bytes.length)
  bytes.forEach((byte, i) => {
    const unit = table.charCodeAt(byte - 0x80) || byte
    units[2 * i] = unit & 0xff
    units[2 * i + 1] = unit >> 8
  })
  const warning = assumed(dos ? 'code page 437' : 'Windows-1252')
  return { text: decodeAs('utf-16le', units) ?? '', warnings: blocks === high ? [] : [warning] }
}

/** Kana, kanji, wide letters, and the shapes that boards are drawn in. */
const JAPANESE = '[\\u25a0-\\u25ef\\u3000-\\u30ff\\u4e00-\\u9fff\\uff01-\\uff5e]'
/** An accented letter and the one after it also make a kanji, but a lone one inside a Latin word. */
const JAPANESE_WORD = new RegExp(`${JAPANESE}{2}|(?<![a-z])${JAPANESE}(?![a-z])`, 'i')

function decodeShiftJis(bytes: Uint8Array): DecodedText | undefined {
  // Kana and the common kanji begin with these bytes, which few letters of other code pages have.
  if (!bytes.some((byte) => byte >= 0x81 && byte <= 0x9f)) return undefined
  const text = decodeAs('shift_jis', bytes)
  if (text === undefined || !JAPANESE_WORD.test(text) || /\p{Co}/u.test(text)) return undefined
  return { text, warnings: [assumed('Shift JIS')] }
}

/** The encoding that an XML declaration names. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 100))
  return /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(head)?.[1]
}

function decodeBytes(bytes: Uint8Array): DecodedText {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    throw new InputError('the text is in UTF-32; save it as UTF-8')
  }
  const utf16 = utf16Order(bytes)
  const text = decodeAs(utf16 ?? 'utf-8', bytes)
  if (text !== undefined) return { text, warnings: [] }
  if (utf16) throw notText()
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return decodeCodePage(bytes.subarray(3))
  const declared = decodeAs(declaredEncoding(bytes) ?? 'utf-8', bytes)
  if (declared !== undefined) return { text: declared, warnings: [] }
  return decodeShiftJis(bytes) ?? decodeCodePage(bytes)
}

function notText(): InputError {
  return notRecognised('an image or some other binary file')
}

/** Keeps a little of the white space at the end, which may be the blank cells of a drawing. */
function withoutPadding(text: string): string {
  return text.slice(0, text.trimEnd().length + MOST_PADDING)
}

/** A part at a time, since one replacement of millions of matches takes forty bytes for each. */
function withPlainLineEnds(text: string): string {
  if (!text.includes('\r')) return text
  const parts: string[] = []
  for (let start = 0, end; start < text.length; start = end) {
    end = text.indexOf('\n', start + PART_CHARACTERS) + 1 || text.length
    parts.push(
      text
        .slice(start, end)
        .split(/\r\r?\n|\r/)
        .join('\n'),
    )
  }
  return parts.join('')
}

/** Text from UTF-8, UTF-16, Shift JIS or a legacy code page. Anything that is not text is refused. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const decoded = decodeBytes(bytes)
  // DOS ends a file with Ctrl-Z, and a second conversion to CRLF leaves two returns.
  const whole = decoded.text.endsWith('\x1a') ? decoded.text.slice(0, -1) : decoded.text
  const bare = whole.replace(/^\ufeff+/, '').replace(COLOUR_CODE, '')
  const text = withPlainLineEnds(withoutPadding(bare))
  // eslint-disable-next-line no-control-regex -- control characters are what gives binary data away
  if (/[\x00-\x08\x0e-\x1f]/.test(text)) throw notText()
  return { text, warnings: decoded.warnings }
}

export function encodeText(text: string): Uint8Array {
  return new TextEncoder().encode(text)
}
