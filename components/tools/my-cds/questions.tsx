import { useId, type ReactElement } from "react";
import { likelyAnswer, type Question } from "@/lib/holdings/import/guesses";
import type { Table } from "@/lib/holdings/import/tables";

interface Props {
  questions: readonly Question[];
  table: Table;
  onChange: (table: Table) => void;
}

/** A doubt starts with no answer chosen. */
export function Questions({ questions, table, onChange }: Props): ReactElement[] {
  const prefix = useId();
  return questions.map((question) => {
    const { id, message, choices, isSettled, quote } = question;
    return (
      <fieldset className="choices-of" key={id}>
        <legend>{message}</legend>
        {quote && (
          <p className="hint">
            <bdi>{quote}</bdi>
          </p>
        )}
        {choices.map(({ value, label }) => (
          <label key={value}>
            <input
              type="radio"
              name={prefix + id}
              checked={value === (table.answers[id] ?? (isSettled && likelyAnswer(question)))}
              onChange={() => onChange({ ...table, answers: { ...table.answers, [id]: value } })}
            />
            {label}
          </label>
        ))}
      </fieldset>
    );
  });
}
