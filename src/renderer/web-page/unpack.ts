import { inflateSync } from 'fflate'

/** The bytes that were deflated and written in base 64. */
export function unpack(text: string): Uint8Array {
  return inflateSync(Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)))
}
