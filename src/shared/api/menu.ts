import * as v from 'valibot'
import { announcement, request } from './messages'

export const MENUS = [
  'File',
  'Edit',
  'View',
  'Tools',
  'Board',
  'Puzzle',
  'Book',
  'Search',
  'Help',
] as const
export type MenuName = (typeof MENUS)[number]

const shortText = v.pipe(v.string(), v.maxLength(200))

/** A command of the page, as the native menu shows it. */
const menuEntry = v.strictObject({
  id: shortText,
  label: shortText,
  menu: v.picklist(MENUS),
  section: v.number(),
  key: v.optional(v.pipe(shortText, v.regex(/^[!-~]+$/))),
  enabled: v.boolean(),
  checked: v.optional(v.boolean()),
})
export type MenuEntry = v.InferOutput<typeof menuEntry>

export const menuApi = {
  show: request(v.pipe(v.array(menuEntry), v.maxLength(500))).returning(),
  /** The id of the command whose item was clicked. */
  onChosen: announcement<string>(),
}
