import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { deflateRawSync } from 'node:zlib'
import vue from '@vitejs/plugin-vue'
import { build, type Plugin, type Rolldown } from 'vite'
import { kernelPlugin } from './kernel-plugin.mts'
import { noticesOf } from './notices-plugin.mts'

const MODULE = 'virtual:web-page'
const SOURCES = 'src/renderer/web-page'
/** What would end each text's place in the HTML too early, or too late. */
const MARKUP: Readonly<Record<string, RegExp>> = {
  script: /<\/script|<!--/i,
  style: /<\/style/i,
  notices: /--!?>/,
}

/** A fifth of the size of the kernel plugin's own form. */
function packed(bytes: Buffer): string {
  const text = deflateRawSync(bytes, { level: 9 }).toString('base64')
  const unpack = JSON.stringify(resolve(SOURCES, 'unpack.ts'))
  return `import { unpack } from ${unpack}\nexport default unpack('${text}')`
}

async function bundle(): Promise<Rolldown.RolldownOutput['output']> {
  const built = await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { alias: { '@shared': resolve('src/shared') } },
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [vue({ features: { optionsAPI: false } }), kernelPlugin(packed)],
    build: {
      write: false,
      target: ['chrome100', 'firefox100', 'safari16'],
      cssCodeSplit: false,
      modulePreload: false,
      rolldownOptions: { input: resolve(SOURCES, 'main.ts'), output: { format: 'iife' } },
    },
  })
  return (built as Rolldown.RolldownOutput).output
}

/** Builds the script and the style of exported web pages, and serves them as a module of texts. */
export function webPagePlugin(): Plugin {
  return {
    name: 'polydance-web-page',
    resolveId: (id) => (id === MODULE ? `\0${id}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined
      const [{ code, moduleIds }, ...assets] = await bundle()
      const licence = readFileSync('LICENSE', 'utf8').trim()
      const heading = `The script of this page is part of Polydance, and includes the works below.`
      const texts = {
        // In JavaScript these can stand only in strings and patterns, where an escape means the same.
        script: code.replace(/<(?=\/script|!--)/gi, '\\x3C'),
        style: assets.map((asset) => (asset.type === 'asset' ? asset.source : '')).join(''),
        notices: noticesOf(`${heading}\n\n${licence}`, moduleIds),
      }
      const lines = Object.entries(texts).map(([name, text]) => {
        const [markup] = MARKUP[name].exec(text) ?? []
        if (markup) throw new Error(`The web page's ${name} must not contain ${markup}`)
        return `export const ${name} = ${JSON.stringify(text)}`
      })
      return { code: lines.join('\n'), meta: { holds: moduleIds } }
    },
  }
}
