import {
  Eraser,
  Hand,
  Paintbrush,
  PaintBucket,
  Palette,
  Square,
  SquareDashed,
  SquareDashedMousePointer,
} from '@lucide/vue'
import { colourBrush } from '@shared/features/editor/colour-brush'
import {
  erase,
  fill,
  optional,
  paint,
  rectangle,
  select,
  type Tool,
} from '@shared/features/editor/tools'
import type { Picture } from '@shared/picture/picture'
import type { Grid, Point } from '@shared/puzzle/grids/grid'
import type { PlacedPiece } from '@shared/puzzle/puzzle'
import type { Component } from 'vue'
import { useBrush } from './brush-store'

/** A tool as the toolbar offers it. */
export interface EditorTool {
  readonly id: string
  readonly label: string
  readonly key: string
  readonly otherKeys?: readonly string[]
  readonly icon: Component
  /** Shown under the stage while the tool is chosen. */
  readonly tip: string
  /** Takes its place on a solid. */
  readonly tipInLayers?: string
  /** Starts a gesture. The tool that pans has none. */
  readonly begin?: Tool
  /** Whether the tool is left out of "Draw a piece". */
  readonly boardOnly?: boolean
  /** A tip that takes the place of the usual one for now. */
  tipForNow?(): string | undefined
  /** Drawn in the board's place while the tool is chosen. */
  picture?(): Picture
  /** The pieces in that picture. */
  pieces?(): readonly PlacedPiece[]
  /** Takes a press on the board for itself, by returning true. */
  intercept?(at: Point): boolean
}

export function tipFor({ tip, tipInLayers, begin }: EditorTool, { isSolid, units }: Grid): string {
  if (units && begin) return `${tip} Hold Shift for less than a ${units.noun}.`
  return (isSolid && tipInLayers) || tip
}

export const EDITOR_TOOLS: readonly EditorTool[] = [
  {
    id: 'paint',
    label: 'Paint',
    key: 'B',
    icon: Paintbrush,
    begin: paint,
    tip: 'Drag to paint. The right button erases.',
    tipInLayers: 'Drag to paint, and paint in the empty layer to add one. The right button erases.',
  },
  { id: 'erase', label: 'Erase', key: 'E', icon: Eraser, begin: erase, tip: 'Drag to erase.' },
  {
    id: 'optional',
    label: 'Optional cell',
    key: 'O',
    icon: SquareDashed,
    begin: optional,
    boardOnly: true,
    tip: 'An optional cell may be covered or stay empty.',
  },
  {
    id: 'rectangle',
    label: 'Rectangular region',
    key: 'M',
    icon: Square,
    begin: rectangle,
    tip: 'Drag from corner to corner. The right button erases.',
    tipInLayers: 'Drag from corner to corner, or into another layer for a block.',
  },
  {
    id: 'fill',
    label: 'Fill',
    key: 'G',
    icon: PaintBucket,
    begin: fill,
    tip: 'Click inside an outline. The right button erases a region.',
  },
  {
    id: 'colour',
    label: 'Colour cells',
    key: 'L',
    icon: Palette,
    begin: (scene, at) => colourBrush(useBrush().colour)(scene, at),
    tip: 'A coloured cell of a piece may not lie on another colour. The right button clears.',
  },
  {
    id: 'select',
    label: 'Select and move',
    key: 'V',
    icon: SquareDashedMousePointer,
    begin: select,
    tip: 'Drag to select, then drag the selection to move it.',
    tipInLayers: 'Drag to select, across layers for a block. Drag the selection to any layer.',
  },
  { id: 'pan', label: 'Pan', key: 'H', icon: Hand, tip: 'Drag to move the view.' },
]
