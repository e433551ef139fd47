import type { IsoDate } from "../cd/dates";
import { sum, type Decimal } from "../cd/decimal";
import { coversOf, type Cover } from "../cd/portfolio/insurance";
import type { Ownership } from "../cd/portfolio/position";
import type { HeldCd, HeldPosition } from "./held";
import { lacksKind, ownersAreKnown } from "./people";

// How much is over a limit, as CDs are listed and with their unconfirmed owners at the worst.

export interface Exposure {
  uninsured: Decimal;
  /** The first day on which more passes a limit. */
  passes?: IsoDate;
  /** What it takes unconfirmed kinds of account to be, if not as they are listed. */
  supposes?: "single" | "one kind";
}

export function exposureOf(covers: readonly Cover[]): Exposure {
  return {
    uninsured: sum(covers.map(({ uninsured }) => uninsured)),
    passes: covers.flatMap(({ passes }) => passes ?? []).sort()[0],
  };
}

/** Shares of a joint account are rounded, so a few cents say nothing. */
const ROUNDING = 1;

export function isWorse(worst: Exposure, named: Exposure): boolean {
  if (worst.uninsured.minus(named.uninsured).gte(ROUNDING)) return true;
  return (
    named.uninsured.isZero() &&
    (worst.uninsured.gt(0) || (worst.passes ?? "9") < (named.passes ?? "9"))
  );
}

export function recast(
  positions: readonly HeldPosition[],
  changes: (cd: HeldCd) => Partial<HeldCd>,
): HeldPosition[] {
  return positions.map((position) => ({
    ...position,
    cd: { ...position.cd, ...changes(position.cd) },
  }));
}

export function groupOf({ insurer, ownership }: Pick<HeldCd, "insurer" | "ownership">): string {
  return `${ownership} ${insurer.toLowerCase()}`;
}

/** Where one CD's owners are unknown, all of its kind at that bank have the same. */
function withFewestOwners(positions: readonly HeldPosition[]): HeldPosition[] {
  const unknown = new Set(
    positions.filter(({ cd }) => !ownersAreKnown(cd.holding)).map(({ cd }) => groupOf(cd)),
  );
  return recast(positions, (cd) =>
    unknown.has(groupOf(cd))
      ? { owners: cd.ownership === "joint" ? ["one", "another"] : ["one"] }
      : {},
  );
}

const OTHER_KINDS: readonly Ownership[] = ["joint", "retirement", "trust"];

/** Each CD that lacks a kind gets this one, where its bank has such a CD. */
function asKind(positions: readonly HeldPosition[], ownership: Ownership): HeldPosition[] {
  const groups = new Set(positions.map(({ cd }) => groupOf(cd)));
  return recast(positions, ({ holding, insurer }) =>
    lacksKind(holding) && groups.has(groupOf({ insurer, ownership })) ? { ownership } : {},
  );
}

/** A kind of account that is not confirmed may be single, as it was read, or that of its neighbours. Any can be the worst. */
export function worstOf(positions: readonly HeldPosition[], today: IsoDate): Exposure {
  const asSingle = recast(positions, ({ holding }) =>
    holding.unsure === "ownership" ? { ownership: "single" } : {},
  );
  const exposed = (cast: readonly HeldPosition[], supposes?: Exposure["supposes"]): Exposure[] =>
    supposes && cast.every(({ cd }, index) => cd.ownership === positions[index]?.cd.ownership)
      ? []
      : [{ ...exposureOf(coversOf(withFewestOwners(cast), today)), supposes }];
  return [
    ...exposed(asSingle, "single"),
    ...exposed(positions),
    ...OTHER_KINDS.flatMap((kind) => exposed(asKind(positions, kind), "one kind")),
  ].reduce((worst, each) => (isWorse(each, worst) ? each : worst));
}
