import { endDate, nextWeekday, type IsoDate } from "../cd/dates";
import { round, toCents, toPercent } from "../cd/decimal";
import { days } from "../cd/duration";
import { nominalRate } from "../cd/rates";
import { LIMITS } from "../cd/terms";
import { writeQuery } from "../query/write-query";
import { statementLink } from "../tools/scenario/carry-over";
import { writeTerms } from "../tools/scenario/terms";
import { scenarioTool } from "../tools/scenario/tool";
import { linkTo } from "../tools/tool";
import { asOneDeposit, type HeldPosition } from "./held";

/** A bank writes about a month ahead. */
const NEAR_DAYS = 45;

/** For a bank's CD that is near its date, or past it. The renewal's terms are in the bank's letter. */
export function maturingLink(
  { cd: { holding }, matures, schedule }: HeldPosition,
  today: IsoDate,
): string | undefined {
  if (holding.brokered || holding.closed || matures > endDate(today, days(NEAR_DAYS)))
    return undefined;
  return `/maturing?${writeQuery({ balance: toCents(schedule.end.value).toFixed(2), matures, grace: holding.grace })}`;
}

/** Links into the tools, by label. They carry figures, and never a name or a note. */
export function linksFrom(position: HeldPosition, today: IsoDate): Record<string, string> {
  const { matured, matures } = position;
  const { holding, terms } = asOneDeposit(position.cd, today);
  const deciding = maturingLink(position, today);
  const results = {
    ...(deciding && { "Renew or move?": deciding }),
    Results: linkTo(scenarioTool, terms),
  };
  // Those tools follow a single deposit.
  if (terms.addition) return results;
  const statement = {
    "Check a statement": statementLink({ ...terms, opened: holding.asOf ?? holding.opened }),
  };
  if (matured || terms.opened > today) return { ...results, ...statement };
  if (!holding.brokered)
    return {
      ...results,
      ...statement,
      "Withdraw early": `/early-withdrawal?${writeQuery({ ...writeTerms(terms), on: today })}`,
    };
  const trade = {
    face: holding.deposit,
    coupon: round(toPercent(nominalRate(terms, terms.percent)), LIMITS.percentPlaces).toFixed(),
    payout: terms.payout ?? "maturity",
    issued: holding.opened,
    price: holding.price,
  };
  return {
    ...results,
    ...statement,
    "Sell early": `/brokered?${writeQuery({ ...trade, matures, settles: nextWeekday(today), side: "sell", call: "unknown" })}`,
  };
}
