"use client";

import type { ReactElement } from "react";
import type { ComparisonResult, OfferResult } from "@/lib/cd/market/compare";
import { duration, money, percent, yieldPercent } from "@/lib/format";
import { compareTool } from "@/lib/tools/compare/tool";
import { Workbench, type View, type ViewProps, type WorkbenchProps } from "../../form/workbench";
import { Bars } from "../../ui/bars";
import { DataTable } from "../../ui/data-table";
import { taxHelper } from "../scenario/tax-helper";

function assumption({
  offer: { type, term, price: paid },
  apy,
  reinvestedAt,
  bill,
  couponsEarn,
}: OfferResult): string {
  const price = bill
    ? ` A price of ${bill.price.toFixed(6)} and an investment rate of ${percent(bill.investmentRate, 3)}; no state tax.`
    : "";
  const coupons = couponsEarn
    ? ` Its coupons are reinvested at ${yieldPercent(couponsEarn)} APY.`
    : "";
  const bought = paid ? ` It is bought at ${paid.toFixed()}, and repaid at 100.` : "";
  const later =
    term && reinvestedAt
      ? `for ${duration(term)}, then ${type === "savings" ? "" : "is reinvested at "}${yieldPercent(reinvestedAt)}`
      : "throughout";
  return `earns ${yieldPercent(apy)} APY ${later}.${price}${bought}${coupons}`;
}

function Answer({ result: { ranking, comparison } }: ViewProps<ComparisonResult>): ReactElement {
  return (
    <>
      <Bars
        caption="Interest after tax"
        bars={ranking.map(({ offer, afterTaxInterest, rank }) => ({
          label: offer.name,
          figure: money(afterTaxInterest),
          size: afterTaxInterest.toNumber(),
          muted: rank > 1,
        }))}
      />
      <DataTable
        caption={`Ranked after ${duration(comparison.horizon)}`}
        rows={ranking}
        marked={({ rank }) => rank === 1}
        columns={[
          {
            head: "Offer",
            words: true,
            cell: ({ rank, offer }) => (
              <>
                {rank}. <bdi>{offer.name}</bdi>
              </>
            ),
          },
          { head: "You keep", cell: (row) => money(row.afterTaxValue) },
          { head: "Same as a CD paying", cell: (row) => yieldPercent(row.equivalentApy) },
          { head: "Interest", cell: (row) => money(row.interest) },
          { head: "Tax", cell: (row) => money(row.tax) },
        ]}
      />
      <h2>What this assumes</h2>
      <ul>
        {ranking.map((row, index) => (
          <li key={index}>
            <bdi>{row.offer.name}</bdi> {assumption(row)}
          </li>
        ))}
      </ul>
    </>
  );
}

const view: View<ComparisonResult> = {
  Answer,
  formWidth: "full",
  extras: { federal: taxHelper },
};

export function Compare({ start }: WorkbenchProps): ReactElement {
  return <Workbench tool={compareTool} view={view} start={start} followsAddress />;
}
