import { endDate, nextWeekday, type IsoDate } from "../cd/dates";
import { round, toCents, toPercent } from "../cd/decimal";
import { days } from "../cd/duration";
import { depositFor } from "../cd/portfolio/moved";
import { nominalRate } from "../cd/rates";
import { LIMITS } from "../cd/terms";
import { money } from "../format";
import { writeQuery } from "../query/write-query";
import { statementLink } from "../tools/scenario/carry-over";
import { writeTerms } from "../tools/scenario/terms";
import { scenarioTool } from "../tools/scenario/tool";
import { linkTo } from "../tools/tool";
import { laterStart } from "./crediting";
import { asOneDeposit, heldCd, type HeldCd, type HeldPosition } from "./held";
import { NO_SUMS } from "./sums";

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

function canWithdraw({ cd, matured }: HeldPosition, today: IsoDate): boolean {
  return !(matured || cd.brokered || cd.terms.addition || cd.terms.opened > today);
}

/** A penalty may turn on the whole term, or on all the interest since the opening. */
function termsToWithdraw({ cd, value }: HeldPosition, today: IsoDate): HeldCd["terms"] {
  const { holding } = cd;
  if (!holding.opened || !laterStart(holding)) return cd.terms;
  const { terms } = heldCd({ ...holding, ...NO_SUMS, asOf: undefined }, today);
  return { ...terms, deposit: depositFor(terms, [], value, today) };
}

/** What “Withdraw early” has that the saver did not give. */
export function withdrawalWords(position: HeldPosition, today: IsoDate): string | undefined {
  const { opened, deposit, added, withdrawn, movedOn } = position.cd.holding;
  if (!canWithdraw(position, today)) return undefined;
  if (!opened)
    return "“Withdraw early” lacks its opening date, which matters if the penalty goes by the term or by all interest earned.";
  const first = termsToWithdraw(position, today).deposit;
  if (first.eq(deposit)) return undefined;
  const hasMoved = added ?? withdrawn ?? movedOn;
  return `“Withdraw early” starts from one deposit of ${money(first)}, which comes to the same today${hasMoved ? " but has not earned the same interest" : ""}.`;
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
  if (canWithdraw(position, today))
    return {
      ...results,
      ...statement,
      "Withdraw early": `/early-withdrawal?${writeQuery({ ...writeTerms(termsToWithdraw(position, today)), on: today })}`,
    };
  if (!holding.brokered || matured || terms.opened > today) return { ...results, ...statement };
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
