import { useCallback, useEffect, useState } from "react";
import type { Field, Texts } from "@/lib/query/fields";
import type { Form, FormStart } from "@/lib/tools/tool";
import { keptFrom, marksOf, misfitWords } from "./example-marks";
import type { Binding } from "./field-control";
import {
  controlOf,
  revealAll,
  revealFaults,
  startState,
  withChanges,
  withTidyTexts,
  type FormState,
} from "./form-state";
import { runInSlices } from "./run-in-slices";
import { useAddressBar } from "./use-address-bar";
import { useHistoryEntry } from "./use-history-entry";

export interface ToolForm<Result> extends FormState<unknown, Result>, Binding {
  fromExample: Field[];
  /** All controls, with the example's emptied. */
  ownControls: Texts;
  /** Takes the example's values for the saver's own. */
  adoptExample: () => void;
  /** The query to pass on, which keeps the mark of an example. */
  address: string;
  /** Puts other figures in the whole form. An example's answer does not linger beside them. */
  replace: (controls: Texts) => void;
  revealFaults: () => void;
  /** Marks what is still needed, too. */
  revealAll: () => void;
  /** Rewrites amounts and dates as Americans write them. */
  tidy: () => void;
}

export interface FormOptions<Input, Result> {
  /** Where what was typed is kept, so that Back brings it again. */
  keptIn?: "address" | "history";
  /** More controls to change along with an edit. */
  alsoChange?: (changes: Texts, before: FormState<Input, Result>) => Texts;
}

export function useToolForm<Input, Result>(
  tool: Form<Input, Result>,
  start: FormStart,
  { keptIn, alsoChange }: FormOptions<Input, Result>,
): ToolForm<Result> {
  const [state, setState] = useState(() => startState(tool, start));
  const [example, setExample] = useState(() => start.example && marksOf(start.example));
  const fromExample = example ? keptFrom(example, tool.fields, state.controls) : [];
  const address = fromExample.length > 0 ? `${state.query}&example` : state.query;
  // An answer that was the example's, or half the saver's, is not left standing beside a fault.
  const withFaultsShown = (now: typeof state): typeof state =>
    revealFaults(example && now.errors.length > 0 ? { ...now, answer: undefined } : now);
  const replace = (controls: Texts): void =>
    setState((before) => withFaultsShown(withChanges(tool, { ...before, controls: {} }, controls)));
  useAddressBar(keptIn === "address", { ...state, query: address }, replace);
  useHistoryEntry(keptIn === "history", state, replace);

  const { pending, query } = state;
  useEffect(() => {
    const search = pending && tool.search?.(pending);
    if (!search) return undefined;
    return runInSlices(search, (result) =>
      setState((now) =>
        now.pending === pending ? { ...now, pending: undefined, answer: { result, query } } : now,
      ),
    );
  }, [tool, pending, query]);

  const change = useCallback<Binding["change"]>(
    (changes, settled, isMove) => {
      // What the saver chose is their own, even if the example had the same.
      const chosen = isMove ? [] : marksOf(changes);
      setExample((marks) => marks?.filter((mark) => !chosen.includes(mark)));
      setState((before) => {
        const also = alsoChange?.(changes, before);
        const after = withChanges(tool, before, { ...also, ...changes });
        return settled ? revealFaults(after) : after;
      });
    },
    [tool, alsoChange],
  );

  return {
    ...state,
    fromExample,
    ownControls: {
      ...state.controls,
      ...Object.fromEntries(fromExample.map(({ name }) => [name, ""])),
    },
    adoptExample: () => setExample(undefined),
    address,
    change,
    replace,
    tidy: () => setState((now) => withTidyTexts(tool, now)),
    revealFaults: () => setState(withFaultsShown),
    revealAll: () => setState(revealAll),
    errorFor(name) {
      const error =
        state.revealed.includes(name) && state.errors.find((each) => controlOf(each) === name);
      if (!error) return undefined;
      const misfits = state.errors
        .map(controlOf)
        .filter((control) => fromExample.some((field) => field.name === control));
      if (!misfits.includes(name)) return error.message;
      return name === misfits[0] ? misfitWords(misfits.length - 1) : undefined;
    },
  };
}
