import { months, ticksIn } from "../../cd/duration";
import { compareOffers, type ComparisonResult } from "../../cd/market/compare";
import { isTreasury, termOf } from "../../cd/market/offer";
import type { Comparison } from "../../cd/market/outcome";
import { byTerm } from "../../cd/planning/ladder";
import { duration } from "../../format";
import { writeDuration } from "../../query/durations";
import { durationField, type Field, type Texts } from "../../query/fields";
import { writeMoney } from "../../query/numbers";
import { DEPOSIT, FEDERAL, OPENED, STATE } from "../scenario/fields";
import { readTaxRates, unlessZero } from "../scenario/terms";
import { formOf, type Tool } from "../tool";
import { OFFERS, readOffer, writeOffers } from "./offers";
import { compareHeadline, compareSummary } from "./verdict-words";
import { compareNotices, compareTitle } from "./words";

function hasType(controls: Texts, type: RegExp): boolean {
  return Object.entries(controls).some(
    ([name, text = ""]) => /^type\d/.test(name) && type.test(text),
  );
}

const HORIZON = durationField({
  name: "horizon",
  label: "Compare after",
  subject: "The time to compare after",
  hint: "The longest term if empty",
});
const ISSUED: Field<string> = {
  ...OPENED,
  name: "issued",
  label: "Issue date",
  hint: "Matters only before a February 29",
  when: (controls) => hasType(controls, /^bill/) || Boolean(controls.issued),
};

/** Tax can change the order only where there is a Treasury, so only then is it in plain view. */
function taxFields(withTreasury: boolean): Field[] {
  return [FEDERAL, STATE].map((field) => ({
    ...field,
    when: (controls) => hasType(controls, /^bill|^note/) === withTreasury,
  }));
}

/** A horizon that was left empty stays so in the link, and goes on following the longest term. */
type Input = Comparison & { horizonStated: boolean };

export const compareTool: Tool<Input, ComparisonResult> = {
  path: "/compare",
  ...formOf(
    [DEPOSIT, OFFERS, ...taxFields(true)],
    { label: "Tax", items: taxFields(false) },
    { label: "A later day", items: [HORIZON] },
    { label: "Bills’ issue date", items: [ISSUED] },
  ),
  example: "deposit=10000&type1=cd&quote1=4&term1=12&type2=cd&quote2=3.75&term2=24",
  read(reader) {
    const deposit = reader.required(DEPOSIT);
    const stated = reader.optional(HORIZON);
    const untold = (["federal", "state"] as const).filter((name) => !reader.has({ name }));
    const rest = { ...readTaxRates(reader), untold, issued: reader.optional(ISSUED) };
    const offers = reader.rows(OFFERS, readOffer);
    const fixedTerms = (offers ?? []).flatMap((offer) => {
      const term = offer.type !== "savings" && termOf(offer);
      return term ? [{ term }] : [];
    });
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
  write(input) {
    const { deposit, horizon, horizonStated, untold = [], issued, offers } = input;
    // Beside a Treasury, a tax of 0 is an answer.
    const rate = (tax: "federal" | "state"): string | undefined =>
      offers.some(isTreasury) && !untold.includes(tax)
        ? input[tax].toFixed()
        : unlessZero(input[tax]);
    return {
      deposit: writeMoney(deposit),
      horizon: horizonStated ? writeDuration(horizon) : undefined,
      federal: rate("federal"),
      state: rate("state"),
      issued,
      ...writeOffers(offers),
    };
  },
  compute: compareOffers,
  title: compareTitle,
  headline: compareHeadline,
  summary: compareSummary,
  notices: compareNotices,
};
