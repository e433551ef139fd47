import type { IsoDate } from "../dates";
import { toCents, type Decimal } from "../decimal";
import { TICKS_PER_DAY, ticksIn, type Duration } from "../duration";
import { lastSafeDay, USUAL_GRACE_DAYS } from "../portfolio/position";
import { apyBetween, apyGrowth } from "../rates";
import { INSURANCE_LIMIT } from "../terms";

/** A CD at its maturity: what its bank offers, and one other offer for the same term. */
export interface Maturing {
  balance: Decimal;
  renewalApy: Decimal;
  newApy: Decimal;
  term: Duration;
  /** How long moved money earns nothing. Less than the term. */
  idle?: Duration;
  matures?: IsoDate;
  graceDays?: number;
}

export interface MaturingResult {
  maturing: Maturing;
  renewed: Decimal;
  moved: Decimal;
  /** Of moving. Rounded once, so it can be a cent from `moved` less `renewed`. */
  gain: Decimal;
  /** What the idle time takes from the gain. */
  idleCost: Decimal;
  /** What one idle day would. */
  dayCost: Decimal;
  /** How many whole idle days the gain can bear, if few and if none were given. */
  daysToSpare?: number;
  /** The new APY at which moving gains nothing. Absent if it is beyond any real one. */
  breakEvenApy?: Decimal;
  actBy?: IsoDate;
  overInsuranceLimit: boolean;
}

/** A transfer between banks seldom takes longer. */
const LONGEST_TRANSIT_DAYS = 10;

export function weighMaturing(maturing: Maturing): MaturingResult {
  const {
    balance,
    renewalApy,
    newApy,
    term,
    idle,
    matures,
    graceDays = USUAL_GRACE_DAYS,
  } = maturing;
  const [whole, lost] = [ticksIn(term), idle ? ticksIn(idle) : 0];
  const movedAfter = (wait: number): Decimal => balance.times(apyGrowth(newApy, whole - wait));
  const renewed = balance.times(apyGrowth(renewalApy, whole));
  const [moved, atOnce] = [movedAfter(lost), movedAfter(0)];
  const dayCost = toCents(atOnce.minus(movedAfter(TICKS_PER_DAY)));
  const days = atOnce.minus(renewed).div(dayCost);
  return {
    maturing,
    renewed: toCents(renewed),
    moved: toCents(moved),
    gain: toCents(moved.minus(renewed)),
    idleCost: toCents(atOnce.minus(moved)),
    dayCost,
    daysToSpare:
      !idle && days.gt(0) && days.lt(LONGEST_TRANSIT_DAYS) ? days.floor().toNumber() : undefined,
    breakEvenApy: apyBetween(balance, renewed, whole - lost),
    actBy: matures && lastSafeDay(matures, graceDays),
    overInsuranceLimit: [renewed, moved].some((end) => toCents(end).gt(INSURANCE_LIMIT)),
  };
}
