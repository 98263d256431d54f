import { oncePer } from '../../once-per'

/** Every JavaScript host has this, but only the DOM's type library declares it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object
  Instance: new (module: object) => { exports: unknown }
  instantiate(bytes: Uint8Array): Promise<{ instance: { exports: unknown } }>
}

export interface Global {
  readonly value: number
}

/** What a module exports of assembly/memory.ts. Addresses are in bytes. */
export interface Heap {
  readonly memory: { readonly buffer: ArrayBuffer }
  allocate(bytes: number): number
}

const compiled = oncePer((bytes: Uint8Array) => new WebAssembly.Module(bytes))

export async function instantiateInBackground(bytes: Uint8Array): Promise<unknown> {
  return (await WebAssembly.instantiate(bytes)).instance.exports
}

/** One instance of a WebAssembly module. A view of its memory is good until it next allocates. */
export class WasmInstance<Exports extends Heap> {
  readonly exports: Exports

  /** `exports` are those of an instance that has been made already. */
  constructor(bytes: Uint8Array, exports?: unknown) {
    this.exports = (exports ?? new WebAssembly.Instance(compiled(bytes)).exports) as Exports
  }

  /** Sets some of the module's exported variables, by their names in its source. */
  assign(values: Readonly<Record<string, number>>): void {
    const variables = this.exports as unknown as Record<string, { value: number }>
    for (const [name, value] of Object.entries(values)) variables[name].value = value
  }

  words(address: number, length: number): Int32Array {
    return new Int32Array(this.exports.memory.buffer, address, length)
  }

  halves(address: number, length: number): Uint16Array {
    return new Uint16Array(this.exports.memory.buffer, address, length)
  }

  bytes(address: number, length: number): Uint8Array {
    return new Uint8Array(this.exports.memory.buffer, address, length)
  }

  floats(address: number, length: number): Float32Array {
    return new Float32Array(this.exports.memory.buffer, address, length)
  }

  /** Lends each of some lists that lie end to end, each after its length. */
  eachList(address: number, length: number, visit: (list: Int32Array) => void): void {
    const words = this.words(address, length)
    for (let at = 0; at < length; at += 1 + words[at])
      visit(words.subarray(at + 1, at + 1 + words[at]))
  }

  /** Copies numbers in, and returns their address. */
  put(numbers: ArrayLike<number>): number {
    const address = this.exports.allocate(4 * numbers.length)
    this.words(address, numbers.length).set(numbers)
    return address
  }

  putBytes(bytes: Uint8Array): number {
    const address = this.exports.allocate(bytes.length)
    this.bytes(address, bytes.length).set(bytes)
    return address
  }
}
