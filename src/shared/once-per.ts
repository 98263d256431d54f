/** Remembers what `derive` gave for an object, which must never change, while that object lives. */
export function oncePer<Key extends object, Value extends object>(
  derive: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>()
  return (key) => {
    const value = known.get(key) ?? derive(key)
    known.set(key, value)
    return value
  }
}
