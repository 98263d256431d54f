import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { kernelPlugin } from './scripts/kernel-plugin.mts'
import { noticesPlugin } from './scripts/notices-plugin.mts'

const alias = { '@shared': resolve('src/shared') }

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
    plugins: [kernelPlugin(), noticesPlugin()],
    build: {
      target: 'node18',
      minify: true,
      rollupOptions: {
        input: {
          index: 'src/main/index.ts',
          cli: 'src/main/cli/main.ts',
          worker: 'src/main/pool/worker.ts',
        },
        output: { format: 'cjs', chunkFileNames: '[name]-[hash].js' },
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
    plugins: [vue(), noticesPlugin()],
    build: { target: 'chrome114' },
  },
})
