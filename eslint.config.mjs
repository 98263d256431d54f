import { builtinModules } from 'node:module'
import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

const node = ['node:*', ...builtinModules.map((name) => `/${name}`)]
const screen = ['vue', 'pinia', 'konva', 'konva/*', '**/renderer/**']
const mainProcess = ['electron', '**/main/**']

/** Imports point toward `shared`. */
function forbid(files, group, message) {
  return {
    files,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
  }
}

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser }, globals: globals.browser },
    rules: { ...vue.configs['no-layout-rules'].rules, 'vue/no-v-html': 'error' },
  },
  { files: ['scripts/**', 'tests/**', '*.mjs'], languageOptions: { globals: globals.node } },
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  // AssemblyScript has real 64-bit integers.
  { files: ['src/shared/cover/kernel/assembly/**'], rules: { 'no-loss-of-precision': 'off' } },
  forbid(['src/main/**'], screen, 'The main process knows nothing of the page.'),
  forbid(['src/renderer/**'], [...node, ...mainProcess], 'The page has only the bridge.'),
  forbid(['src/shared/**'], [...node, ...mainProcess, ...screen], 'shared is plain TypeScript.'),
  forbid(
    ['src/shared/cover/**'],
    [
      ...[...node, ...mainProcess, ...screen],
      ...['grids', 'pieces', 'puzzle', 'search', 'picture', 'formats'].map(
        (room) => `**/${room}/**`,
      ),
    ],
    'cover is plain TypeScript and knows nothing of geometry.',
  ),
)
