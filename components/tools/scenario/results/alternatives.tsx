import type { ReactElement } from "react";
import type { Result } from "@/lib/cd/calculate";
import { compoundingMatters } from "@/lib/cd/formula-method";
import { nearbyRates, otherCompoundings, type Alternative } from "@/lib/cd/planning/alternatives";
import { capitalize, money, percent, signedMoney } from "@/lib/format";
import { DataTable, type Column } from "../../../ui/data-table";

const EARNINGS: Column<Alternative>[] = [
  { head: "Interest", cell: (row) => money(row.interest) },
  { head: "Against yours", cell: (row) => signedMoney(row.difference) },
];

export function Alternatives({ result }: { result: Result }): ReactElement {
  const { terms } = result;
  const isApy = terms.kind === "apy";
  const compoundings = compoundingMatters(terms) ? otherCompoundings(result) : [];
  return (
    <>
      <section className="alternatives">
        <h2>At nearby rates</h2>
        <DataTable
          caption="The same deposit and term"
          rows={nearbyRates(result)}
          marked={(row) => row.terms.percent.eq(terms.percent)}
          columns={[
            { head: isApy ? "APY" : "Rate", cell: (row) => percent(row.terms.percent, 2) },
            ...EARNINGS,
          ]}
        />
      </section>
      {compoundings.some(({ difference }) => !difference.isZero()) && (
        <section className="alternatives">
          <h2>With other compounding</h2>
          <DataTable
            caption={
              isApy ? "The same APY, which already includes compounding" : "The same interest rate"
            }
            rows={compoundings}
            marked={(row) => row.terms.compounding === terms.compounding}
            columns={[
              { head: "Compounding", cell: (row) => capitalize(row.terms.compounding) },
              ...EARNINGS,
            ]}
          />
          {isApy && (
            <p className="hint">
              {terms.payout
                ? "An APY assumes that interest stays in. Paid out, it has less time to compound, and the rate behind the APY differs for each row."
                : "An APY fixes what 365 days earn. By the calendar, part of a period earns simple interest and periods differ in length, so these differ a little."}
            </p>
          )}
        </section>
      )}
    </>
  );
}
