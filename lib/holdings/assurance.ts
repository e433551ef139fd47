import type { IsoDate } from "../cd/dates";
import { sum, type Decimal } from "../cd/decimal";
import { valueIfOlder, valueIfRenewed } from "../cd/portfolio/growth";
import { coversOf, NEAR_THE_LIMIT, type Cover } from "../cd/portfolio/insurance";
import { totalValue } from "../cd/portfolio/totals";
import { bankOf, likelyBanks, lookAlikesIn, namesIn, type BankName } from "./banks";
import { earnsAsSaid } from "./crediting";
import type { Unfinished } from "./entering";
import { exposureOf, groupOf, isWorse, recast, worstOf, type Exposure } from "./exposure";
import type { HeldCd, HeldPosition } from "./held";
import { amountIn, type Holding } from "./holding";
import { lagOf, utmostLagOf, type Lag } from "./lag";
import { isShared, lacksKind, ownersAreKnown } from "./people";

// Cover is worked out twice: as the list names things, and as if all that is unconfirmed were the
// same bank and the same people. The list is called insured only if both agree.

/** What the saver must confirm, and how much would be uninsured if it went the wrong way. */
export type OpenQuestion = { atWorst: Exposure } & (
  | {
      about: "banks";
      /** Those that are one bank at worst. */
      names: string[];
      /** If only each group of names that look alike is one bank. */
      alike?: Exposure & { groups: string[][] };
      /** Where unconfirmed owners add to the worst: by the banks alone. */
      withoutOwners?: Exposure;
    }
  | { about: "owners"; holdings: Holding[] }
);

export interface Assurance extends Exposure {
  covers: Cover[];
  /** A CD that is over a limit names no owner, and was taken for the saver's. */
  assumesOneOwner: boolean;
  /** Interest is what takes a CD over a limit, now or later, and how it is earned was guessed. */
  assumesInterest: boolean;
  /** Absent when no answer could change the cover. */
  question?: OpenQuestion;
  /** Rows of a file that are not in the list, unless they are too small to matter. A row may lack its amount. */
  leftOut?: { amount?: Decimal };
  /** The most that is uninsured if what has matured has renewed by itself. */
  ifRenewed?: Decimal;
  /** The most that is if CDs have interest that the list lacks, and the one to name. */
  ifOlder?: Shortfall & { isRare: boolean };
}

interface Excess {
  uninsured: Decimal;
  /** The covers that would be over, by `groupOf`. Absent where it may be any, since names are unconfirmed. */
  groups?: string[];
}

interface Shortfall extends Excess {
  holding: Holding;
  cause: Lag["cause"];
}

/** The CDs to ask about next: those at a bank whose cover is in doubt, and that a file described alike. */
function nextToAsk(positions: readonly HeldPosition[], today: IsoDate): Holding[] {
  for (const insurer of new Set(positions.map(({ cd }) => cd.insurer.toLowerCase()))) {
    const there = positions.filter(({ cd }) => cd.insurer.toLowerCase() === insurer);
    const worst = worstOf(there, today);
    if (!isWorse(worst, exposureOf(coversOf(there, today)))) continue;
    const unknown = there
      .map(({ cd }) => cd.holding)
      .filter((holding) =>
        worst.supposes === "one kind" ? lacksKind(holding) : !ownersAreKnown(holding),
      );
    const first = unknown.find(({ unsure }) => unsure) ?? unknown[0];
    return unknown.filter((each) =>
      ["ownership", "owners", "unsure", "account"].every((name) => each[name] === first?.[name]),
    );
  }
  return [];
}

function byBank(positions: readonly HeldPosition[]): HeldPosition[][] {
  const banks = new Map<string, HeldPosition[]>();
  for (const position of positions) {
    const key = position.cd.insurer.toLowerCase();
    banks.set(key, [...(banks.get(key) ?? []), position]);
  }
  return [...banks.values()];
}

/** At worst, the names that are not confirmed are all one bank, and that is one of the confirmed. Those stay apart. */
function bankQuestion(
  positions: readonly HeldPosition[],
  names: ReadonlyMap<string, BankName>,
  asNamed: Exposure,
  today: IsoDate,
): OpenQuestion | undefined {
  const keyOf = ({ holding }: HeldCd): string => bankOf(holding).toLowerCase();
  const isNew = ({ cd }: HeldPosition): boolean => !names.get(keyOf(cd))?.confirmedAs;
  const news = positions.filter(isNew);
  if (news.length === 0) return undefined;
  const confirmed = byBank(positions.filter((each) => !isNew(each))).sort((a, b) =>
    totalValue(b).comparedTo(totalValue(a)),
  );
  for (const bank of confirmed.length > 0 ? confirmed : [[]]) {
    const apart = [...bank, ...news];
    const joined = recast(apart, () => ({ insurer: "" }));
    if (!isWorse(worstOf(joined, today), worstOf(apart, today))) continue;
    const all = [...joined, ...confirmed.filter((each) => each !== bank).flat()];
    const atWorst = worstOf(all, today);
    if (!isWorse(atWorst, asNamed)) continue;
    const joinedNames = byBank(apart).flatMap(([first]) => first?.cd.insurer ?? []);
    const likely = likelyBanks(names);
    const byLooks = recast(positions, (cd) => ({ insurer: likely.get(keyOf(cd)) ?? cd.insurer }));
    const asCast = (cast: readonly HeldPosition[]): Exposure => exposureOf(coversOf(cast, today));
    const [alike, byBanks] = [asCast(byLooks), asCast(all)];
    return {
      about: "banks",
      atWorst,
      names: joinedNames,
      alike: isWorse(alike, asCast(positions))
        ? { ...alike, groups: lookAlikesIn(names) }
        : undefined,
      withoutOwners: isWorse(atWorst, byBanks) ? byBanks : undefined,
    };
  }
  return undefined;
}

function leftOutOf(
  rows: readonly Unfinished[],
  open: readonly HeldPosition[],
): Assurance["leftOut"] {
  if (rows.length === 0) return undefined;
  const amounts = rows.flatMap(({ texts }) => amountIn(texts.deposit) ?? []);
  if (amounts.length < rows.length) return {};
  const amount = sum(amounts);
  return totalValue(open).plus(amount).gt(NEAR_THE_LIMIT) ? { amount } : undefined;
}

function groupsOver(covers: readonly Cover[]): string[] {
  return covers.filter(({ uninsured }) => uninsured.gt(0)).map(groupOf);
}

function assumesInterest(positions: readonly HeldPosition[], covers: readonly Cover[]): boolean {
  const { uninsured, passes } = exposureOf(covers);
  const concerned = covers.filter((cover) =>
    uninsured.gt(0) ? cover.uninsured.gt(0) : cover.passes,
  );
  const groups = new Set(concerned.map(groupOf));
  const guessed = positions.filter(({ cd }) => groups.has(groupOf(cd)) && !earnsAsSaid(cd.holding));
  const interest = sum(guessed.map(({ cd, value }) => value.minus(cd.terms.deposit)));
  if (uninsured.gt(0)) return uninsured.lte(interest);
  return guessed.length > 0 && !positions.some(({ cd }) => cd.terms.opened === passes);
}

function asListed(
  open: readonly HeldPosition[],
  today: IsoDate,
  unfinished: readonly Unfinished[],
): Assurance {
  const names = namesIn(open.map(({ cd }) => cd.holding));
  const positions = recast(open, ({ holding, insurer }) => ({
    insurer: names.get(bankOf(holding).toLowerCase())?.confirmedAs ?? insurer,
  }));
  const covers = coversOf(positions, today);
  const over = new Set(groupsOver(covers));
  const named = {
    covers,
    assumesOneOwner: positions.some(
      ({ cd }) => over.has(groupOf(cd)) && !isShared(cd.ownership) && !cd.holding.owners,
    ),
    assumesInterest: assumesInterest(positions, covers),
    ...exposureOf(covers),
    leftOut: leftOutOf(
      unfinished.filter(({ texts }) => !texts.closed),
      open,
    ),
  };
  const byOwners = worstOf(positions, today);
  const question = bankQuestion(positions, names, byOwners, today);
  if (question) return { ...named, question };
  const holdings = isWorse(byOwners, named) ? nextToAsk(positions, today) : [];
  return holdings.length > 0
    ? { ...named, question: { about: "owners", holdings, atWorst: byOwners } }
    : named;
}

/** The CD that may lack the most, at a bank that would be over a limit if any has one. */
function leastCertain(
  older: readonly (HeldPosition & { lag?: Lag })[],
  over: readonly string[] = [],
): { holding: Holding; cause: Lag["cause"] } | undefined {
  const lagging = older
    .flatMap(({ cd, value, lag }) =>
      lag ? { cd, cause: lag.cause, weight: value.times(lag.days) } : [],
    )
    .sort((a, b) => b.weight.comparedTo(a.weight));
  const atOver = lagging.filter(({ cd }) => over.includes(groupOf(cd)));
  const suspects = atOver.length > 0 ? atOver : lagging;
  // One tap settles whether interest is withheld.
  const most = suspects.find(({ cause }) => cause === "withheld") ?? suspects[0];
  return most && { holding: most.cd.holding, cause: most.cause };
}

export function assuranceOf(
  open: readonly HeldPosition[],
  today: IsoDate,
  unfinished: readonly Unfinished[] = [],
): Assurance {
  const listed = asListed(open, today, unfinished);
  const mostWith = (valued: readonly HeldPosition[]): Excess | undefined => {
    if (totalValue(valued).eq(totalValue(open))) return undefined;
    const { uninsured, covers, question } = asListed(valued, today, []);
    const most = question
      ? { uninsured: question.atWorst.uninsured }
      : { uninsured, groups: groupsOver(covers) };
    return most.uninsured.gt(listed.uninsured) ? most : undefined;
  };
  const renewed = open.map((position) => ({ ...position, value: valueIfRenewed(position, today) }));
  const ifRenewed = mostWith(renewed)?.uninsured;
  if (ifRenewed ?? listed.question) return { ...listed, ifRenewed };
  const ifLacking = (mostLag: typeof lagOf): Shortfall | undefined => {
    const older = renewed.map((position) => {
      const lag = mostLag(position.cd.holding, today);
      return { ...position, lag, value: valueIfOlder(position, lag?.days ?? 0) };
    });
    const excess = mostWith(older);
    const named = excess && leastCertain(older, excess.groups);
    return named && { ...excess, ...named };
  };
  const utmost = ifLacking(utmostLagOf);
  if (!utmost) return listed;
  const usual = ifLacking(lagOf);
  // A balance's day is asked first, since the rest is counted from it.
  const { holding, cause } = usual?.cause === "undated" ? usual : utmost;
  return { ...listed, ifOlder: { ...utmost, holding, cause, isRare: !usual } };
}
