import { agreeKinds, tidied } from "@/lib/query/controls";
import type { Texts } from "@/lib/query/fields";
import { needIn, type FieldError } from "@/lib/query/reader";
import { computed } from "@/lib/tools/computed";
import { parseControls, type Form, type FormStart } from "@/lib/tools/tool";

export interface Answer<Result> {
  result: Result;
  /** The canonical query that gives the result. */
  query: string;
}

export interface FormState<Input, Result> {
  controls: Texts;
  errors: FieldError[];
  /** The controls whose errors may show. A fault waits until its field is left, and a need until the form is sent. */
  revealed: string[];
  /** What the address bar should hold: canonical, or as typed while there are errors. */
  query: string;
  /** The last answer that the fields gave. It is stale while there are errors, or a search. */
  answer?: Answer<Result>;
  /** What is being searched for. */
  pending?: Input;
  edited: boolean;
}

export function controlOf(error: FieldError): string {
  return error.control ?? error.field;
}

function faultyControls(errors: readonly FieldError[]): string[] {
  return errors.filter((error) => !needIn(error)).map(controlOf);
}

export function revealFaults<State extends FormState<unknown, unknown>>(state: State): State {
  return { ...state, revealed: [...state.revealed, ...faultyControls(state.errors)] };
}

export function revealAll<State extends FormState<unknown, unknown>>(state: State): State {
  return { ...state, revealed: state.errors.map(controlOf) };
}

export function withChanges<Input, Result>(
  tool: Form<Input, Result>,
  before: FormState<Input, Result>,
  changes: Texts,
): FormState<Input, Result> {
  const typed = { ...before.controls, ...changes };
  const controls = agreeKinds(
    tool.fields,
    { ...typed, ...tool.follow?.(changes, typed, before.controls), ...changes },
    changes,
  );
  const { input, errors, query } = parseControls(tool, controls);
  const isNew = input !== undefined && query !== before.answer?.query;
  return {
    controls,
    errors,
    revealed: errors.map(controlOf).filter((control) => before.revealed.includes(control)),
    query,
    answer: isNew && !tool.search ? { result: tool.compute(input), query } : before.answer,
    pending: isNew && tool.search ? input : undefined,
    edited: true,
  };
}

/** Shows each text as it was understood. Nothing needs computing again. */
export function withTidyTexts<Input, Result>(
  tool: Form<Input, Result>,
  state: FormState<Input, Result>,
): FormState<Input, Result> {
  const whole = { ...state.controls, ...tool.complete?.(state.controls) };
  return { ...state, controls: tidied(tool.fields, whole) };
}

/** A link can be faulty in ways that its fields are not, so its own errors come first. */
export function startState<Input, Result>(
  tool: Form<Input, Result>,
  start: FormStart,
): FormState<Input, Result> {
  const { controls } = start;
  const { input, errors, query } =
    start.errors.length > 0
      ? { ...start, input: undefined, query: "" }
      : parseControls(tool, controls);
  return {
    controls,
    errors,
    revealed: faultyControls(errors),
    query,
    answer: input === undefined ? undefined : { result: computed(tool, input, query), query },
    edited: false,
  };
}
