import { titleOf } from '@shared/features/export/captions'
import type { Model } from '@shared/features/export/cutting-file/models/model'
import { plateOf } from '@shared/features/export/cutting-file/models/plate'
import type { ExportJob, Parts } from '@shared/features/export/job'
import { MeshBuilder } from './build-mesh'
import { type Mesh, type NamedMesh, onPlate } from './mesh'
import { stlChunks } from './stl'

interface Control {
  /** Goes through some steps, and between them reports progress and lets a cancel arrive. */
  paced<Step>(steps: Parts<Step>): AsyncIterable<Step>
  readonly signal?: AbortSignal
  readonly onWarnings?: (warnings: readonly string[]) => void
  readonly onLacking?: (warning: string) => void
}

async function meshesOf(models: readonly Model[], control: Control): Promise<Map<Model, Mesh>> {
  const texts = models.flatMap(({ removed }) =>
    removed.flatMap((shape) => (shape.type === 'lettering' ? [shape.text] : [])),
  )
  // The fonts take longer to load than most pieces do to build.
  const lettersOf =
    texts.length > 0
      ? await (await import('../engrave')).outliner(texts, control.onLacking)
      : () => []
  const builder = await MeshBuilder.start(lettersOf)
  const meshes = new Map<Model, Mesh>()
  for await (const model of control.paced({ count: models.length, at: async (i) => models[i] })) {
    const { wasHollow, ...mesh } = builder.build(model)
    if (wasHollow) control.onWarnings?.([`the closed hollow in piece "${model.name}" is filled`])
    meshes.set(model, mesh)
  }
  return meshes
}

/** The puzzle as STL or 3MF. Each model is built once, and each copy of it as it is written. */
export async function* modelChunks(
  { puzzle, options }: ExportJob,
  control: Control,
): AsyncGenerator<Uint8Array> {
  const plate = plateOf(puzzle, options)
  control.onWarnings?.(plate.warnings)
  const meshes = await meshesOf([...new Set(plate.parts.map(({ model }) => model))], control)
  const copies = plate.parts.map((part) => ({ part, mesh: meshes.get(part.model) as Mesh }))
  function* placed(): Generator<NamedMesh> {
    for (const { part, mesh } of copies) {
      control.signal?.throwIfAborted()
      yield onPlate(mesh, part, plate.height)
    }
  }
  const triangleCount = copies.reduce((sum, { mesh }) => sum + mesh.triangles.length / 3, 0)
  yield* options.format === 'stl'
    ? stlChunks(placed(), triangleCount)
    : (await import('./three-mf')).threeMfChunks(placed(), titleOf(puzzle))
}
