import { useEffect, useEffectEvent } from "react";
import type { Texts } from "@/lib/query/fields";
import { keep, recall } from "../ui/storage";

const LAST_FORM = [() => sessionStorage, "form-before-reload"] as const;

function wasReloaded(): boolean {
  const [arrival] = performance.getEntriesByType("navigation");
  return (arrival as PerformanceNavigationTiming | undefined)?.type === "reload";
}

/** Brings through a reload what the address lacks: the last keys, and a text that no link carries. */
export function useReload(
  active: boolean,
  worthKeeping: () => Texts | undefined,
  restore: (controls: Texts) => void,
): void {
  const arrive = useEffectEvent(() => {
    const kept = recall<Record<string, Texts>>(...LAST_FORM)?.[location.pathname];
    keep(...LAST_FORM);
    if (kept && wasReloaded()) restore(kept);
  });
  const leave = useEffectEvent(() => {
    const controls = worthKeeping();
    if (controls) keep(...LAST_FORM, { [location.pathname]: controls });
  });
  useEffect(() => {
    if (!active) return undefined;
    const listener = (): void => leave();
    arrive();
    addEventListener("pagehide", listener);
    return () => removeEventListener("pagehide", listener);
  }, [active]);
}
