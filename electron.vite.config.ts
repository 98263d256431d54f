import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { kernelPlugin } from './scripts/kernel-plugin.mts'
import { noticesPlugin } from './scripts/notices-plugin.mts'
import { sharedChunk } from './scripts/start-up-chunks.mts'
import { webPagePlugin } from './scripts/web-page-plugin.mts'

const alias = { '@shared': resolve('src/shared') }
const commands = 'src/main/cli/main.ts'
const worker = 'src/main/worker.ts'

// Every library is bundled, so the built app and command line need no node_modules. The targets are
// those of the oldest Electron that the tests run on.
export default defineConfig({
  main: {
    resolve: {
      alias: {
        ...alias,
        // pdfkit's Unicode tables: this variant holds them inline; the default reads a file.
        '#binary-trie': resolve('node_modules/unicode-properties/binaryTrie.browser.js'),
      },
    },
    plugins: [kernelPlugin(), webPagePlugin(), noticesPlugin()],
    build: {
      target: 'node18',
      minify: true,
      rollupOptions: {
        input: { index: 'src/main/index.ts', cli: 'src/main/cli/launch.ts', commands, worker },
        output: {
          format: 'cjs',
          chunkFileNames: '[name]-[hash].js',
          // The command line's loader has no `import()`, which manifold-3d uses for a module of Node's.
          dynamicImportInCjs: false,
          codeSplitting: { groups: [sharedChunk('engine', worker), sharedChunk('core', commands)] },
        },
      },
    },
  },
  preload: {
    resolve: { alias },
    plugins: [noticesPlugin()],
    build: {
      target: 'node18',
      rollupOptions: { input: { index: 'src/main/preload.ts' }, output: { format: 'cjs' } },
    },
  },
  renderer: {
    resolve: { alias },
    plugins: [vue(), kernelPlugin(), noticesPlugin()],
    build: {
      target: 'chrome114',
      // Shared code loads some modules late for the command line's sake. The page has them anyway.
      rollupOptions: { checks: { ineffectiveDynamicImport: false } },
    },
  },
})
