import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Plugin } from 'vite'

/** Each module, and the folder of its sources. They may import each other's. */
const MODULES: Readonly<Record<string, string>> = {
  'virtual:kernel': 'src/shared/cover/kernel/assembly',
  'virtual:dlx': 'src/shared/cover/dlx/assembly',
  'virtual:sparse': 'src/shared/cover/sparse/assembly',
  'virtual:beam': 'src/shared/solver/search/beam/assembly',
}
const CACHE = 'node_modules/.cache/polydance'
const FLAGS = [
  '-O3',
  '--runtime',
  'stub',
  '--enable',
  'simd',
  '--noAssert',
  '--initialMemory',
  '512',
  '--use',
  'abort=',
  '--disableWarning',
  '201',
]

/** These decorators are not TypeScript, so for the linter's sake the sources comment them out. */
function readSource(name: string, folder: string): string | null {
  const file = resolve(folder, name)
  if (!existsSync(file)) return null
  return readFileSync(file, 'utf8').replace(/\/\/ (@inline|@unmanaged)/g, '$1')
}

async function compile(sources: string): Promise<Buffer> {
  const hash = createHash('sha256').update(FLAGS.join()).update(sources)
  for (const folder of Object.values(MODULES)) {
    for (const name of readdirSync(folder)) hash.update(readFileSync(join(folder, name)))
  }
  const file = join(CACHE, `${hash.digest('hex')}.wasm`)
  if (!existsSync(file)) {
    mkdirSync(CACHE, { recursive: true })
    const { main } = await import('assemblyscript/asc')
    const draft = `${file}.${process.pid}.wasm`
    const { error, stderr } = await main([join(sources, 'index.ts'), '-o', draft, ...FLAGS], {
      readFile: readSource,
    })
    if (error) throw new Error(`The kernel does not compile:\n${stderr.toString()}`)
    renameSync(draft, file)
  }
  return readFileSync(file)
}

/** JSON is parsed several times faster than an array literal. */
function asJson(bytes: Buffer): string {
  return `export default new Uint8Array(JSON.parse('[${bytes.join()}]'))`
}

/** Compiles the AssemblyScript kernels, and serves the bytes of each as a module. */
export function kernelPlugin(moduleOf = asJson): Plugin {
  return {
    name: 'polydance-kernel',
    resolveId: (id) => (Object.hasOwn(MODULES, id) ? `\0${id}` : undefined),
    async load(id) {
      if (!id.startsWith('\0') || !Object.hasOwn(MODULES, id.slice(1))) return undefined
      return moduleOf(await compile(MODULES[id.slice(1)]))
    },
  }
}
