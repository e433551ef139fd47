import type { Option } from "../../query/fields";
import type { TableRow } from "./tables";

/** A reading that is a guess, and that would move a figure, a date, a tax year or the insurance. */
export interface Doubt {
  row: number;
  /** The holding's field that it bears on. */
  field: string;
  message: string;
}

export interface Question extends Doubt {
  /** One answer holds for every row that raises the same id. */
  id: string;
  choices: readonly [Option, ...Option[]];
  /** What is taken until there is an answer, if not the first choice. */
  likely?: string;
  /** The file itself settles it, and the saver may still overrule that. */
  isSettled?: boolean;
  /** The row that raised it, as written. Absent if it is about the whole table. */
  quote?: string;
}

export function likelyAnswer({ likely, choices }: Question): string {
  return likely ?? choices[0].value;
}

const LONGEST_QUOTE = 100;

/** Every guess of the reader goes through here, so that none is silent. */
export class Guesses {
  constructor(
    private readonly answers: Readonly<Record<string, string>>,
    readonly questions = new Map<string, Question>(),
    private readonly quote?: string,
  ) {}

  /** The same guesses, for the reading of one row. */
  about({ number, sheet, cells }: TableRow): Guesses {
    const place = sheet ? `Row ${number} of “${sheet}”` : `Row ${number}`;
    const written = cells.filter(Boolean).join(" · ");
    const cut = written.length > LONGEST_QUOTE ? `${written.slice(0, LONGEST_QUOTE)}…` : written;
    return new Guesses(this.answers, this.questions, `${place}: ${cut}`);
  }

  ask(question: Question): string {
    if (!this.questions.has(question.id))
      this.questions.set(question.id, { ...question, quote: this.quote });
    return this.answers[question.id] ?? likelyAnswer(question);
  }

  isAnswered(id: string): boolean {
    return this.answers[id] !== undefined;
  }

  /** A question of two ways, of which the first is taken if `likely`. They always stand in the same order. */
  whether(question: Omit<Question, "choices">, yes: string, no: string, likely: boolean): boolean {
    const choices = [
      { value: "yes", label: yes },
      { value: "no", label: no },
    ] as const;
    return this.ask({ ...question, choices, likely: likely ? "yes" : "no" }) === "yes";
  }
}
