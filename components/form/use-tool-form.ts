import { useCallback, useEffect, useState } from "react";
import type { Texts } from "@/lib/query/fields";
import { parseLink, startForm, type FormStart, type Tool } from "@/lib/tools/tool";
import type { Binding } from "./field-control";
import { controlOf, revealErrors, startState, withControls, type FormState } from "./form-state";

export interface ToolForm<Result> extends FormState<Result>, Binding {
  reveal: () => void;
}

export interface FormOptions<Result> {
  /** Keeps the address bar and the fields in step. */
  followsAddress?: boolean;
  /** More controls to change along with an edit. */
  alsoChange?: (changes: Texts, result: Result) => Texts;
}

const RETRY_MS = 1000;

/** Writes the query to the address bar, in place. Returns a way to stop trying. */
function showInAddress(query: string): () => void {
  let retry: number | undefined;
  const write = (): void => {
    try {
      // Next's own state is passed back so that its router takes this for no navigation.
      history.replaceState(history.state, "", `?${query}${location.hash}`);
    } catch {
      // Safari throws when history is written too often.
      retry = window.setTimeout(write, RETRY_MS);
    }
  };
  write();
  return () => clearTimeout(retry);
}

export function useToolForm<Input, Result>(
  tool: Tool<Input, Result>,
  start: FormStart,
  { followsAddress, alsoChange }: FormOptions<Result>,
): ToolForm<Result> {
  const [state, setState] = useState(() => startState(tool, start));
  const { edited, query } = state;

  const change = useCallback<Binding["change"]>(
    (changes, settled) =>
      setState((before) => {
        const also = before.answer && alsoChange?.(changes, before.answer.result);
        const after = withControls(tool, { ...before.controls, ...also, ...changes }, before);
        return settled ? revealErrors(after) : after;
      }),
    [tool, alsoChange],
  );

  useEffect(
    () => (followsAddress && edited ? showInAddress(query) : undefined),
    [followsAddress, edited, query],
  );

  // Links to headings add history entries, so going back can change the query without a new page.
  useEffect(() => {
    if (!followsAddress || !edited) return undefined;
    const readAddress = (): void => {
      const link = parseLink(tool, location.search);
      if (link.query !== query) {
        setState((before) =>
          revealErrors(
            withControls(tool, (link.bare ? start : startForm(tool, link)).controls, before),
          ),
        );
      }
    };
    addEventListener("popstate", readAddress);
    return () => removeEventListener("popstate", readAddress);
  }, [followsAddress, edited, query, tool, start]);

  return {
    ...state,
    change,
    reveal: () => setState(revealErrors),
    errorFor: (name) =>
      state.revealed.includes(name)
        ? state.errors.find((error) => controlOf(error) === name)?.message
        : undefined,
  };
}
