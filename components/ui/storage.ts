// Storage can be blocked or full. What is kept here is a convenience, so that is no fault.

export function recall<Value>(storage: () => Storage, key: string): Partial<Value> | undefined {
  try {
    return JSON.parse(storage().getItem(key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

export function keep(storage: () => Storage, key: string, value?: object): void {
  try {
    if (value) storage().setItem(key, JSON.stringify(value));
    else storage().removeItem(key);
  } catch {
    // It stays in memory.
  }
}
