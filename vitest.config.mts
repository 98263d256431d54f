import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'
import { kernelPlugin } from './scripts/kernel-plugin.mts'

const FILES = readdirSync('tests', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `tests/${name.replaceAll('\\', '/')}`)

/** Test files share their modules, and so the compiled kernels, unless they replace a module. */
const mocksModule = (file: string) => /\bvi\.(mock|stubGlobal)\(/.test(readFileSync(file, 'utf8'))

export default defineConfig({
  resolve: { alias: { '@shared': resolve('src/shared'), '@main': resolve('src/main') } },
  plugins: [kernelPlugin()],
  test: {
    testTimeout: 120_000,
    maxWorkers: '100%',
    // Searches make much short-lived garbage, which a larger nursery collects for less.
    // Every core has a worker already, so the collector's own threads would only add work.
    execArgv: ['--max-semi-space-size=64', '--single-threaded-gc'],
    tags: [{ name: 'long', description: 'Packaging, kills and long searches: npm run test:long' }],
    projects: [
      {
        extends: true,
        test: {
          name: 'together',
          include: FILES.filter((file) => !mocksModule(file)),
          isolate: false,
        },
      },
      { extends: true, test: { name: 'alone', include: FILES.filter(mocksModule) } },
    ],
  },
})
