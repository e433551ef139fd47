import { months, ticksIn } from "../../cd/duration";
import {
  compareOffers,
  isBill,
  type Comparison,
  type ComparisonResult,
} from "../../cd/market/compare";
import { byTerm } from "../../cd/planning/ladder";
import { dollars, duration, list, money, plural } from "../../format";
import { writeDuration } from "../../query/durations";
import { durationField } from "../../query/fields";
import { writeMoney } from "../../query/numbers";
import { DEPOSIT, FEDERAL, OPENED, STATE } from "../scenario/fields";
import { readTaxRates, unlessZero } from "../scenario/terms";
import { percentNotices, priceNotices, INSURANCE_NOTICE } from "../scenario/words";
import { formOf, type Tool } from "../tool";
import { OFFERS, readOffer, writeOffers } from "./offers";

const HORIZON = durationField({
  name: "horizon",
  label: "Compare after",
  subject: "The time to compare after",
  hint: "The longest term if empty",
});
const ISSUED = {
  ...OPENED,
  name: "issued",
  label: "Issue date",
  hint: "Matters only before a February 29",
};

function compareSummary({
  comparison: { horizon, federal, state },
  ranking,
}: ComparisonResult): string {
  const best = ranking.filter(({ rank }) => rank === 1);
  const [winner, next] = [ranking[0], ranking[best.length]];
  if (!winner) return "";
  const outcome = `${money(winner.afterTaxValue)}${federal.plus(state).gt(0) ? " after tax" : ""} in ${duration(horizon)}`;
  const lead = next ? `, ${money(next.behindBest)} more than ${next.offer.name}` : "";
  return `${list(best.map(({ offer }) => offer.name))} ${best.length > 1 ? "tie, leaving" : "leaves"} you ${outcome}${lead}.`;
}

/** A horizon that was left empty stays so in the link, and goes on following the longest term. */
type Input = Comparison & { horizonStated: boolean };

export const compareTool: Tool<Input, ComparisonResult> = {
  path: "/compare",
  ...formOf([DEPOSIT, HORIZON, FEDERAL, STATE, OFFERS], {
    label: "Bills’ issue date",
    items: [ISSUED],
  }),
  example:
    "deposit=25000&federal=22&state=5&name1=Bank+CD&type1=cd&quote1=4.4&term1=12" +
    "&name2=Treasury+bill&type2=bill-investment&quote2=4.2&term2=182d" +
    "&name3=Savings&type3=savings&quote3=4.3&term3=6&laterApy3=3.8",
  read(reader) {
    const deposit = reader.required(DEPOSIT);
    const stated = reader.optional(HORIZON);
    const rest = { ...readTaxRates(reader), issued: reader.optional(ISSUED) };
    const offers = reader.rows(OFFERS, readOffer);
    const fixedTerms = (offers ?? []).flatMap(({ type, term }) =>
      term && type !== "savings" ? [{ term }] : [],
    );
    const longest = byTerm(fixedTerms).at(-1)?.term;
    if (stated && longest && ticksIn(stated) < ticksIn(longest)) {
      reader.refuse(
        HORIZON,
        `must be at least the longest term, ${duration(longest)}, since leaving sooner has a cost`,
      );
    }
    const horizon = stated ?? longest ?? months(12);
    return (
      deposit &&
      offers && { deposit, offers, horizon, horizonStated: stated !== undefined, ...rest }
    );
  },
  write: ({ deposit, horizon, horizonStated, federal, state, issued, offers }) => ({
    deposit: writeMoney(deposit),
    horizon: horizonStated ? writeDuration(horizon) : undefined,
    federal: unlessZero(federal),
    state: unlessZero(state),
    issued,
    ...writeOffers(offers),
  }),
  compute: compareOffers,
  title: ({ comparison: { deposit, offers, horizon } }) =>
    `${plural(offers.length, "offer")} compared on ${dollars(deposit)} over ${duration(horizon)}`,
  headline: ({ ranking }) => {
    const best = ranking.filter(({ rank }) => rank === 1);
    return {
      label: "Leaves you most",
      figure: best.length > 1 ? "A tie" : (best[0]?.offer.name ?? ""),
    };
  },
  summary: compareSummary,
  notices: ({ comparison: { offers, state }, ranking, overInsuranceLimit }) => [
    ...ranking.flatMap(({ offer, apy }) => priceNotices(offer.price, offer.quote, apy)),
    ...(overInsuranceLimit ? [INSURANCE_NOTICE] : []),
    ...percentNotices(
      ...offers.flatMap(({ type, quote, laterApy }) =>
        type === "bill-price" ? [laterApy] : [quote, laterApy],
      ),
    ),
    ...(state.isZero() && offers.some(({ type }) => isBill(type))
      ? [
          "Treasury interest is free of state tax. If your state has an income tax, enter it to see the difference.",
        ]
      : []),
  ],
};
