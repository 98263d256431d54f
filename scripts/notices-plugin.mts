import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'vite'

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i
/** Standard texts, for the packages that name a licence and do not include it. */
const STANDARD_TEXTS = 'resources/licences'
/** What a package holds of other works, where its own files do not say. */
const INCLUDED_WORKS: Readonly<Record<string, string[]>> = {
  '@resvg/resvg-wasm': ['resvg-crates.txt', 'MIT.txt', 'BSD-3-Clause.txt'],
  'manifold-3d': ['manifold-libraries.txt'],
}
const HEADING = 'Polydance is under the MIT licence. The files in this folder include these works.'
const RULE = `\n\n${'='.repeat(80)}\n\n`

function licenceTexts(folder: string, licence: string): string[] {
  const own = readdirSync(folder).filter((name) => LICENCE_FILE.test(name))
  const files = own.map((name) => join(folder, name))
  if (files.length === 0) files.push(join(STANDARD_TEXTS, `${licence}.txt`))
  if (!existsSync(files[0])) throw new Error(`${folder} has no licence file; add ${files[0]}`)
  return files.map((file) => readFileSync(file, 'utf8').trim())
}

function noticeOf(folder: string): string {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const { name, version, license, author, repository, homepage } = manifest
  const facts = Object.entries({
    Author: author?.name ?? author,
    Licence: license,
    Source: repository?.url ?? repository ?? homepage,
  }).flatMap(([label, value]) => (value ? [`${label}: ${value}`] : []))
  const included = (INCLUDED_WORKS[name] ?? []).map((file) =>
    readFileSync(join(STANDARD_TEXTS, file), 'utf8').trim(),
  )
  const heading = [`${name} ${version}`, ...facts].join('\n')
  return [heading, ...licenceTexts(folder, license), ...included].join('\n\n')
}

/** The heading, and the licence of each package that these modules come from. */
export function noticesOf(heading: string, moduleIds: readonly string[]): string {
  const folders = moduleIds.flatMap(
    (id) => PACKAGE_FOLDER.exec(id.replace('\0', '').replaceAll('\\', '/'))?.[0] ?? [],
  )
  const notices = [...new Set(folders)].map(noticeOf).sort()
  return `${[heading, ...new Set(notices)].join(RULE)}\n`
}

/**
 * Writes NOTICES.txt beside a bundle, with the licence of each package that has code or a font in
 * it. Vite's own `build.license` passes over a missing text, and names no author or source. A module
 * that holds another bundle as text lists that bundle's modules in `meta.holds`.
 */
export function noticesPlugin(): Plugin {
  return {
    name: 'polydance-notices',
    generateBundle(_, bundle) {
      const ids = Object.values(bundle)
        .flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))
        .flatMap((id) => [id, ...(this.getModuleInfo(id)?.meta.holds ?? [])])
      this.emitFile({ type: 'asset', fileName: 'NOTICES.txt', source: noticesOf(HEADING, ids) })
    },
  }
}
