import type { ReactElement } from "react";
import { groupDigits, withArticle } from "@/lib/format";
import { EXAMPLE_APY, POPULAR_APYS, POPULAR_TERMS, popularQuery } from "@/lib/seo/popular";
import { Earnings } from "./earnings";

/** One deposit's part of the hub: each usual term at one APY, and one year at several. */
export function PopularDeposit({ deposit }: { deposit: number }): ReactElement {
  return (
    <section>
      <h2
        id={`deposit-${deposit}`}
      >{`How much does ${withArticle(groupDigits(`$${deposit}`))} CD earn?`}</h2>
      <div className="columns">
        <Earnings
          by="Term"
          queries={POPULAR_TERMS.map((term) => popularQuery(deposit, EXAMPLE_APY, term))}
        />
        <Earnings by="APY" queries={POPULAR_APYS.map((apy) => popularQuery(deposit, apy, 12))} />
      </div>
    </section>
  );
}
