import Papa from "papaparse";
import type { Texts } from "../query/fields";
import { fingerprint } from "./edits";
import type { Holding } from "./holding";
import { versionOf } from "./versions";

/** Our own file's headings. They are released: add to them, and never change one. */
export const OWN_COLUMNS = {
  bank: "Bank",
  deposit: "Deposit",
  percent: "Percent",
  kind: "Kind of percent",
  opened: "Opened",
  matures: "Matures",
  compounding: "Compounding",
  payout: "Payout",
  brokered: "Brokered",
  ownership: "Ownership",
  owners: "Owners",
  beneficiaries: "Beneficiaries",
  grace: "Grace days",
  insuredAt: "Insured at",
  note: "Note",
  closed: "Closed",
  basis: "Day count",
  rounding: "Rounding",
  steps: "Rate changes",
  periods: "Periods",
  credited: "Credited",
  addition: "Monthly addition",
  id: "List id",
  asOf: "Balance as of",
  asOfGuessed: "That date was guessed",
  unsure: "Not yet confirmed",
  account: "Account",
  price: "Last price",
  imported: "Import mark",
  earned: "Earlier interest",
  lastAddition: "Last addition",
  listed: "Last listed on",
  since: "Payments count after",
  untaxed: "Not taxed",
  sizes: "Earlier amounts",
  label: "Label",
  movedOn: "Money moved on",
  movedBetween: "Money moved between",
  added: "Sums added",
  withdrawn: "Sums taken out",
  withInterest: "Balance includes interest",
} as const;

/** It is no field of a CD. By it the import sees whether a bank or an owner was typed over, and so is no longer confirmed, and which version of the CD the row was. */
export const CHECK_COLUMN = "Check";

export function checksOf({ bank = "", owners = "" }: Texts): [bank: string, owners: string] {
  return [`b${fingerprint(bank)}`, `o${fingerprint(owners)}`];
}

/** A spreadsheet would run these as formulas. An apostrophe is marked too, so that unmarking is exact. */
const RISKY_START = /^[=+\-@\t\r']/;

export function unmarked(cell: string): string {
  return cell.startsWith("'") && RISKY_START.test(cell.slice(1)) ? cell.slice(1) : cell;
}

/** With a byte-order mark, by which Excel knows it for UTF-8. */
export function holdingsCsv(holdings: readonly Holding[]): string {
  const fields = [...Object.values(OWN_COLUMNS), CHECK_COLUMN];
  const data = holdings.map((holding) => [
    ...Object.keys(OWN_COLUMNS).map((name) => holding[name] ?? ""),
    [...checksOf(holding), versionOf(holding)].join("."),
  ]);
  return `\uFEFF${Papa.unparse({ fields, data }, { escapeFormulae: RISKY_START })}\r\n`;
}
