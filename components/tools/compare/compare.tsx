"use client";

import type { ReactElement } from "react";
import type { ComparisonResult } from "@/lib/cd/market/compare";
import { byValue, equivalentApyOf, type Outcome } from "@/lib/cd/market/outcome";
import { duration, money, yieldPercent } from "@/lib/format";
import { namesOf } from "@/lib/tools/compare/names";
import { compareTool } from "@/lib/tools/compare/tool";
import { assumptionWords } from "@/lib/tools/compare/words";
import { Workbench, type View, type ViewProps, type WorkbenchProps } from "../../form/workbench";
import { Bars } from "../../ui/bars";
import { DataTable } from "../../ui/data-table";
import { taxHelper } from "../scenario/tax-helper";
import { BreakEvenChart } from "./break-even-chart";

type Props = ViewProps<ComparisonResult>;

/** Each offer, and both endings of a callable one, best first. */
function linesOf({ ranking, comparison }: ComparisonResult): (Outcome & { label: string })[] {
  const { label } = namesOf(comparison.offers);
  return ranking
    .flatMap(({ endings, ...row }) =>
      endings
        ? [
            { ...endings.held, label: `${label(row.offer)}, not called` },
            { ...endings.called, label: `${label(row.offer)}, called` },
          ]
        : { ...row, label: label(row.offer) },
    )
    .sort(byValue);
}

function isTaxed({ comparison: { federal, state } }: ComparisonResult): boolean {
  return federal.plus(state).gt(0);
}

function Answer({ result }: Props): ReactElement {
  const { verdict, comparison } = result;
  const hinge = verdict.called ? undefined : (verdict.floor ?? verdict.challenges[0]);
  if (hinge) return <BreakEvenChart hinge={hinge} comparison={comparison} />;
  return (
    <Bars
      caption={isTaxed(result) ? "Interest after tax" : "Interest"}
      bars={linesOf(result).map(({ label, afterTaxInterest }, place) => ({
        label,
        figure: money(afterTaxInterest),
        size: Math.max(0, afterTaxInterest.toNumber()),
        muted: place > 0,
      }))}
    />
  );
}

function Details({ result }: Props): ReactElement {
  const { comparison } = result;
  const lines = linesOf(result);
  return (
    <div className="columns">
      <section>
        <h2>Offer by offer</h2>
        <DataTable
          caption={`After ${duration(comparison.horizon)}, if all goes as assumed`}
          rows={lines}
          columns={[
            { head: "Offer", words: true, cell: ({ label }) => <bdi>{label}</bdi> },
            { head: "You keep", cell: (line) => money(line.afterTaxValue) },
            {
              head: "Same as a CD paying",
              cell: (line) => yieldPercent(equivalentApyOf(line, comparison)),
            },
            isTaxed(result) && { head: "Tax", cell: (line) => money(line.tax) },
          ]}
        />
      </section>
      <section>
        <h2>What is assumed</h2>
        {lines.map((line, index) => (
          <p key={index}>
            <b>
              <bdi>{line.label}</bdi>:
            </b>{" "}
            {assumptionWords(line)}
          </p>
        ))}
      </section>
    </div>
  );
}

const view: View<ComparisonResult> = {
  Answer,
  Details,
  formWidth: "half",
  extras: { federal: taxHelper },
};

export function Compare(props: WorkbenchProps): ReactElement {
  return <Workbench tool={compareTool} view={view} {...props} />;
}
