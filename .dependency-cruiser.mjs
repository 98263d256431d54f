// The plan of the source, which `npm run lint` holds the imports to.

import { readdirSync } from 'node:fs'

/** Of sibling folders, each may import only those that come after it here. */
const ORDER = {
  src: ['main', 'renderer', 'shared'],
  'src/shared': ['api', 'features', 'formats', 'picture', 'solver', 'puzzle', 'cover'],
  'src/shared/features': [
    'manual',
    'web-page',
    'welcome',
    'dance',
    'tracing',
    'play',
    'books',
    'sweep',
    'challenges',
    'boards',
    'clues',
    'gallery',
    'export',
    'editor',
  ],
  'src/shared/formats': ['generators', 'burrtools', 'knuth', 'typed'],
  'src/shared/solver': ['search', 'trials', 'diagnosis', 'solutions', 'placements'],
  'src/shared/puzzle': ['books', 'edits', 'sets', 'apart', 'grids'],
  'src/shared/cover': ['planning', 'dlx', 'sparse', 'stack', 'kernel'],
  'src/main': ['desktop', 'cli', 'library', 'features', 'runtime'],
  'src/main/features': [
    'search',
    'gallery',
    'export',
    'books',
    'boards',
    'challenges',
    'clues',
    'live-count',
    'play',
    'sweep',
  ],
  'src/main/runtime': ['checkpoints', 'runs', 'pool', 'files'],
  'src/renderer': ['shell', 'features', 'state', 'web-page', 'base'],
  'src/renderer/features': [
    'help',
    'document',
    'welcome',
    'search',
    'solutions',
    'kept',
    'boards',
    'books',
    'clues',
    'export',
    'dance',
    'play',
    'live-count',
    'sweep',
    'pieces',
    'tracing',
    'editor',
  ],
  'src/renderer/base': ['stage', 'commands', 'controls'],
}

/** The rules for the folders in one folder, and for all those inside them. */
function orderRules(parent) {
  const found = readdirSync(parent, { withFileTypes: true }).filter((each) => each.isDirectory())
  const folders = found.map(({ name }) => name)
  const order = ORDER[parent] ?? folders.slice(0, 1)
  const unlisted = folders.find((name) => !order.includes(name))
  if (unlisted) throw new Error(`Give ${parent}/${unlisted} its place in .dependency-cruiser.mjs`)
  const rules = order.slice(1).map((name, i) => ({
    name: 'imports-point-down',
    from: { path: `^${parent}/${name}/` },
    to: { path: `^${parent}/(${order.slice(0, i + 1).join('|')})/` },
  }))
  return [...rules, ...folders.flatMap((name) => orderRules(`${parent}/${name}`))]
}

const packages = (...names) => `^node_modules/(${names.join('|')})/`

const RULES = [
  ...orderRules('src'),
  {
    name: 'electron-only-in-desktop',
    from: { pathNot: '^src/main/(desktop/|(index|preload)\\.ts$)' },
    to: { path: packages('electron') },
  },
  {
    name: 'node-only-in-main',
    from: { pathNot: '^src/main/' },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'screen-only-in-renderer',
    from: { pathNot: '^src/renderer/' },
    to: { path: ['^src/renderer/', packages('vue', '@vueuse', 'pinia', 'konva')] },
  },
  {
    name: 'every-import-is-found',
    from: {},
    to: { couldNotResolve: true, pathNot: '^virtual:|\\.d\\.ts$|\\?' },
  },
]

export default {
  forbidden: RULES.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.shared.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default'],
    },
    skipAnalysisNotInRules: true,
  },
}
