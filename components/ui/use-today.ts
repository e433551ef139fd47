import type { IsoDate } from "@/lib/cd/dates";
import { today } from "@/lib/today";
import { useHydrated } from "./use-hydrated";

/** A kept page may be of another day, so only the browser can tell. */
export function useToday(): IsoDate | undefined {
  return useHydrated() ? today() : undefined;
}
