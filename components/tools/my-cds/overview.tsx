import { useMemo, type ReactElement, type ReactNode } from "react";
import { toDayNumber, type IsoDate } from "@/lib/cd/dates";
import { Decimal } from "@/lib/cd/decimal";
import { averageApy, incomeByMonth, taxableByYear, totalValue } from "@/lib/cd/portfolio/totals";
import { longDate, money, plural, shortDate, yieldPercent } from "@/lib/format";
import { assuranceOf } from "@/lib/holdings/assurance";
import { bankOf } from "@/lib/holdings/banks";
import type { Unfinished } from "@/lib/holdings/entering";
import { isZeroCoupon } from "@/lib/holdings/crediting";
import { lacksEarlierInterest, lacksPurchaseDay, type HeldPosition } from "@/lib/holdings/held";
import { maturingLink } from "@/lib/holdings/tool-links";
import { closedDayWords } from "@/lib/tools/deadline-words";
import { DataTable } from "../../ui/data-table";
import { Figures } from "../../ui/figures";
import { BalanceQuestion } from "./balance-question";
import { CdList } from "./cd-list";
import { Copies } from "./copies";
import { Insurance, InsuranceQuestion, InsuranceVerdict } from "./insurance";
import { InterestQuestion } from "./interest-question";
import type { OverviewProps } from "./overview-props";

function nextWords({ cd, matures, graceEnds, finalAmount }: HeldPosition, today: IsoDate): string {
  const wait = toDayNumber(matures) - toDayNumber(today);
  const pays =
    wait < 0
      ? `The CD at ${bankOf(cd.holding)} matured ${plural(-wait, "day")} ago, with ${money(finalAmount)}.`
      : `${bankOf(cd.holding)} pays ${money(finalAmount)} ${wait === 0 ? "today" : `in ${plural(wait, "day")}`}.`;
  if (cd.graceDays === 0) return pays;
  const assumed = cd.holding.grace ? "" : `, if the grace period is the usual ${cd.graceDays} days`;
  return graceEnds < today
    ? `${pays} The last safe day to decide was ${longDate(graceEnds)}${assumed}, so it may have renewed by itself.`
    : `${pays} The last safe day to decide is ${longDate(graceEnds)}${assumed}.${closedDayWords(graceEnds, today)}`;
}

/** The first CD that there is still time to decide about. */
function Next({
  positions,
  today,
  children,
}: Pick<OverviewProps, "positions" | "today"> & { children: ReactNode }): ReactElement | undefined {
  const next = positions.find(({ graceEnds }) => graceEnds >= today) ?? positions.at(-1);
  const overdue = positions.filter((position) => position.graceEnds < today && position !== next);
  const deciding = next && maturingLink(next, today);
  const apy = averageApy(positions);
  return (
    next && (
      <div className="answer">
        <p className="headline">
          <span>{next.matured ? "Matured" : "Next to mature"}</span>{" "}
          <strong>{shortDate(next.matures)}</strong>
        </p>
        <p className="sentence">{nextWords(next, today)}</p>
        {deciding && (
          <p className="actions">
            <a className="button" href={deciding}>
              Renew or move?
            </a>{" "}
            <small className="hint">This sends its balance and date to our server.</small>
          </p>
        )}
        {overdue[0] && (
          <p className="notice" data-tone="doubtful">
            {`${nextWords(overdue[0], today)} Mark it as ${overdue[0].cd.brokered ? "closed" : "renewed or closed"}, below.${overdue.length > 1 ? ` The same goes for ${plural(overdue.length - 1, "other CD")}.` : ""}`}
          </p>
        )}
        {children}
        <Figures
          of={{
            "Value today": money(totalValue(positions)),
            "Average APY": apy && yieldPercent(apy),
          }}
        />
      </div>
    )
  );
}

function Income({
  open,
  positions,
  today,
}: Pick<OverviewProps, "positions" | "today"> & { open: HeldPosition[] }): ReactElement {
  const years = taxableByYear(positions, today);
  const late = positions.filter(({ cd }) => lacksEarlierInterest(cd.holding));
  const undated = positions.filter(({ cd }) => lacksPurchaseDay(cd.holding));
  const zeros = positions.filter(({ cd }) => isZeroCoupon(cd.holding) && !cd.untaxed);
  const unlessZero = (amount: Decimal): string => (amount.isZero() ? "" : money(amount));
  return (
    <div className="columns">
      <section>
        <h2>Income by month</h2>
        <DataTable
          caption="From today, for twelve months"
          rows={incomeByMonth(open, today)}
          columns={[
            { head: "Month", cell: ({ month }) => shortDate(month).replace(" 1,", "") },
            { head: "Interest", cell: ({ interest }) => money(interest) },
            { head: "Of it, paid out", cell: ({ paidOut }) => unlessZero(paidOut) },
            { head: "Maturing", cell: ({ maturing }) => unlessZero(maturing) },
          ]}
        />
      </section>
      <section>
        <h2>Taxable interest by year</h2>
        <DataTable
          caption="An estimate from last year on, without IRAs, HSAs or renewals to come. For a tax return, use the 1099 forms that your banks send"
          rows={years}
          columns={[
            { head: "Tax year", cell: ({ year }) => year },
            { head: "Interest", cell: ({ interest }) => money(interest) },
          ]}
        />
        {years.length === 0 && (
          <p className="hint">
            {positions.every(({ cd }) => cd.untaxed)
              ? "None of this interest is taxed as it is earned."
              : "No taxable interest is counted."}
          </p>
        )}
        {zeros.length > 0 && (
          <p className="notice" data-tone="doubtful">
            {`This leaves out the discount on ${plural(zeros.length, "CD")} with no coupon. That is taxed as interest too, and your broker reports it.`}
          </p>
        )}
        {undated.length > 0 && (
          <p className="notice" data-tone="doubtful">
            {`For ${plural(undated.length, "CD")} with no opening date, payments count from the start of the year in which each was added here. If you bought one later, this shows too much: edit it, and give that day as its opening.`}
          </p>
        )}
        {late.length > 0 && (
          <p className="notice" data-tone="doubtful">
            {`For ${plural(late.length, "CD")}, interest counts only from the first amount that was given. If that was not the opening deposit, this shows too little up to then.`}
          </p>
        )}
      </section>
    </div>
  );
}

export function Overview({
  isSample,
  unfinished,
  ...props
}: OverviewProps & { isSample: boolean; unfinished: readonly Unfinished[] }): ReactElement {
  const { positions, list, today } = props;
  const open = useMemo(() => positions.filter(({ cd }) => !cd.closed), [positions]);
  const assurance = useMemo(() => assuranceOf(open, today, unfinished), [open, today, unfinished]);
  const insurance = { assurance, holdings: open.map(({ cd }) => cd.holding), list };
  const undated = open.filter(
    ({ cd }) => cd.holding.asOfGuessed === "yes" && cd.terms.opened === cd.holding.asOf,
  );
  return (
    <>
      <Next positions={open} today={today}>
        <InsuranceVerdict assurance={assurance} />
      </Next>
      <InsuranceQuestion {...insurance} />
      {assurance.ifOlder?.cause === "undated" && (
        <BalanceQuestion {...props} holding={assurance.ifOlder.holding} />
      )}
      {assurance.ifOlder?.cause === "withheld" && (
        <InterestQuestion
          key={assurance.ifOlder.holding.id}
          {...props}
          holding={assurance.ifOlder.holding}
        />
      )}
      {undated[0] && (
        <p className="notice">
          {`No date had been kept for the balance of ${plural(undated.length, "CD")}, so we count from ${longDate(undated[0].cd.terms.opened)}, when this list was opened. If a figure is older, edit that CD and give its date.`}
        </p>
      )}
      {!isSample && <Copies list={list} />}
      <CdList {...props} />
      <Income open={open} positions={positions} today={today} />
      {open.length > 0 && <Insurance {...insurance} />}
    </>
  );
}
