import type { ReactElement } from "react";
import type { Result } from "@/lib/cd/calculate";
import { neighboursOf } from "@/lib/seo/neighbours";
import { guidesFor } from "@/lib/tools/scenario/guides";
import { loadFolder } from "../../../article/document";
import { DocumentList } from "../../../article/document-list";
import { Earnings, PopularLink } from "./earnings";

/** Where to go from a scenario. It is of the link that was opened, and needs no script. Only a popular one has the tables, which are slow to render for each new link. */
export async function Onward({
  result,
  own,
}: {
  result: Result;
  own: string;
}): Promise<ReactElement> {
  const { nearest, terms, rates, deposits } = neighboursOf(result.terms);
  const guides = await loadFolder("guides");
  const fitting = guidesFor(result).flatMap((slug) =>
    guides.filter(({ path }) => path === `/guides/${slug}`),
  );
  return (
    <div className="details onward">
      {own === nearest ? (
        <section>
          <h2>Similar CDs, at example rates</h2>
          <div className="columns">
            <Earnings by="Term" queries={terms} own={own} />
            <Earnings by="APY" queries={rates} own={own} />
            <Earnings by="Deposit" queries={deposits} own={own} />
          </div>
        </section>
      ) : (
        <p>
          See also <PopularLink query={nearest} />, at an example rate, and the CDs like it.
        </p>
      )}
      {fitting.length > 0 && (
        <section>
          <h2>Worth reading</h2>
          <DocumentList documents={fitting} />
        </section>
      )}
    </div>
  );
}
