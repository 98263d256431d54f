import { initWasm, Resvg } from '@resvg/resvg-wasm'
import resvgWasm from '@resvg/resvg-wasm/index_bg.wasm?url&inline'
import { placeIn } from '@shared/export/layout'
import type { Picture } from '@shared/picture/picture'
import { pictureSvg } from '@shared/picture/svg'
import { dataUrlBytes } from './data-url'
import { FONT } from './font'

/** resvg may be initialised only once. */
let ready: Promise<void> | undefined

/** The picture with `longerSide` pixels along its longer side. */
export async function renderPng(picture: Picture, longerSide: number): Promise<Uint8Array> {
  await (ready ??= initWasm(dataUrlBytes(resvgWasm)))
  const { width, height } = picture.bounds
  const pixels = (length: number): number => Math.ceil((length / Math.max(width, height)) * longerSide)
  const bounds = { x: 0, y: 0, width: pixels(width), height: pixels(height) }
  const svg = pictureSvg({ bounds, marks: placeIn(picture, bounds) })
  const resvg = new Resvg(svg, { font: { fontBuffers: [FONT] } })
  try {
    const image = resvg.render()
    const png = image.asPng()
    image.free()
    return png
  } finally {
    resvg.free()
  }
}
