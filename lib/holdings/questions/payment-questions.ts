import { endDate, type IsoDate } from "../../cd/dates";
import { days } from "../../cd/duration";
import { positionOf } from "../../cd/portfolio/position";
import { shortDate } from "../../format";
import { readDate } from "../../query/dates";
import type { Field } from "../../query/fields";
import { refuse } from "../../query/text";
import { dateField } from "../../tools/scenario/fields";
import { isUntaxed, isZeroCoupon, payoutOf } from "../crediting";
import { heldCd, lacksPurchaseDay } from "../held";
import { parseHolding, type Holding } from "../holding";
import { holdingWords } from "../reconcile/change-words";
import { ask, type Answer, type Asking } from "./asking";

// A broker's file does not say how often a CD pays, or since when it has been held. Both decide when its interest comes and is taxed.

/** A new issue is ordered up to so long before it starts to earn. */
const UNTIL_ISSUED = days(45);

const PAYOUT_WORDS = {
  monthly: "Monthly",
  quarterly: "Quarterly",
  semiannually: "Twice a year",
  annually: "Once a year",
  maturity: "Only at maturity",
} as const;

const UNKNOWN = "I don’t know";

function lacksPayout(row: Holding): boolean {
  return Boolean(row.brokered) && !row.payout && !isZeroCoupon(row);
}

function firstPayment(row: Holding, today: IsoDate): IsoDate {
  return positionOf(heldCd(row, today), today).credits[0]?.date ?? row.matures;
}

/** A broker may give the day of issue, but the CD can have changed hands since. */
function mayBeSecondHand(row: Holding): boolean {
  const { listed, opened, since } = row;
  if (!listed || !opened || since || isUntaxed(row) || isZeroCoupon(row)) return false;
  return firstPayment(row, listed) <= listed;
}

function lacksStart(row: Holding): boolean {
  const paysOnce = Boolean(row.brokered) && row.payout === "maturity" && !isZeroCoupon(row);
  return paysOnce ? !row.opened : lacksPurchaseDay(row) || mayBeSecondHand(row);
}

/** Reads a day into the row. */
function dayInto(
  row: Holding,
  name: "opened" | "since",
  label: string,
  today: IsoDate,
): Field<Holding> {
  const read = (text: string): Holding => {
    const day = readDate(text);
    if (day >= row.matures) refuse(`must be before it matures, on ${shortDate(row.matures)}`);
    if (day > endDate(today, UNTIL_ISSUED)) refuse("is too far in the future");
    if (name === "since" && day < (row.opened ?? "")) return row;
    const dated = { ...row, since: undefined, [name]: day };
    return parseHolding(dated).input ? dated : refuse("is too long before it matures");
  };
  const field = dateField({ name: "day", subject: "The day", calendar: "picker", label });
  return { ...field, read, show: undefined };
}

function* withPayout(row: Holding): Asking<Holding> {
  if (!lacksPayout(row)) return row;
  const known = Object.entries(PAYOUT_WORDS).map(([payout, words]): Answer<Holding> => [
    words,
    { ...row, payout: payout as Holding["payout"] },
  ]);
  return yield* ask(row.id, {
    question: "How often does it pay?",
    facts: `${holdingWords(row)}. Your broker may call this its coupon frequency.`,
    answers: [...known, [UNKNOWN, row]],
  });
}

/** One payment at the end is for the whole term, whoever held it. */
function* withIssueDay(row: Holding, today: IsoDate): Asking<Holding> {
  const rest = { ...row, since: undefined };
  const bought: Answer<Holding>[] = row.since
    ? [[`On ${shortDate(row.since)}, the day given above`, { ...rest, opened: row.since }]]
    : [];
  return yield* ask(row.id, {
    question: "When was it issued?",
    facts: `${holdingWords(row)}. Its interest counts from that day.`,
    answers: [...bought, [UNKNOWN, rest]],
    other: dayInto(rest, "opened", "It was issued on", today),
  });
}

function* withPurchaseDay(row: Holding, today: IsoDate): Asking<Holding> {
  if (!lacksStart(row)) return row;
  const year = (row.asOf ?? today).slice(0, 4);
  const earlier = row.brokered ? { ...row, since: endDate(`${year}-01-01`, days(-1)) } : row;
  const dated = yield* ask(row.id, {
    question: row.brokered ? "When did you buy it?" : "When did you open it?",
    facts: `${holdingWords(row)}. Only later payments count for tax.`,
    answers: [
      row.opened ? [`New, as of ${shortDate(row.opened)}`, row] : [`Before ${year}`, earlier],
      [UNKNOWN, row],
    ],
    other: dayInto(row, row.brokered ? "since" : "opened", "Or on this day", today),
  });
  return dated === earlier ? dated : yield* withFirstPayment(dated, today);
}

/** Payments are counted back from the maturity. One that was bought new has none before its issue, and its first may be short. */
function* withFirstPayment(row: Holding, today: IsoDate): Asking<Holding> {
  const { since, opened } = row;
  if (!since || opened || isUntaxed(row)) return row;
  const first = firstPayment(row, today);
  const mayBeOrdered = first < row.matures && first <= endDate(since, UNTIL_ISSUED);
  const issued = [since, ...(mayBeOrdered ? [first] : [])].map((day): Answer<Holding> => [
    `Yes, issued on ${shortDate(day)}`,
    { ...row, since: undefined, opened: day },
  ]);
  return yield* ask(row.id, {
    question: "Did you buy it new?",
    facts: `${holdingWords(row)}. A new CD earns from its day of issue, which can be weeks after the order.`,
    answers: [...issued, ["No, from another owner", row], [UNKNOWN, row]],
    other: dayInto(row, "opened", "Or issued on another day", today),
  });
}

function* withPayments(given: Holding, today: IsoDate): Asking<Holding> {
  const row = yield* withPayout(given);
  if (payoutOf(row) === "maturity") return row.opened ? row : yield* withIssueDay(row, today);
  return yield* row.since ? withFirstPayment(row, today) : withPurchaseDay(row, today);
}

/** Each new CD, with what the saver says of its payments. One answer leaves them all to what is usual. */
export function* paymentQuestions(rows: readonly Holding[], today: IsoDate): Asking<Holding[]> {
  const open = rows.filter((row) => !row.closed && (lacksPayout(row) || lacksStart(row)));
  if (open.length === 0) return [...rows];
  const isOne = open.length === 1;
  const cds = isOne ? "this CD" : `these ${open.length} CDs`;
  const got = open.some(({ brokered }) => brokered) ? "bought" : "opened";
  const lacked = [
    open.some(lacksPayout) && `how often ${cds} ${isOne ? "pays" : "pay"}`,
    open.some(lacksStart) &&
      `when you ${got} ${open.some(lacksPayout) ? (isOne ? "it" : "them") : cds}`,
  ];
  const knows = yield* ask("payments", {
    question: `Do you know ${lacked.filter(Boolean).join(", and ")}?`,
    facts: `The file does not say. It decides when the interest comes${open.every(isUntaxed) ? "" : ", and in which year it is taxed"}.`,
    answers: [
      ["Yes, ask me", true],
      ["No, assume the usual", false],
    ],
  });
  const told: Holding[] = [];
  for (const row of rows)
    told.push(knows && open.includes(row) ? yield* withPayments(row, today) : row);
  return told;
}
