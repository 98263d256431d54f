import { expect, it } from 'vitest'
import { fixture, read, readPuzzle } from '../../support/reading'

const corners = fixture('corners-v1.polydance')

it.each([
  '\x89PNG\r\n\x1a\n\0\0\0\rIHDR',
  '%PDF-1.4\n1 0 obj',
  'Dear Ann, the puzzle is in the post',
  'hello world\nthis is some text',
  'hello',
  'name,age\nbob,3\nann,4',
  'def area(piece):\n    return len(piece)\n',
  'title: corner\nshape: |\n  oooo\n  oo__\n',
  'width: 3\nheight: 4\npieces:\n  - L\n  - T\n',
  '<html><body/></html>',
  '{"name": "x", "format": "other"}',
  '[{"x": 0, "y": 0}]',
  '[[0,0],[1,0],[2,0],[0,1]]',
])('says that %j is not recognised, and which formats are', async (text) => {
  await expect(read(text)).rejects.toThrow(/not recognised.*\.polydance.*\.dlx.*\.xmpuzzle.*typed/)
})

it('tells an empty file, and a puzzle file that lacks its envelope, from those', async () => {
  await expect(read(' \n')).rejects.toThrow('the file is empty')
  await expect(read(corners.replace(/"format".*/, ''))).rejects.toThrow('format is missing')
})

it('reads a puzzle file or a cover problem in the code fence of a post', async () => {
  const post = (code: string) => `Try this:\n\n\`\`\`json\n${code}\n\`\`\`\n\nAny ideas?`
  expect(await read(post(corners))).toMatchObject({ ...(await read(corners)), fenced: true })
  expect((await read(post('A B\nA\nB'))).format).toBe('dlx')
  await expect(read(post('A | B\nC'))).rejects.toThrow('line 5: "C" is an unknown item')
})

it('reads a puzzle file with trailing commas, and leaves those in its texts', async () => {
  const loose = corners.replace('1958}', '1958,},').replace('[3,0]', '[3,0,],')
  expect(await readPuzzle(loose)).toEqual(await readPuzzle(corners))
  expect((await readPuzzle(loose.replace('à la carte', '[a,]'))).title).toBe('Corners [a,]')
})

it('refuses --matrix for a file of another format', async () => {
  await expect(read(corners, { matrix: true })).rejects.toThrow('--matrix is for 0/1 matrices')
})

it('a long run of blanks changes neither a puzzle nor the place of an error', async () => {
  const blanks = ' '.repeat(3e6)
  const text =
    '{"format":"polydance","version":1,"grid":"square","board":{"cells":[[0,0]]},"pieces":[]}'
  const padded = text.replace('"grid"', `${blanks}"grid"`) + blanks + '\r\n'.repeat(1e6)
  expect(await read(padded)).toEqual(await read(text))
  const broken = `{"format":"polydance",${blanks}"version":1,\r\n${blanks}"grid" 1}`
  await expect(read(broken)).rejects.toThrow('line 2, column 3000008: not valid JSON')
})
