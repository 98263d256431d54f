import { InputError } from '@shared/input-error'
import { PNG } from 'pngjs'
import { dataUrlBytes } from './data-url'

const MOST_PIXELS = 40e6
/** The book's file has to stay small enough to be read again. */
const MOST_COVER_BYTES = 16 * 2 ** 20
const JPEG = { start: 0xffd8, end: Buffer.of(0xff, 0xd9) }
/** Where a PNG's header has them. */
const [WIDTH_AT, HEIGHT_AT] = [16, 20]

/** A PNG is written again in its plainest form, since pdfkit fails too late to be caught on others. */
function soundBytes(bytes: Buffer): Buffer | undefined {
  if (bytes.readUInt16BE() === JPEG.start) return bytes.includes(JPEG.end) ? bytes : undefined
  if (bytes.readUInt32BE(WIDTH_AT) * bytes.readUInt32BE(HEIGHT_AT) > MOST_PIXELS) return undefined
  return PNG.sync.write(PNG.sync.read(bytes))
}

/** Hands a PNG or JPEG in a data URL to `use`. Whatever is wrong with the image is a refusal. */
export function withImageBytes(url: string, use: (bytes: Buffer) => void): void {
  try {
    const bytes = soundBytes(dataUrlBytes(url))
    if (bytes) return use(bytes)
  } catch {
    // The libraries' own messages would mean nothing to the user.
  }
  throw new InputError('the cover picture is no whole PNG or JPEG of up to 40 million pixels')
}

/** An image file as the data URL that a book keeps. */
export function coverUrl(file: Uint8Array): string {
  const bytes = Buffer.from(file)
  if (bytes.length > MOST_COVER_BYTES) throw new InputError('a cover picture may have up to 16 MB')
  const type = bytes.length > 1 && bytes.readUInt16BE() === JPEG.start ? 'jpeg' : 'png'
  const url = `data:image/${type};base64,${bytes.toString('base64')}`
  withImageBytes(url, () => undefined)
  return url
}
