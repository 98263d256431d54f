import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.strict,
  { files: ['src/renderer/**/*.{ts,vue}'], extends: [vue.configs['flat/recommended']] },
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
  {
    files: ['tests/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'vi', property: 'waitFor', message: 'Use `eventually`, which waits longer.' },
      ],
    },
  },
  // AssemblyScript has real 64-bit integers, and a module's variables are set from outside it.
  {
    files: ['src/shared/**/assembly/**'],
    rules: { 'no-loss-of-precision': 'off', 'prefer-const': 'off' },
  },
)
