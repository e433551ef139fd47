import type { IsoDate } from "../../cd/dates";
import { answering, type Asking, type Progress, type Reply } from "../questions/asking";
import { inTurn } from "../edits";
import type { Holding } from "../holding";
import type { Source } from "../reconcile/pairing";
import { applying, reconcile } from "../reconcile/reconcile";
import { renewalQuestions, type Settled } from "../questions/renewal-questions";
import { newCdQuestions } from "../questions/new-cd-questions";
import { mayBeUntaxed } from "../questions/tax-questions";

export interface Importing {
  rows: readonly Holding[];
  list: readonly Holding[];
  day: IsoDate;
  source?: Source;
  undated?: readonly string[];
}

/** Gives each question in turn the answer that starts with these words, or else enters them. */
export function replying<Result>(asking: () => Asking<Result>, answers: Reply[]): Progress<Result> {
  const given: Record<string, Reply> = {};
  for (const reply of answers) {
    const { next } = answering(asking(), given);
    if (!next) throw new Error(`Nothing is asked that ${JSON.stringify(reply)} could answer`);
    const pressed = next.answers.find(
      (each) => typeof reply === "string" && each.startsWith(reply),
    );
    given[next.id] = pressed ?? reply;
  }
  return answering(asking(), given);
}

export function asked({ rows, list, day }: Importing, ...answers: Reply[]): Progress<Settled> {
  return replying(renewalQuestions(rows, list, day), answers);
}

/** The list, once the questions have had these answers and what is ticked has been accepted. */
export function imported(importing: Importing, ...answers: Reply[]): readonly Holding[] {
  const { next, result } = replying(() => dialogue(importing), answers);
  if (next) throw new Error(`Still open: ${next.question}`);
  return result;
}

/** The questions of an import, in the page's order. */
export function* dialogue(importing: Importing): Asking<readonly Holding[]> {
  const { list, day, source = "file" } = importing;
  const { rows, ended, sourced } = yield* renewalQuestions(importing.rows, list, day)();
  const changes = reconcile(rows, list, source, { ended });
  const unmarked = source === "file" ? mayBeUntaxed(importing.rows, sourced, list) : [];
  const accepted = changes.filter(({ isAdvised }) => isAdvised && source === "file");
  const told = yield* newCdQuestions(accepted, { unmarked, undated: importing.undated }, list, day);
  const edits = changes.map((each) => applying(told.get(each) ?? each, each.isAdvised, day));
  return inTurn(edits)(list);
}
