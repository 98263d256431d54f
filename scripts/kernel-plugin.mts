import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Plugin } from 'vite'

const MODULE = 'virtual:kernel'
const SOURCES = 'src/shared/cover/kernel/assembly'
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

/** A decorator on a function is not TypeScript, so for the linter's sake the sources comment it out. */
function readSource(name: string, folder: string): string | null {
  const file = resolve(folder, name)
  return existsSync(file) ? readFileSync(file, 'utf8').replaceAll('// @inline', '@inline') : null
}

async function compile(): Promise<Buffer> {
  const hash = createHash('sha256').update(FLAGS.join())
  for (const name of readdirSync(SOURCES)) hash.update(readFileSync(join(SOURCES, name)))
  const file = join(CACHE, `${hash.digest('hex')}.wasm`)
  if (!existsSync(file)) {
    mkdirSync(CACHE, { recursive: true })
    const { main } = await import('assemblyscript/asc')
    const draft = `${file}.${process.pid}.wasm`
    const { error, stderr } = await main([join(SOURCES, 'index.ts'), '-o', draft, ...FLAGS], {
      readFile: readSource,
    })
    if (error) throw new Error(`The kernel does not compile:\n${stderr.toString()}`)
    renameSync(draft, file)
  }
  return readFileSync(file)
}

/** Compiles the AssemblyScript kernel, and serves its bytes as the module `virtual:kernel`. */
export function kernelPlugin(): Plugin {
  return {
    name: 'polydance-kernel',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined
      // JSON is parsed several times faster than an array literal.
      return `export default new Uint8Array(JSON.parse('[${(await compile()).join()}]'))`
    },
  }
}
