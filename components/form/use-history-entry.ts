import { useEffect, useEffectEvent, useId } from "react";
import type { Texts } from "@/lib/query/fields";
import type { FormState } from "./form-state";

/** For a form that has no address of its own: keeps what was typed with the page's entry in the history, for Back and a reload. */
export function useHistoryEntry(
  active: boolean,
  { controls, edited }: FormState<unknown, unknown>,
  restore: (controls: Texts) => void,
): void {
  const key = useId();
  const recall = useEffectEvent(() => {
    const kept: Texts | undefined = history.state?.[key];
    if (kept) restore(kept);
  });
  const keep = useEffectEvent(() => {
    // Next wraps history.replaceState, and would take this for a navigation.
    if (edited)
      History.prototype.replaceState.call(history, { ...history.state, [key]: controls }, "");
  });
  useEffect(() => {
    if (!active) return undefined;
    const listener = (): void => keep();
    recall();
    addEventListener("focusout", listener);
    return () => removeEventListener("focusout", listener);
  }, [active]);
}
