import type { Option } from "../../query/fields";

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
  /** The first is taken until there is an answer. */
  choices: readonly [Option, ...Option[]];
  /** The file itself settles it, and the saver may still overrule that. */
  isSettled?: boolean;
}

/** Every guess of the reader goes through here, so that none is silent. */
export class Guesses {
  readonly questions = new Map<string, Question>();

  constructor(private readonly answers: Readonly<Record<string, string>>) {}

  ask(question: Question): string {
    if (!this.questions.has(question.id)) this.questions.set(question.id, question);
    return this.answers[question.id] ?? question.choices[0].value;
  }

  isAnswered(id: string): boolean {
    return this.answers[id] !== undefined;
  }

  /** A question of two ways, of which the first is taken if `likely`. */
  whether(question: Omit<Question, "choices">, yes: string, no: string, likely: boolean): boolean {
    const [agree, differ] = [
      { value: "yes", label: yes },
      { value: "no", label: no },
    ];
    return this.ask({ ...question, choices: likely ? [agree, differ] : [differ, agree] }) === "yes";
  }
}
