import { csvRecord, csvText, localSeparator, SEPARATORS } from '@shared/formats/csv'
import fc from 'fast-check'
import { expect, it } from 'vitest'

it('lets no text become a formula, whichever separator a spreadsheet expects', () => {
  const texts = fc.string({ unit: fc.constantFrom(...',;=+-@" \ta1') })
  fc.assert(
    fc.property(texts, fc.constantFrom(...SEPARATORS), (text, separator) => {
      const fields = csvRecord([1, csvText(text), 2], separator).split(/[,;]/)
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

it('knows where spreadsheets expect semicolons', () => {
  expect(['en-GB', 'de-DE', 'ja-JP'].map(localSeparator)).toEqual(['comma', 'semicolon', 'comma'])
})
