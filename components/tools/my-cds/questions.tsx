import { useId, type ReactElement } from "react";
import type { Question } from "@/lib/holdings/import/guesses";
import type { Table } from "@/lib/holdings/import/tables";

interface Props {
  questions: readonly Question[];
  table: Table;
  onChange: (table: Table) => void;
}

/** A doubt starts with no answer chosen. */
export function Questions({ questions, table, onChange }: Props): ReactElement[] {
  const prefix = useId();
  return questions.map(({ id, message, choices, isSettled }) => (
    <fieldset className="choices-of" key={id}>
      <legend>{message}</legend>
      {choices.map(({ value, label }) => (
        <label key={value}>
          <input
            type="radio"
            name={prefix + id}
            checked={value === (table.answers[id] ?? (isSettled && choices[0].value))}
            onChange={() => onChange({ ...table, answers: { ...table.answers, [id]: value } })}
          />
          {label}
        </label>
      ))}
    </fieldset>
  ));
}
