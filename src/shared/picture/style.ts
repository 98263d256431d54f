export const PALETTES = ['colour', 'outline', 'grey'] as const

/** What the pieces seem to be made of. Users know these as the styles. */
export const FINISHES = ['flat', 'wood', 'beads', 'silhouette', 'fewest-colours'] as const

/** How a solid is shown on a page. */
export const SOLID_VIEWS = ['both', 'layers', 'whole', 'apart'] as const

export interface PictureStyle {
  readonly palette: (typeof PALETTES)[number]
  /** Whether each piece bears its name. */
  readonly letters: boolean
  /** Whether it will lie on the app's dark theme. */
  readonly dark: boolean
  /** Flat unless given. */
  readonly finish?: (typeof FINISHES)[number]
  /** Whether the board lies in a tray. */
  readonly tray?: boolean
  /** Both whole and in layers, unless given. */
  readonly solid?: (typeof SOLID_VIEWS)[number]
  /** The width over the height of the room that a solid and its layers are to fill. */
  readonly frameShape?: number
  /** Whether it will lie on white, where cells to fill need a tint to differ from holes. */
  readonly onPaper?: boolean
}

export const DEFAULT_STYLE: PictureStyle = { palette: 'colour', letters: false, dark: false }

/** The colours of everything but the pieces' insides. */
export interface Inks {
  readonly paper: string
  readonly pieceOutline: string
  readonly emptyCell: string
  readonly cellLine: string
  readonly hatch: string
  readonly boardOutline: string
  readonly text: string
  readonly quietText: string
  readonly axis: string
  readonly broken: string
}

const LIGHT: Inks = {
  paper: '#ffffff',
  pieceOutline: '#1f2337',
  emptyCell: '#ffffff',
  cellLine: '#d3d6e0',
  hatch: '#b4b9ca',
  boardOutline: '#1f2337',
  text: '#1f2337',
  quietText: '#62687f',
  axis: '#4f46e5',
  broken: '#d92d20',
}

const DARK: Inks = {
  paper: '#181a23',
  pieceOutline: '#0e1018',
  emptyCell: '#2b2f3f',
  cellLine: '#484e66',
  hatch: '#646b88',
  boardOutline: '#9aa1bb',
  text: '#e8eaf2',
  quietText: '#a3a9bf',
  axis: '#7c74ff',
  broken: '#f04438',
}

const MONOCHROME: Inks = {
  paper: '#ffffff',
  pieceOutline: '#000000',
  emptyCell: '#ffffff',
  cellLine: '#cccccc',
  hatch: '#aaaaaa',
  boardOutline: '#000000',
  text: '#000000',
  quietText: '#606060',
  axis: '#505050',
  broken: '#000000',
}

const WOOD: Partial<Inks> = {
  pieceOutline: '#3a2412',
  boardOutline: '#3a2412',
  emptyCell: '#efdfc3',
  cellLine: '#cfb68c',
  hatch: '#bfa57a',
}

export function inksOf({ palette, dark, finish, onPaper }: PictureStyle): Inks {
  if (dark) return palette === 'outline' ? { ...DARK, pieceOutline: DARK.text } : DARK
  if (palette !== 'colour') {
    return onPaper
      ? { ...MONOCHROME, emptyCell: '#e2e2e2', cellLine: '#b0b0b0', hatch: '#999999' }
      : MONOCHROME
  }
  if (finish === 'wood') return { ...LIGHT, ...WOOD }
  return onPaper ? { ...LIGHT, emptyCell: '#dbe2f3', cellLine: '#aeb8d4', hatch: '#8f99b8' } : LIGHT
}

/** The width of the line around a piece or a board. */
export const OUTLINE_WIDTH = 0.05
