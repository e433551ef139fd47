import type { IsoDate } from "../../cd/dates";
import { Decimal } from "../../cd/decimal";
import { capitalize, dollars, list, money, percent, plural, shortDate } from "../../format";
import type { Texts } from "../../query/fields";
import { bankOf, insurerOf } from "../banks";
import { goesBack, type Change } from "./change";
import { OWN_COLUMNS } from "../csv";
import { readEarned } from "../earned";
import { likeness } from "../edits";
import { hasSize, isZeroCoupon, laterSums, payoutOf } from "../crediting";
import type { Holding } from "../holding";
import { kindOf, ownedWords, OWNERSHIP_NAMES } from "../people";
import { closingDay, effectOf, laterFile, type Effect } from "./reconcile";
import { mayBeRerated } from "./new-percent";
import { sizesOf } from "../sizes";
import { sumsOf, sumWords } from "../sums";
import { percentWords, withPercentOn } from "../steps";

/** "Larch Bank: $10,000 at 4.25% APY, due Mar 14, 2027". */
export function holdingWords(holding: Holding): string {
  return `${bankOf(holding)}: ${dollars(new Decimal(holding.deposit))} at ${percentWords(holding)}, due ${shortDate(holding.matures)}`;
}

function standingWords(holding: Holding): string {
  const { unsure, opened, asOf, brokered, payout, account, closed, note } = holding;
  const parts = [
    ownedWords(holding),
    unsure === "ownership" && "not yet confirmed",
    opened && `opened ${shortDate(opened)}`,
    asOf && `balance of ${shortDate(asOf)}`,
    holding.since && `payments after ${shortDate(holding.since)} count for tax`,
    brokered && "brokered",
    payout && payout !== "maturity" && `pays ${payout}`,
    brokered &&
      !payout &&
      !isZeroCoupon(holding) &&
      `assumed to pay ${payoutOf(holding) === "maturity" ? "at maturity" : "twice a year"}`,
    account,
    holding.label,
    insurerOf(holding) !== bankOf(holding) && `insured as ${insurerOf(holding)}`,
    closed && "closed, and kept for its interest",
    note && `“${note.slice(0, 80)}”`,
  ];
  return parts.filter(Boolean).join(", ");
}

function valueWords(name: string, text: string): string {
  if (name === "deposit") return dollars(new Decimal(text));
  if (name === "account") return text.replace(/^account /, "").slice(0, 60);
  if (name === "kind") return text === "apy" ? "APY" : "interest rate";
  if (name === "percent") return percent(new Decimal(text));
  if (name === "earned")
    return list(readEarned(text).map(({ year, interest }) => `${money(interest)} in ${year}`));
  return /^\d{4}-\d\d-\d\d$/.test(text) ? shortDate(text) : text.slice(0, 60);
}

function sizesWords(holding: Holding): string {
  const sizes = sizesOf(holding).map(
    ({ amount, until }) => `${dollars(amount)} until ${shortDate(until)}`,
  );
  return list(sizes) || "none";
}

function differenceWords(name: string, was: Holding, now: Holding): string {
  if (name === "ownership")
    return `Ownership from ${OWNERSHIP_NAMES[kindOf(was)]} to ${OWNERSHIP_NAMES[kindOf(now)]}`;
  if (name === "sizes") return `Earlier amounts: ${sizesWords(now)}`;
  if (name === "added" || name === "withdrawn")
    return `${OWN_COLUMNS[name]}: ${list(sumsOf({ [name]: now[name] }).map(sumWords)) || "none"}`;
  const [before, after] = [was[name], now[name]];
  const labels: Record<string, string | undefined> = {
    ...OWN_COLUMNS,
    asOf: was.asOf ? "Date of the balance" : OWN_COLUMNS.asOf,
    closed: was.closed ? "Day of closing" : OWN_COLUMNS.closed,
    deposit: now.asOf && !hasSize(now) ? "Balance" : OWN_COLUMNS.deposit,
  };
  if (name === "unsure")
    return after ? "Its owners are no longer confirmed" : "Its owners are confirmed";
  if (name === "asOfGuessed") return `The day of its balance is ${after ? "a guess" : "confirmed"}`;
  if (name === "closed" && !after) return "Open again";
  if (name === "insuredAt" && !before && after === now.bank) return "Its bank is confirmed";
  if (name === "insuredAt" && !after) return "Its bank is no longer confirmed";
  if (name === "asOf" && !after) return "it is the opening deposit again";
  if (!after) return `${labels[name]} taken away (it was ${valueWords(name, before ?? "")})`;
  return before
    ? `${labels[name]} from ${valueWords(name, before)} to ${valueWords(name, after)}`
    : `${labels[name]}: ${valueWords(name, after)}`;
}

/** What follows from another change, and needs no words beside it. */
const GOES_WITH: Texts = {
  unsure: "owners",
  earned: "asOf",
  asOfGuessed: "asOf",
  movedBetween: "deposit",
};

export function detailWords(change: Change, today: IsoDate): string {
  if (change.kind === "gone") {
    const isKept = effectOf(change, today) === "close";
    const elsewhere = change.mayBeElsewhere
      ? " This file has no CD that we know from that account, so it may be another broker’s, with the same last digits."
      : "";
    const removed = change.age === "newer" ? " The list that this was made from once had it." : "";
    return `${standingWords(change.before)}.${elsewhere}${removed} If ticked, it is ${isKept ? `marked closed on ${shortDate(closingDay(change, today))}, and its interest until then still counts for tax` : "removed with all its interest. To keep that for tax, leave it here and mark it closed in your list"}.`;
  }
  const asToday = (holding: Holding): Holding => withPercentOn(holding, today);
  if (
    change.kind === "same" &&
    likeness(asToday(change.incoming)) !== likeness(asToday(change.after))
  )
    return `${standingWords(change.after)}. Your own changes stand. The file has ${holdingWords(change.incoming)}.`;
  if (change.kind === "new" && change.age === "older")
    return `${standingWords(change.after)}. You removed this from your list. Tick it to bring it back.`;
  if (change.kind !== "changed") return standingWords(change.after);
  const { before, after, incoming, fields } = change;
  const isRerated = fields.includes("percent") && mayBeRerated(change);
  const [was, now] = isRerated
    ? [asToday(before), { ...after, percent: incoming.percent }]
    : [before, after];
  const said = fields
    .filter((name) => !fields.includes(GOES_WITH[name] ?? ""))
    // An answer may have put the balance back on its old day.
    .filter((name) => name !== "asOf" || was.asOf !== now.asOf);
  return [
    capitalize(list(said.map((name) => differenceWords(name, was, now))) || "it stays as it is"),
    before.closed && !fields.includes("closed") && "It is closed, and stays so",
    change.age === "older" && "That would go back to what your list had earlier",
    before.closed &&
      !after.closed &&
      before.closed >= before.matures &&
      "It then counts beside any renewal",
    change.age &&
      fields.includes("closed") &&
      !before.closed &&
      "Without this change it stays open, and counts beside any renewal",
    fields.includes("percent") &&
      change.isAdvised &&
      !isRerated &&
      "That is taken to be its percent from the start. If it changed on a later day, untick this, and enter a rate change under Edit",
    ...(fields.includes("deposit") ? laterSums(after) : []).map(
      (each) => `The ${sumWords(each)} in your list counts besides`,
    ),
    goesBack(before, after) && "Your list has a later day for this amount",
  ]
    .filter(Boolean)
    .join(". ");
}

/** One security in two accounts is “the same CD” too, so of an account it is asked whether the CD moved. */
export function samenessWords(
  fields: readonly string[],
): Record<"question" | "yes" | "no", string> {
  return fields.includes("account")
    ? {
        question: "Has it left the account that your list has it in?",
        yes: "Yes, it moved",
        no: "No, I hold it in both",
      }
    : {
        question: "Is this the CD that your list has?",
        yes: "Yes, it is the same CD",
        no: "No, that is another CD",
      };
}

export function olderFileWords(changes: readonly Change[]): string | undefined {
  const later = laterFile(changes);
  return (
    later &&
    `This file is older than the one of ${shortDate(later)} that your list has taken. So nothing is ticked.`
  );
}

const DONE: Record<Effect, string> = {
  add: "added",
  update: "updated",
  close: "closed",
  remove: "removed",
};

/** "Add 2 CDs and close 1 CD", and the same once it is done. */
export function acceptanceWords(
  accepted: readonly Change[],
  today: IsoDate,
): { offer: string; done: string } {
  const counts = Object.entries(DONE).flatMap(([offer, done]) => {
    const { length } = accepted.filter((change) => effectOf(change, today) === offer);
    return length > 0 ? { offer, done, cds: plural(length, "CD") } : [];
  });
  if (counts.length === 0) return { offer: "Update the prices", done: "Updated the prices." };
  const words = (verb: "offer" | "done"): string =>
    capitalize(list(counts.map((count) => `${count[verb]} ${count.cds}`)));
  return { offer: words("offer"), done: `${words("done")}.` };
}
