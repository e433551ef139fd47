import { endDate, type IsoDate } from "../cd/dates";
import type { Decimal } from "../cd/decimal";
import type { Ownership } from "../cd/portfolio/position";
import {
  LIMITS,
  type Compounding,
  type Credited,
  type Payout,
  type PercentKind,
  type Periods,
} from "../cd/terms";
import { choiceField, countField, type Described, type Field, type Texts } from "../query/fields";
import { Reader } from "../query/reader";
import { attempt, oneLine } from "../query/text";
import { PRICE } from "../tools/brokered/fields";
import { GRACE } from "../tools/maturing/fields";
import { followDates, readTiming } from "../tools/scenario/dates";
import * as scenario from "../tools/scenario/fields";
import { CREDITED, FREQUENCIES, PERIODS } from "../tools/scenario/posting";
import { readUntimed, writeTerms } from "../tools/scenario/terms";
import { formOf, parseParams, type Form, type Parsed } from "../tools/tool";
import { readEarned, writeEarned } from "./earned";
import { readBetween, writeBetween } from "./last-move";
import { POSTED_IF_KNOWN } from "./posted-field";
import { readSizes, SIZES, writeSizes } from "./sizes";
import { ADDED, keepsInterest, readSums, WITHDRAWN, writeSums } from "./sums";

/**
 * One CD in a saver's list: plain texts, each as a link would carry it. This is what is stored, so
 * a name and its meaning never change. What is not known is absent.
 */
export interface HoldingDraft extends Texts {
  bank?: string;
  deposit: string;
  percent: string;
  kind: PercentKind;
  opened?: IsoDate;
  matures: IsoDate;
  compounding?: Compounding;
  /** "maturity" if it is known to pay nothing before then. */
  payout?: Payout | "maturity";
  periods?: Periods;
  credited?: Credited;
  brokered?: "yes";
  ownership?: Ownership;
  /** As in an HSA, which the FDIC insures as a single or a trust account. */
  untaxed?: "yes";
  /** Names, parted by commas. */
  owners?: string;
  beneficiaries?: string;
  /** In days. */
  grace?: string;
  /** The bank that the saver has confirmed this name to be. */
  insuredAt?: string;
  note?: string;
  closed?: IsoDate;
  /** The day on which `deposit` was the balance, if that is not the opening. */
  asOf?: IsoDate;
  /** That day is only the one on which an older list was next opened ("yes"), or on which a balance came with no date. */
  asOfGuessed?: "yes" | "undated";
  /** The saver has said that its balance is not the bare opening deposit. */
  withInterest?: "yes";
  /** For one that pays its interest out: only payments after this day count for tax. */
  since?: IsoDate;
  /** What the amount was until each day on which some was bought or sold. */
  sizes?: string;
  /** For one that keeps its interest: sums with their days. Those after `asOf` are not in `deposit`. */
  added?: string;
  withdrawn?: string;
  /** What was read from words and has not been confirmed. An unsure ownership has unsure owners too. */
  unsure?: "owners" | "ownership";
  /** The account that a file had it in. */
  account?: string;
  /** What a saver's sheet calls it, as under "Account" or "Nickname". */
  label?: string;
  /** A broker's last price for each 100. */
  price?: string;
  /** The day of the last broker's file that had it. */
  listed?: IsoDate;
  /** Two fingerprints of the row that it was last imported from: of which CD it is, and of what the row said. */
  imported?: string;
  /** Taxable interest from before `asOf`, as "2026:860.00 2027:12.50", kept when a file moved that day on. */
  earned?: string;
  /** For one that keeps its interest: the day from which money that was last added or taken out counts. */
  movedOn?: IsoDate;
  /** The balances before and after that day. */
  movedBetween?: string;
}

export interface Holding extends HoldingDraft {
  /** Stays the same through edits, and names its events in a calendar. */
  id: string;
}

/** The fields that tell what happened during a term, and that the next does not have. */
export const OF_A_PAST = [
  "asOf",
  "asOfGuessed",
  "withInterest",
  "earned",
  "since",
  "sizes",
  "added",
  "withdrawn",
  "movedOn",
  "movedBetween",
];

export const MOST_HOLDINGS = 1000;

function wordsField(field: Described): Field<string> {
  return { inputMode: "text", freeText: true, read: oneLine, ...field };
}

const BANK = wordsField({ name: "bank", label: "Bank" });
const INSURED_AT = wordsField({ name: "insuredAt", label: "Insured at" });
const NOTE = wordsField({ name: "note", label: "Note", longest: 2000 });
export const CLOSED = scenario.dateField({
  name: "closed",
  label: "Closed on",
  subject: "The day of closing",
  hint: "If it was cashed, sold or called",
});
export const AS_OF = scenario.dateField({
  name: "asOf",
  label: "That was the balance on",
  subject: "The date of the balance",
  hint: "When interest was last added. Leave it empty for the opening deposit",
});
export const SINCE = scenario.dateField({
  name: "since",
  label: "Count payments after",
  subject: "The day after which payments count",
  hint: "For tax. Such as the day you bought it",
  when: ({ brokered, earned }) => brokered === "yes" && !earned,
});
export const MOVED_ON = scenario.dateField({
  name: "movedOn",
  label: "Money was added or taken out on",
  subject: "The day on which money moved",
  hint: "Its interest counts from then",
  when: ({ movedBetween }) => Boolean(movedBetween),
});
const MOVED_BETWEEN = { name: "movedBetween", label: "Money moved between", read: readBetween };
const LISTED = scenario.dateField({ name: "listed", label: "Last listed on" });
const ACCOUNT = wordsField({ name: "account", label: "Account" });
const LABEL = wordsField({ name: "label", label: "Label" });
const IMPORTED = wordsField({ name: "imported", label: "Imported" });
const EARNED = { name: "earned", label: "Earlier interest", read: readEarned };
const AS_OF_GUESSED = choiceField<"yes" | "undated">(
  { name: "asOfGuessed", label: "Date of balance guessed" },
  [
    { value: "yes", label: "Yes" },
    { value: "undated", label: "Undated" },
  ],
);
const WITH_INTEREST = choiceField<"yes" | "">(
  { name: "withInterest", label: "Balance includes interest" },
  [
    { value: "", label: "Not said", aliases: "no false" },
    { value: "yes", label: "Yes", aliases: "true" },
  ],
);
const UNSURE = choiceField<"owners" | "ownership" | "">(
  { name: "unsure", label: "Unsure", drawnApart: true },
  [
    { value: "", label: "Nothing" },
    { value: "owners", label: "Owners" },
    { value: "ownership", label: "Ownership" },
  ],
);
const OWNERS = wordsField({ name: "owners", label: "Owners", drawnApart: true });
export const BENEFICIARIES = countField(
  {
    name: "beneficiaries",
    label: "Beneficiaries",
    hint: "How many. Not contingent ones",
    when: ({ ownership }) => ownership === "trust",
  },
  1,
  99,
);

export const OWNERSHIP = choiceField<Ownership>({ name: "ownership", label: "Ownership" }, [
  { value: "single", label: "Single" },
  { value: "joint", label: "Joint" },
  { value: "retirement", label: "IRA" },
  { value: "trust", label: "Trust or payable on death" },
]);

const BROKERED = choiceField<"yes" | "">({ name: "brokered", label: "Held at" }, [
  { value: "", label: "The bank", aliases: "no false" },
  { value: "yes", label: "A broker", aliases: "true" },
]);

export const UNTAXED = choiceField<"yes" | "">(
  {
    name: "untaxed",
    label: "Its interest is",
    when: ({ ownership }) => ownership !== "retirement",
  },
  [
    { value: "", label: "Taxed", aliases: "no false" },
    { value: "yes", label: "Not taxed, as in an HSA", aliases: "true" },
  ],
);

const COMPOUNDING = choiceField<Compounding | "">({ name: "compounding", label: "Compounding" }, [
  { value: "", label: "I don’t know" },
  ...scenario.COMPOUNDING_CHOICES,
]);

export const PAID_OUT = choiceField<Payout | "maturity" | "">(
  { name: "payout", label: "Interest is paid out" },
  [
    { value: "", label: "I don’t know" },
    {
      value: "maturity",
      label: "Only at maturity",
      aliases: "kept keep none no atmaturity reinvested reinvest",
    },
    ...FREQUENCIES,
  ],
);

/** It explains a later balance, and goes when that does. */
function readMove(reader: Reader): Texts {
  const [movedOn, between] = [reader.optional(MOVED_ON), reader.optional(MOVED_BETWEEN)];
  if (!between) return { movedOn };
  return reader.has(AS_OF) ? { movedOn, movedBetween: writeBetween(between) } : {};
}

function readHolding(reader: Reader): HoldingDraft | undefined {
  const { OPENED, MATURES, TERM } = scenario;
  const [bank, matures] = [reader.optional(BANK), reader.optional(MATURES)];
  const dated = reader.has(OPENED) || reader.has(TERM);
  if (!reader.has(MATURES) && !(reader.has(OPENED) && reader.has(TERM))) {
    reader.refuse(MATURES, "is needed, or else the opening date and the term");
  }
  // A broker's CD counts back from its maturity, so it must keep what is a scenario's default.
  const periods = reader.optional(PERIODS);
  const keeps = keepsInterest({
    brokered: reader.optional(BROKERED),
    payout: reader.optional(PAID_OUT),
  });
  // Without an opening date the length is unknown. The calendar's periods need none, so any day stands in.
  const standIn = !dated && periods === "calendar" && keeps ? matures : undefined;
  const terms = readUntimed(reader, () =>
    dated && !reader.failed(MATURES.name) ? readTiming(reader) : { opened: standIn },
  );
  const own = {
    brokered: reader.optional(BROKERED),
    ownership: reader.optional(OWNERSHIP),
    untaxed: reader.optional(UNTAXED),
    owners: reader.optional(OWNERS),
    beneficiaries: reader.optional(BENEFICIARIES),
    grace: reader.optional(GRACE),
    insuredAt: reader.optional(INSURED_AT),
    note: reader.optional(NOTE),
    closed: reader.optional(CLOSED),
    asOf: reader.optional(AS_OF),
    asOfGuessed: reader.optional(AS_OF_GUESSED),
    withInterest: reader.has(AS_OF) ? reader.optional(WITH_INTEREST) : undefined,
    since: reader.optional(SINCE),
    sizes: writeSizes(readSizes(reader)),
    ...writeSums(readSums(reader)),
    unsure: reader.optional(UNSURE),
    account: reader.optional(ACCOUNT),
    label: reader.optional(LABEL),
    price: reader.optional(PRICE)?.toFixed(),
    listed: reader.optional(LISTED),
    imported: reader.optional(IMPORTED),
    earned: writeEarned(reader.optional(EARNED) ?? []),
    ...readMove(reader),
  };
  if (!terms) return undefined;
  const written = writeTerms(terms);
  const { opened, basis, rounding, steps, addition, lastAddition } = written;
  // Monthly credits are kept as the saver's word, unless `periods` already implies them.
  const credited = periods ? written.credited : reader.optional(CREDITED);
  const all = {
    bank,
    deposit: terms.deposit.toFixed(2),
    percent: terms.percent.toFixed(),
    kind: terms.kind,
    opened: standIn ? undefined : opened,
    matures: opened && terms.term ? endDate(opened, terms.term) : matures,
    compounding: reader.optional(COMPOUNDING),
    payout: reader.optional(PAID_OUT),
    ...{ basis, rounding, steps, periods, credited, addition, lastAddition },
    ...own,
  };
  if ((all.matures ?? "") > `${LIMITS.lastYear}-12-31`)
    reader.refuse(MATURES, `must be no later than ${LIMITS.lastYear}`);
  return Object.fromEntries(Object.entries(all).filter(([, text]) => text)) as HoldingDraft;
}

/** A holding under the names that the scenario's fields read. */
export function paramsOf({ percent, kind = "apy", ...rest }: Texts): Texts {
  return { ...rest, [kind]: percent ?? "" };
}

/** Only daily compounding can be posted at other times, and a bank's CD is taken to have it. */
function followPosting({ posted, compounding }: Texts, controls: Texts): Texts {
  // Simple interest is posted at maturity without being told to.
  if (compounding === "none" && controls.posted === ":maturity") return { posted: ":" };
  const isOpen = !controls.compounding && keepsInterest(controls);
  const isOther = (posted?.split(":")[1] || "monthly") !== "monthly";
  return isOther && isOpen ? { compounding: "daily" } : {};
}

export const holdingForm: Form<HoldingDraft, HoldingDraft> = {
  path: "/my-cds",
  ...formOf(
    [
      BANK,
      {
        ...scenario.DEPOSIT,
        hint: "On the opening date, or else today",
        wording: ({ asOf, opened }) =>
          asOf
            ? { hint: `Its balance on ${asOf}` }
            : opened
              ? { hint: "What was put in at the opening" }
              : {},
      },
      { ...scenario.PERCENT, hint: undefined },
      { ...scenario.OPENED, hint: "Like 3/14/2026" },
      { ...scenario.TERM, hint: "Or give the maturity date" },
      { ...scenario.MATURES, hint: undefined },
    ],
    { label: "Ownership", items: [OWNERSHIP, OWNERS, UNSURE, BENEFICIARIES, UNTAXED] },
    { label: "Date of the balance, sales and closing", items: [AS_OF, MOVED_ON, CLOSED, SIZES] },
    { label: "Money added or taken out", items: [ADDED.rows, WITHDRAWN.rows] },
    { label: "Broker, grace period and note", items: [BROKERED, SINCE, GRACE, NOTE] },
    {
      label: "Interest",
      items: [
        COMPOUNDING,
        PAID_OUT,
        POSTED_IF_KNOWN,
        scenario.ADDITION,
        scenario.LAST_ADDITION,
        scenario.BASIS,
        scenario.ROUNDING,
      ],
    },
    {
      ...scenario.RATE_CHANGES,
      items: [
        {
          ...scenario.STEPS,
          hint: "Under After, give a time or the date. Use the same kind of percent as above.",
        },
      ],
    },
  ),
  read: readHolding,
  follow: (changes, controls) => ({
    ...followDates(changes, controls),
    ...followPosting(changes, controls),
    ...("ownership" in changes && { unsure: controls.owners && controls.unsure ? "owners" : "" }),
  }),
  write: paramsOf,
  compute: (draft) => draft,
};

/** Reads a holding from texts by its own names, wherever they came from. */
export function parseHolding(texts: Texts): Parsed<HoldingDraft> {
  return parseParams(holdingForm, paramsOf(texts));
}

/** The amount, if the text is one that a CD could hold. */
export function amountIn(text = ""): Decimal | undefined {
  return attempt(() => scenario.DEPOSIT.read(text));
}

/** The half of the mark in `imported` that says which CD it is. */
export function identityMarkOf({ imported }: Texts): string | undefined {
  return imported?.split(".")[0];
}
