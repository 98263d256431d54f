// 3MF is a zip of XML files. Each part is an object that already lies in its place, so a program that
// ignores transforms still shows the parts apart.

import { escapeAttribute as escaped } from '@shared/formats/burrtools/xml'
import { rounded } from '@shared/picture/path'
import { strToU8, Zip, ZipDeflate } from 'fflate'
import type { NamedMesh } from './mesh'

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006'
const FORMAT = 'http://schemas.microsoft.com/3dmanufacturing'
const MODEL_FILE = '3D/3dmodel.model'

const CONTENT_TYPES = `<Types xmlns="${PACKAGE}/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
</Types>
`
const RELATIONSHIPS = `<Relationships xmlns="${PACKAGE}/relationships">
<Relationship Id="model" Target="/${MODEL_FILE}" Type="${FORMAT}/2013/01/3dmodel"/>
</Relationships>
`
/** The same puzzle gives the same bytes on any day. */
const DATE = new Date(2000, 0, 1)

/** The part's colour has the id before the part's own. */
function objectXml({ name, colour, corners, triangles }: NamedMesh, id: number): string {
  const lines = [
    `<basematerials id="${id - 1}"><base name="${escaped(name)}" displaycolor="${colour.toUpperCase()}"/></basematerials>`,
    `<object id="${id}" type="model" name="${escaped(name)}" pid="${id - 1}" pindex="0"><mesh><vertices>`,
  ]
  for (let i = 0; i < corners.length; i += 3) {
    lines.push(
      `<vertex x="${rounded(corners[i])}" y="${rounded(corners[i + 1])}" z="${rounded(corners[i + 2])}"/>`,
    )
  }
  lines.push('</vertices><triangles>')
  for (let i = 0; i < triangles.length; i += 3) {
    lines.push(`<triangle v1="${triangles[i]}" v2="${triangles[i + 1]}" v3="${triangles[i + 2]}"/>`)
  }
  return `${lines.join('\n')}\n</triangles></mesh></object>\n`
}

function* modelXml(meshes: Iterable<NamedMesh>, title: string): Generator<string> {
  yield `<model unit="millimeter" xmlns="${FORMAT}/core/2015/02">
<metadata name="Title">${escaped(title)}</metadata>
<metadata name="Application">Polydance</metadata>
<resources>
`
  const items: string[] = []
  for (const mesh of meshes) {
    const id = 2 * (items.length + 1)
    items.push(`<item objectid="${id}"/>\n`)
    yield objectXml(mesh, id)
  }
  yield `</resources>\n<build>\n${items.join('')}</build>\n</model>\n`
}

export function* threeMfChunks(meshes: Iterable<NamedMesh>, title: string): Generator<Uint8Array> {
  const ready: Uint8Array[] = []
  const zip = new Zip((error, chunk) => {
    if (error) throw error
    ready.push(chunk)
  })
  const files = {
    '[Content_Types].xml': [CONTENT_TYPES],
    '_rels/.rels': [RELATIONSHIPS],
    [MODEL_FILE]: modelXml(meshes, title),
  }
  for (const [name, texts] of Object.entries(files)) {
    const file = Object.assign(new ZipDeflate(name, { level: 1 }), { mtime: DATE })
    zip.add(file)
    file.push(strToU8(DECLARATION))
    for (const text of texts) {
      file.push(strToU8(text))
      yield* ready.splice(0)
    }
    file.push(new Uint8Array(), true)
  }
  zip.end()
  yield* ready
}
