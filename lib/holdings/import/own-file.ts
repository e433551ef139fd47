import { sum } from "../../cd/decimal";
import { NEAR_THE_LIMIT } from "../../cd/portfolio/insurance";
import type { Texts } from "../../query/fields";
import { CHECK_COLUMN, checksOf, OWN_COLUMNS, unmarked } from "../csv";
import { fingerprint, without } from "../edits";
import { amountIn, OF_A_PAST, parseHolding } from "../holding";
import { namesJoin } from "../people";
import { versionOf } from "../versions";
import { asPercent, dateText } from "./cells";
import type { Verdict } from "./context";
import { areFractions, cellsIn, isDayFirst } from "./conventions";
import type { Guesses } from "./guesses";
import { withLikelyPercent } from "./slips";
import { SUM, type Table } from "./tables";

const DATES = ["opened", "matures", "closed", "asOf", "listed", "since", "movedOn"] as const;

/** The first CSV had no column for the date of a balance. */
export function isFormat1({ own, headings }: Table): boolean {
  return own && !headings.includes(OWN_COLUMNS.asOf);
}

/** What is no longer confirmed, since it was typed over. */
function unconfirmed(texts: Texts, check = ""): Texts {
  const [bank, owners] = checksOf(texts).map((part) => check.split(".").includes(part));
  return {
    ...(!bank && { insuredAt: undefined }),
    ...(!owners && texts.owners && { unsure: texts.unsure ?? "owners" }),
  };
}

function versionIn(check = ""): string | undefined {
  return check.split(".")[2];
}

/** Whether a row was added or changed since the download. An older check tells only of its bank and owners. */
function isTyped(texts: Texts, check = ""): boolean {
  const version = versionIn(check);
  if (!texts.id || !version)
    return !texts.id || Boolean(check && !check.startsWith(checksOf(texts).join(".")));
  const { input } = parseHolding(texts);
  return !input || versionOf({ ...input, id: texts.id }) !== version;
}

/** What was typed is doubted as it would be in any sheet. */
function asTyped(texts: Texts, row: number, guesses: Guesses): Texts {
  const { percent = "", ownership = "", owners = "" } = texts;
  // A comma may as well stand before "Jr.".
  const isJointOfOne = /^joint$/i.test(ownership) && !namesJoin(owners);
  // A new term was typed beside the last one's balance.
  const isLeftOver = (texts.asOf ?? "9") < (texts.opened ?? "");
  const isFraction = areFractions([{ text: percent, row }], guesses);
  return {
    ...withLikelyPercent(isLeftOver ? without(texts, OF_A_PAST) : texts, row, guesses),
    ...(isJointOfOne && { unsure: "ownership" }),
    ...(isFraction && { percent: asPercent(percent) }),
  };
}

/** An older file has no check, so only the saver can tell. */
function wasTypedOver(cds: readonly Texts[], row: number, guesses: Guesses): boolean {
  const open = cds.filter(({ closed }) => !closed);
  const total = sum(open.flatMap(({ deposit }) => amountIn(deposit) ?? []));
  const isConfirmed = open.some(
    ({ insuredAt, owners, unsure }) => insuredAt ?? (owners && !unsure),
  );
  if (!isConfirmed || total.lte(NEAR_THE_LIMIT)) return false;
  // An answer is remembered by its id, and must not serve for other names.
  const id = `typed over ${fingerprint(open.map(checksOf).join())}`;
  const message = "Has a bank or an owner been changed in this file since it was downloaded?";
  return guesses.whether(
    { id, row, field: "owners", message },
    "Yes, or I am not sure",
    "No",
    false,
  );
}

/** The rows of this site's own CSV, which a spreadsheet may have saved again in its own style of date. */
export function ownRows(table: Table, guesses: Guesses): Verdict[] {
  const { headings, rows } = table;
  const dated = cellsIn(
    table,
    DATES.map((name) => headings.indexOf(OWN_COLUMNS[name])),
  );
  // The file had its dates year first, so any other form is a spreadsheet's doing.
  const dayFirst = isDayFirst(dated, guesses, true);
  const ids = rows.map(({ cells }) => cells[headings.indexOf(OWN_COLUMNS.id)]);
  const cds = rows.map(({ cells }): Texts => {
    const texts: Record<string, string | undefined> = Object.fromEntries(
      Object.entries(OWN_COLUMNS).map(([name, heading]) => [
        name,
        unmarked(cells[headings.indexOf(heading)] ?? "") || undefined,
      ]),
    );
    for (const name of DATES) texts[name] &&= dateText(texts[name], dayFirst);
    // A row that was copied may have been given another bank, for which nothing was confirmed.
    const isCopied = !texts.id || ids.indexOf(texts.id) !== ids.lastIndexOf(texts.id);
    if (isCopied && texts.insuredAt !== texts.bank) texts.insuredAt = undefined;
    return { ...texts, kind: texts.kind?.toLowerCase() === "rate" ? "rate" : "apy" };
  });
  const column = headings.indexOf(CHECK_COLUMN);
  const isAsDownloaded = column < 0 && !wasTypedOver(cds, rows[0]?.number ?? 0, guesses);
  return rows.map(({ cells, number }, index): Verdict => {
    const [cd = {}, check] = [cds[index], cells[column]];
    if (!cd.id && !cd.matures && SUM.test(cd.bank ?? "")) return "filler";
    const texts = isAsDownloaded ? cd : { ...cd, ...unconfirmed(cd, check) };
    return { texts: isTyped(cd, check) ? asTyped(texts, number, guesses) : texts };
  });
}

/** The version of each CD at the time when the file was downloaded. */
export function downloadedIn({ headings, rows }: Table): string[] {
  const check = headings.indexOf(CHECK_COLUMN);
  return rows.flatMap(({ cells }) => versionIn(cells[check]) ?? []);
}
