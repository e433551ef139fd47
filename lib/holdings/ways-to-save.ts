import type { IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { daysBehind } from "../cd/portfolio/growth";
import { positionOf } from "../cd/portfolio/position";
import { money, shortDate } from "../format";
import type { Texts } from "../query/fields";
import { revising } from "./edits";
import type { Entering } from "./entering";
import { earnsFrom, hasSize } from "./crediting";
import { heldCd, quotedIn } from "./held";
import { heldAnewFrom, sumTyped } from "./later-balance";
import type { Holding, HoldingDraft } from "./holding";
import { movedQuestion, savingSum, type Saving } from "./moved-question";
import { editedInto, editFor } from "./saving";
import { NO_SUMS, sumsOf, writeSums } from "./sums";

// A figure that is typed over in the form may correct the old one, or be a later day's.

export interface Choice {
  question: string;
  hint?: string;
  /** By their words. */
  ways: Record<string, () => Saving>;
}

interface Edited {
  typed: HoldingDraft;
  before: Holding;
  today: IsoDate;
  entering: Entering & { editing: Holding };
  /** The way that saves what was typed, with these changes. */
  saving: (changes?: Texts) => () => Saving;
}

export function savingOf(typed: HoldingDraft, entering: Entering, today: IsoDate): Saving {
  return { edit: editFor(typed, entering, today), asks: movedQuestion(typed, entering, today) };
}

const NEW_AMOUNT = {
  question: "What is the new amount?",
  hint: "If it is an earlier day’s balance, give that day above, under “Date of the balance”.",
};

function movedWords(sum: Decimal): string {
  return `I ${sum.gt(0) ? "added" : "took out"} ${money(sum.abs())}`;
}

function ofASize({ typed, before, today, entering, saving }: Edited): Choice | undefined {
  const isAmountAlone =
    !typed.asOf && typed.opened === before.opened && typed.sizes === before.sizes;
  if (!isAmountAlone || !before.opened || !heldAnewFrom(before, today)) return undefined;
  const ways = {
    "Save: it changed today": () => ({ edit: editFor({ ...typed, asOf: today }, entering, today) }),
    "Save: the old amount was wrong": saving(),
  };
  return { ...NEW_AMOUNT, ways };
}

function ofABalance({ typed, before, today, entering, saving }: Edited): Choice | undefined {
  const { asOf, opened } = before;
  // The form moves a balance's date to today along with its figure. Any other is the saver's word.
  const isUndated = typed.asOf ? asOf && typed.asOf === today : typed.opened === opened;
  if (!isUndated || (asOf ?? opened ?? today) >= today) return undefined;
  const { value } = positionOf(heldCd(before, today), today);
  const isTodays = daysBehind(quotedIn(typed), value) === 0;
  if (typed.asOf && typed.opened === opened && isTodays) return undefined;
  const isListed = typed.added !== before.added || typed.withdrawn !== before.withdrawn;
  const sum = isListed ? undefined : sumTyped(before, typed);
  const since = asOf ? ", with no money added or taken out since" : "";
  const ways = {
    "Save as today’s balance": saving({ asOf: today }),
    ...(sum &&
      !sum.isZero() && {
        [`Save: ${movedWords(sum)}`]: () => savingSum(sum, typed, entering, today),
      }),
    ...(typed.asOf &&
      asOf && { [`Save as a correction of the balance of ${shortDate(asOf)}`]: saving({ asOf }) }),
    ...(typed.opened && {
      [`Save as the opening deposit${since}`]: saving({ asOf: undefined, ...(asOf && NO_SUMS) }),
    }),
  };
  return { ...NEW_AMOUNT, ways };
}

/** A correction changes the interest that led up to a balance, and a further sum does not. */
function ofTodaysBalance({ typed, before, today, entering, saving }: Edited): Choice | undefined {
  const isToday = before.asOf === today && typed.asOf === today;
  if (!isToday || !(before.earned ?? earnsFrom(before, today) < today)) return undefined;
  const { deposit } = typed;
  const amount = new Decimal(deposit).minus(before.deposit);
  const further = (): Saving => {
    const rest = editedInto({ ...typed, deposit: before.deposit }, before, entering, today);
    const sums = writeSums([...sumsOf(rest), { amount, day: today }]);
    return { edit: revising(before, { ...rest, deposit, ...sums }) };
  };
  const ways = {
    "Save as a correction of today’s balance": saving(),
    [`Save: ${movedWords(amount)} today`]: further,
  };
  return { question: NEW_AMOUNT.question, ways };
}

/** An amount that came with no date was taken for a balance. */
function ofAnOpening({ typed, before, saving }: Edited): Choice | undefined {
  const isGuess = before.asOfGuessed && !before.earned && typed.asOf === before.asOf;
  if (!isGuess || before.opened || !typed.opened || hasSize(typed)) return undefined;
  return {
    question: `Is ${money(new Decimal(typed.deposit))} what you put in on ${shortDate(typed.opened)}?`,
    ways: {
      "Save as the opening deposit": saving({ asOf: undefined }),
      "Save as a later balance, with its interest": saving(),
    },
  };
}

/** Nothing, unless the edit could mean several things. */
export function waysToSave(
  typed: HoldingDraft,
  entering: Entering,
  today: IsoDate,
): Choice | undefined {
  const { editing } = entering;
  if (!editing) return undefined;
  const edited: Edited = {
    typed,
    before: editing,
    today,
    entering: { ...entering, editing },
    saving: (changes) => () => savingOf({ ...typed, ...changes }, entering, today),
  };
  if (typed.deposit === editing.deposit) return ofAnOpening(edited);
  if (hasSize(editing)) return ofASize(edited);
  return ofABalance(edited) ?? ofTodaysBalance(edited) ?? ofAnOpening(edited);
}

/** A percent that is typed over has no day of its own. */
export function percentWarning(
  typed: HoldingDraft,
  { editing }: Entering,
  today: IsoDate,
): string | undefined {
  if (!editing || typed.percent === editing.percent || typed.matures !== editing.matures)
    return undefined;
  const start = editing.opened ?? editing.asOf ?? today;
  return start < today
    ? `This percent counts from ${shortDate(start)}. If it changed on a later day, keep the old one here, and give that day under Rate changes.`
    : undefined;
}

/** The interest up to a balance is kept as a figure for each year. */
export function earnedWarning(typed: HoldingDraft, { editing }: Entering): string | undefined {
  if (!editing?.earned || !editing.asOf || !typed.asOf) return undefined;
  return ["percent", "kind", "opened"].some((name) => typed[name] !== editing[name])
    ? `Taxable interest up to ${shortDate(editing.asOf)} stays as it was counted. To count it again, clear the date of the balance, and give the opening deposit and any sums.`
    : undefined;
}
