import type { IsoDate } from "../../cd/dates";
import type { MaturingResult } from "../../cd/planning/maturing";
import { USUAL_GRACE_DAYS } from "../../cd/portfolio/position";
import {
  dollars,
  duration,
  longDate,
  money,
  moreOrLess,
  percent,
  withArticle,
  yieldPercent,
} from "../../format";
import { writeDuration } from "../../query/durations";
import { writeMoney } from "../../query/numbers";
import { writeQuery } from "../../query/write-query";
import { choiceHeadline } from "../choice-words";
import { closedDayWords } from "../deadline-words";
import { INSURANCE_NOTICE, percentNotices } from "../scenario/words";
import type { Headline } from "../tool";

export function maturingHeadline({ gain, maturing }: MaturingResult): Headline {
  return choiceHeadline(
    { doing: "Moving", go: "Move it", stay: "Renew it" },
    gain,
    maturing.balance,
  );
}

export function gainSentence({
  maturing: { newApy, term, idle },
  gain,
  idleCost,
  dayCost,
}: MaturingResult): string {
  const moving = `Moving to ${yieldPercent(newApy)} APY leaves you ${gain.isZero() ? "the same" : moreOrLess(gain)} in ${duration(term)}`;
  if (!idle)
    return `${moving}, if it takes no time. Each day in transit costs about ${money(dayCost)}.`;
  return idle.count > 0
    ? `${moving}, after the ${money(idleCost)} that ${duration(idle)} in transit cost.`
    : `${moving}.`;
}

function deadlineSentence({ maturing: { graceDays }, actBy }: MaturingResult): string {
  if (!actBy) return "Give the maturity date to see your deadline.";
  const assumed =
    graceDays === undefined ? `, if its grace period is the usual ${USUAL_GRACE_DAYS} days` : "";
  return `The last safe day to tell your bank is ${longDate(actBy)}${assumed}.${closedDayWords(actBy)}`;
}

export function maturingSummary(result: MaturingResult): string {
  return `${gainSentence(result)} ${deadlineSentence(result)}`;
}

export function maturingTitle({
  maturing: { balance, renewalApy, newApy },
}: MaturingResult): string {
  return `Renew ${withArticle(dollars(balance))} CD at ${percent(renewalApy)}, or move it to ${percent(newApy)}?`;
}

export function maturingNotices({ maturing, overInsuranceLimit }: MaturingResult): string[] {
  return [
    ...percentNotices(maturing.renewalApy, maturing.newApy),
    ...(overInsuranceLimit ? [INSURANCE_NOTICE] : []),
  ];
}

/** The renewed CD, to be left on a day. Its penalty is the saver's to fill in. */
export function leavingLink({ maturing }: MaturingResult, on?: IsoDate): string {
  const { balance, renewalApy, term, matures, newApy } = maturing;
  const renewed = {
    deposit: writeMoney(balance),
    apy: renewalApy.toFixed(),
    term: writeDuration(term),
    opened: matures,
  };
  return `/early-withdrawal?${writeQuery({ ...renewed, on, newApy: newApy.toFixed() })}`;
}
