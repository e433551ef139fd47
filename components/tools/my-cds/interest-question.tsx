import type { ReactElement } from "react";
import { Decimal } from "@/lib/cd/decimal";
import { money, shortDate } from "@/lib/format";
import { bankOf } from "@/lib/holdings/banks";
import { changing } from "@/lib/holdings/edits";
import { forOpening } from "@/lib/holdings/entering";
import { asOpeningDeposit } from "@/lib/holdings/guessed-day";
import type { Holding } from "@/lib/holdings/holding";
import { EitherOr } from "./either-or";
import type { OverviewProps } from "./overview-props";

/** For a balance that may be the bare deposit, once the insurance turns on it. */
export function InterestQuestion({
  holding,
  list,
  onEnter,
}: OverviewProps & { holding: Holding }): ReactElement {
  const answer = (changes: Partial<Holding>): void =>
    void list.change(
      changing(({ id }) => id === holding.id, changes),
      `Said what the amount at ${bankOf(holding)} is.`,
    );
  const opening = asOpeningDeposit(holding);
  return (
    <EitherOr
      question="Has any interest been added to this amount?"
      facts={
        <bdi>{`${bankOf(holding)}: ${money(new Decimal(holding.deposit))}, due ${shortDate(holding.matures)}.`}</bdi>
      }
      answers={{
        "Yes, it includes interest": () => answer({ withInterest: "yes" }),
        "No, it is what I put in": () => (opening ? answer(opening) : onEnter(forOpening(holding))),
      }}
    />
  );
}
