import { useEffect, useEffectEvent, useRef } from "react";
import type { Texts } from "@/lib/query/fields";
import type { FormState } from "./form-state";
import { useReload } from "./use-reload";

const PAUSE_MS = 300;
const RETRY_MS = 1000;

/** Keeps the address bar on the form's query without adding history, and follows it back. */
export function useAddressBar(
  active: boolean,
  { controls, query, edited }: FormState<unknown, unknown>,
  restore: (controls: Texts) => void,
): void {
  const controlsAt = useRef(new Map<string, Texts>());
  // At an address that these fields never gave, it is the address that must win.
  useReload(
    active,
    () => (edited && controlsAt.current.has(location.search) ? controls : undefined),
    restore,
  );

  useEffect(() => {
    if (!active) return undefined;
    let retry: number | undefined;
    const write = (): void => {
      clearTimeout(retry);
      try {
        // Next wraps history.replaceState, and would ask the server for the new address.
        if (edited)
          History.prototype.replaceState.call(
            history,
            history.state,
            "",
            `?${query}${location.hash}`,
          );
        controlsAt.current.set(location.search, controls);
      } catch {
        // Safari throws when history is written too often.
        retry = window.setTimeout(write, RETRY_MS);
      }
    };
    // Each write is slow and has the browser load the icon again, so it waits for a pause in the
    // typing, or for the field to be left.
    const typing = edited && document.activeElement?.matches("input[type=text]");
    if (typing) retry = window.setTimeout(write, PAUSE_MS);
    else write();
    addEventListener("focusout", write);
    return () => {
      clearTimeout(retry);
      removeEventListener("focusout", write);
    };
  }, [active, edited, query, controls]);

  // Links to headings add history entries, so going back can change the query within one page.
  const follow = useEffectEvent((event: PopStateEvent) => {
    event.stopImmediatePropagation();
    const earlier = controlsAt.current.get(location.search);
    if (!earlier) location.reload();
    else if (earlier !== controls) restore(earlier);
  });
  useEffect(() => {
    if (!active) return undefined;
    const listener = (event: PopStateEvent): void => follow(event);
    // Captured ahead of Next's router, for the same reason.
    addEventListener("popstate", listener, true);
    return () => removeEventListener("popstate", listener, true);
  }, [active]);
}
