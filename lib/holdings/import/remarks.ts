import type { Texts } from "../../query/fields";
import { tidy } from "../../query/text";
import type { Cells } from "./cells";
import { HINTS_CLOSED } from "./closed";
import { NOTHING } from "./columns";
import type { Guesses } from "./guesses";
import { hintsAtOwnership, ownershipIn } from "./ownership";
import { isDate } from "./roles";
import type { Table, TableRow } from "./tables";

// A sheet says things outside the columns that are read: in a title, a tab's name, a column of
// ticks or a note. Words there that would change a CD are asked about, and never passed over.

const YES = /^(y|yes|true|x|✓|✔)$/i;
const NO = /^(n|no|false)$/i;

/** What a cell with no role says: "IRA?" over a Y says "IRA", and "Active" over a No says "not Active". */
function saidBy(cell: string, heading: string): string {
  const name = heading.replace(/\?$/, "");
  if (NO.test(cell)) return `not ${name}`;
  return YES.test(cell) || isDate(cell) || /cusip/i.test(name) ? name : cell;
}

/** The words that describe a row, apart from its note. */
export function labelsOf(
  { headings }: Table,
  roles: Table["roles"],
  { cells, title, sheet }: TableRow,
): string[] {
  const unread = cells.flatMap((cell, column) =>
    roles[column] || NOTHING.test(cell) ? [] : saidBy(cell, headings[column] ?? ""),
  );
  return [...unread, title ?? "", sheet ?? ""].filter(Boolean).map((text) => text.slice(0, 200));
}

const A_CD = /\bcds?\b|certificate/;
const ANOTHER_PRODUCT = /annuit|\bmyga\b|\btreasur(y|ies)\b|\bt-?bills?\b|\bbonds?\b|money market/;
/** With insurers whose fixed annuities are sold as rivals to CDs. It only raises a question. */
const NOT_A_BANK =
  /\blife\b|insurance|\bfund\b|\b(allianz|american equity|americo|aspida|athene|brighthouse|corebridge|f&g|gainbridge|global atlantic|mass ?mutual|midland national|oceanview|prudential|symetra)\b(?!.*\b(bank|f?cu|credit union)\b)/;
const NOT_INSURED = /^not .*(insured|fdic|ncua)|\b(not|non|un)[ -]?(fdic[ -])?insured/;
const NOT_YET =
  /^(planned|plans?|to (buy|open)|wish ?list|considering|ideas?|future|possible|proposed)\b/;
const AN_ACCOUNT = /^(high.yield )?(savings|checking|hysa)( account)?$/;
const ANOTHER_CURRENCY = /^(cad|eur|gbp|aud|chf|jpy|inr|mxn)$/;
export const BROKER =
  /(?<!not )\bbroker(ed|age)?\b|^(fidelity|(charles )?schwab|vanguard|e\*?trade|merrill|edward jones|raymond james|ameriprise)\b(?! bank)/;
const OFTEN = /\b(monthly|quarterly|semi-?annually|annually)\b/;
const PAID_OUT = new RegExp(
  `^(?=.*\\b(pays?|paid|to|checks?|sent|transfer\\w*|ach|income)\\b).*${OFTEN.source}`,
);
const GRACE =
  /(\d\d?)[ -](?:calendar )?days? (?:of )?grace|grace(?: period)?\W+(?:of |is )?(\d\d?) ?days?|\bno grace/;
export interface Remarked {
  /** The words by which it is not an insured CD that is held in dollars. */
  other?: string;
  isClosed: boolean;
  texts: Texts;
}

export function heedRemarks(
  { bank = "", ownership: type = "", description = "", note = "", owners = "", payout }: Cells,
  labels: readonly string[],
  row: number,
  guesses: Guesses,
): Remarked {
  const find = (pattern: RegExp, texts: readonly string[]): string | undefined =>
    texts.find((text) => pattern.test(tidy(text)));
  const confirms = (
    words: string | undefined,
    field: string,
    asked: string,
    likely = false,
  ): boolean =>
    words !== undefined &&
    guesses.whether(
      {
        id: `${field} ${words}`,
        row,
        field,
        message: `Row ${row} says “${words.slice(0, 60)}”. ${asked}`,
      },
      "Yes",
      "No",
      likely,
    );

  const all = [type, description, ...labels, note];
  const kinds = [bank, type, description, ...labels].filter((text) => !A_CD.test(tidy(text)));
  const other =
    find(ANOTHER_PRODUCT, kinds) ??
    find(NOT_A_BANK, [bank]) ??
    find(NOT_INSURED, all) ??
    find(NOT_YET, labels) ??
    find(AN_ACCOUNT, [type]) ??
    find(ANOTHER_CURRENCY, labels);
  if (other && !confirms(other, "bank", "Is it an insured CD that you hold, in US dollars?"))
    return { other, isClosed: false, texts: {} };

  const afterName = /(?:\(| - )([^)]*)/.exec(bank)?.[1] ?? "";
  const labelled = [afterName, description, ...labels].find(hintsAtOwnership);
  const owned = labelled ?? [note, owners].find(hintsAtOwnership);
  const pays = payout ? undefined : find(PAID_OUT, all);
  const often = OFTEN.exec(tidy(pays ?? ""))?.[1]?.replace("-", "");
  const grace = GRACE.exec(tidy(find(GRACE, all) ?? ""));
  const isBrokered =
    find(/^cusip|^brokered( cd)?$/, all) !== undefined ||
    confirms(find(BROKER, [bank, ...all]), "brokered", "Was it bought through a broker?", true);
  return {
    isClosed: confirms(find(HINTS_CLOSED, all), "closed", "Is that CD closed?"),
    texts: {
      ...(owned && ownershipIn(owned, row, guesses, labelled ? "label" : "prose")),
      ...(grace && { grace: grace[1] ?? grace[2] ?? "0" }),
      ...(isBrokered && { brokered: "yes" }),
      ...(confirms(pays, "payout", `Is its interest sent to you ${often}?`) && { payout: often }),
    },
  };
}
