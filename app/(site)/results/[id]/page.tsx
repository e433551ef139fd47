import type { Metadata } from "next";
import type { ReactElement } from "react";
import { resultsMetadata, ResultsPage } from "@/components/tools/scenario/results/results-page";
import { POPULAR_QUERIES, prebuiltId } from "@/lib/seo/popular";

// The popular scenarios, built ahead of time. proxy.ts answers their /results?… links from here.

interface Props {
  params: Promise<{ id: string }>;
}

export const dynamicParams = false;

export function generateStaticParams(): { id: string }[] {
  return POPULAR_QUERIES.map((query) => ({ id: prebuiltId(query) }));
}

async function queryOf({ params }: Props): Promise<string> {
  const { id } = await params;
  return POPULAR_QUERIES.find((query) => prebuiltId(query) === id) ?? "";
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return resultsMetadata(await queryOf(props));
}

export default async function Page(props: Props): Promise<ReactElement> {
  return <ResultsPage request={await queryOf(props)} />;
}
