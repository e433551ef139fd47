import type { Metadata } from "next";
import type { ReactElement } from "react";
import { resultsMetadata, ResultsPage } from "@/components/tools/scenario/results/results-page";
import { pairsOf, type QueryProps } from "@/lib/query/search-params";

export async function generateMetadata(props: QueryProps): Promise<Metadata> {
  return resultsMetadata(await pairsOf(props));
}

export default async function Page(props: QueryProps): Promise<ReactElement> {
  return <ResultsPage request={await pairsOf(props)} />;
}
