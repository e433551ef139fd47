import { useMemo, useState, type ReactElement } from "react";
import { renewalQuestions } from "@/lib/holdings/renewal-questions";
import type { Holding } from "@/lib/holdings/holding";
import type { Texts } from "@/lib/query/fields";
import { today } from "@/lib/today";
import { EitherOr } from "./either-or";

interface Props {
  incoming: readonly Holding[];
  holdings: readonly Holding[];
  children: (rows: readonly Holding[]) => ReactElement;
}

/** Settles when each row's term began, and with how much, before the rows are held against the list. */
export function Renewals({ incoming, holdings, children }: Props): ReactElement {
  const [chosen, setChosen] = useState<Texts>({});
  const questions = useMemo(
    () => renewalQuestions(incoming, holdings, today()),
    [incoming, holdings],
  );
  const { rows, open } = useMemo(() => {
    const asked = questions.map((each) => ({
      ...each,
      answer: each.answers[chosen[each.row.id] ?? ""],
    }));
    return {
      rows: incoming.map((row) => asked.find((each) => each.row === row)?.answer ?? row),
      open: asked.filter(({ answer }) => !answer),
    };
  }, [incoming, questions, chosen]);
  if (open.length === 0) return children(rows);
  return (
    <>
      {open.map(({ row, question, facts, answers }) => (
        <EitherOr
          key={row.id}
          question={question}
          facts={facts}
          answers={Object.fromEntries(
            Object.keys(answers).map((words) => [
              words,
              () => setChosen({ ...chosen, [row.id]: words }),
            ]),
          )}
        />
      ))}
    </>
  );
}
