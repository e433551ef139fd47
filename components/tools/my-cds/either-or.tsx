import type { ReactElement, ReactNode } from "react";

interface Props {
  question: string;
  facts?: ReactNode;
  /** What each answer does, by its words. */
  answers: Record<string, () => void>;
}

/** A question about one CD, with no answer chosen. */
export function EitherOr({ question, facts, answers }: Props): ReactElement {
  return (
    <div className="question">
      <p>
        <b>{question}</b> {facts}
      </p>
      <div className="actions">
        {Object.entries(answers).map(([words, onClick]) => (
          <button type="button" key={words} onClick={onClick}>
            {words}
          </button>
        ))}
      </div>
    </div>
  );
}
