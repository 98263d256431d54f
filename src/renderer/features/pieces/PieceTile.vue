<script setup lang="ts">
import { Pin } from '@lucide/vue'
import { copiesText } from '@shared/features/play/tray'
import type { Size } from '@shared/picture/arrange'
import { pieceColours } from '@shared/picture/colours'
import { pieceThumbnail } from '@shared/picture/piece-thumbnail'
import { viewOf } from '@shared/picture/view'
import { computed } from 'vue'
import PictureCanvas from '../../base/stage/PictureCanvas.vue'
import { emboldened } from '../../base/stage/thumbnail'
import { usePictureStyle } from '../../base/stage/use-picture-style'
import { useDocument } from '../../state/document-store'
import { usePieceDrag } from '../../state/piece-drag-store'

const { entry, frame } = defineProps<{ entry: number; frame: Size; showsCount: boolean }>()
const store = useDocument()
const style = usePictureStyle()
const drag = usePieceDrag()

// These keep their values while the board is drawn on, so the thumbnail is not painted again.
const piece = computed(() => store.puzzle.pieces[entry])
const colour = computed(() => pieceColours(store.puzzle)[entry])
const grid = computed(() => store.puzzle.grid)
const turned = computed(() => store.puzzle.turned)
const thumbnail = computed(() => {
  const view = viewOf({ grid: grid.value, turned: turned.value })
  return emboldened(pieceThumbnail(view, piece.value, colour.value, style.value, frame))
})

const copies = computed(() => copiesText(piece.value.count))
const pinned = computed(() => store.puzzle.placed.some((pin) => pin.piece === piece.value.name))

/** A press becomes a drag when it leaves the tile. */
let pressed = false

function onPress(event: PointerEvent): void {
  pressed = event.button === 0
  // A touch would otherwise keep its events from the stage.
  ;(event.target as Element).releasePointerCapture(event.pointerId)
}

function onLeave({ buttons }: PointerEvent): void {
  if (pressed && buttons === 1) drag.receiver?.(piece.value)
  pressed = false
}
</script>

<template>
  <button
    type="button"
    class="tile"
    :class="{ unused: piece.count.max === 0, draggable: drag.receiver }"
    :aria-label="`${piece.name} ${copies}${pinned ? ', pinned' : ''}`"
    :title="`${piece.name}: click for its settings${drag.receiver ? ', or drag it onto the board' : ''}`"
    @pointerdown="onPress"
    @pointerleave="onLeave"
  >
    <PictureCanvas :picture="thumbnail" :largest-scale="28" />
    <Pin v-if="pinned" class="pin" :size="11" aria-hidden="true" />
    <span class="caption muted">
      <span class="name" :class="{ alone: !showsCount }">{{ piece.name }}</span>
      {{ showsCount ? copies : '' }}
    </span>
  </button>
</template>

<style scoped>
.tile {
  position: relative;
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  padding: 4px 3px 1px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: none;
  cursor: pointer;
  touch-action: pan-y;
}
.draggable {
  cursor: grab;
}
.tile:hover {
  background: var(--sunken);
}
.tile[aria-pressed='true'] {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}
.pin {
  position: absolute;
  top: 1px;
  right: 1px;
  border-radius: 50%;
  background: var(--panel);
  color: var(--accent-text);
}
.unused canvas {
  opacity: 0.3;
}
.caption {
  display: flex;
  align-items: center;
  gap: 1px;
  overflow: hidden;
  font-size: 10px;
  white-space: nowrap;
}
.name {
  flex: 1;
  overflow: hidden;
  text-align: left;
  text-overflow: ellipsis;
}
.alone {
  text-align: center;
}
</style>
