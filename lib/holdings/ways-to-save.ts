import { endDate, type IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { days, months } from "../cd/duration";
import { daysBehind } from "../cd/portfolio/growth";
import { positionOf } from "../cd/portfolio/position";
import { list, money, shortDate } from "../format";
import type { Texts } from "../query/fields";
import { revising, without } from "./edits";
import type { Entering } from "./entering";
import { earnsFrom, hasSize, isTakenForBareDeposit, laterSums } from "./crediting";
import { heldCd, quotedIn } from "./held";
import { balanceAtCredit } from "./last-credit";
import { heldAnewFrom, sumTyped } from "./later-balance";
import { OF_A_PAST, type Holding, type HoldingDraft } from "./holding";
import { savingOf, savingSum, type Choice, type Saving } from "./moved-question";
import { recounted, underTerms } from "./reconcile/recount";
import { editedInto, editFor } from "./saving";
import { ofASlip } from "./slip";
import { NO_SUMS, sumsOf, sumWords, totalOf, writeSums } from "./sums";

// A figure that is typed over in the form may correct the old one, or be a later day's.

interface Edited {
  typed: HoldingDraft;
  before: Holding;
  today: IsoDate;
  entering: Entering & { editing: Holding };
  /** The way that saves what was typed, with these changes. */
  saving: (changes?: Texts) => () => Saving;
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

/** Beside earlier sums, the amount may have been raised from the one in its box, or from all that was put in. */
function waysOfASum({ typed, before, today, entering }: Edited): Choice["ways"] {
  const isListed = typed.added !== before.added || typed.withdrawn !== before.withdrawn;
  const raised = sumTyped(before, typed);
  const hasEnded = (before.closed ?? before.matures) <= (before.asOf ?? "");
  if (isListed || hasEnded || !raised) return {};
  const sums = [raised.minus(totalOf(laterSums(before))), raised].filter((sum) => !sum.isZero());
  return Object.fromEntries(
    sums.map((sum) => [`Save: ${movedWords(sum)}`, () => savingSum(sum, typed, entering, today)]),
  );
}

function ofABalance(edited: Edited): Choice | undefined {
  const { typed, before, today, saving } = edited;
  const { asOf, opened } = before;
  // The form moves a balance's date to today along with its figure. Any other is the saver's word.
  const isUndated = typed.asOf ? asOf && typed.asOf === today : typed.opened === opened;
  if (!isUndated || (asOf ?? opened ?? today) >= today) return undefined;
  const { value } = positionOf(heldCd(underTerms(before, typed), today), today);
  const isTodays = daysBehind(quotedIn(typed), value) === 0;
  if (typed.asOf && typed.opened === opened && isTodays) return undefined;
  const since = asOf ? ", with no money added or taken out since" : "";
  const asOpening = typed.opened && {
    [`Save as the opening deposit${since}`]: saving({ asOf: undefined, ...(asOf && NO_SUMS) }),
  };
  const ways = {
    // One who has cleared the balance's date most likely means this.
    ...(asOf && !typed.asOf && asOpening),
    "Save as today’s balance": saving({ asOf: today }),
    ...waysOfASum(edited),
    ...(typed.asOf &&
      asOf && { [`Save as a correction of the balance of ${shortDate(asOf)}`]: saving({ asOf }) }),
    ...asOpening,
  };
  const listed = laterSums(before).map(sumWords);
  const known = listed.length > 0 ? `Your list already has ${list(listed)}. ` : "";
  return { ...NEW_AMOUNT, hint: known + NEW_AMOUNT.hint, ways };
}

/** The way that changes a balance by a sum of its own day, and leaves the interest that led up to it. */
function raisingBy(
  amount: Decimal,
  sums: Texts,
  { typed, before, today, entering }: Edited,
): () => Saving {
  return () => {
    const { deposit, added, withdrawn } = before;
    const rest = editedInto({ ...typed, deposit, added, withdrawn }, before, entering, today);
    return {
      edit: revising(before, { ...rest, ...sums, deposit: amount.plus(deposit).toFixed(2) }),
    };
  };
}

function ofTodaysBalance(edited: Edited): Choice | undefined {
  const { typed, before, today, saving } = edited;
  const isToday = before.asOf === today && typed.asOf === today;
  if (!isToday || !(before.earned ?? earnsFrom(before, today) < today)) return undefined;
  const amount = new Decimal(typed.deposit).minus(before.deposit);
  const sums = writeSums([...sumsOf(typed), { amount, day: today }]);
  const ways = {
    "Save as a correction of today’s balance": saving(),
    [`Save: ${movedWords(amount)} today`]: raisingBy(amount, sums, edited),
  };
  return { question: NEW_AMOUNT.question, ways };
}

/** A sum of the balance's own day may have moved before it was read, or after. */
function ofASameDaySum(edited: Edited): Choice | undefined {
  const { typed, before, saving } = edited;
  const { asOf, deposit } = before;
  if (!asOf || typed.asOf !== asOf) return undefined;
  const totalIn = (cd: Texts): Decimal => totalOf(sumsOf(cd).filter(({ day }) => day === asOf));
  const amount = totalIn(typed).minus(totalIn(before));
  const after = amount.plus(deposit);
  if (amount.isZero() || after.lte(0)) return undefined;
  return {
    question: `After the money that moved on ${shortDate(asOf)}, what was the balance?`,
    ways: {
      [`Save: it was ${money(new Decimal(deposit))}`]: saving(),
      [`Save: it was ${money(after)}`]: raisingBy(amount, writeSums(sumsOf(typed)), edited),
    },
  };
}

/** An amount that came with no date was taken for a balance. */
function ofAnOpening({ typed, before, saving }: Edited): Choice | undefined {
  const isGuess = before.asOfGuessed && !before.earned && typed.asOf === before.asOf;
  if (!isGuess || before.opened || !typed.opened || hasSize(typed)) return undefined;
  return {
    question: `Is ${money(new Decimal(typed.deposit))} what you put in on ${shortDate(typed.opened)}?`,
    hint: "If it has money that you added since, give the first amount above, and the rest under “Money added or taken out”.",
    ways: {
      "Save as the opening deposit": saving({ asOf: undefined }),
      "Save as a later balance, with its interest": saving({ withInterest: "yes" }),
    },
  };
}

/** A later term that is typed over one that has ended would erase its interest. */
function ofALaterTerm({ typed, before, today, entering, saving }: Edited): Choice | undefined {
  const { matures: ended, closed, brokered } = before;
  const opened = typed.opened && typed.opened > ended ? typed.opened : ended;
  const isLater = typed.matures > ended && (ended <= today || typed.opened === opened);
  if (!isLater || (closed ?? brokered ?? typed.closed)) return undefined;
  // The form moves a balance's date to today by itself.
  const isDated = (typed.asOf ?? "") > opened && !(before.asOf && typed.asOf === today);
  const term = {
    ...without(typed, OF_A_PAST),
    ...writeSums(sumsOf(typed).filter(({ day }) => day > opened)),
    opened,
    asOf: isDated ? typed.asOf : undefined,
    steps: typed.steps === before.steps ? undefined : typed.steps,
  };
  const paid = positionOf(heldCd(before, ended), ended).value.toFixed(2);
  const renewing = { ...entering, editing: undefined, renewing: before };
  const renewals = (typed.deposit === before.deposit ? [paid, typed.deposit] : [typed.deposit]).map(
    (deposit): [string, () => Saving] => [
      `Save as a renewal, with ${money(new Decimal(deposit))} on ${shortDate(term.asOf ?? opened)}`,
      () => ({ edit: editFor({ ...term, deposit }, renewing, today) }),
    ],
  );
  return {
    question: "Has it renewed?",
    hint: `A renewal keeps the interest up to ${shortDate(ended)} for your tax. A correction replaces that term.`,
    ways: { ...Object.fromEntries(renewals), "Save as a correction": saving() },
  };
}

const NOT_MONTHLY =
  "If yours adds it less often than monthly, say so under Interest: that changes each year’s tax.";

function creditWords({ opened, matures }: HoldingDraft, day: IsoDate): string {
  if (day === opened) return "no interest has been added yet";
  // A statement has the month's last day, whose own interest is in the credit.
  return day.endsWith("-01") && !(opened ?? matures).endsWith("-01")
    ? `interest was last added at the end of ${shortDate(endDate(day, days(-1)))}`
    : `interest was last added on ${shortDate(day)}`;
}

/** Before any other way, that of a figure which lacks the interest since a credit. */
function withLastCredit(
  { typed, before, today, saving }: Edited,
  choice?: Choice,
): Choice | undefined {
  const asOf = typed.asOf ?? (choice && typed.deposit !== before.deposit ? today : undefined);
  const balance = balanceAtCredit(recounted(before, typed), { ...typed, asOf });
  if (!asOf || !balance) return choice;
  const isOld = endDate(balance.asOf, months(1)) < asOf;
  const hint = `That amount is what the CD had come to by ${shortDate(balance.asOf)}. A bank’s balance usually leaves out the interest that it has not added yet.`;
  return {
    question: choice?.question ?? "When did the bank last add interest?",
    hint: [hint, isOld && NOT_MONTHLY, choice?.hint].filter(Boolean).join(" "),
    ways: {
      [`Save: ${creditWords(typed, balance.asOf)}`]: saving({ ...balance }),
      ...(choice?.ways ?? {
        [`Save: it has all interest up to ${shortDate(asOf)}`]: saving({ withInterest: "yes" }),
      }),
    },
  };
}

function ofAnAmount(edited: Edited): Choice | undefined {
  const { typed, before } = edited;
  if (typed.deposit === before.deposit) return ofAnOpening(edited) ?? ofASameDaySum(edited);
  if (hasSize(before)) return ofASize(edited);
  const ofADatedOne = (): Choice | undefined =>
    ofTodaysBalance(edited) ?? ofASlip(typed, edited.entering, edited.today);
  if (edited.entering.isBalance) return ofADatedOne();
  return ofABalance(edited) ?? ofADatedOne() ?? ofAnOpening(edited);
}

/** Some banks that post only at maturity show what has accrued, which would then be counted twice. */
function ofAnUnpostedBalance(
  typed: HoldingDraft,
  entering: Entering,
  today: IsoDate,
): Choice | undefined {
  const { editing } = entering;
  const saved = editing ? editedInto(typed, editing, entering, today) : typed;
  if (!isTakenForBareDeposit(saved) || (editing && isTakenForBareDeposit(editing)))
    return undefined;
  return {
    question: `Does ${money(new Decimal(typed.deposit))} include the interest earned so far?`,
    ways: {
      "Save: no, it is what I put in": () => savingOf(typed, entering, today),
      "Save: yes, it includes interest": () =>
        savingOf({ ...typed, withInterest: "yes" }, entering, today),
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
  if (!editing) return ofAnUnpostedBalance(typed, entering, today);
  const edited: Edited = {
    typed,
    before: editing,
    today,
    entering: { ...entering, editing },
    saving: (changes) => () => savingOf({ ...typed, ...changes }, entering, today),
  };
  return (
    ofALaterTerm(edited) ??
    withLastCredit(edited, ofAnAmount(edited)) ??
    ofAnUnpostedBalance(typed, entering, today)
  );
}
