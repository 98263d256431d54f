/** As much of the package as we use. It brings no types. */
declare module 'pngjs' {
  interface Pixels {
    readonly width: number
    readonly height: number
    readonly data: Buffer
  }
  export const PNG: { sync: { read(bytes: Buffer): Pixels; write(pixels: Pixels): Buffer } }
}
