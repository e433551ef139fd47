import type { ReactElement } from "react";
import { needIn } from "@/lib/query/reader";
import { controlOf, type FormState } from "./form-state";

type State = Pick<FormState<unknown, unknown>, "errors" | "revealed" | "answer">;

function needsOf({ errors }: State): string[] {
  return errors.flatMap((error) => needIn(error) ?? []);
}

/** Why there is no answer, in one line. What a field already says is not said again. */
export function waitingLine(state: State): string | undefined {
  const faults = state.errors.filter((error) => !needIn(error));
  const [fault] = faults;
  if (fault && !state.revealed.includes(controlOf(fault))) return fault.message;
  if (fault) return `Correct the marked field${faults.length > 1 ? "s" : ""}`;
  const [need, ...more] = needsOf(state);
  return need && `Still needed: ${need}${more.length > 0 ? `, and ${more.length} more` : ""}`;
}

/** Stands in for the answer, or over an old one, while the fields give none. */
export function Waiting({ state }: { state: State }): ReactElement {
  const needs = needsOf(state);
  if (state.answer) return <p className="waiting">{`No answer for now. ${waitingLine(state)}.`}</p>;
  return (
    <div className="waiting">
      <h2>Your answer will show here</h2>
      {needs.length < state.errors.length && <p>{waitingLine(state)}.</p>}
      {needs.length > 0 && (
        <>
          <p>Still needed:</p>
          <ul>
            {needs.map((need) => (
              <li key={need}>{need}</li>
            ))}
          </ul>
        </>
      )}
    </div>
  );
}
