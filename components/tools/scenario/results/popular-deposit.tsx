import type { ReactElement } from "react";
import { calculate, type Result } from "@/lib/cd/calculate";
import { dollars, duration, money, percent, withArticle } from "@/lib/format";
import { EXAMPLE_APY, OTHER_APYS, POPULAR_TERMS, popularQuery } from "@/lib/seo/popular";
import { mustParse } from "@/lib/tools/links";
import { scenarioTool } from "@/lib/tools/scenario/tool";
import { scenarioHeading } from "@/lib/tools/scenario/words";
import { linkTo } from "@/lib/tools/tool";
import { DataTable } from "../../../ui/data-table";

function Earnings({
  caption,
  head,
  label,
  results,
}: {
  caption: string;
  head: string;
  label: (result: Result) => string;
  results: Result[];
}): ReactElement {
  const link = (result: Result): ReactElement => (
    <a
      href={linkTo(scenarioTool, result.terms)}
      aria-label={`${label(result)}: ${scenarioHeading(result.terms)}`}
    >
      {label(result)}
    </a>
  );
  return (
    <DataTable
      caption={caption}
      rows={results}
      columns={[
        { head, cell: link },
        { head: "Interest", cell: (result) => money(result.interest) },
        { head: "Final balance", cell: (result) => money(result.finalBalance) },
      ]}
    />
  );
}

/** One deposit's part of the hub: each usual term at one APY, and one year at several. */
export function PopularDeposit({ deposit }: { deposit: number }): ReactElement {
  const at = (apy: string, term: number): Result =>
    calculate(mustParse(scenarioTool, popularQuery(deposit, apy, term)));
  const amount = dollars(at(EXAMPLE_APY, 12).terms.deposit);
  return (
    <section>
      <h2 id={`deposit-${deposit}`}>{`How much does ${withArticle(amount)} CD earn?`}</h2>
      <div className="columns">
        <Earnings
          caption={`${amount} at ${EXAMPLE_APY}% APY`}
          head="Term"
          label={({ terms }) => duration(terms.term)}
          results={POPULAR_TERMS.map((term) => at(EXAMPLE_APY, term))}
        />
        <Earnings
          caption={`${amount} for one year`}
          head="APY"
          label={({ terms }) => percent(terms.percent, 2)}
          results={[EXAMPLE_APY, ...OTHER_APYS].sort().map((apy) => at(apy, 12))}
        />
      </div>
    </section>
  );
}
