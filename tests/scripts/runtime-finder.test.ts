/** @module-tag long */

import { spawnSync } from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'

// The finder runs in a project of its own, whose Electron "downloads" without a network.
const DOWNLOADS = `const fs = require('fs')
  fs.mkdirSync(__dirname + '/dist')
  fs.writeFileSync(__dirname + '/dist/electron', '')
  fs.writeFileSync(__dirname + '/path.txt', 'electron')`
const FAILS = `console.error('no connection'); process.exit(1)`
const FALLBACK = 'cache/offline-electron/25.1.1/electron'

let project: string

function write(path: string, text = '') {
  mkdirSync(dirname(join(project, path)), { recursive: true })
  writeFileSync(join(project, path), text)
}

function find({ installer = DOWNLOADS, mayFallBack = false, flags = [] as string[], env = {} }) {
  write('node_modules/electron/install.js', installer)
  write(
    'find.mjs',
    `import { findRuntime } from './scripts/setup/runtime.mjs'
    console.log(findRuntime({ mayFallBack: ${mayFallBack} }))`,
  )
  return node(['find.mjs', ...flags], env)
}

function node(args: string[], env = {}, input = '') {
  return spawnSync(process.execPath, args, {
    cwd: project,
    input,
    encoding: 'utf8',
    env: { XDG_CACHE_HOME: join(project, 'cache'), ...env },
  })
}

beforeEach(() => {
  project = realpathSync(mkdtempSync(join(tmpdir(), 'polydance-')))
  cpSync('scripts', join(project, 'scripts'), { recursive: true })
  write(FALLBACK)
})
afterEach(() => rmSync(project, { recursive: true }))

test('a runtime named in the environment comes first', () => {
  write('mine')
  const mine = join(project, 'mine')
  expect(find({ env: { ELECTRON_EXEC_PATH: mine } }).stdout.trim()).toBe(mine)
})

test('the official download comes next', () => {
  expect(find({ mayFallBack: true }).stdout).toContain(join('electron', 'dist', 'electron'))
})

describe.runIf(process.platform === 'linux' && process.arch === 'x64')('the fallback', () => {
  test('serves the tests, with a notice, when the download fails', () => {
    const { stdout } = find({ installer: FAILS, mayFallBack: true })
    expect(stdout).toContain('Notice: using the fallback runtime')
    expect(stdout).toContain(FALLBACK)
  })

  test('is not taken unasked for someone who starts the app', () => {
    expect(find({ installer: FAILS }).stdout.trim()).toMatch(/undefined$/)
  })

  test.each([
    ['y', FALLBACK],
    ['', 'undefined'],
  ])('is offered on a terminal, where the answer %j gives %s', (input, result) => {
    write(
      'offer.mjs',
      `import { offerFallback } from './scripts/setup/runtime.mjs'
      process.stdin.isTTY = process.stdout.isTTY = true
      process.stdin.setRawMode = () => {}
      console.log(String(await offerFallback()))`,
    )
    const { stdout } = node(['offer.mjs'], {}, `${input}\n`)
    expect(stdout).toContain('Electron 25.1.1')
    expect(stdout).toContain('no security fixes')
    expect(stdout.trim().endsWith(result)).toBe(true)
  })

  test('is taken without a download when it is asked for', () => {
    const { stdout } = find({ flags: ['--fallback-runtime'] })
    expect(stdout).toContain(FALLBACK)
    expect(stdout).not.toContain('Downloading')
  })
})

test.each([
  ['20.18.3', 1],
  ['20.19.0', 0],
  ['21.7.3', 1],
  ['22.11.0', 1],
  ['22.12.0', 0],
  ['26.0.0', 0],
])('on Node %s the first step ends with status %i', (version, status) => {
  write('package.json', '{}')
  write('package-lock.json', '{}')
  write('as.cjs', `Object.defineProperty(process.versions, 'node', { value: '${version}' })`)
  const { status: actual, stderr } = node(['-r', './as.cjs', 'scripts/install.mjs'])
  expect([actual, stderr.includes('needs Node 22.12')]).toEqual([status, status === 1])
})

describe.runIf(process.platform === 'linux')('npm start, where no window can open', () => {
  test.each([
    ['needs a display', {}],
    ['could not be downloaded', { DISPLAY: ':0' }],
  ])("solves Scott's puzzle, writes its picture, and says that it %s", (lack, env) => {
    write('package.json', '{ "scripts": { "build": "true" } }')
    write('package-lock.json', '{}')
    write('node_modules/electron/install.js', FAILS)
    cpSync('out/main', join(project, 'out/main'), { recursive: true })
    const { status, stdout } = node(['scripts/start.mjs'], { PATH: process.env.PATH, ...env })
    expect(status).toBe(0)
    expect(stdout).toContain('65 distinct solutions')
    expect(stdout).toContain(lack)
    expect(readFileSync(join(project, 'out/scott.png'), 'latin1').slice(1, 4)).toBe('PNG')
  })
})
