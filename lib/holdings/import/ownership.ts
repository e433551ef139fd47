import type { Ownership } from "../../cd/portfolio/position";
import { rowNumbers, type Texts } from "../../query/fields";
import { tidy } from "../../query/text";
import { BETWEEN_NAMES, ME, namesJoin, OWNERSHIP_NAMES } from "../people";
import type { Cells } from "./cells";
import type { Guesses } from "./guesses";
import type { Table, TableRow } from "./tables";

/** For each kind: the texts that say it and nothing else, and the words that only hint at it. */
const KINDS: [Ownership, RegExp, RegExp][] = [
  [
    "retirement",
    /^((roth|traditional|rollover|sep|simple|inherited|contributory) )*ira( cds?| accounts?)?$|^roth$/,
    /\b(ira|roth|retirement)\b|^rollover\b/,
  ],
  [
    "trust",
    /^((revocable |living )*trust|pod|itf|tod|payable on death)( account)?$/,
    /trust\b|\b(pod|itf|tod)\b|payable on death/,
  ],
  ["joint", /^(joint( tenants?| wros| cds?| accounts?)?|jtwros|jt ten)$/, /joint|jtwros|\bjt\b/],
];

const DENIED = /\b(non|not|no)\b( an?)? ?(ira|roth|retirement|joint|trust)\b/g;

/** Only words that say it outright count. A hint is asked about, and until then is a taxable CD of one owner. */
export function ownershipIn(written: string, row: number, guesses: Guesses): Texts {
  const words = tidy(written).replace(/[-_]/g, " ").replace(DENIED, "").trim();
  const stated = KINDS.find(([, exact]) => exact.test(words));
  if (stated) return { ownership: stated[0] };
  const hinted = KINDS.filter(([, , hint]) => hint.test(words)).map(([kind]) => kind);
  if (hinted.length === 0) return {};
  const ownership = guesses.ask({
    id: `ownership ${words}`,
    row,
    field: "ownership",
    message: `What kind of account is “${written.slice(0, 60)}”?`,
    choices: [
      { value: "single", label: "One owner, taxable" },
      ...hinted.map((kind) => ({ value: kind, label: OWNERSHIP_NAMES[kind] })),
    ],
  });
  return ownership === "single" ? {} : { ownership };
}

/** "John’s CDs", as a title or the name of a sheet. */
export const SOMEONES = /^(\p{L}+)['’]s (cds?|certificates?|accounts?|ladder)\b/iu;

/** A title of one word that is not about the CDs themselves. */
const ONE_NAME =
  /^(?!(Active|Current|Open|Closed|Matured|Old|New|Planned|Joint|Single|Individual|Personal|Roth|Trust|Taxable|Retirement|Brokered|Bank|Banks|Ladder|Other|Total)$)\p{Lu}\p{Ll}+$/u;

/** A row's words for its owners, from whichever columns or title have them. */
export function ownersIn(
  { owners, coOwner, bank }: Cells,
  { title = "", sheet = "" }: TableRow,
  { rows }: Table,
): string | undefined {
  const isOneOfSeveral =
    bank && ONE_NAME.test(title) && rows.some((other) => other.title && other.title !== title);
  const first =
    owners ||
    (SOMEONES.exec(title) ?? SOMEONES.exec(sheet))?.[1] ||
    (isOneOfSeveral ? title : undefined);
  return coOwner ? `${first ?? ME} & ${coOwner}` : first;
}

/** "Al and Jo" suggests a joint account. It adds no cover until the saver confirms it, and is asked about only if it would. */
export function ownershipOfNames(owners = ""): Texts {
  return namesJoin(owners) || /^(both|joint)$/i.test(owners)
    ? { ownership: "joint", unsure: "ownership" }
    : {};
}

/** Beneficiaries add cover, so both they and their number are asked about. */
export function heirsIn({ heirs }: Cells, row: number, guesses: Guesses): Texts {
  if (!heirs) return {};
  // A comma may part two people, or a name from "Jr.".
  const most = /^\d$/.test(heirs) ? Number(heirs) : heirs.split(BETWEEN_NAMES).length;
  const beneficiaries = guesses.ask({
    id: `heirs ${heirs}`,
    row,
    field: "ownership",
    message: `Is a CD that names “${heirs.slice(0, 60)}” payable on death?`,
    choices: [
      { value: "0", label: "No, or I am not sure" },
      ...rowNumbers(most).map((count) => ({
        value: String(count),
        label: `Yes, to ${count === 1 ? "one person" : `${count} people`}`,
      })),
    ],
  });
  return beneficiaries === "0" ? {} : { ownership: "trust", beneficiaries };
}
