// Turns the description of a body into triangles. Only this file knows the geometry library.

import type { Loop } from '@shared/features/export/cutting-file/cut-lines'
import {
  type Body,
  type Frame,
  type Shape,
  SPUN_SIDES,
} from '@shared/features/export/cutting-file/models/model'
import { remembered } from '@shared/once-per'
import type { TextMark } from '@shared/picture/picture'
import startManifold, {
  type Manifold,
  type ManifoldToplevel,
  type Mat4,
  type Vec2,
  type Vec3,
} from 'manifold-3d'
import manifoldWasm from 'manifold-3d/manifold.wasm?url&inline'
import { dataUrlBytes } from '../data-url'
import { bevelledPrism } from './bevelled-prism'
import { type Mesh, withCornersParted } from './mesh'

/** In millimetres. Less than this counts as nothing. */
const FINEST = 0.002

/** Engraving may cut loose a crumb of up to this share of a part, which is dropped. */
const CRUMB = 0.001
/** Letters grow by this share of their size. Strokes on a calendar's tray are then wider than a nozzle. */
const BOLDER = 0.02

function polygons(loops: readonly Loop[]): Vec2[][] {
  return loops.map((loop) => loop.map(({ x, y }): Vec2 => [x, y]))
}

function matrixOf({ origin, axes }: Frame): Mat4 {
  return [...axes[0], 0, ...axes[1], 0, ...axes[2], 0, ...origin, 1]
}

export class MeshBuilder {
  /** The library's objects for the body in hand. No collector frees them. */
  private made: { delete(): void }[] = []
  private readonly spun = new Map<Loop, Manifold>()

  private constructor(
    private readonly library: ManifoldToplevel,
    private readonly lettersOf: (text: TextMark) => readonly Loop[],
  ) {}

  /** Each builder has its own copy of the library, whose memory goes when the builder does. */
  static async start(lettersOf: (text: TextMark) => readonly Loop[]): Promise<MeshBuilder> {
    const settings = { wasmBinary: dataUrlBytes(manifoldWasm), locateFile: () => 'manifold.wasm' }
    const library = await startManifold(settings)
    library.setup()
    return new MeshBuilder(library, lettersOf)
  }

  /** A hollow that is closed on all sides would be a second surface, so it is filled. */
  build({ added, removed }: Body): Mesh & { readonly wasHollow: boolean } {
    const { Manifold } = this.library
    try {
      const joined = this.kept(Manifold.union(added.map((shape) => this.solid(shape))))
      const isSunk = joined.boundingBox().min[2] < -FINEST
      const standing = isSunk ? this.kept(joined.trimByPlane([0, 0, 1], 0)) : joined
      const cut = this.kept(
        Manifold.difference([standing, ...removed.map((shape) => this.solid(shape))]),
      )
      // The library's `simplify` must not be used on it, since that can cut a Y pentacube in two.
      const shells = cut.decompose().map((shell) => this.kept(shell))
      const [outer, next] = shells.sort((a, b) => b.volume() - a.volume())
      if (!outer || next?.volume() > CRUMB * outer.volume()) {
        throw new Error(`A model came out in ${shells.length} parts (${cut.status()}).`)
      }
      const { vertProperties, triVerts } = outer.getMesh()
      const mesh = withCornersParted({ corners: vertProperties, triangles: triVerts })
      return { ...mesh, wasHollow: shells.some((shell) => shell.volume() < -FINEST) }
    } finally {
      for (const each of this.made) each.delete()
      this.made = []
      this.spun.clear()
    }
  }

  private kept<Made extends { delete(): void }>(made: Made): Made {
    this.made.push(made)
    return made
  }

  private enclosed({ corners, triangles }: Mesh): Manifold {
    const { Manifold, Mesh } = this.library
    return this.kept(
      new Manifold(new Mesh({ numProp: 3, vertProperties: corners, triVerts: triangles })),
    )
  }

  private extruded(loops: readonly Loop[], bottom: number, top: number, grown = 0): Manifold {
    const { CrossSection, Manifold } = this.library
    if (loops.length === 0) return this.kept(Manifold.union([]))
    const exact = this.kept(new CrossSection(polygons(loops), 'NonZero'))
    const section = grown > 0 ? this.kept(exact.offset(grown, 'Miter')) : exact
    return this.kept(this.kept(section.extrude(top - bottom)).translate([0, 0, bottom]))
  }

  private solid(shape: Shape): Manifold {
    const { CrossSection, Manifold, triangulate } = this.library
    switch (shape.type) {
      case 'hull':
        return this.kept(Manifold.hull(shape.points.map((point): Vec3 => [...point])))
      case 'spun': {
        const upright = remembered(this.spun, shape.profile, () =>
          this.kept(
            this.kept(new CrossSection(polygons([shape.profile]), 'NonZero')).revolve(SPUN_SIDES),
          ),
        )
        return this.kept(upright.transform(matrixOf(shape.frame)))
      }
      case 'lettering': {
        const { text, bottom, top } = shape
        const letters = this.extruded(this.lettersOf(text), bottom, top, BOLDER * text.size)
        return this.kept(letters.transform(matrixOf(shape.frame)))
      }
      case 'prism': {
        if (shape.bevel < FINEST) return this.extruded(shape.loops, shape.bottom, shape.top)
        return this.enclosed(bevelledPrism(shape, (loops) => triangulate(polygons(loops))))
      }
    }
  }
}
