import type { Ownership } from "../cd/portfolio/position";
import type { Texts } from "../query/fields";
import { oneLine } from "../query/text";
import type { HoldingDraft } from "./holding";

export const ME = "Me";

export const LONGEST_NAME = 30;

export const OWNERSHIP_NAMES = {
  single: "Single",
  joint: "Joint",
  retirement: "IRA",
  trust: "Trust",
};

/** The fields that say whose a CD is, and in what kind of account. */
export const OWNED = ["ownership", "owners", "beneficiaries", "untaxed"];

/** What joins two people. A comma may too, but may as well stand before "Jr.". */
const JOINS_NAMES = /[&/+]| (?:and|or) /i;
export const BETWEEN_NAMES = new RegExp(`[,;]|${JOINS_NAMES.source}`, "i");

/** "Smith & Sons LLC" is one owner. */
const A_FIRM = /\b(llc|llp|inc|corp|ltd|co|company|partners|associates)\.?$/i;

export function namesJoin(owners: string): boolean {
  return JOINS_NAMES.test(owners) && !A_FIRM.test(owners);
}

export function nameWords(owners: string): string[] {
  return (owners.toLowerCase().match(/\p{L}+/gu) ?? [])
    .filter((word) => !["and", "or"].includes(word))
    .sort();
}

export function shareAName(a: string, b: string): boolean {
  return nameWords(a).some((one) =>
    nameWords(b).some((other) => one.startsWith(other) || other.startsWith(one)),
  );
}

export type Owned = Pick<
  HoldingDraft,
  "ownership" | "owners" | "beneficiaries" | "untaxed" | "unsure"
>;

/** Whether a file's row may be these people's. "Me" could be any name. */
export function mayShareOwner(row: Owned, stored: Owned): boolean {
  const [these, those] = [row.owners, stored.owners === ME ? undefined : stored.owners];
  return !these || !those || shareAName(these, those);
}

function distinct(names: readonly string[]): string[] {
  const named = names.map((name) => name.trim()).filter(Boolean);
  return [...new Map(named.map((name) => [name.toLowerCase(), name])).values()];
}

/** The people who were picked for it. Words from a file are not people until the saver says so. */
export function pickedOwners({ owners = "", unsure }: Pick<Owned, "owners" | "unsure">): string[] {
  return unsure ? [] : distinct(owners.split(","));
}

/** A file's words for the owner of a CD that is not shared. They are offered whole, and never split. */
export function namedAlone({ owners = "", ownership, unsure }: Owned): string[] {
  const isOne = !BETWEEN_NAMES.test(owners) || (A_FIRM.test(owners) && !owners.includes(","));
  return unsure && owners && !isShared(ownership) && isOne ? [owners] : [];
}

export function peopleIn(holdings: readonly Owned[]): string[] {
  return distinct([ME, ...holdings.flatMap(pickedOwners), ...holdings.flatMap(namedAlone)]);
}

/** Tells whether a copied CD has an owner whom this list does not know, and who may yet be one of its people. */
export function strangerTest(
  holdings: readonly Owned[],
): (copied: Owned, stored?: Owned) => boolean {
  const known = new Set(holdings.flatMap(pickedOwners).map((name) => name.toLowerCase()));
  // “Me” in a spouse's list is someone else in this one.
  const isKnown = (name: string, stored: Owned = {}): boolean =>
    name === ME ? isMine(stored) : known.has(name.toLowerCase());
  return (copied, stored) =>
    holdings.length > 0 && pickedOwners(copied).some((name) => !isKnown(name, stored));
}

/** A typed name. A comma would make two people of it. */
export function personIn(typed: string): string {
  return oneLine(typed.replaceAll(",", " "));
}

export function isMine(holding: Owned): boolean {
  return pickedOwners(holding).includes(ME);
}

/** Someone's first CD of their own, beside a sole owner who may be the same person by another name, or as “Me”. Two who share a CD are two. */
export function isNewcomer(typed: Owned, others: readonly Owned[], before: Owned = {}): boolean {
  const namesIn = (holding: Owned): string[] =>
    pickedOwners(holding).map((name) => name.toLowerCase());
  const soleOwners = (holdings: readonly Owned[]): string[] =>
    holdings
      .filter(({ ownership }) => ownership !== "joint")
      .flatMap((each) => namesIn(each).slice(0, 1));
  const [person] = isShared(typed.ownership) ? [] : namesIn(typed);
  if (!person || soleOwners([...others, before]).includes(person)) return false;
  const partners = others
    .map(namesIn)
    .filter((names) => names.includes(person))
    .flat();
  return soleOwners(others).some((name) => !partners.includes(name));
}

/** The same for a joint or trust CD, beside others of its kind. */
export function hasNewCoOwner(typed: Owned, others: readonly Owned[], before: Owned = {}): boolean {
  const namesIn = (holding: Owned): string[] =>
    pickedOwners(holding).map((name) => name.toLowerCase());
  const ofItsKind = (holdings: readonly Owned[]): string[] =>
    holdings.filter(({ ownership }) => ownership === typed.ownership).flatMap(namesIn);
  const known = ofItsKind([...others, before]);
  const newcomers = isShared(typed.ownership)
    ? namesIn(typed).filter((name) => !known.includes(name))
    : [];
  return newcomers.some((person) => {
    const partners = [typed, ...others].map(namesIn).filter((names) => names.includes(person));
    return ofItsKind(others).some((name) => !partners.flat().includes(name));
  });
}

/** The owners of a shared CD who were picked, and are still to be held against the list's people. */
export function coOwnersToCompare({ owners = "", ownership, unsure, imported }: Texts): string[] {
  const isPicked = unsure === "owners" && isShared(ownership) && !imported && !namesJoin(owners);
  return isPicked ? pickedOwners({ owners }) : [];
}

export function kindOf({ ownership = "single" }: Owned): Ownership {
  return ownership;
}

/** "Trust (Me, Ann), 2 beneficiaries". */
export function ownedWords(holding: Owned): string {
  const { owners, beneficiaries = "1", untaxed } = holding;
  return [
    OWNERSHIP_NAMES[kindOf(holding)] + (owners ? ` (${owners})` : ""),
    beneficiaries !== "1" && `${beneficiaries} beneficiaries`,
    untaxed && "not taxed",
  ]
    .filter(Boolean)
    .join(", ");
}

export function isShared(ownership?: string): boolean {
  return ownership === "joint" || ownership === "trust";
}

/** A CD with no kind of account may be of any. A stored "single" with no owner and from no file may be only the form's default. */
export function lacksKind({ imported, ownership, owners }: HoldingDraft): boolean {
  return !ownership || (ownership === "single" && !owners && !imported);
}

export function ownersAreKnown(holding: Owned): boolean {
  const { length } = pickedOwners(holding);
  if (holding.ownership === "joint") return length >= 2;
  return holding.ownership === "trust" ? length >= 1 : length === 1;
}

/** Whom it counts for. Words that are not confirmed name nobody, and give only the most owners that there could be. */
export function ownersOf(holding: Owned): string[] {
  const { owners, ownership, unsure } = holding;
  const picked = pickedOwners(holding);
  const words = (unsure && owners) || picked[0] || ME;
  if (!isShared(ownership)) return [words];
  if (ownersAreKnown(holding)) return picked;
  const most = Math.max(ownership === "joint" ? 2 : 1, words.split(BETWEEN_NAMES).length);
  if (most === 2 && !(unsure && owners)) return [words, `A co-owner with ${words}`];
  return most > 1
    ? Array.from({ length: most }, (_, place) => `Owner ${place + 1} of “${words}”`)
    : [words];
}
