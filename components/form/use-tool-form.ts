import { useState } from "react";
import type { Texts } from "@/lib/query/fields";
import type { FormStart, Tool } from "@/lib/tools/tool";
import type { Binding } from "./field-control";
import { controlOf, revealErrors, startState, withControls, type FormState } from "./form-state";
import { useAddressBar } from "./use-address-bar";

export interface ToolForm<Result> extends FormState<Result>, Binding {
  reveal: () => void;
}

export interface FormOptions<Result> {
  /** Keeps the address bar and the fields in step. */
  followsAddress?: boolean;
  /** More controls to change along with an edit. */
  alsoChange?: (changes: Texts, result: Result) => Texts;
}

export function useToolForm<Input, Result>(
  tool: Tool<Input, Result>,
  start: FormStart,
  { followsAddress = false, alsoChange }: FormOptions<Result>,
): ToolForm<Result> {
  const [state, setState] = useState(() => startState(tool, start));
  useAddressBar(followsAddress, state, (controls) =>
    setState((before) => revealErrors(withControls(tool, controls, before))),
  );

  return {
    ...state,
    change: (changes, settled) =>
      setState((before) => {
        const also = before.answer && alsoChange?.(changes, before.answer.result);
        const after = withControls(tool, { ...before.controls, ...also, ...changes }, before);
        return settled ? revealErrors(after) : after;
      }),
    reveal: () => setState(revealErrors),
    errorFor: (name) =>
      state.revealed.includes(name)
        ? state.errors.find((error) => controlOf(error) === name)?.message
        : undefined,
  };
}
