import type { Pairs } from "./link";

/** A page's query, as Next hands it over. */
export interface QueryProps {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export async function pairsOf({ searchParams }: QueryProps): Promise<Pairs> {
  return Object.entries(await searchParams).flatMap(([name, texts = []]) =>
    [texts].flat().map((text) => [name, text] as const),
  );
}

/** The one value of a parameter, or an empty text. */
export async function paramOf({ searchParams }: QueryProps, name: string): Promise<string> {
  const text = (await searchParams)[name];
  return typeof text === "string" ? text : "";
}
