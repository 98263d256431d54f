import type { Preset } from './grid'

/** The shapes of board that a grid can offer, and what the sizes of each measure. */
const MEASURES = {
  Rectangle: ['Width', 'Height'],
  Rhombus: ['Width', 'Height'],
  Triangle: ['Side'],
  Hexagon: ['Side'],
  Diamond: ['Side'],
  Box: ['Width', 'Depth', 'Layers'],
  Pyramid: ['Side'],
  Tetrahedron: ['Side'],
  Octahedron: ['Side'],
  Roof: ['Width', 'Depth'],
}

type Label = keyof typeof MEASURES

/** A grid's presets, in the order given. */
export function presetsOf(shapes: {
  [L in Label]?: Pick<Preset, 'holds' | 'area' | 'limits'>
}): Preset[] {
  const named = Object.entries(shapes)
  return named.map(([label, shape]) => ({ label, measures: MEASURES[label as Label], ...shape }))
}
