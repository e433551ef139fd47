import type { ReactElement } from "react";
import { calculate } from "@/lib/cd/calculate";
import { memoize } from "@/lib/cd/memoize";
import type { Terms } from "@/lib/cd/terms";
import { dollars, duration, money, percent, withArticle } from "@/lib/format";
import { mustParse } from "@/lib/tools/links";
import { scenarioTool } from "@/lib/tools/scenario/tool";
import { scenarioHeading } from "@/lib/tools/scenario/words";
import { DataTable } from "../../../ui/data-table";

const popular = memoize((query: string) => {
  const { terms, interest, finalBalance } = calculate(mustParse(scenarioTool, query));
  return { query, terms, interest, finalBalance };
});

/** For each thing that a table's rows can differ in: how a row names it, and how the caption names the rest. */
const WORDS = {
  Term: {
    row: ({ term }: Terms) => duration(term),
    rest: (terms: Terms) => `${dollars(terms.deposit)} at ${percent(terms.percent)} APY`,
  },
  APY: {
    row: (terms: Terms) => percent(terms.percent, 2),
    rest: ({ deposit, term }: Terms) => `${dollars(deposit)} for ${duration(term)}`,
  },
  Deposit: {
    row: ({ deposit }: Terms) => dollars(deposit),
    rest: (terms: Terms) => `${percent(terms.percent)} APY for ${duration(terms.term)}`,
  },
};

interface Props {
  by: keyof typeof WORDS;
  /** Of popular scenarios. */
  queries: string[];
  /** The page's own, which is marked and not linked. */
  own?: string;
}

export function Earnings({ by, queries, own }: Props): ReactElement {
  const { row, rest } = WORDS[by];
  const rows = queries.map((query) => popular(query));
  return (
    <DataTable
      caption={rows[0] ? rest(rows[0].terms) : ""}
      rows={rows}
      marked={({ query }) => query === own}
      columns={[
        {
          head: by,
          cell: ({ query, terms }) =>
            query === own ? (
              row(terms)
            ) : (
              <a
                href={`${scenarioTool.path}?${query}`}
                aria-label={`${row(terms)}: ${scenarioHeading(terms)}`}
              >
                {row(terms)}
              </a>
            ),
        },
        { head: "Interest", cell: ({ interest }) => money(interest) },
        { head: "Final balance", cell: ({ finalBalance }) => money(finalBalance) },
      ]}
    />
  );
}

export function PopularLink({ query }: { query: string }): ReactElement {
  return (
    <a href={`${scenarioTool.path}?${query}`}>
      {withArticle(scenarioHeading(popular(query).terms))}
    </a>
  );
}
