import type { Size } from '../../picture/arrange'
import type { Box } from '../../picture/picture'

/** Equal slots in rows and columns. */
export interface Slots {
  readonly count: number
  readonly size: Size
  boxOf(slot: number): Box
}

/** The last row may have fewer. */
export function slotsIn(room: Box, columns: number, count: number, gap: number): Slots {
  const rows = Math.ceil(count / columns)
  const [width, height] = [(room.width + gap) / columns, (room.height + gap) / rows]
  const size = { width: width - gap, height: height - gap }
  return {
    count,
    size,
    boxOf: (slot) => ({
      x: room.x + (slot % columns) * width,
      y: room.y + Math.floor(slot / columns) * height,
      ...size,
    }),
  }
}
