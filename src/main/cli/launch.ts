#!/usr/bin/env node
// Loads the command line with V8's code cache, which the build leaves beside each file that a search
// needs. That saves a small search a tenth of its time. A cache suits only the V8 that made it.

import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Script } from 'node:vm'

const loaded = new Map<string, { exports: unknown }>()

/** As `require`, for the files of the build, which all lie in this folder. */
function load(id: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  if (!id.startsWith('./')) return require(id)
  const filename = join(__dirname, id)
  let module = loaded.get(filename)
  if (!module) {
    loaded.set(filename, (module = { exports: {} }))
    const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`
    const cache = `${filename}.${process.versions.v8}.cache`
    const cachedData = existsSync(cache) ? readFileSync(cache) : undefined
    const run = new Script(source, { filename, cachedData }).runInThisContext()
    run(module.exports, load, module, filename, __dirname)
  }
  return module.exports
}

load('./commands.js')
