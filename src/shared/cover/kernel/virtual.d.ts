declare module 'virtual:kernel' {
  /** The compiled kernel; see scripts/kernel-plugin.mts. */
  const bytes: Uint8Array
  export default bytes
}
