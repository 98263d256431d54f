// Where the tiles of a very long list lie. Chromium lays out nothing taller than 33 million pixels,
// so the element that scrolls is at most TALLEST, and its scroll position stands for an *offset*
// into the true list.

const TALLEST = 4_000_000
const LEAST_TILE_WIDTH = 96
const WIDE_TILE_WIDTH = 132
const CAPTION_HEIGHT = 20
const LEAST_PICTURE_HEIGHT = 40
const GAP = 8

export interface Tiling {
  readonly columns: number
  readonly width: number
  readonly height: number
  /** From the top of one line of tiles to the next. */
  readonly pitch: number
  readonly viewHeight: number
  readonly mostOffset: number
  readonly mostScroll: number
}

/** `aspect` is a picture's height over its width. Tall tiles are lowered until two lines are in sight. */
export function tilingOf(
  count: number,
  view: { readonly width: number; readonly height: number },
  aspect: number,
): Tiling {
  // A long, low board needs a wide tile to be seen at all.
  const stretch = Math.min(2.5, Math.max(1, 0.55 / aspect))
  const least = stretch * (view.width > 500 ? WIDE_TILE_WIDTH : LEAST_TILE_WIDTH)
  const columns = Math.max(1, Math.floor((view.width + GAP) / (least + GAP)))
  const width = Math.max(0, (view.width + GAP) / columns - GAP)
  const room = view.height / 2 - GAP - CAPTION_HEIGHT
  const picture = Math.min(room, 0.86 * width * Math.min(aspect, 1.4))
  const height = Math.floor(Math.max(LEAST_PICTURE_HEIGHT, picture)) + CAPTION_HEIGHT
  const pitch = height + GAP
  const mostOffset = Math.max(0, Math.ceil(count / columns) * pitch + GAP - view.height)
  const mostScroll = Math.min(mostOffset, TALLEST)
  return { columns, width, height, pitch, viewHeight: view.height, mostOffset, mostScroll }
}

export function offsetAt({ mostOffset, mostScroll }: Tiling, scroll: number): number {
  return mostScroll > 0 ? Math.min(1, scroll / mostScroll) * mostOffset : 0
}

export function scrollAt({ mostOffset, mostScroll }: Tiling, offset: number): number {
  return mostOffset > 0 ? (offset / mostOffset) * mostScroll : 0
}

export function cornerOf(
  { columns, width, pitch }: Tiling,
  place: number,
): { x: number; y: number } {
  return { x: (place % columns) * (width + GAP), y: Math.floor(place / columns) * pitch + GAP / 2 }
}

/** The places in sight, and a line more on each side. The end may lie past the list's. */
export function spanInSight(tiling: Tiling, offset: number): { from: number; to: number } {
  const { columns, pitch, viewHeight } = tiling
  return {
    from: Math.max(0, Math.floor(offset / pitch) - 1) * columns,
    to: (Math.ceil((offset + viewHeight) / pitch) + 1) * columns,
  }
}

/** The nearest offset at which a tile is wholly in sight. */
export function offsetRevealing(tiling: Tiling, offset: number, place: number): number {
  const top = cornerOf(tiling, place).y - GAP / 2
  return Math.min(top, Math.max(offset, top + tiling.pitch - tiling.viewHeight))
}
