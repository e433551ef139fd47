import { useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { answering, answerWords } from "@/lib/holdings/asking";
import type { Holding } from "@/lib/holdings/holding";
import { renewalQuestions, type Settled } from "@/lib/holdings/renewal-questions";
import type { Texts } from "@/lib/query/fields";
import { today } from "@/lib/today";
import { EitherOr } from "./either-or";
import { OtherAnswer } from "./other-answer";

interface Props {
  incoming: readonly Holding[];
  holdings: readonly Holding[];
  children: (settled: Settled) => ReactElement;
}

/** Settles when each row's term began, and with how much, before the rows are held against the list. */
export function Renewals({ incoming, holdings, children }: Props): ReactElement {
  const [given, setGiven] = useState<Texts>({});
  const asking = useMemo(() => renewalQuestions(incoming, holdings, today()), [incoming, holdings]);
  const { answered, next, result } = useMemo(() => answering(asking(), given), [asking, given]);
  const last = answered.at(-1);
  const give = (id: string, answer?: string): void => setGiven({ ...given, [id]: answer });
  const lastWords = useRef<HTMLParagraphElement>(null);
  const isSettled = !next;
  useEffect(() => {
    if (isSettled) lastWords.current?.focus();
  }, [isSettled]);
  return (
    <>
      {last && (
        <p className="hint" ref={lastWords} tabIndex={-1}>
          {`${last.question} ${answerWords(last, given)}. `}
          <button type="button" className="link" onClick={() => give(last.id)}>
            Change this answer
          </button>
        </p>
      )}
      {next ? (
        <EitherOr
          key={next.id}
          question={next.question}
          facts={<bdi>{next.facts}</bdi>}
          takesFocus={Object.keys(given).length > 0}
          answers={Object.fromEntries(
            next.answers.map((words) => [words, () => give(next.id, words)]),
          )}
        >
          {next.other && (
            <OtherAnswer field={next.other} onAnswer={(text) => give(next.id, text)} />
          )}
        </EitherOr>
      ) : (
        children(result)
      )}
    </>
  );
}
