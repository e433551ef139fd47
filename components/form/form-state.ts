import type { Texts } from "@/lib/query/fields";
import type { FieldError } from "@/lib/query/reader";
import { parseControls, type FormStart, type Tool } from "@/lib/tools/tool";

export interface FormState<Result> {
  controls: Texts;
  errors: FieldError[];
  /** The controls whose errors may show. A new error waits here until its field is left. */
  revealed: string[];
  /** What the address bar should hold: canonical, or as typed while there are errors. */
  query: string;
  /** The last answer that the fields gave. It is stale while there are errors. */
  answer?: { result: Result; query: string };
  edited: boolean;
}

export function controlOf(error: FieldError): string {
  return error.control ?? error.field;
}

export function revealErrors<Result>(state: FormState<Result>): FormState<Result> {
  return { ...state, revealed: state.errors.map(controlOf) };
}

export function withControls<Input, Result>(
  tool: Tool<Input, Result>,
  controls: Texts,
  before?: FormState<Result>,
): FormState<Result> {
  const { input, errors, query } = parseControls(tool, controls);
  const unchanged = input === undefined || query === before?.answer?.query;
  return {
    controls,
    errors,
    revealed: errors.map(controlOf).filter((control) => before?.revealed.includes(control)),
    query,
    answer: unchanged ? before?.answer : { result: tool.compute(input), query },
    edited: before !== undefined,
  };
}

/** A link can be faulty in ways that its fields are not, so its own errors come first. */
export function startState<Input, Result>(
  tool: Tool<Input, Result>,
  { controls, errors }: FormStart,
): FormState<Result> {
  return errors.length > 0
    ? revealErrors({ controls, errors, revealed: [], query: "", edited: false })
    : withControls(tool, controls);
}
