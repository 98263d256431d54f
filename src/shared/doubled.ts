type Numbers = Uint16Array | Uint32Array | Int32Array | Float64Array

/** A copy of a typed array, twice as long. */
export function doubled<T extends Numbers>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length)
  larger.set(array)
  return larger
}
