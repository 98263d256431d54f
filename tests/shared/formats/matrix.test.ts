import { coverSolutionLines } from '@shared/formats/cover-solution'
import { expect, it } from 'vitest'
import { read } from '../../support/reading'

const matrix = { matrix: true }

async function options(text: string) {
  const { cover } = (await read(text, matrix)).subject
  return coverSolutionLines(cover, [...Array(cover.problem.starts.length - 1).keys()])
}

it.each([
  '1,0,0\n0,1,1',
  '1;0;0;\n0;1;1;\n',
  '1\t\t\n\t1\t1',
  '100\n011',
  '2 3\n1 0 0\n0 1 1',
  '1.000000000000000000e+00 0.000000000000000000e+00 0.0\n0.0 1.0 1.0',
  '[[1, 0, 0], [0, 1, 1]]',
  'array([[ True, False, False],\n       [False,  True,  True]])',
  '[[1. 0. 0.]\n [0. 1. 1.]]',
  'first,1,0,0\nsecond,0,1,1',
  'int[,] rows = new int[,]\n{\n  {1, 0, 0},\n  {0, 1, 1}\n};',
  'static final int[][] M = new int[][] { new int[] {1, 0, 0}, new int[] {0, 1, 1} };',
  'import numpy as np\n\nm = np.array([[1, 0, 0], [0, 1, 1]])',
  'let m: Vec<Vec<u8>> = vec![vec![1, 0, 0], vec![0, 1, 1]];',
  'm := [][]int{\n  {1, 0, 0},\n  {0, 1, 1},\n}',
  'std::vector<std::vector<bool>> m{{true, false, false}, {false, true, true}};',
])('reads %j as a matrix without a header', async (text) => {
  expect(await options(text)).toEqual(['c0', 'c1 c2'])
})

it.each([
  'A,B,C\n1,0,0\n0,1,1',
  '"A","B","C"\n1,0,0\n0,1,1',
  'Shifts in May,,\n,,\nA,B,C\n１,0,0\n0,1,1',
  '# A B C\n1 0 0\n0 1 1',
  ',A,B,C\n0,1,0,0\n1,0,1,1',
  '   A  B  C\n0  1  0  0\n1  0  1  1',
  'row,A,B,C\nfirst,1,0,0\nsecond,0,1,1',
  '| A | B | C |\n|---|---|---|\n| 1 | 0 | 0 |\n| 0 | 1 | 1 |',
])('names the items after the header of %j', async (text) => {
  expect(await options(text)).toEqual(['A', 'B C'])
})

it.each([
  '1,0,0\n0,1,1',
  'A B C\n1 0 0\n0 1 1',
  '[[1, 0, 0], [0, 1, 1]]',
  `${'01'.repeat(500)}\n`.repeat(90),
])('names --matrix when a text could be one, case %#', (text) =>
  expect(read(text)).rejects.toThrow('--matrix'),
)

it('keeps the number of a row with no 1, and warns of it', async () => {
  expect(await options('1 0\n0 0\n0 1')).toEqual(['c0', '', 'c1'])
  expect((await read('1 0\n0 0\n0 1', matrix)).warnings).toEqual([expect.stringMatching(/^line 2/)])
})

it.each([
  ['1 0 2\n0 1 1', 'line 1: "2" is not 0 or 1'],
  ['1 0 1\n0 x 1', 'line 2: "x" is not 0 or 1'],
  ['#N/A,0,1\n0,1,1', 'line 1: "#N/A" is not 0 or 1'],
  ['1 0\n0 1 1', 'line 2: this row has 3 entries, and the matrix 2 columns'],
  ['A B C D\n1 0', 'line 1: the header has 4 names for 2 columns'],
  ['A,A\n1,0', 'the header names two columns "A"'],
  ['# nothing', 'this matrix has no rows'],
])('refuses %j', (text, cause) => expect(read(text, matrix)).rejects.toThrow(cause))
