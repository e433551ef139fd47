import type { Metadata } from "next";
import type { ReactElement } from "react";
import { TICKS_PER_YEAR, ticksIn } from "@/lib/cd/duration";
import { compoundingMatters } from "@/lib/cd/formula-method";
import { DEFAULT_TERMS, type Terms } from "@/lib/cd/terms";
import type { Pairs } from "@/lib/query/link";
import { pageMetadata } from "@/lib/seo/metadata";
import { POPULAR_QUERIES } from "@/lib/seo/popular";
import { settings } from "@/lib/settings";
import { computed } from "@/lib/tools/computed";
import { parseLink, startForm } from "@/lib/tools/links";
import { scenarioTool } from "@/lib/tools/scenario/tool";
import { descriptionOf, titleOf } from "@/lib/tools/search-words";
import { queryOf } from "@/lib/tools/tool";
import { Breadcrumbs } from "../../../site/breadcrumbs";
import { Onward } from "./onward";
import { Results } from "./results";

/** Links that differ only in a compounding that changes no balance are one page. */
function canonicalOf(terms: Terms): string {
  return queryOf(
    scenarioTool,
    compoundingMatters(terms) ? terms : { ...terms, compounding: DEFAULT_TERMS.compounding },
  );
}

export function resultsMetadata(request: string | Pairs): Metadata {
  const { input, query } = parseLink(scenarioTool, request);
  if (!input)
    return pageMetadata({
      title: "Check the details of this CD",
      description:
        "Part of this link is missing or could not be read. Correct it to see what the CD earns.",
    });
  const result = computed(scenarioTool, input, query);
  return pageMetadata({
    title: titleOf(scenarioTool, result),
    description: descriptionOf(
      scenarioTool,
      result,
      `See the formula and each ${ticksIn(input.term) > TICKS_PER_YEAR ? "year" : "month"}’s interest.`,
    ),
    path: `/results?${canonicalOf(input)}`,
    imageQuery: query,
  });
}

export function ResultsPage({ request }: { request: string | Pairs }): ReactElement {
  const link = parseLink(scenarioTool, request);
  return (
    <>
      <Breadcrumbs
        trail={[
          { name: "Scenarios", path: "/scenarios" },
          { name: "Results", path: link.input ? `/results?${link.query}` : "/results" },
        ]}
      />
      <Results
        start={startForm(scenarioTool, link)}
        origin={settings().SITE_URL}
        example={POPULAR_QUERIES.includes(link.query) ? link.query : undefined}
      />
      {link.input && (
        <Onward
          result={computed(scenarioTool, link.input, link.query)}
          own={canonicalOf(link.input)}
        />
      )}
      <p className="hint">
        New to this? Read <a href="/#the-formula-step-by-step">how the formula works</a>, or see{" "}
        <a href="/how-we-calculate">how we calculate</a> and which published figures we reproduce.
      </p>
    </>
  );
}
