import { useSyncExternalStore } from "react";

const never = (): (() => void) => () => {};

/** False on the server and in the first render that matches it. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
