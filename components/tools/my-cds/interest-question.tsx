import { useState, type ReactElement } from "react";
import { Decimal } from "@/lib/cd/decimal";
import { money, shortDate } from "@/lib/format";
import { bankOf } from "@/lib/holdings/banks";
import { changing } from "@/lib/holdings/edits";
import { forOpening } from "@/lib/holdings/entering";
import { asOpeningDeposit, hasMoved } from "@/lib/holdings/guessed-day";
import type { Holding } from "@/lib/holdings/holding";
import { FREQUENCIES } from "@/lib/tools/scenario/posting";
import { EitherOr } from "./either-or";
import type { OverviewProps } from "./overview-props";

/** For a balance that may be the bare deposit, once the insurance turns on it. */
export function InterestQuestion({
  holding,
  list,
  onEnter,
}: OverviewProps & { holding: Holding }): ReactElement {
  const [isPaidOut, setPaidOut] = useState(false);
  const { id, deposit, matures, payout } = holding;
  const note = (changes: Partial<Holding>, words: string) => (): void =>
    void list.change(
      changing((each) => each.id === id, changes),
      `Noted that the CD at ${bankOf(holding)} ${words}.`,
    );
  const facts = (
    <bdi>{`${bankOf(holding)}: ${money(new Decimal(deposit))}, due ${shortDate(matures)}.`}</bdi>
  );
  const opening = asOpeningDeposit(holding);
  const frequencies = FREQUENCIES.map(({ value, label }) => [
    label,
    note({ payout: value, credited: undefined }, `pays out ${value}`),
  ]);
  return isPaidOut ? (
    <EitherOr
      question="How often is its interest paid to you?"
      facts={facts}
      answers={{ ...Object.fromEntries(frequencies), Back: () => setPaidOut(false) }}
      takesFocus
    />
  ) : (
    <EitherOr
      question="Has any interest been added to this amount?"
      facts={facts}
      answers={{
        "Yes, it includes interest": note({ withInterest: "yes" }, "includes its interest"),
        "No, it is what I put in": opening
          ? note(opening, "has had no interest added")
          : () => onEnter(forOpening(holding)),
        ...(!payout &&
          !hasMoved(holding) && { "No, its interest is paid to me": () => setPaidOut(true) }),
      }}
    />
  );
}
