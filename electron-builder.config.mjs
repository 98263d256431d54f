/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'app.polydance.Polydance',
  copyright: 'Copyright © 2026 The Polydance authors',
  icon: 'resources/icon.svg',
  directories: { output: 'dist', buildResources: 'resources' },
  // Every library is bundled, so there is no node_modules to rebuild or to copy.
  beforeBuild: async () => false,
  files: [
    'out/{main,preload,renderer}/**',
    '!out/main/{cli.js,commands.js,*.cache}',
    '!**/NOTICES.txt',
  ],
  // Outside the archive, where people can read them.
  extraResources: [
    { from: 'LICENSE', to: 'licences/LICENSE.txt' },
    { from: 'out', to: 'licences', filter: ['{main,preload,renderer}/NOTICES.txt'] },
  ],
  fileAssociations: [
    {
      ext: 'polydance',
      name: 'Polydance puzzle',
      description: 'Polydance puzzle',
      mimeType: 'application/x-polydance',
      role: 'Editor',
    },
  ],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
    grantFileProtocolExtraPrivileges: false,
    // Flipping a fuse breaks the signature, without which Apple silicon starts nothing.
    resetAdHocDarwinSignature: true,
  },
  publish: null,
  // The older runtime of an AppImage needs libfuse2, which Ubuntu no longer installs.
  toolsets: { appimage: '1.0.3' },
  linux: {
    target: ['AppImage', 'tar.gz'],
    category: 'Game;LogicGame',
    syncDesktopName: true,
  },
  mac: {
    target: ['dmg', 'zip'].map((target) => ({ target, arch: ['arm64', 'x64'] })),
    category: 'public.app-category.puzzle-games',
  },
  win: { target: ['nsis', 'zip'] },
  // Windows registers a file association only for an installation that serves every user.
  nsis: { oneClick: false, perMachine: true },
}
