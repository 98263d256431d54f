/** `renderer/web-page`, built; see scripts/web-page-plugin.mts. Each text is safe in its place in HTML. */
declare module 'virtual:web-page' {
  export const script: string
  export const style: string
  /** The licences of what is in the script, for a comment. */
  export const notices: string
}
