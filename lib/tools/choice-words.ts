import type { Decimal } from "../cd/decimal";
import { isSlight } from "../cd/slight";
import { money } from "../format";
import type { Headline } from "./tool";

/** A choice between moving money and leaving it, as "Switching", "Switch" and "Keep it". */
export interface ChoiceWords {
  doing: string;
  go: string;
  stay: string;
}

/** `gain` is what going gains, and `stake` the money that would move. */
export function choiceHeadline(
  { doing, go, stay }: ChoiceWords,
  gain: Decimal,
  stake: Decimal,
  when = "",
): Headline {
  const change = gain.isZero()
    ? "gains nothing"
    : `${gain.gt(0) ? "gains" : "loses"} ${money(gain.abs())}`;
  const label = `${doing} ${change}${when}`;
  if (isSlight(gain, stake)) return { label, figure: "About the same", tone: "even" };
  return gain.gt(0) ? { label, figure: go, tone: "go" } : { label, figure: stay, tone: "stay" };
}
