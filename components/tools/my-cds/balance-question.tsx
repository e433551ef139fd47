import type { ReactElement } from "react";
import type { IsoDate } from "@/lib/cd/dates";
import { Decimal } from "@/lib/cd/decimal";
import { money, shortDate } from "@/lib/format";
import { bankOf } from "@/lib/holdings/banks";
import { changing } from "@/lib/holdings/edits";
import { forEditing } from "@/lib/holdings/entering";
import { datedOn, likelyDays, WHICH_DAY } from "@/lib/holdings/guessed-day";
import type { Holding } from "@/lib/holdings/holding";
import { EitherOr } from "./either-or";
import type { OverviewProps } from "./overview-props";

/** For a balance whose day was guessed, once the insurance turns on it. */
export function BalanceQuestion({
  holding,
  list,
  today,
  onEnter,
}: OverviewProps & { holding: Holding }): ReactElement {
  const { id, asOf = today, opened, deposit } = holding;
  const dating = (day: IsoDate) => (): void =>
    void list.change(
      changing((each) => each.id === id, datedOn(holding, day)),
      `Dated the balance at ${bankOf(holding)}.`,
    );
  return (
    <EitherOr
      question="On which day was that its balance?"
      facts={<bdi>{`${bankOf(holding)}: ${money(new Decimal(deposit))}. ${WHICH_DAY}`}</bdi>}
      answers={{
        ...Object.fromEntries(likelyDays(asOf, opened).map((day) => [shortDate(day), dating(day)])),
        [opened ? "Another day" : "Another day, or it is the opening deposit"]: () =>
          onEnter(forEditing(holding)),
      }}
    />
  );
}
