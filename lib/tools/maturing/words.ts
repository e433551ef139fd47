import { endDate, type IsoDate } from "../../cd/dates";
import { months } from "../../cd/duration";
import type { MaturingResult } from "../../cd/planning/maturing";
import { USUAL_GRACE_DAYS } from "../../cd/portfolio/position";
import {
  dollars,
  duration,
  longDate,
  money,
  moreLessOrSame,
  percent,
  plural,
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

// Only a reader's browser knows `today`, since a page or a reply may be kept for days.

export function isMissed({ actBy }: MaturingResult, today = ""): boolean {
  return actBy !== undefined && actBy < today;
}

export function maturingHeadline(result: MaturingResult, today?: IsoDate): Headline {
  const { gain, maturing, daysToSpare } = result;
  const headline = choiceHeadline(
    { doing: "Moving", go: "Move it", stay: "Renew it" },
    gain,
    maturing.balance,
  );
  if (headline.tone !== "go") return headline;
  if (isMissed(result, today))
    return {
      label: "The last safe day has passed",
      figure: "Too late: it depends on the penalty",
      tone: "bad",
    };
  return daysToSpare === undefined
    ? headline
    : {
        ...headline,
        figure: `Move it only if that takes under ${plural(daysToSpare + 1, "day")}`,
        tone: "doubtful",
      };
}

export function gainSentence({
  maturing: { newApy, term, idle },
  gain,
  idleCost,
  dayCost,
}: MaturingResult): string {
  const moving = `Moving to ${yieldPercent(newApy)} APY leaves you ${moreLessOrSame(gain)} in ${duration(term)}`;
  if (!idle)
    return `${moving}, if it takes no time. Each day in transit costs about ${money(dayCost)}.`;
  return idle.count > 0
    ? `${moving}, after the ${money(idleCost)} that ${duration(idle)} in transit cost.`
    : `${moving}.`;
}

function deadlineSentence(result: MaturingResult, today?: IsoDate): string {
  const {
    maturing: { graceDays },
    actBy,
  } = result;
  if (!actBy) return "Give the maturity date to see your deadline.";
  const assumed =
    graceDays === undefined ? `, if its grace period is the usual ${USUAL_GRACE_DAYS} days` : "";
  return isMissed(result, today)
    ? `That leaves out any penalty, and the last safe day was ${longDate(actBy)}${assumed}. Call your bank: it may still let you go free.`
    : `The last safe day to tell your bank is ${longDate(actBy)}${assumed}.${closedDayWords(actBy, today)}`;
}

export function maturingSummary(result: MaturingResult, today?: IsoDate): string {
  return `${gainSentence(result)} ${deadlineSentence(result, today)}`;
}

export function maturingTitle({
  maturing: { balance, renewalApy, newApy },
}: MaturingResult): string {
  return `Renew ${withArticle(dollars(balance))} CD at ${percent(renewalApy)}, or move it to ${percent(newApy)}?`;
}

export function maturingNotices(
  { maturing, overInsuranceLimit }: MaturingResult,
  today?: IsoDate,
): string[] {
  const { matures } = maturing;
  const isFarOff = today && matures && matures > endDate(today, months(12));
  return [
    ...(isFarOff
      ? [`This uses a maturity date of ${longDate(matures)}, as typed, which is over a year away.`]
      : []),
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
