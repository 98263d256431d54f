import { InputError } from '@shared/input-error'
import { pixelBounds } from '@shared/picture/arrange'
import { prepareImage } from '../../base/stage/paint-picture'

/** This prints at over 300 pixels to the inch, and keeps the document small. */
const LONGEST_SIDE = 2200
const JPEG_QUALITY = 0.9

function unreadable(): never {
  throw new InputError('the cover picture cannot be read; choose a PNG or JPEG')
}

/** Makes a cover ready to be painted. */
export async function prepareCover(url: string): Promise<void> {
  await prepareImage(url).catch(unreadable)
}

/** The user's picture as the data URL that a book keeps. A photo stays a JPEG, and all else is a PNG. */
export async function coverFrom(file: File): Promise<string> {
  const image = await createImageBitmap(file).catch(unreadable)
  const { width, height } = pixelBounds(
    image,
    Math.min(LONGEST_SIDE, Math.max(image.width, image.height)),
  )
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  const context = canvas.getContext('2d') ?? unreadable()
  context.imageSmoothingQuality = 'high'
  context.drawImage(image, 0, 0, width, height)
  return canvas.toDataURL(file.type === 'image/jpeg' ? file.type : 'image/png', JPEG_QUALITY)
}
