/** @module-tag long */

import { execFileSync, execSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

// The tarball of the present build, installed into an empty project outside the checkout.
const project = mkdtempSync(join(tmpdir(), 'polydance-user-'))
const installed = join(project, 'node_modules/polydance')
const read = (...path: string[]) => readFileSync(join(...path), 'latin1')
const shell = (command: string) => execSync(command, { cwd: project, encoding: 'utf8' })
const polydance = (words: string) => shell(`${join('node_modules/.bin/polydance')} ${words}`)

/** Runs a program there, which must end by itself. Returns what it printed, as JSON. */
function program(name: string, source: string) {
  writeFileSync(join(project, name), source)
  return JSON.parse(execFileSync(process.execPath, [name], { cwd: project, encoding: 'utf8' }))
}

const BOX = `const box = (width, height) => ('#'.repeat(width) + '\\n').repeat(height)`
const module = (body: string) =>
  program('user.mjs', `import * as polydance from 'polydance'\n${BOX}\n${body}`)

/** Eighty items that can each be covered in two ways: more solutions than anyone can wait for. */
const ENDLESS = `
  const primary = Array.from({ length: 80 }, (_, i) => 'item' + i)
  const endless = { primary, options: primary.flatMap((item) => [[item], [item]]) }`

beforeAll(() => {
  execSync(`npm pack --silent --ignore-scripts --pack-destination "${project}"`)
  const [tarball] = readdirSync(project)
  writeFileSync(join(project, 'package.json'), '{}')
  shell(`npm install --offline --no-audit --no-fund ./${tarball}`)
}, 120_000)
afterAll(() => rmSync(project, { recursive: true, force: true }))

describe('the installed command line', () => {
  test('comes with no other package, and with its licence and notices', () => {
    const packages = readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.')
    expect(packages).toEqual(['polydance'])
    expect(read(installed, 'LICENSE')).toContain('The Polydance authors')
    const notices = read(installed, 'out/main/NOTICES.txt')
    for (const word of ['commander', 'pdfkit', 'Bitstream', 'MPL', 'tiny-skia'])
      expect(notices).toContain(word)
    expect(read(installed, 'out/library/NOTICES.txt')).toContain('valibot')
  })

  test('tells its version, lists the examples and solves one', () => {
    expect(polydance('--version').trim()).toBe(JSON.parse(read('package.json')).version)
    const listed = polydance('examples').match(/^example:\S+/gm)
    expect(listed).toHaveLength(readdirSync('resources/examples').length)
    const counts = JSON.parse(polydance('solve example:scott --count --json --workers 2'))
    expect(counts).toMatchObject({ distinct: 65, total: 520 })
  })

  test('loads no more than four files to solve a puzzle, each from its code cache', () => {
    writeFileSync(
      join(project, 'count-files.cjs'),
      `const vm = require('node:vm'), rejected = []
      vm.Script = class extends vm.Script {
        constructor(...args) { super(...args); rejected.push(String(this.cachedDataRejected)) }
      }
      process.on('exit', () => console.log(rejected.join()))`,
    )
    const solve = ['solve', resolve('resources/examples/scott.polydance'), '--count']
    const args = ['-r', './count-files.cjs', join(installed, 'out/main/cli.js'), ...solve]
    const printed = execFileSync(process.execPath, [...args, '--workers', '1'], { cwd: project })
    const rejections = String(printed).trim().split('\n').at(-1).split(',')
    // A build by another version of Node has no cache for this one.
    const hasCache = readdirSync('out/main').some((name) => name.includes(process.versions.v8))
    expect(rejections.length).toBeLessThanOrEqual(4)
    expect(new Set(rejections)).toEqual(new Set([hasCache ? 'false' : 'undefined']))
  })

  test.each([
    ['svg', '<svg'],
    ['png', '\x89PNG'],
    ['pdf', '%PDF'],
    ['html', '<!do'],
    ['3mf', 'PK\x03\x04'],
  ])('exports %s', (format, opening) => {
    polydance(`export example:scott -o best.${format}`)
    expect(read(project, `best.${format}`).slice(0, 4)).toBe(opening)
  })
})

describe('the installed library', () => {
  test('reads a typed board, solves it and draws a solution', () => {
    const { counts, svg } = module(`
      const puzzle = await polydance.readPuzzle(box(20, 3), { pieces: 'pentominoes' })
      const [counts, found] = [[], []]
      for (const upTo of [undefined, 'none']) {
        for await (const solution of polydance.solve(puzzle, { upTo })) found.push(solution)
        counts.push(found.length)
      }
      const svg = polydance.drawSolution(puzzle, found[0], { letters: true })
      console.log(JSON.stringify({ counts, svg }))`)
    expect(counts).toEqual([2, 2 + 8])
    expect(svg.match(/(?<=>)\w(?=<\/text>)/g).sort()).toEqual([...'FILNPTUVWXYZ'])
  })

  test("can be required, and solves the paper's first exact cover problem", () => {
    const found = program(
      'user.cjs',
      `const options = ['CEF', 'ADG', 'BCF', 'AD', 'BG', 'DEG'].map((option) => [...option])
      const solutions = require('polydance').solveCover({ primary: [...'ABCDEFG'], options })
      ;(async () => { for await (const each of solutions) console.log(JSON.stringify(each)) })()`,
    )
    expect(found).toEqual([0, 3, 4])
  })

  test.each([1, 2])('with %i workers, ends when the loop is left or aborted', (workers) => {
    const outcome = module(`${ENDLESS}
      for await (const _ of polydance.solveCover(endless, { workers: ${workers} })) break
      const stop = new AbortController()
      let read = 0
      try {
        const settings = { workers: ${workers}, signal: stop.signal }
        for await (const _ of polydance.solveCover(endless, settings)) if (++read === 3) stop.abort()
      } catch ({ name }) {
        console.log(JSON.stringify({ read, name }))
      }`)
    expect(outcome).toEqual({ read: 3, name: 'AbortError' })
  })

  test('waits for a reader that stops reading', () => {
    // With no thread and no slice to come, Node has nothing left to do.
    const outcome = module(`${ENDLESS}
      const { value } = await polydance.solveCover(endless, { workers: 1 }).next()
      process.once('beforeExit', () => console.log(value.length))`)
    expect(outcome).toBe(80)
  })

  test('gives a slow reader every solution once', () => {
    const outcome = module(`${ENDLESS}
      const options = endless.options.filter((_, k) => k < 2 * 17 || k % 2 === 0)
      const seen = new Set()
      let read = 0
      for await (const solution of polydance.solveCover({ primary, options }, { workers: 2 })) {
        seen.add(solution.slice(0, 17).join())
        if (read++ % 30_000 === 0) await new Promise((done) => setTimeout(done, 200))
      }
      console.log(JSON.stringify([read, seen.size]))`)
    expect(outcome).toEqual([2 ** 17, 2 ** 17])
  })

  test('refuses bad input with an InputError that names the place', () => {
    const messages = module(`
      const { InputError, readPuzzle, solve, solveCover } = polydance
      const refusals = [
        readPuzzle(box(3, 3)),
        solve({ grid: 'square' }).next(),
        solveCover({ primary: ['A'], options: [['A'], ['B']] }).next(),
        solveCover({ primary: ['A'], secondary: ['B'], options: [['B']] }).next(),
        solveCover({ primary: ['A'], options: [] }, { workers: 0 }).next(),
      ].map((call) => call.catch((error) => error instanceof InputError && error.message))
      console.log(JSON.stringify(await Promise.all(refusals)))`)
    expect(messages).toEqual([
      expect.stringContaining('needs pieces'),
      'board is missing',
      'options[1]: "B" is an unknown item',
      'options[0]: there is no primary item',
      'workers must be a whole number from 1',
    ])
  })

  test('has types that need nothing else, for both kinds of module', () => {
    const source = `
      import { drawSolution, readPuzzle, solve } from 'polydance'
      export async function draw(): Promise<string | undefined> {
        const puzzle = await readPuzzle('')
        // @ts-expect-error
        solve(puzzle, { upTo: 'taste' })
        for await (const solution of solve(puzzle)) return drawSolution(puzzle, solution)
      }`
    const files = ['typed.mts', 'typed.cts']
    for (const file of files) writeFileSync(join(project, file), source)
    const tsc = [resolve('node_modules/typescript/bin/tsc'), '--noEmit', '--module', 'nodenext']
    const flags = ['--strict', '--skipDefaultLibCheck', ...files]
    const result = spawnSync(process.execPath, [...tsc, ...flags], {
      cwd: project,
      encoding: 'utf8',
    })
    expect(result).toMatchObject({ stdout: '', status: 0 })
  })
})
