import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import { open, rename } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { isDiskFault, plainMessageOf } from '@main/runtime/files/file-error'
import { Lock } from '@main/runtime/files/lock'
import { makeFolder } from '@main/runtime/files/make-folder'
import { readBytes } from '@main/runtime/files/read-bytes'
import { writeAtomically } from '@main/runtime/files/write-atomically'
import { LIMITS } from '@shared/limits'
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest'

vi.mock('node:fs/promises', async (original) => {
  const real = await original()
  return { ...real, rename: vi.fn(real.rename), open: vi.fn(real.open) }
})
vi.mock('node:fs', async (original) => {
  const real = await original()
  return { ...real, realpathSync: vi.fn(real.realpathSync), mkdirSync: vi.fn(real.mkdirSync) }
})

const failing = (code: string) => () => {
  throw Object.assign(new Error(code), { code, path: 'out' })
}

let folder: string
let path: string
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'polydance '))
  path = join(folder, 'café tray.polydance')
  writeFileSync(path, 'the old content')
})
afterEach(() => rmSync(folder, { recursive: true }))

it('replaces a file whole and leaves nothing beside it', async () => {
  await writeAtomically(path, 'new')
  expect(Buffer.from(await readBytes(path)).toString()).toBe('new')
  expect(readdirSync(folder)).toHaveLength(1)
})

it('keeps the old file and says why when the disk fills up halfway', async () => {
  function* fillingTheDisk() {
    yield 'half of the new'
    throw Object.assign(new Error(), { code: 'ENOSPC' })
  }
  await expect(writeAtomically(path, fillingTheDisk() as never)).rejects.toThrow(/disk is full/)
  expect(readFileSync(path, 'utf8')).toBe('the old content')
  expect(readdirSync(folder)).toHaveLength(1)
})

it('writes chunks as they come, and keeps the old file if their source fails', async () => {
  const fault = new RangeError('no more')
  async function* chunks(fails) {
    yield 'one, '
    expect(readFileSync(path, 'utf8')).toBe('the old content')
    if (fails) throw fault
    yield Buffer.from('two')
  }
  await expect(writeAtomically(path, chunks(true))).rejects.toBe(fault)
  expect(readdirSync(folder)).toHaveLength(1)
  await writeAtomically(path, chunks(false))
  expect(readFileSync(path, 'utf8')).toBe('one, two')
})

it.skipIf(process.platform === 'win32')('writes through a link, and keeps the rights', async () => {
  chmodSync(path, 0o640)
  symlinkSync(path, join(folder, 'link'))
  await writeAtomically(join(folder, 'link'), 'new')
  expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual(['new', 0o640])
})

it('leaves the newest of several writes at once', async () => {
  await Promise.all(['x'.repeat(1e7), 'newest'].map((text) => writeAtomically(path, text)))
  expect(readFileSync(path, 'utf8')).toBe('newest')
})

it('tries a rename again on Windows, where an antivirus locks a new file for a moment', async () => {
  const locked = Object.assign(new Error(), { code: 'EPERM' })
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32')
  onTestFinished(() => platform.mockRestore())
  vi.mocked(rename).mockRejectedValueOnce(locked).mockRejectedValueOnce(locked)
  await writeAtomically(path, 'new')
  expect(readFileSync(path, 'utf8')).toBe('new')

  platform.mockReturnValue('linux')
  vi.mocked(rename).mockRejectedValueOnce(locked)
  await expect(writeAtomically(path, 'newer')).rejects.toThrow(/cannot be written/)
  expect(readdirSync(folder)).toHaveLength(1)
})

it('saves on a drive that has neither real paths nor a flush, but not if a flush fails', async () => {
  const real = await vi.importActual('node:fs/promises')
  const failFlush = (code: string) =>
    vi
      .mocked(open)
      .mockImplementationOnce(async (...args) =>
        Object.assign(await real.open(...args), { sync: async () => failing(code)() }),
      )
  vi.mocked(realpathSync).mockImplementationOnce(failing('EISDIR'))
  failFlush('ENOTSUP')
  await writeAtomically(path, 'new')
  failFlush('EIO')
  await expect(writeAtomically(path, 'newer')).rejects.toSatisfy(isDiskFault)
  expect(readFileSync(path, 'utf8')).toBe('new')
})

it('makes folders within folders, and blames a read-only disk in plain words', () => {
  makeFolder(join(folder, 'a', 'b'))
  makeFolder(join(folder, 'a', 'b'))
  vi.mocked(mkdirSync).mockImplementationOnce(failing('EROFS'))
  expect(() => makeFolder(join(folder, 'c', 'd'))).toThrow(
    expect.toSatisfy(
      (error) => plainMessageOf(error) === 'out: cannot be used: the disk is read-only',
    ),
  )
})

it("respects another machine's lock although this one's clock is an hour ahead", () => {
  writeFileSync(`${path}.lock`, '1\nanother-machine\n')
  const now = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 3_600_000)
  onTestFinished(() => now.mockRestore())
  expect(() => new Lock(path)).toThrow('process 1 on another-machine')
  expect(readdirSync(folder)).toHaveLength(2)
})

it('says in plain words why a path cannot be used', async () => {
  await expect(readBytes(join(folder, 'none'))).rejects.toThrow(/there is no such file/)
  await expect(readBytes(folder)).rejects.toThrow(/it is a folder/)
  await expect(writeAtomically(folder, '')).rejects.toThrow(/it is a folder/)
  await expect(writeAtomically(join(folder, 'a', 'b'), '')).rejects.toThrow(/folder does not exist/)
})

it('refuses a file past the size limit', async () => {
  truncateSync(path, LIMITS.fileBytes + 1)
  await expect(readBytes(path)).rejects.toThrow(/larger than 64 MB/)
})
