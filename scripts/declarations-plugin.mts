import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import ts from 'typescript'
import type { Plugin } from 'vite'

const IMPORTED = /(?<=from ')[^']+(?=')/g

/**
 * Emits the declarations of an entry and of each module that they name, in a copy of the tree under
 * `src`. Modules are named from there, with no extension.
 */
export function declarationsPlugin(entry: string): Plugin {
  return {
    name: 'polydance-declarations',
    generateBundle() {
      const modules = new Set([entry])
      for (const module of modules) {
        const fileName = `src/${module}.ts`
        const folder = posix.dirname(module)
        const { outputText, diagnostics = [] } = ts.transpileDeclaration(
          readFileSync(fileName, 'utf8'),
          { fileName, reportDiagnostics: true },
        )
        for (const { messageText } of diagnostics) {
          this.error(`${fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`)
        }
        const source = outputText.replace(IMPORTED, (name) => {
          if (!/^(\.|@shared\/)/.test(name)) this.error(`${fileName}: its types need ${name}`)
          const imported = name.startsWith('.') ? posix.join(folder, name) : name.slice(1)
          modules.add(imported)
          return `./${posix.relative(folder, imported)}`
        })
        this.emitFile({ type: 'asset', fileName: `types/${module}.d.ts`, source })
      }
    },
  }
}
