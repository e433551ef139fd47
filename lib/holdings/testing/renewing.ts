import type { IsoDate } from "../../cd/dates";
import { answering, type Progress } from "../asking";
import { inTurn } from "../edits";
import type { Holding } from "../holding";
import type { Source } from "../pairing";
import { applying, reconcile } from "../reconcile";
import { renewalQuestions, type Settled } from "../renewal-questions";

export interface Importing {
  rows: readonly Holding[];
  list: readonly Holding[];
  day: IsoDate;
  source?: Source;
}

/** Gives each question in turn the answer that starts with these words, or else types them. */
export function asked({ rows, list, day }: Importing, ...answers: string[]): Progress<Settled> {
  const asking = renewalQuestions(rows, list, day);
  const given: Record<string, string> = {};
  for (const words of answers) {
    const { next } = answering(asking(), given);
    if (!next) throw new Error(`Nothing is asked that “${words}” could answer`);
    given[next.id] = next.answers.find((each) => each.startsWith(words)) ?? words;
  }
  return answering(asking(), given);
}

/** The list, once the questions have had these answers and what is ticked has been accepted. */
export function imported(importing: Importing, ...answers: string[]): readonly Holding[] {
  const { list, day, source = "file" } = importing;
  const { next, result } = asked(importing, ...answers);
  if (next) throw new Error(`Still open: ${next.question}`);
  const changes = reconcile(result.rows, list, source, { ended: result.ended });
  return inTurn(changes.map((change) => applying(change, change.isAdvised, day)))(list);
}
