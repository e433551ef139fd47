import { CENT, round, sum, toCents, type Decimal } from "../decimal";
import { ticksIn, type Duration } from "../duration";
import { apyGrowth } from "../rates";

export const MOST_RUNGS = 20;

export interface Rung {
  term: Duration;
  apy: Decimal;
}

export interface Rollover {
  /** What each rung earns once it is renewed into the ladder's longest term. */
  renewalApy: Decimal;
  /** No shorter than the longest term. */
  horizon: Duration;
  /** What the short CD renews at. Its own APY if absent. */
  shortApy?: Decimal;
}

export interface Ladder {
  deposit: Decimal;
  rungs: readonly Rung[];
  rollover?: Rollover;
}

export interface RungResult extends Rung {
  deposit: Decimal;
  interest: Decimal;
  finalBalance: Decimal;
  /** The rung's value at the horizon, with a rollover. */
  horizonValue?: Decimal;
}

export interface LadderResult {
  ladder: Ladder;
  rungs: RungResult[];
  shortest: RungResult;
  longest: RungResult;
  /** Up to each rung's first maturity. */
  interest: Decimal;
  total: Decimal;
  /** The rungs' APYs, weighted by their deposits. */
  blendedApy: Decimal;
  atHorizon?: { ladder: Decimal; longCd: Decimal; shortCd: Decimal };
}

export function byTerm<Item extends { term: Duration }>(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => ticksIn(a.term) - ticksIn(b.term));
}

/** A deposit at the end of a rung, to the cent. */
function matured(deposit: Decimal, { apy, term }: Rung): Decimal {
  return toCents(deposit.times(apyGrowth(apy, ticksIn(term))));
}

/** Renewals all earn one APY, so they are one power, rounded once. */
function renewed(deposit: Decimal, rung: Rung, apy: Decimal, horizon: Duration): Decimal {
  return toCents(
    matured(deposit, rung).times(apyGrowth(apy, ticksIn(horizon) - ticksIn(rung.term))),
  );
}

export function buildLadder(ladder: Ladder): LadderResult {
  const { deposit: total, rollover } = ladder;
  const cents = total.div(CENT);
  const share = cents.divToInt(ladder.rungs.length);
  const spareCents = cents.mod(ladder.rungs.length).toNumber();
  const order = byTerm(ladder.rungs.map(({ term }, position) => ({ term, position })));

  const rungs = ladder.rungs.map((rung, index): RungResult => {
    const early = order.findIndex(({ position }) => position === index) < spareCents;
    const deposit = share.plus(early ? 1 : 0).times(CENT);
    const finalBalance = matured(deposit, rung);
    const horizonValue = rollover && renewed(deposit, rung, rollover.renewalApy, rollover.horizon);
    return { ...rung, deposit, finalBalance, interest: finalBalance.minus(deposit), horizonValue };
  });
  const [shortest, longest] = [byTerm(rungs)[0], byTerm(rungs).at(-1)];
  if (!shortest || !longest) throw new RangeError("A ladder needs at least one rung");

  const interest = sum(rungs.map((rung) => rung.interest));
  return {
    ladder,
    rungs,
    shortest,
    longest,
    interest,
    total: total.plus(interest),
    blendedApy: round(sum(rungs.map((rung) => rung.apy.times(rung.deposit))).div(total), 2),
    atHorizon: rollover && {
      ladder: sum(rungs.flatMap((rung) => rung.horizonValue ?? [])),
      longCd: renewed(total, longest, rollover.renewalApy, rollover.horizon),
      shortCd: renewed(total, shortest, rollover.shortApy ?? shortest.apy, rollover.horizon),
    },
  };
}
