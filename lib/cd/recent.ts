/** Enough for one search, or one CD's rate changes. */
const MOST_KEPT = 256;

/** Remembers the latest results of some pure work, by a key that says all that it depends on. */
export function recent<Value>(): (key: string, work: () => Value) => Value {
  const kept = new Map<string, Value>();
  return (key, work) => {
    const value = kept.get(key) ?? work();
    if (kept.size >= MOST_KEPT) kept.clear();
    kept.set(key, value);
    return value;
  };
}
