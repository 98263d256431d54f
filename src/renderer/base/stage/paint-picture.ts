import { scaleToFit } from '@shared/picture/arrange'
import { BOLD_STROKE, directionOf } from '@shared/picture/lettering'
import type { ImageMark, PathMark, Picture, TextMark } from '@shared/picture/picture'

/** Parsing a large board's path costs more than painting it. */
const parsed = new WeakMap<PathMark, Path2D>()
/** The last image that was made ready. A document has just one, on its cover. */
let decoded: { url: string; image: HTMLImageElement } | undefined

/** Canvases round tiny font sizes, so text is set at this size and scaled. */
const FONT_PIXELS = 100
const CAPITAL_HEIGHT = 0.73
const ALIGNS = { start: 'left', middle: 'center', end: 'right' } as const

function paintPath(context: CanvasRenderingContext2D, mark: PathMark): void {
  const path = parsed.get(mark) ?? new Path2D(mark.path)
  parsed.set(mark, path)
  context.globalAlpha *= mark.opacity ?? 1
  if (mark.fill) {
    context.fillStyle = mark.fill
    context.fill(path, 'evenodd')
  }
  if (mark.stroke) {
    context.strokeStyle = mark.stroke
    context.lineWidth = mark.strokeWidth ?? 1
    context.lineCap = context.lineJoin = 'round'
    context.setLineDash([...(mark.dash ?? [])])
    context.stroke(path)
  }
}

function paintText(context: CanvasRenderingContext2D, mark: TextMark): void {
  context.translate(mark.at.x, mark.at.y)
  context.rotate(((mark.degrees ?? 0) * Math.PI) / 180)
  context.scale(mark.size / FONT_PIXELS, mark.size / FONT_PIXELS)
  context.font = `${FONT_PIXELS}px 'Inter Variable', sans-serif`
  context.direction = directionOf(mark.text)
  context.textAlign = ALIGNS[mark.align]
  context.textBaseline = 'alphabetic'
  context.fillStyle = mark.fill
  const baseline = (FONT_PIXELS * CAPITAL_HEIGHT) / 2
  context.fillText(mark.text, 0, baseline)
  if (!mark.bold) return
  context.strokeStyle = mark.fill
  context.lineWidth = BOLD_STROKE * FONT_PIXELS
  context.lineJoin = 'round'
  context.strokeText(mark.text, 0, baseline)
}

function paintImage(context: CanvasRenderingContext2D, { url, box }: ImageMark): void {
  if (decoded?.url !== url) return
  const { image } = decoded
  const scale = scaleToFit(image, box)
  const [width, height] = [image.width * scale, image.height * scale]
  const [x, y] = [box.x + (box.width - width) / 2, box.y + (box.height - height) / 2]
  context.imageSmoothingQuality = 'high'
  context.drawImage(image, x, y, width, height)
}

/** Painting cannot wait, so an image has to be made ready first. This rejects a damaged one. */
export async function prepareImage(url: string): Promise<void> {
  if (decoded?.url === url) return
  const image = Object.assign(new Image(), { src: url })
  await image.decode()
  decoded = { url, image }
}

/** Paints in the picture's own coordinates, so set the context's transform first. */
export function paintPicture(context: CanvasRenderingContext2D, picture: Picture): void {
  for (const mark of picture.marks) {
    context.save()
    if (mark.type === 'path') paintPath(context, mark)
    else if (mark.type === 'text') paintText(context, mark)
    else paintImage(context, mark)
    context.restore()
  }
}
