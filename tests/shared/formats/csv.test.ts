import { csvRecord, csvText } from '@shared/formats/csv'
import fc from 'fast-check'
import { expect, it } from 'vitest'

it('lets no text become a formula, whichever separator a spreadsheet expects', () => {
  const texts = fc.string({ unit: fc.constantFrom(...',;=+-@" \ta1') })
  fc.assert(
    fc.property(texts, (text) => {
      const fields = csvRecord([1, csvText(text), 2]).split(/[,;]/)
      const formulas = fields.filter((field) => /^[\s"]*[=+\-@]/.test(field))
      expect(formulas.filter((field) => !/^-\d+( -?\d+)?"?$/.test(field))).toEqual([])
    }),
    { seed: 1958, numRuns: 2000 },
  )
})

it('marks a formula within a name, and leaves negative coordinates as they are', () => {
  expect(csvText('a;=6*7;')).toBe(`"a;'=6*7;"`)
  expect(csvText('D: 0,-1 -1,-1; E: -2,-2')).toBe('"D: 0,-1 -1,-1; E: -2,-2"')
})
