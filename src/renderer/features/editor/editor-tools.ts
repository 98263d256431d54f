import {
  CircleDashed,
  Eraser,
  Hand,
  MousePointer2,
  Paintbrush,
  PaintBucket,
  Palette,
  RectangleHorizontal,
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
import { hasColours } from '@shared/puzzle/cell-colours'
import type { Grid, Point } from '@shared/puzzle/grids/grid'
import type { PlacedPiece, Puzzle } from '@shared/puzzle/puzzle'
import type { Component } from 'vue'
import { useBrush } from './brush-store'

/** A tool as the toolbar offers it. */
export interface EditorTool {
  readonly id: string
  readonly label: string
  /** The part of the label that stands on its button. */
  readonly word: string
  /** A few words for the menu and the tooltip. */
  readonly purpose: string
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
  /** Whether the toolbar shows it for any puzzle, if there is room. */
  readonly isUsual?: boolean
  /** Whether its strokes are never repeated by symmetric painting. */
  readonly ignoresSymmetry?: boolean
  /** Whether the toolbar shows it for this puzzle, before the usual ones. */
  isNeededBy?(puzzle: Puzzle): boolean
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
    word: 'Paint',
    purpose: 'Add cells',
    isUsual: true,
    key: 'B',
    icon: Paintbrush,
    begin: paint,
    tip: 'Drag to paint. The right button erases.',
    tipInLayers: 'Drag to paint, and paint in the empty layer to add one. The right button erases.',
  },
  {
    id: 'erase',
    label: 'Erase',
    word: 'Erase',
    purpose: 'Take cells away',
    isUsual: true,
    key: 'E',
    icon: Eraser,
    begin: erase,
    tip: 'Drag to erase.',
  },
  {
    id: 'optional',
    label: 'Optional cell',
    word: 'Optional',
    purpose: 'Mark cells that may stay empty',
    isNeededBy: ({ board }) => board.optional.length > 0,
    key: 'O',
    icon: CircleDashed,
    begin: optional,
    boardOnly: true,
    tip: 'An optional cell may be covered or stay empty.',
  },
  {
    id: 'rectangle',
    label: 'Draw a rectangle',
    word: 'Rectangle',
    purpose: 'Add a block of cells',
    key: 'M',
    icon: RectangleHorizontal,
    begin: rectangle,
    tip: 'Drag from corner to corner. The right button erases.',
    tipInLayers: 'Drag from corner to corner, or into another layer for a block.',
  },
  {
    id: 'fill',
    label: 'Fill',
    word: 'Fill',
    purpose: 'Add the cells inside an outline',
    key: 'G',
    icon: PaintBucket,
    begin: fill,
    tip: 'Click inside an outline. The right button erases a region.',
  },
  {
    id: 'colour',
    label: 'Colour cells',
    word: 'Colour',
    purpose: 'Give cells a colour to match',
    isNeededBy: ({ board, pieces }) => [board, ...pieces].some(hasColours),
    key: 'L',
    icon: Palette,
    begin: (scene, at) => colourBrush(useBrush().colour)(scene, at),
    tip: 'A coloured cell of a piece may not lie on another colour. The right button clears.',
  },
  {
    id: 'select',
    label: 'Select and move',
    word: 'Select',
    purpose: 'Select cells and move them',
    isUsual: true,
    ignoresSymmetry: true,
    key: 'V',
    icon: MousePointer2,
    begin: select,
    tip: 'Drag to select, then drag the selection to move it.',
    tipInLayers: 'Drag to select, across layers for a block. Drag the selection to any layer.',
  },
  {
    id: 'pan',
    label: 'Pan',
    word: 'Pan',
    purpose: 'Move the view',
    ignoresSymmetry: true,
    key: 'H',
    icon: Hand,
    tip: 'Drag to move the view.',
  },
]
