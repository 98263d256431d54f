import type { Cell } from '../grids/grid'

/** The sets whose pieces have traditional names. Each word is a cell, one digit to a coordinate. */
const TRADITIONAL: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  tetrominoes: {
    I: '00 10 20 30',
    L: '00 10 20 01',
    O: '00 10 01 11',
    S: '10 20 01 11',
    T: '00 10 20 11',
  },
  pentominoes: {
    F: '10 20 01 11 12',
    I: '00 10 20 30 40',
    L: '00 10 20 30 01',
    P: '00 10 01 11 02',
    N: '00 10 11 21 31',
    T: '00 10 20 11 12',
    U: '00 20 01 11 21',
    V: '00 01 02 12 22',
    W: '00 01 11 12 22',
    X: '10 01 11 21 12',
    Y: '10 01 11 21 31',
    Z: '00 10 11 12 22',
  },
  soma: {
    V: '000 100 010',
    L: '000 100 200 010',
    T: '000 100 200 110',
    Z: '000 100 110 210',
    A: '000 100 010 101',
    B: '000 100 010 011',
    P: '000 100 010 001',
  },
  tangram: {
    large: '000 001 100 101 102 103 200 201 202 203 300 303 110 111 210 213',
    medium: '101 102 011 012 110 111 112 113',
    small: '000 001 100 103',
    square: '001 002 102 103 010 011 110 113',
    parallelogram: '001 002 100 101 102 103 200 203',
  },
  hexiamonds: {
    bar: '000 001 100 101 200 201',
    crook: '001 010 011 110 111 210',
    crown: '010 011 101 110 111 210',
    sphinx: '000 001 100 101 110 200',
    snake: '001 010 011 110 111 120',
    yacht: '000 001 010 100 101 110',
    chevron: '000 001 100 101 110 111',
    signpost: '010 011 101 110 111 200',
    lobster: '000 001 010 011 100 101',
    hook: '000 001 011 100 101 110',
    hexagon: '001 010 011 100 101 110',
    butterfly: '010 011 020 101 110 111',
  },
  tetrasticks: {
    F: '001 011 000 010',
    H: '001 011 010 111',
    I: '000 100 200 300',
    J: '101 111 020 011',
    L: '001 011 021 030',
    N: '001 011 020 121',
    O: '000 010 001 101',
    P: '000 101 010 011',
    R: '101 111 100 010',
    T: '000 100 101 111',
    U: '001 010 110 201',
    V: '001 011 020 120',
    W: '001 010 111 120',
    X: '101 111 010 110',
    Y: '001 011 021 010',
    Z: '000 101 111 120',
  },
}

export interface NamedShape {
  readonly name: string
  readonly cells: readonly Cell[]
}

/** The pieces of a set such as "pentominoes", if tradition names them. */
export function traditionalShapes(set: string): NamedShape[] | undefined {
  if (!(set in TRADITIONAL)) return undefined
  return Object.entries(TRADITIONAL[set]).map(([name, words]) => ({
    name,
    cells: words.split(' ').map((word) => [...word].map(Number)),
  }))
}
