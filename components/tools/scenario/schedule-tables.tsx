import type { ReactElement } from "react";
import type { Result } from "@/lib/cd/calculate";
import { TICKS_PER_MONTH } from "@/lib/cd/duration";
import { periodRows, yearRows, type Row } from "@/lib/cd/rows";
import { isTaxedAsItAccrues, taxYears } from "@/lib/cd/tax/years";
import { elapsed, money, shortDate } from "@/lib/format";
import { DataTable, type Column } from "../../ui/data-table";
import { useOpened } from "../../ui/use-opened";

const UNTOUCHED = { __html: "" };

function moneyColumns({ terms }: Result): (Column<Row> | undefined)[] {
  return [
    { head: "Starting balance", cell: (row) => money(row.start) },
    terms.addition && { head: "Added", cell: (row) => money(row.added) },
    { head: "Interest", cell: (row) => money(row.interest) },
    terms.payout && { head: "Paid out", cell: (row) => money(row.paidOut) },
    { head: "Ending balance", cell: (row) => money(row.end) },
  ];
}

/** A row's number, and its length where it is cut short by the end of the term. */
function numbered(number: number, short: string | false): ReactElement {
  return (
    <>
      {number} {short && <small>({short})</small>}
    </>
  );
}

export function YearTable({ result }: { result: Result }): ReactElement {
  const year: Column<Row> = {
    head: "Year",
    cell: (row) =>
      numbered(
        row.year,
        row.ticks < 12 * TICKS_PER_MONTH && elapsed(row.ticks, row.date !== undefined),
      ),
  };
  return (
    <DataTable
      caption="Year by year"
      rows={yearRows(result)}
      columns={[year, ...moneyColumns(result)]}
    />
  );
}

function PeriodTable({ result, caption }: { result: Result; caption: string }): ReactElement {
  const when: Column<Row>[] = result.calendar
    ? [
        { head: "Date", cell: (row) => row.date && shortDate(row.date) },
        { head: "Days", cell: (row) => row.days },
      ]
    : [
        {
          head: "Month",
          cell: (row) => numbered(row.month, row.elapsed % TICKS_PER_MONTH > 0 && "part"),
        },
      ];
  return (
    <DataTable
      caption={caption}
      rows={periodRows(result)}
      columns={[...when, ...moneyColumns(result)]}
    />
  );
}

export function ScheduleTables({ result }: { result: Result }): ReactElement {
  const [open, watched] = useOpened();
  const caption = result.calendar
    ? "Date by date"
    : result.terms.payout
      ? "Payment by payment"
      : "Month by month";
  return (
    <>
      <YearTable result={result} />
      <details className="periods" {...watched}>
        <summary>{caption}</summary>
        {/* In the server's HTML for readers without script. The browser leaves it alone until it is opened. */}
        {open || typeof window === "undefined" ? (
          <div key="live">
            <PeriodTable result={result} caption={caption} />
          </div>
        ) : (
          <div suppressHydrationWarning dangerouslySetInnerHTML={UNTOUCHED} />
        )}
      </details>
      {result.calendar && (
        <DataTable
          caption={
            isTaxedAsItAccrues(result)
              ? "Taxable interest each year, as it accrues (an estimate of Form 1099-OID)"
              : "Taxable interest each year, as it is posted"
          }
          rows={taxYears(result)}
          columns={[
            { head: "Tax year", cell: (row) => row.year },
            { head: "Interest", cell: (row) => money(row.interest) },
          ]}
        />
      )}
    </>
  );
}
