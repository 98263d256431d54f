declare module 'virtual:*' {
  /** One of the `assembly` folders, compiled; see scripts/kernel-plugin.mts. */
  const bytes: Uint8Array
  export default bytes
}
